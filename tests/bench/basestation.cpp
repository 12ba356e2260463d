// Measures auto beside the published greedy rules, on generated roads, on Melbourne, and on a large generated city.

#include "engine/kinds/registry.h"
#include "tests/bench/measuring.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <cstdio>

namespace swy {
namespace {

using Record = Value::Record;

double bestRule(const Problem& problem) {
    double best = std::numeric_limits<double>::infinity();
    for (const char* rule : {"greedy", "smallest-disk-first", "fewest-users-in-disk", "max-independent-set"}) {
        best = std::min(best, test::solveFor(problem, 10, rule).objective.value_or(best));
    }
    return best;
}

bool measureRoads() {
    constexpr int seeds = 10;
    std::printf("| road | `smallest-disk-first`, mean | optimum, mean | `auto` proven | worst s | `clique-ilp` proven "
                "| worst s |\n");
    const Value road = Record{{"layout", "road"}, {"users", 2000}, {"stations", 50}};
    bool isMet = true;
    for (const auto& [name, options] :
         {std::pair("even", road), std::pair("uneven", road.with("jitter", 1.5)),
          std::pair("uneven, hot spots", road.with("jitter", 3).with("hot-spots", 5)),
          std::pair("uneven, margin 0.25", road.with("jitter", 1.5).with("margin", 0.25))}) {
        double rules = 0;
        double rounds = 0;
        std::array<int, 2> proven{};
        std::array<double, 2> worst{};
        for (int seed = 0; seed < seeds; ++seed) {
            const OpenedDocument opened = openGenerated(kindNamed("basestation"), options, seed);
            rules += test::solve(*opened.problem, "smallest-disk-first").objective.value_or(0) / seeds;
            for (const int method : {0, 1}) {
                const Plan plan = test::solveFor(*opened.problem, 10, method == 0 ? "auto" : "clique-ilp");
                rounds += method == 0 ? plan.objective.value_or(0) / seeds : 0;
                proven[method] += plan.status == Status::Optimal ? 1 : 0;
                worst[method] = std::max(worst[method], plan.seconds);
            }
        }
        std::printf("| %s | %.1f | %.1f | %d | %.2f | %d | %.2f |\n", name, rules, rounds, proven[0], worst[0],
                    proven[1], worst[1]);
        std::fflush(stdout);
        isMet = isMet && proven[0] == seeds;
    }
    return isMet;
}

bool measurePlane() {
    std::printf("\n| scenario | best rule | `auto` | bound | seconds |\n");
    bool isMet = true;
    for (const auto& path : test::publicFiles("basestation", ".swy")) {
        const OpenedDocument opened = openFiles({path});
        const double rule = bestRule(*opened.problem);
        const Plan plan = test::solveFor(*opened.problem, 10);
        const double rounds = plan.objective.value_or(0);
        const double bound = plan.bound.value_or(0);
        std::printf("| %s | %.0f | %.0f | %.0f | %.1f |\n", path.stem().c_str(), rule, rounds, bound, plan.seconds);
        isMet = isMet && (rounds < rule || rounds == bound) && rounds <= std::max(bound + 1, bound * 1.15);
    }
    for (const char* layout : {"hexagonal", "hot-spots"}) {
        const Value options = Record{{"layout", layout}, {"users", 20'000}, {"stations", 2000}, {"jitter", 0.6}};
        const OpenedDocument opened = openGenerated(kindNamed("basestation"), options, 0);
        const Plan plan = test::solveFor(*opened.problem, 5);
        std::printf("| 20 000 users, %s | %.0f | %.0f | %.0f | %.1f |\n", layout, bestRule(*opened.problem),
                    plan.objective.value_or(0), plan.bound.value_or(0), plan.seconds);
        std::printf("  smallest-disk-first: %.2f s\n", test::solve(*opened.problem, "smallest-disk-first").seconds);
        isMet = isMet && plan.isValid();
    }
    std::printf("\npeak memory %.0f MB\n", test::peakMegabytes());
    return isMet && test::peakMegabytes() < 1000;
}

} // namespace
} // namespace swy

int main() {
    const bool meetsRoads = swy::measureRoads();
    const bool meetsPlane = swy::measurePlane();
    std::puts(meetsRoads && meetsPlane ? "All targets are met." : "A target is missed.");
    return meetsRoads && meetsPlane ? 0 : 1;
}
