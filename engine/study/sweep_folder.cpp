#include "engine/study/sweep_folder.h"

#include "engine/core/editing.h"
#include "engine/core/text.h"
#include "engine/exchange/exchange.h"
#include "engine/io/file.h"

namespace swy {
namespace {

constexpr const char* stampName = "sweepSettings";

std::string textOf(const Kind& kind, const Document& document) {
    OpenedDocument opened = openNew(kind, document.scenario);
    opened.document = document;
    return documentText(opened);
}

} // namespace

SweepFolder::SweepFolder(std::filesystem::path folder, const Sweep& sweep, std::vector<std::string> settings)
    : folder_(std::move(folder)), sweep_(sweep), settings_(std::move(settings)) {
    // Writing says why, if this fails.
    std::error_code ignored;
    create_directories(folder_, ignored);
    requireWritable(folder_ / "sweep.csv");
}

Document SweepFolder::stamped(const SweepPoint& point) const {
    Document document = sweep_.documentOf(point);
    document.unknownFields = document.unknownFields.with(stampName, join(settings_, " "));
    return document;
}

std::optional<Attempt> SweepFolder::load(const SweepPoint& point) const {
    const std::filesystem::path path = folder_ / (sweep_.nameOf(point) + ".swy");
    if (std::error_code ignored; !exists(path, ignored)) {
        return std::nullopt;
    }
    const OpenedDocument stored = openFiles({path});
    const Document wanted = stamped(point);
    if (stored.kind != sweep_.kind ||
        !sameInSubstance(stored.document.scenario, wanted.scenario, sweep_.kind->scenarioFields) ||
        stored.document.unknownFields[stampName] != wanted.unknownFields[stampName]) {
        throw InputError(
            msg("This file is from another scenario, or from other settings. Choose another folder, or remove it."),
            {.file = toUtf8(path)});
    }
    if (stored.document.plans.empty() || !stored.problem) {
        return std::nullopt;
    }
    const Plan& plan =
        stored.document.bestPlan() != nullptr ? *stored.document.bestPlan() : stored.document.plans.back();
    return Attempt{plan, plan.isUsable() ? stored.problem->summarise(plan.solution) : std::vector<Figure>{}};
}

void SweepFolder::store(const SweepPoint& point) const {
    writeFile(folder_ / (sweep_.nameOf(point) + ".swy"), textOf(*sweep_.kind, stamped(point)));
}

int SweepFolder::writeJobs() const {
    std::string commands;
    int count = 0;
    for (const SweepPoint& point : sweep_.points) {
        if (const std::string name = sweep_.nameOf(point); !point.outcome) {
            writeFile(folder_ / (name + ".job.swy"), textOf(*sweep_.kind, stamped(point)));
            commands += join({"switchyard solve", name + ".job.swy", join(settings_, " "), "-o", name + ".swy\n"}, " ");
            ++count;
        }
    }
    writeFile(folder_ / "commands.txt", commands);
    return count;
}

} // namespace swy
