// Holds R1L1's separators against those of Lindner and Liebchen, and runs their methods on it.

#include "engine/core/text.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/methods/separator/bisection.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <cmath>

int main(int count, char** arguments) {
    using namespace swy;
    using namespace swy::timetable;
    const auto files = test::pesplibFiles();
    if (files.empty()) {
        std::puts(test::withoutData);
        return 2;
    }
    const OpenedDocument opened = openFiles({files.front().parent_path() / "R1L1.txt"});
    const Blocks blocks(scenarioOf(*opened.problem));
    std::printf("%zu blocks, %zu edges\n\n| imbalance | by events | published | by cycles | published |\n",
                blocks.blocks.size(), blocks.edges.size());
    bool isMet = true;
    for (const auto& [imbalance, byEvents, byCycles] : {std::tuple(1.05, 521'114, 673'366),
                                                        {1.1, 505'062, 679'707},
                                                        {1.2, 472'470, 654'851},
                                                        {1.5, 391'989, 624'784}}) {
        const auto weightBy = [&, most = imbalance](Balance balance) {
            const Bisection found = bisect(blocks, {balance, most, 0, 0, [] { return false; }});
            double weight = found.isBalanced ? 0 : NAN;
            for (const Blocks::Edge& edge : blocks.edges) {
                weight += found.isLeft[edge.from] != found.isLeft[edge.to] ? edge.weight : 0;
            }
            return weight;
        };
        const double weight = weightBy(Balance::Events);
        std::printf("| %g | %.0f | %d | %.0f | %d |\n", imbalance, weight, byEvents, weightBy(Balance::Cycles),
                    byCycles);
        isMet = isMet && weight <= byEvents;
    }
    const double seconds = count > 1 ? parseNumber(arguments[1]).value_or(60) : 60;
    std::puts("\n| method | weighted slack | bound | seconds |");
    for (const char* method : {"auto", "separator", "modulo-simplex", "delay-cuts", "mip"}) {
        const Plan plan = test::solveFor(*opened.problem, seconds, method);
        std::printf("| `%s` | %.0f | %.0f | %.1f |\n", method, plan.objective.value_or(NAN), plan.bound.value_or(0),
                    plan.seconds);
    }
    return isMet ? 0 : 1;
}
