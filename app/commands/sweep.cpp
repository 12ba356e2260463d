#include "app/console.h"
#include "engine/core/text.h"
#include "engine/core/validation.h"
#include "engine/io/file.h"
#include "engine/study/sweep_folder.h"
#include "ui/launch/studies.h"

#include <iostream>

namespace swy::app {
namespace {

/// The same for the same settings, however they were typed.
std::vector<std::string> flagsOf(const std::string& method, const Value& common, const Value& ofMethod) {
    const auto textOf = [](const Value& value) {
        if (value.isBoolean()) {
            return std::string(value.boolean() ? "true" : "false");
        }
        return value.isNumber() ? formatExact(value.number()) : value.text();
    };
    std::vector<std::string> flags;
    for (const auto& [name, value] : common.record()) {
        flags.push_back("--" + name + " " + textOf(value));
    }
    for (const auto& [name, value] : ofMethod.record()) {
        flags.push_back("--option " + name + "=" + textOf(value));
    }
    flags.push_back("--method " + method);
    std::sort(flags.begin(), flags.end());
    return flags;
}

} // namespace

Exit sweep(const Arguments& arguments) {
    const Value common = parseOptions(arguments.solveOptions, commonOptionFields());
    const OpenedDocument opened = openValid(arguments);
    const MethodInfo& method =
        arguments.method.empty() ? opened.kind->methods.front() : opened.kind->method(arguments.method);
    const SolveOptions options = readSolveOptions(common, parseOptions(arguments.options, method.options));
    std::vector<Variation> variations;
    for (const std::string& text : arguments.variations) {
        variations.push_back(parseVariation(text, *opened.kind, opened.document.scenario));
    }
    Sweep sweep(*opened.kind, opened.document, std::move(variations));
    const std::filesystem::path path = pathFromUtf8(arguments.output);
    const SweepFolder folder(path, sweep, flagsOf(method.name, common, options.methodOptions));
    for (SweepPoint& point : sweep.points) {
        Diagnostics faults;
        point.outcome = opened.kind->compile(sweep.documentOf(point).scenario, faults)
                            ? folder.load(point)
                            : sweep.solve(point, method.name, options, isInterrupted);
    }
    if (arguments.writesJobs) {
        std::cout << "Jobs written: " << folder.writeJobs() << ". In " << arguments.output
                  << ", run: parallel :::: commands.txt\n";
        return Exit::Success;
    }
    catchInterrupts();
    std::vector<std::string> missing;
    for (SweepPoint& point : sweep.points) {
        if (!point.outcome && !arguments.onlyCollects && !isInterrupted()) {
            showProgress("Solving " + sweep.nameOf(point) + ", " + std::to_string(&point - sweep.points.data() + 1) +
                         " of " + std::to_string(sweep.points.size()));
            Attempt outcome = sweep.solve(point, method.name, options, isInterrupted);
            point.outcome = outcome.wasStopped ? std::nullopt : std::optional(std::move(outcome));
            if (point.outcome && point.outcome->failure.empty()) {
                folder.store(point);
            }
        }
        if (!point.outcome) {
            missing.push_back(sweep.nameOf(point) + ".swy");
        }
    }
    showProgress({});
    std::cout << ui::reportSweep(sweep,
                                 {toUtf8(path / "sweep.csv"), toUtf8(path / "sweep.xlsx"), toUtf8(path / "sweep.pdf")});
    if (!missing.empty()) {
        std::cerr << "Missing: " << join(missing) << '\n';
    }
    return missing.empty() ? Exit::Success : Exit::NoPlan;
}

} // namespace swy::app
