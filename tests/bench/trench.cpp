// Measures auto on p-median files and on scenarios derived from them, beside CBC and the Benders method.

#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/rows.h"
#include "tests/bench/measuring.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <cmath>

namespace swy {
namespace {

bool measureMedians(const std::filesystem::path& folder) {
    const SourceFile table = readSource(folder / "pmedopt.txt");
    bool isMet = true;
    for (const Row& row : splitRows(table.text)) {
        if (const auto path = folder / (std::string(row.cells[0]) + ".txt"); exists(path)) {
            const Plan plan = test::solveFor(*openFiles({path}).problem, 30);
            std::printf("%s: %.0f, bound %.0f, %.2f s\n", path.stem().c_str(), plan.objective.value_or(NAN),
                        plan.bound.value_or(NAN), plan.seconds);
            isMet = isMet && plan.objective == parseNumber(row.cells.at(1));
        }
    }
    return isMet;
}

/// The seconds to a proof, or else what it reached.
std::string outcomeOf(const Plan& plan) {
    if (plan.status == Status::Optimal) {
        return formatExact(roundToDigits(plan.seconds, 2)) + " s";
    }
    return plan.bound && plan.bound > 0 ? "bound " + formatExact(std::ceil(plan.bound.value_or(0))) : "no bound";
}

/// The baseline is stopped once it has taken ten times as long as auto, or `seconds` if that is more.
bool measureProof(const std::filesystem::path& path, double seconds) {
    const OpenedDocument opened = openFiles({path});
    const Plan plan = test::solveFor(*opened.problem, 60);
    const Plan compact = test::solveFor(*opened.problem, std::max(seconds, 10.5 * plan.seconds), "mcf");
    std::printf("| %s | %.0f | %s | %s | %.0f |", path.stem().c_str(), plan.objective.value_or(NAN),
                outcomeOf(plan).c_str(), outcomeOf(compact).c_str(), compact.seconds / plan.seconds);
    for (const char* stabilisation : {"in-out", "epsilon", "off"}) {
        const Value options = Value::Record{{"stabilisation", stabilisation}};
        std::printf(" %s |", outcomeOf(test::solveFor(*opened.problem, seconds, "benders", options)).c_str());
    }
    std::puts("");
    return plan.status == Status::Optimal && compact.seconds >= 10 * plan.seconds;
}

bool measureGap(const std::filesystem::path& path, double target, double seconds) {
    const OpenedDocument opened = openFiles({path});
    const Plan first = test::solve(*opened.problem, "auto", {.gap = 1e9});
    const Plan reached = test::solve(*opened.problem, "auto", {.timeLimit = 120, .threads = 2, .gap = target});
    const Plan plan = test::solveFor(*opened.problem, seconds);
    std::printf("| %s | %.2f | %.0f %% | %.1f | %.0f | %.0f | %.2f %% | %.0f |\n", path.stem().c_str(), first.seconds,
                100 * target, reached.seconds, plan.objective.value_or(NAN), plan.bound.value_or(NAN),
                100 * plan.gap().value_or(NAN), test::peakMegabytes());
    return first.seconds < 1 && reached.gap().value_or(1) <= target && test::peakMegabytes() < 2000;
}

} // namespace
} // namespace swy

int main(int count, char** arguments) {
    using namespace swy;
    const auto files = test::publicFiles("trench/derived", ".swy");
    if (files.empty()) {
        std::puts(test::withoutData);
        return 2;
    }
    const double seconds = count > 1 ? parseNumber(arguments[1]).value_or(60) : 60;
    bool isMet =
        test::holdsInOwnProcess([&] { return measureMedians(files.front().parent_path().parent_path() / "pmed"); });
    std::puts("\n| scenario | first plan s | target | met after s | plan | bound | gap | MB |");
    std::vector<std::filesystem::path> provable;
    for (const auto& path : files) {
        const std::string name = path.stem();
        const bool isSmall = name[name.find('-') + 1] <= '3';
        const double coveringTarget = isSmall ? 0.03 : 0.1;
        if (name.starts_with("plain") && isSmall) {
            provable.push_back(path);
        } else {
            isMet = test::holdsInOwnProcess(
                        [&] { return measureGap(path, name.starts_with("plain") ? 0.02 : coveringTarget, seconds); }) &&
                    isMet;
        }
    }
    std::puts("\n| scenario | optimum | `auto` | `mcf` | factor | `benders`, in-out | beside | off |");
    for (const auto& path : provable) {
        isMet = measureProof(path, seconds) && isMet;
    }
    std::puts(isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
