// Measures the one-step method beside CBC on the plain model, the online strategies beside first fit, and the offline
// search beside the best of those.

#include "engine/kinds/ovsf/kind.h"
#include "engine/kinds/ovsf/methods/exact/exact.h"
#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/lp/mip.h"
#include "tests/bench/measuring.h"
#include "tests/support/solving.h"

#include <cmath>
#include <cstdio>

namespace swy::ovsf {
namespace {

using Record = Value::Record;

using test::secondsOf;

/// A column for each node; one code on each path, so many on each level, and a cost for each that was not there.
double placementsByCbc(const Scenario& scenario) {
    const CodeTree tree = Cell(scenario).tree();
    lp::Mip mip;
    mip.rows.resize(scenario.height + 1, {{}, 0, 0});
    for (const Call& call : scenario.calls) {
        mip.rows[call.level].upper = ++mip.rows[call.level].lower;
    }
    for (int node = CodeTree::root; node < 2 << scenario.height; ++node) {
        mip.rows[tree.levelOf(node)].terms.push_back(
            {mip.add({0, 1, tree[node].call == CodeTree::none ? 1.0 : 0.0, true}), 1});
        if (tree.levelOf(node) == 0) {
            lp::Row& path = mip.rows.emplace_back(lp::Row{{}, 0, 1});
            for (int above = node; above >= CodeTree::root; above /= 2) {
                path.terms.push_back({above - 1, 1});
            }
        }
    }
    return std::round(lp::solve(mip, {}).objective);
}

/// Only steps that are blocked count. With `countsNewCode`, the tree is 90 to 100 % full after the insert.
bool measureOneStep(bool countsNewCode, int cases) {
    constexpr int height = 9;
    constexpr std::array mixes{"1", "8:4:2:1", "1:1:1:1", "16:8:4:2:1:1:1", "3:2"};
    double exactTotal = 0;
    double exactWorst = 0;
    double cbcTotal = 0;
    double cbcWorst = 0;
    int disagreements = 0;
    for (std::uint32_t seed = 0, done = 0; std::cmp_less(done, cases); ++seed) {
        const int level = 1 + static_cast<int>(seed % (countsNewCode ? 8 : 5));
        const double share = static_cast<double>(1 << level) / (1 << height);
        const double spare = (countsNewCode ? 0.1 : 0.1 - share) * (seed / 40 % 11) / 10;
        const Value options = Record{
            {"height", height}, {"calls", 0}, {"fill", 1 - share - spare}, {"mix", mixes[seed / 8 % mixes.size()]}};
        const auto problem = kind().compile(
            kind().generate(options, seed).with("requests", Value::List{Record{{"insert", "new"}, {"level", level}}}));
        const Scenario& scenario = scenarioOf(*problem);
        double placements = 0;
        const double exact = secondsOf([&] {
            placements = static_cast<double>(serveExactly(scenario, [] { return false; }).assignment.placements.size());
        });
        if (placements > 1) {
            const double cbc = secondsOf([&] { disagreements += placementsByCbc(scenario) != placements ? 1 : 0; });
            exactTotal += exact;
            exactWorst = std::max(exactWorst, exact);
            cbcTotal += cbc;
            cbcWorst = std::max(cbcWorst, cbc);
            ++done;
        }
    }
    std::printf("| %s the insert | %d | %.2f | %.1f | %.1f | %.0f | %.0f× | %d |\n", countsNewCode ? "after" : "before",
                cases, 1000 * exactTotal / cases, 1000 * exactWorst, 1000 * cbcTotal / cases, 1000 * cbcWorst,
                cbcTotal / exactTotal, disagreements);
    return exactWorst < 0.05 && cbcTotal >= 10 * exactTotal && disagreements == 0;
}

bool measureOnline(int height, const char* mix) {
    const auto problem =
        kind().compile(kind().generate(Record{{"height", height}, {"calls", 500'000}, {"mix", mix}}, 1));
    const Scenario& scenario = scenarioOf(*problem);
    const std::array<Assignment (*)(const Scenario&), 4> strategies{
        [](const Scenario& one) { return serveTopDown(one, Choice::FirstFit); }, serveCompact, serveGap, serveTwoGap};
    bool meetsTarget = true;
    std::printf("| %d |", height);
    for (const auto serve : strategies) {
        const double perSecond =
            static_cast<double>(scenario.requests.size()) / secondsOf([&] { static_cast<void>(serve(scenario)); });
        std::printf(" %.1f |", perSecond / 1e6);
        meetsTarget = meetsTarget && perSecond >= 1e6;
    }
    std::puts("");
    return meetsTarget;
}

void measureOffline(int height, int calls, const char* mix) {
    const auto problem = kind().compile(kind().generate(Record{{"height", height}, {"calls", calls}, {"mix", mix}}, 1));
    const double served = scenarioOf(*problem).servedCount;
    std::printf("| %d | %.0f |", height, served);
    for (const char* method : {"first-fit", "greedy", "exact", "compact", "gap"}) {
        std::printf(" %.0f |", test::solve(*problem, method).objective.value_or(0) - served);
    }
    const Plan plan = test::solve(*problem, "auto", {.timeLimit = 5, .threads = 2});
    std::printf(" %.0f | %.0f |\n", plan.objective.value_or(0) - served, plan.bound.value_or(0) - served);
}

} // namespace
} // namespace swy::ovsf

int main(int argc, char** argv) {
    using namespace swy::ovsf;
    const int cases = argc > 1 ? std::atoi(argv[1]) : 1000;
    std::puts("| 90 to 100 % full | steps | `exact` mean ms | worst | CBC mean ms | worst | ratio | disagreements "
              "|\n|---|--:|--:|--:|--:|--:|--:|--:|");
    std::vector<bool> results{measureOneStep(false, cases), measureOneStep(true, cases)};
    std::puts("\n| height | `first-fit` | `compact` | `gap` | `two-gap` |\n|--:|--:|--:|--:|--:|");
    results.insert(results.end(), {measureOnline(9, "16:8:4:2:1:1"), measureOnline(16, "16:8:4:2:1:1:1:1:1:1")});
    std::puts("\n| height | calls served | `first-fit` | `greedy` | `exact` | `compact` | `gap` | `auto` | bound "
              "|\n|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    measureOffline(4, 100, "4:2:1");
    measureOffline(6, 1000, "8:4:2:1");
    measureOffline(9, 2000, "16:8:4:2:1:1");
    measureOffline(9, 20'000, "16:8:4:2:1:1");
    return std::count(results.begin(), results.end(), false) == 0 ? 0 : 1;
}
