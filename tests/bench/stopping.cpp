// How long each method runs on past a stop request and past its time limit, on a large scenario of its kind.
#include "engine/core/validation.h"
#include "engine/kinds/registry.h"
#include "tests/bench/measuring.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <future>

namespace swy {
namespace {

constexpr double patience = 1;

OpenedDocument generated(const char* name, const std::vector<std::string>& options) {
    return openGenerated(kindNamed(name), parseOptions(options, kindNamed(name).generatorOptions), 1);
}

/// None for a method that does not apply.
std::optional<double> overrun(const Problem& problem, const std::string& method, double seconds, bool byRequest) {
    const SolveOptions options{.timeLimit = byRequest ? 1e6 : seconds, .threads = 2};
    SolveControl control(options);
    auto solving = std::async(std::launch::async, [&] { return problem.solve(method, options, {}, control); });
    if (byRequest) {
        solving.wait_for(std::chrono::duration<double>(seconds));
        control.requestStop();
    }
    try {
        solving.get();
        return std::max(0.0, control.secondsElapsed() - seconds);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

bool measure(const OpenedDocument& opened) {
    bool isMet = true;
    for (const MethodInfo& method : opened.kind->methods) {
        const auto afterStop = overrun(opened.validProblem(), method.name, 0.3, true);
        if (afterStop) {
            const double afterLimit = overrun(opened.validProblem(), method.name, 1.5, false).value_or(0);
            std::printf("| %s | `%s` | %.2f | %.2f |\n", opened.kind->name.c_str(), method.name.c_str(), *afterStop,
                        afterLimit);
            std::fflush(stdout);
            isMet = isMet && std::max(*afterStop, afterLimit) <= patience;
        }
    }
    return isMet;
}

} // namespace
} // namespace swy

int main(int count, char** arguments) {
    using namespace swy;
    const char* root = std::getenv("SWITCHYARD_DATA");
    if (root == nullptr) {
        std::puts(test::withoutData);
        return 1;
    }
    std::vector<OpenedDocument> all;
    for (const char* file :
         {"timetable/pesplib/R4L4.txt", "rotation/derived/week-4900.swy", "freight/swiss/three-hubs-400.swy",
          "flow/canad/c64.dow", "trench/derived/capacity-900-p10.swy"}) {
        all.push_back(openFiles({std::filesystem::path(root) / file}));
    }
    all.push_back(generated("ovsf", {"height=9", "calls=20000"}));
    all.push_back(generated("basestation", {"layout=hexagonal", "stations=2000", "users=20000"}));
    all.push_back(generated("basestation", {"layout=road", "stations=50", "users=2000"}));
    all.push_back(generated("packing", {"items=4500", "resources=24", "size=36", "skew=0"}));
    all.push_back(generated("packing", {"items=1000000", "resources=24", "size=2000", "window=0"}));
    std::puts("| kind | method | seconds after Stop | after the limit |");
    bool isMet = true;
    for (const OpenedDocument& opened : all) {
        isMet = ((count > 1 && opened.kind->name != arguments[1]) || measure(opened)) && isMet;
    }
    std::puts(isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
