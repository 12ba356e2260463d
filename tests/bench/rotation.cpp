// Measures auto on public feeds and weeks beside a plan from flows alone, and coarse-to-fine beside the whole model.

#include "engine/kinds/registry.h"
#include "tests/bench/measuring.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <cmath>

namespace swy {
namespace {

using Record = Value::Record;

bool measureFeeds(const std::filesystem::path& folder) {
    std::puts("| feed | trips | import s | solve s | vehicles | with today's blocks |");
    bool isMet = true;
    for (const test::GtfsWeek& week : test::gtfsWeeks) {
        std::optional<OpenedDocument> opened;
        const double seconds = test::secondsOf(
            [&] { opened = openFiles({folder / week.name}, {.options = {std::string("week=") + week.monday}}); });
        const Problem& problem = opened.value().validProblem();
        const Plan plan = test::solveFor(problem, 5);
        const Plan* today = opened.value().document.bestPlan();
        std::printf("| %s | %d | %.2f | %.2f | %.0f | %.0f |\n", week.name, week.trips, seconds, plan.seconds,
                    problem.summarise(plan.solution).front().value,
                    today != nullptr ? problem.summarise(today->solution).front().value : NAN);
        isMet = isMet && plan.status == Status::Optimal;
    }
    return isMet;
}

bool measureWeek(const std::filesystem::path& path, double seconds, double gap) {
    const OpenedDocument opened = openFiles({path});
    const Plan first = test::solve(*opened.problem, "auto", {.iterationLimit = 0});
    const Plan plan = test::solve(*opened.problem, "auto", {.timeLimit = seconds, .threads = 2, .gap = gap});
    std::printf("| %s | %.0f | %.2f | %.0f | %.0f | %.2f %% | %.1f | %.0f |\n", path.stem().c_str(),
                first.objective.value_or(NAN), first.seconds, plan.objective.value_or(NAN), plan.bound.value_or(NAN),
                100 * plan.gap().value_or(NAN), plan.seconds, test::peakMegabytes());
    return plan.gap().value_or(1) <= gap && test::peakMegabytes() < 2000;
}

void measureVariants(const OpenedDocument& opened, double seconds) {
    std::printf("\n%zu trips\n", opened.document.scenario["trips"].list().size());
    for (int variant = 1; variant <= 4; ++variant) {
        test::holdsInOwnProcess([&] {
            const Plan plan = test::solveFor(*opened.problem, seconds, "coarse-to-fine",
                                             Record{{"variant", variant}, {"integer", false}});
            std::printf("variant %d: %.1f s, %.0f MB, bound %.2f. %s\n", variant, plan.seconds, test::peakMegabytes(),
                        plan.bound.value_or(NAN),
                        plan.remarks.empty() ? "Not finished." : plan.remarks.front().message.english().c_str());
            return true;
        });
    }
}

} // namespace
} // namespace swy

int main() {
    using namespace swy;
    const auto weeks = test::publicFiles("rotation/derived", ".swy");
    if (weeks.empty()) {
        std::puts(test::withoutData);
        return 2;
    }
    const std::filesystem::path folder = weeks.front().parent_path();
    bool isMet = test::holdsInOwnProcess([&] { return measureFeeds(folder.parent_path() / "gtfs"); });
    std::puts("\n| week | first plan | s | `auto` | bound | gap | s | MB |");
    for (const auto& target : {std::tuple("week-310", 10, 0.0), std::tuple("week-1100", 60, 0.005),
                               std::tuple("week-1100-regular", 120, 0.03),
                               std::tuple("week-1100-maintenance", 120, 0.03), std::tuple("week-4900", 600, 0.01)}) {
        isMet = test::holdsInOwnProcess([&] {
                    return measureWeek(folder / (std::string(std::get<0>(target)) + ".swy"), std::get<1>(target),
                                       std::get<2>(target));
                }) &&
                isMet;
    }
    measureVariants(openGenerated(kindNamed("rotation"), Record{{"doubles", 0.6}}, 1), 60);
    std::puts(isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
