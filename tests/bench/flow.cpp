// Measures auto on the Canad networks beside CBC on the compact models, and against a table of CBC's results.

#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/rows.h"
#include "tests/bench/measuring.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <atomic>
#include <cmath>
#include <map>

namespace swy {
namespace {

using Paths = std::vector<std::filesystem::path>;

struct Known {
    std::string status;
    std::optional<double> objective;
    std::optional<double> bound;
};

std::map<std::string, Known> knownIn(const std::filesystem::path& folder) {
    const SourceFile table = readSource(folder / "cbc-results.csv");
    std::map<std::string, Known> known;
    for (Row& row : splitCsv(table.text)) {
        const std::size_t status = folder.filename() == "canad" ? 4 : 2;
        row.cells.resize(status + 3);
        known[std::string(row.cells[0])] = {std::string(row.cells[status]), parseNumber(row.cells[status + 1]),
                                            parseNumber(row.cells[status + 2])};
    }
    return known;
}

bool agrees(const Plan& plan, const Known& known) {
    if (known.status == "infeasible") {
        return plan.status == Status::Infeasible;
    }
    const double cost = plan.objective.value_or(INFINITY);
    return cost <= known.objective.value_or(INFINITY) * (1 + 1e-6) &&
           plan.bound.value_or(0) >= known.bound.value_or(0) * (1 - 1e-6) &&
           (known.status != "optimal" || sameObjective(cost, known.objective.value_or(0)));
}

/// The baseline has one thread, so two of its runs share the machine. One that is stopped counts with its limit.
bool isFaster(const char* title, const Paths& paths, double limit, double target) {
    std::atomic<std::size_t> next = 0;
    std::vector<Plan> baselines(paths.size());
    runInParallel(2, [&](int /*thread*/) {
        for (std::size_t index = next++; index < paths.size(); index = next++) {
            baselines[index] = test::solveFor(*openFiles({paths[index]}).problem, limit, "time-indexed");
        }
    });
    double own = 0;
    double other = 0;
    int stopped = 0;
    for (std::size_t index = 0; index < paths.size(); ++index) {
        own += std::log(test::solveFor(*openFiles({paths[index]}).problem, 60).seconds);
        other += std::log(baselines[index].seconds);
        stopped += baselines[index].status == Status::Optimal ? 0 : 1;
    }
    const auto count = static_cast<double>(paths.size());
    const double ratio = std::exp((other - own) / count);
    std::printf("%s: %zu networks, auto %.3f s, CBC %.3f s (%d stopped), %.1f times faster\n", title, paths.size(),
                std::exp(own / count), std::exp(other / count), stopped, ratio);
    return ratio >= target;
}

bool agreesWithTable(const Paths& paths, double seconds, bool needsOptimum) {
    const auto known = knownIn(paths.front().parent_path());
    bool isMet = true;
    for (const auto& path : paths) {
        const auto entry = known.find(path.stem());
        if (entry == known.end() ||
            (needsOptimum && entry->second.status != "optimal" && entry->second.status != "infeasible")) {
            continue;
        }
        const auto problem = openFiles({path}).problem;
        const Plan plan = test::solveFor(*problem, seconds);
        const Plan first = test::solve(*problem, "auto", {.gap = 1e6});
        const bool holds = agrees(plan, entry->second) && first.seconds < 2;
        isMet = isMet && holds;
        if (!holds || !needsOptimum) {
            std::printf("| %s | %.2f | %.0f | %.0f | %.1f | %.0f | %.0f |%s\n", path.stem().c_str(), first.seconds,
                        plan.objective.value_or(NAN), plan.bound.value_or(NAN), plan.seconds,
                        entry->second.objective.value_or(NAN), entry->second.bound.value_or(NAN),
                        holds ? "" : " behind");
        }
    }
    return isMet;
}

bool comesClose(const std::filesystem::path& path) {
    const Plan plan = test::solve(*openFiles({path}).problem, "auto", {.timeLimit = 120, .threads = 2, .gap = 0.03});
    std::printf("| %s | %.0f | %.0f | %.2f %% | %.1f |\n", path.stem().c_str(), plan.objective.value_or(NAN),
                plan.bound.value_or(NAN), 100 * plan.gap().value_or(NAN), plan.seconds);
    return plan.gap().value_or(1) <= 0.03;
}

Paths between(Paths paths, const std::string& first, const std::string& end) {
    std::erase_if(paths, [&](const std::filesystem::path& path) {
        return path.stem().string() < first || path.stem().string() >= end;
    });
    return paths;
}

} // namespace
} // namespace swy

int main(int count, char** arguments) {
    using namespace swy;
    const Paths plain = test::publicFiles("flow/canad", ".dow");
    const Paths timed = test::publicFiles("flow/canad-timed", ".swy");
    if (plain.empty()) {
        std::puts(test::withoutData);
        return 2;
    }
    const double seconds = count > 1 ? parseNumber(arguments[1]).value_or(60) : 60;
    bool isMet = isFaster("timed, 10 nodes", between(timed, "r01", "r10"), seconds, 10);
    isMet = isFaster("untimed, r04 to r09", between(plain, "r04", "r10"), seconds, 3) && isMet;
    std::puts("| network | first plan s | `auto` | bound | s | CBC | its bound |");
    isMet = agreesWithTable(plain, 60, true) && isMet;
    isMet = agreesWithTable(timed, seconds, false) && isMet;
    for (const auto& path : between(plain, "c61", "c65")) {
        isMet = comesClose(path) && isMet;
    }
    for (const auto& path : test::publicFiles("flow/sndlib", ".txt")) {
        const Plan plan = test::solveFor(openFiles({path}).validProblem(), seconds);
        std::printf("| %s | %.0f | %.0f |\n", path.stem().c_str(), plan.objective.value_or(0), plan.bound.value_or(0));
    }
    std::printf("%.0f MB. %s\n", test::peakMegabytes(), isMet ? "All targets are met." : "A target is missed.");
    return isMet ? 0 : 1;
}
