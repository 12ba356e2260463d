// Measures auto on open vehicle routing against the best known values, and on Swiss nights beside simpler plans.

#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/rows.h"
#include "engine/kinds/freight/kind.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <cmath>
#include <map>

namespace swy {
namespace {

bool measureRouting(const std::filesystem::path& folder) {
    std::puts("| instance | best known | `auto` | above | bound |");
    const SourceFile table = readSource(folder / "best-known.csv");
    bool isMet = true;
    for (const Row& row : splitCsv(table.text)) {
        if (const auto vehicles = parseNumber(row.cells.at(1))) {
            const std::string name(row.cells[0]);
            const double km = parseNumber(row.cells.at(2)).value_or(0);
            const OpenedDocument opened = openFiles({folder / (name + ".vrp")});
            const Plan plan = test::solveFor(*opened.problem, 10);
            const double excess = plan.objective.value_or(INFINITY) - 1000 * *vehicles - km;
            std::printf("| %s | %.2f | %.2f | %.2f %% | %.2f |\n", name.c_str(), 1000 * *vehicles + km,
                        plan.objective.value_or(NAN), 100 * excess / km, plan.bound.value_or(NAN));
            isMet = isMet && excess <= (opened.document.scenario["shipments"].list().size() <= 60 ? 0.01 : 0.01 * km);
        }
    }
    return isMet;
}

bool measureNight(const std::filesystem::path& path, double longSeconds) {
    const OpenedDocument opened = openFiles({path});
    const freight::Scenario& scenario = freight::scenarioOf(*opened.problem);
    double direct = 0;
    for (const freight::Shipment& shipment : scenario.shipments) {
        direct += scenario.engineCost + scenario.kmCost * scenario.km(shipment.from, shipment.to);
    }
    const Plan first = test::solve(*opened.problem, "auto", {.gap = 1e6});
    const Plan minute = test::solveFor(*opened.problem, 60);
    const Plan longer = longSeconds > 60 ? test::solveFor(*opened.problem, longSeconds) : minute;
    std::printf("| %s | %.0f | %.2f | %.0f | %.0f | %.0f | %.1f %% |\n", path.stem().c_str(), direct, first.seconds,
                minute.objective.value_or(NAN), longer.objective.value_or(NAN), longer.bound.value_or(NAN),
                100 * longer.gap().value_or(NAN));
    if (scenario.hubs.size() == 1) {
        const Plan split = test::solveFor(*opened.problem, 20, "route-then-schedule");
        std::printf("route-then-schedule: %.0f after %.1f s. %s", split.objective.value_or(NAN), split.seconds,
                    test::textOf(split.remarks).append("\n").c_str());
    }
    const std::map<std::string, double> gaps{{"one-hub-40", 0.05}, {"two-hubs-200", 0.25}};
    return first.seconds < 2 && minute.objective.value_or(INFINITY) <= 1.02 * longer.objective.value_or(0) &&
           (!gaps.contains(path.stem()) || longer.gap().value_or(1) <= gaps.at(path.stem()));
}

} // namespace
} // namespace swy

int main(int count, char** arguments) {
    using namespace swy;
    const auto nights = test::publicFiles("freight/swiss", ".swy");
    if (nights.empty()) {
        std::puts(test::withoutData);
        return 2;
    }
    bool isMet = measureRouting(nights.front().parent_path().parent_path() / "open-vrp");
    std::puts("\n| night | all direct | first plan s | 60 s | long run | bound | gap |");
    for (const auto& path : nights) {
        isMet = measureNight(path, count > 1 ? parseNumber(arguments[1]).value_or(600) : 600) && isMet;
    }
    std::puts(isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
