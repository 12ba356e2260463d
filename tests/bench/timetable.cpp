// usage: bench_timetable [SECONDS [INSTANCE...] [--alone] [--keep]]
#include "engine/core/parallel.h"
#include "engine/core/solve_control.h"
#include "engine/core/text.h"
#include "engine/exchange/exchange.h"
#include "engine/io/archive.h"
#include "engine/io/file.h"
#include "engine/io/rows.h"
#include "tests/bench/measuring.h"
#include "tests/support/public_data.h"

#include <cstdio>
#include <fstream>

namespace swy {
namespace {

constexpr int threads = 2;

struct Measurement {
    OpenedDocument opened;
    std::string name;
    double bestKnown = 0;
    double secondsToFirst = 0;
    Value firstSolution{};
    Plan plan{};
    double megabytes = 0;

    [[nodiscard]] double distanceOf(const Plan& other) const { return 100 * (other.objective.value() / bestKnown - 1); }
};

double bestKnownOf(const std::filesystem::path& instance) {
    const SourceFile records = readSource(instance.parent_path() / "records.csv");
    for (const Row& row : splitRows(records.text)) {
        if (row.cells[0] == instance.stem().string()) {
            return parseNumber(row.cells.at(3)).value();
        }
    }
    throw InputError(msg("No record is listed."), {.file = toUtf8(instance)});
}

Measurement measureAuto(const std::filesystem::path& path, double seconds) {
    const SolveOptions options{.timeLimit = seconds, .threads = threads};
    Measurement result{{}, path.stem().string(), bestKnownOf(path)};
    std::once_flag first;
    // The clock starts before the file is read.
    SolveControl control(options, [&] {
        std::call_once(first, [&] {
            result.secondsToFirst = control.secondsElapsed();
            result.firstSolution = control.snapshot().solution;
        });
    });
    result.opened = openFiles({path});
    result.opened.document = {};
    result.plan = result.opened.problem->solve("auto", options, {}, control);
    result.megabytes = test::peakMegabytes();
    return result;
}

void measureBaselines(const std::vector<Measurement>& results, double seconds) {
    std::puts("\n| instance | CBC objective | above best known | CBC bound | seconds |\n|---|--:|--:|--:|--:|");
    std::atomic<std::size_t> next = 0;
    runInParallel(threads, [&](int) {
        for (std::size_t index = next++; index < results.size(); index = next++) {
            const Measurement& result = results[index];
            const SolveOptions options{.timeLimit = seconds};
            SolveControl control(options);
            const Plan plan = result.opened.problem->solve("textbook-mip", options, result.firstSolution, control);
            std::printf("| %s | %.0f | %.1f %% | %.0f | %.1f |\n", result.name.c_str(), plan.objective.value(),
                        result.distanceOf(plan), plan.bound.value_or(0), plan.seconds);
        }
    });
}

int run(const std::vector<std::string>& arguments) {
    const double seconds = arguments.empty() ? 60 : parseNumber(arguments[0]).value();
    const auto has = [&arguments](const std::string& word) {
        return std::count(arguments.begin(), arguments.end(), word) > 0;
    };
    const bool takesAll = std::count_if(arguments.begin(), arguments.end(),
                                        [](const std::string& word) { return !word.starts_with("--"); }) <= 1;
    std::puts(
        "| instance | first plan (s) | objective | above best known | bound | peak MB |\n|---|--:|--:|--:|--:|--:|");
    std::vector<Measurement> results;
    double sum = 0;
    double worst = -100;
    double slowestStart = 0;
    for (const auto& path : test::pesplibFiles()) {
        if (takesAll || has(path.stem().string())) {
            const Measurement& result = results.emplace_back(measureAuto(path, seconds));
            const double distance = result.distanceOf(result.plan);
            std::printf("| %s | %.2f | %.0f | %.2f %% | %.0f | %.0f |\n", result.name.c_str(), result.secondsToFirst,
                        result.plan.objective.value(), distance, result.plan.bound.value_or(0), result.megabytes);
            if (Diagnostics losses; has("--keep") && distance < 0) {
                writeFile(result.name + "-" + formatExact(result.plan.objective.value_or(0)) + ".txt",
                          exportText(result.opened, "pesplib-solution", &result.plan, losses));
            }
            sum += distance;
            worst = std::max(worst, distance);
            slowestStart = std::max(slowestStart, result.secondsToFirst);
        }
    }
    if (results.empty()) {
        std::printf("skipped: no such instance, or %s\n", test::withoutData);
        return 0;
    }
    const double mean = sum / static_cast<double>(results.size());
    const double target = seconds < 600 ? 0.5 : 0.2;
    const bool holds = mean <= target && worst <= 2.5 && slowestStart <= 2 && results.back().megabytes < 300;
    std::printf("\nmean %.2f %% (target %.1f), worst %.2f %% (2.5), first plan %.2f s (2), %.0f MB (300): %s\n", mean,
                target, worst, slowestStart, results.back().megabytes, holds ? "met" : "MISSED");
    if (!has("--alone")) {
        measureBaselines(results, seconds);
    }
    return holds ? 0 : 1;
}

} // namespace
} // namespace swy

int main(int argc, char** argv) {
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    try {
        return swy::run({argv + 1, argv + argc});
    } catch (const std::exception& fault) {
        std::fprintf(stderr, "%s\n", fault.what());
        return 2;
    }
}
