// Measures auto on TimPassLib networks against their records, beside fixed weights from the quickest possible routes.

#include "engine/core/text.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/passengers/journeys.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <cmath>
#include <map>

int main(int count, char** arguments) {
    using namespace swy;
    const std::map<std::string, double> records{
        {"Schweiz_Fernverkehr", 61'855'004}, {"regional", 1'827'124}, {"toy_2", 19'114}};
    const auto folders = test::publicFiles("timetable/timpasslib", "");
    if (folders.empty()) {
        std::puts(test::withoutData);
        return 2;
    }
    const double seconds = count > 1 ? parseNumber(arguments[1]).value_or(300) : 300;
    bool isMet = true;
    std::puts("| network | fixed weights | `auto` | above the record | bound | seconds |");
    for (const auto& folder : folders) {
        const OpenedDocument opened = openFiles({folder});
        const auto fixed = opened.kind->compile(withWeightsFromRoutes(timetable::scenarioOf(*opened.problem), nullptr));
        const Verdict baseline = opened.problem->check(test::solveFor(*fixed, seconds / 10).solution);
        const Plan plan = test::solveFor(*opened.problem, seconds);
        const double excess = plan.objective.value_or(INFINITY) / records.at(folder.filename()) - 1;
        std::printf("| %s | %.0f | %.0f | %.2f %% | %.0f | %.1f |\n", folder.filename().c_str(),
                    baseline.objective.value_or(NAN), plan.objective.value_or(NAN), 100 * excess,
                    plan.bound.value_or(NAN), plan.seconds);
        isMet = isMet && excess <= (folder.filename() == "toy_2" ? 0 : 0.01);
    }
    std::puts(isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
