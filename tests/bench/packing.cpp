// Measures auto on generated sequences shaped like the thesis's, beside rhe.

#include "engine/core/text.h"
#include "engine/core/validation.h"
#include "engine/kinds/registry.h"
#include "tests/bench/measuring.h"
#include "tests/support/solving.h"

#include <cmath>
#include <future>

namespace swy {
namespace {

std::shared_ptr<const Problem> generated(const std::string& options) {
    const Kind& kind = kindNamed("packing");
    return kind.compile(kind.generate(parseOptions(splitAt(options, ' '), kind.generatorOptions), 1));
}

bool measureProof(const std::string& options, double seconds, double gap) {
    const Plan plan = test::solve(*generated(options), "auto", {.timeLimit = seconds, .threads = 2, .gap = gap});
    std::printf("| `%s` | %.0f | %.0f | %.2f |\n", options.c_str(), plan.objective.value_or(NAN),
                plan.bound.value_or(NAN), plan.seconds);
    return plan.gap().value_or(1) <= gap;
}

/// rhe has one thread, so two run at once.
bool measureAgainstGuessing(const std::array<std::string, 2>& pair, double seconds) {
    const std::array problems{generated(pair[0]), generated(pair[1])};
    auto first = std::async(std::launch::async, [&] { return test::solveFor(*problems[0], seconds, "rhe"); });
    const Plan second = test::solveFor(*problems[1], seconds, "rhe");
    const std::array guessed{first.get(), second};
    bool isMet = true;
    for (const int index : {0, 1}) {
        const Plan plan = test::solveFor(*problems[index], 5);
        const auto greedy = [&](const char* method) {
            return test::solveFor(*problems[index], 5, method).objective.value_or(NAN);
        };
        std::printf("| `%s` | %.0f | %.0f | %.0f | %.0f |\n", pair[index].c_str(), plan.objective.value_or(NAN),
                    guessed[index].objective.value_or(NAN), greedy("greedy-grow"), greedy("greedy-shrink"));
        isMet = isMet && plan.objective <= guessed[index].objective;
    }
    return isMet;
}

bool measureMillion() {
    const auto problem = generated("items=1000000 resources=24 size=2000 window=0");
    const Plan first = test::solve(*problem, "auto", {.gap = 1e9});
    const Plan plan = test::solveFor(*problem, 5);
    std::printf("\nA million items: a plan after %.2f s; %.0f batches and a bound of %.0f after %.2f s; %.0f MB\n",
                first.seconds, plan.objective.value_or(NAN), plan.bound.value_or(NAN), plan.seconds,
                test::peakMegabytes());
    return test::peakMegabytes() < 1500;
}

} // namespace
} // namespace swy

int main(int count, char** arguments) {
    using namespace swy;
    bool isMet = true;
    std::puts("| sequence | batches | bound | seconds |");
    for (const char* options :
         {"size=16", "size=30", "size=20 skew=0", "size=44 skew=0", "size=30 window=0", "size=200 window=0"}) {
        isMet = measureProof(std::string("items=10000 resources=8 ") + options, 5, 0) && isMet;
    }
    isMet = measureProof("items=5000 resources=4 size=12 doubled=true", 5, 0) && isMet;
    for (const char* options : {"size=36", "size=60", "size=36 skew=0", "size=60 skew=0", "size=60 doubled=true"}) {
        isMet = measureProof(std::string("items=4500 resources=24 ") + options, 60, 0.01) && isMet;
    }
    const double seconds = count > 1 ? parseNumber(arguments[1]).value_or(60) : 60;
    std::puts("\n| sequence | `auto`, 5 s | `rhe` | `greedy-grow` | `greedy-shrink` |");
    isMet = measureAgainstGuessing({"items=4500 resources=24 size=60", "items=4500 resources=24 size=36 skew=0"},
                                   seconds) &&
            isMet;
    isMet = measureAgainstGuessing({"items=4500 resources=24 size=60 doubled=true",
                                    "items=1250 resources=13 size=40 skew=0 window=0 doubled=true"},
                                   seconds) &&
            isMet;
    isMet = test::holdsInOwnProcess(measureMillion) && isMet;
    std::puts(isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
