#include "engine/exchange.h"

#include "engine/core/editing.h"
#include "engine/core/text.h"
#include "engine/core/validation.h"
#include "engine/io/archive.h"
#include "engine/io/document_file.h"
#include "engine/io/file.h"
#include "engine/io/rows.h"
#include "engine/registry.h"

#include <algorithm>

namespace swy {
namespace {

struct KindFormat {
    const Kind* kind = nullptr;
    /// Null for a .swy.
    const Format* format = nullptr;

    [[nodiscard]] bool isPlan() const { return format != nullptr && format->content == Format::Content::Plan; }
    [[nodiscard]] bool isPart() const { return format != nullptr && format->content == Format::Content::ScenarioPart; }
};

template <class Predicate>
std::optional<KindFormat> findFormat(const std::vector<const Kind*>& among, const Predicate& matches) {
    for (const Kind* kind : among) {
        for (const Format& format : kind->formats) {
            if (matches(format)) {
                return KindFormat{kind, &format};
            }
        }
    }
    return std::nullopt;
}

std::string formatNames(const std::vector<const Kind*>& among) {
    std::vector<std::string> names;
    for (const Kind* kind : among) {
        for (const Format& format : kind->formats) {
            names.insert(names.end(), std::count(names.begin(), names.end(), format.name) > 0 ? 0 : 1, format.name);
        }
    }
    return join(names);
}

KindFormat formatNamed(const std::vector<const Kind*>& among, std::string_view name) {
    // Two kinds may write a format that only one reads.
    for (const bool mustRead : {true, false}) {
        if (const auto found = findFormat(among, [&](const Format& format) {
                return format.name == name && (!mustRead || format.read != nullptr);
            })) {
            return *found;
        }
    }
    throw InputError(msg("There is no format “%1” for this. Choose from: %2.", name, formatNames(among)));
}

bool hasExtension(const SourceFile& file, const std::string& extension) {
    return extension == "csv" ? isTable(file) : lowerCase(file.name).ends_with(extension);
}

std::optional<KindFormat> recognise(const SourceFile& file) {
    if (file.readMember) {
        return findFormat(kinds(), [&file](const Format& format) {
            return format.extension == "zip" && format.read != nullptr && format.recognises(file.text);
        });
    }
    const bool isJson = trim(file.text).starts_with('{');
    if (lowerCase(file.name).ends_with(".swy") || (isJson && file.text.find("\"switchyard\"") != std::string::npos)) {
        return KindFormat{};
    }
    // A file may pass for several formats; one with its extension goes first, and of those a part, which has headings.
    for (const auto& pass : {std::pair(true, true), std::pair(true, false), std::pair(false, false)}) {
        const bool needsExtension = pass.first;
        if (const auto found = findFormat(kinds(), [&](const Format& format) {
                return ((!needsExtension && !format.needsExtension) || hasExtension(file, format.extension)) &&
                       (!pass.second || format.content == Format::Content::ScenarioPart) && format.read != nullptr &&
                       format.extension != "zip" && isJson == format.extension.ends_with("json") &&
                       format.recognises(file.text);
            })) {
            return found;
        }
    }
    return isJson ? std::optional(KindFormat{}) : std::nullopt;
}

Message unknownTable() {
    return msg("The headings of this table begin no kind of scenario; a column may be missing. To choose the columns, "
               "import it into a list of an open scenario, or with --table.");
}

/// A named format applies to every file but those that are plainly its counterpart, a plan for its scenario or the
/// scenario for its plan.
KindFormat chooseFormat(const SourceFile& file, const std::string& name, bool hasOtherFiles) {
    const std::optional<KindFormat> recognised = recognise(file);
    if (!name.empty()) {
        const KindFormat named = formatNamed(kinds(), name);
        if (named.format->read == nullptr) {
            throw InputError(msg("The format “%1” can be exported, but not imported.", name));
        }
        const bool isCounterpart =
            recognised && (recognised->isPlan() != named.isPlan() || (named.isPart() && recognised->format == nullptr));
        return hasOtherFiles && isCounterpart ? *recognised : named;
    }
    if (!recognised && file.readMember) {
        throw InputError(msg("This folder or archive holds no GTFS feed, and no LinTim or TimPassLib network."),
                         {.file = file.name});
    }
    if (!recognised && isTable(file) && !trim(file.text).empty()) {
        throw InputError(unknownTable(), {.file = file.name});
    }
    if (!recognised) {
        throw InputError(
            trim(file.text).empty()
                ? msg("The file is empty.")
                : msg("This is neither a Switchyard document nor in one of the formats %1.", formatNames(kinds())),
            {.file = file.name});
    }
    return *recognised;
}

/// For a file that is not recognised, the kind's format for parts that has its extension.
std::optional<KindFormat> partIfUnknown(const Kind& kind, const SourceFile& file) {
    // Any table of two columns passes for a timetable's plan.
    if (const auto recognised = recognise(file); recognised && (!recognised->isPlan() || recognised->kind == &kind)) {
        return std::nullopt;
    }
    return findFormat({&kind}, [&file](const Format& format) {
        return format.content == Format::Content::ScenarioPart && hasExtension(file, format.extension);
    });
}

/// A table of points may belong to any kind, so a scenario's own format for such files goes first.
KindFormat asPartOf(const Kind& kind, const KindFormat& source) {
    if (!source.isPart() || source.kind == &kind) {
        return source;
    }
    return findFormat({&kind},
                      [&source](const Format& format) {
                          return format.content == Format::Content::ScenarioPart &&
                                 format.extension == source.format->extension;
                      })
        .value_or(source);
}

bool holdsColumns(const SourceFile& sheet) {
    const std::vector<Row> rows = splitCsv(sheet.text, 20);
    return std::count_if(rows.begin(), rows.end(), [](const Row& row) { return row.cells.size() > 1; }) > 1;
}

std::string stemOf(const SourceFile& file) {
    return toUtf8(pathFromUtf8(file.name).stem());
}

/// Runs `read`, naming `file` in all that it returns or throws.
template <class Read>
Diagnostics reading(const SourceFile& file, const Read& read) {
    try {
        return inFile(read(), file.name);
    } catch (const InputError& refusal) {
        throw InputError(inFile(refusal.diagnostics(), file.name));
    }
}

constexpr const char* derivedMark = "derived";

/// Takes the rows marked as derived out of a stored scenario. Without what they came from, they become ordinary rows.
Value withoutDerivedRows(Value scenario, const Fields& fields) {
    for (const Field& table : fields) {
        if (table.derivedFrom.empty() || !scenario[table.name].isList()) {
            continue;
        }
        Value::List entered;
        for (const Value& row : scenario[table.name].list()) {
            if (!row[derivedMark].boolean()) {
                entered.push_back(row);
            } else if (scenario[table.derivedFrom].list().empty()) {
                entered.push_back(row.without(derivedMark));
            }
        }
        scenario = scenario.with(table.name, std::move(entered));
    }
    return scenario;
}

/// A file holds the derived rows too, so that it means the same to a reader that knows nothing of their source.
Value withDerivedRows(const OpenedDocument& opened) {
    Value scenario = opened.document.scenario;
    for (const Field& table : opened.kind->scenarioFields) {
        if (opened.problem && !table.derivedFrom.empty()) {
            Value::List rows = scenario[table.name].list();
            for (const Value& row : opened.problem->derivedRows(table.name)) {
                rows.push_back(row.with(derivedMark, true));
            }
            scenario = scenario.with(table.name, std::move(rows));
        }
    }
    return scenario;
}

void compileStored(OpenedDocument& opened, Diagnostics& found) {
    const Fields& fields = opened.kind->scenarioFields;
    const Value stored = opened.document.scenario;
    opened.document.scenario = withoutDerivedRows(stored, fields);
    opened.problem = opened.kind->compile(opened.document.scenario, found);
    const bool hadDerivedRows = !sameInSubstance(stored, opened.document.scenario, fields);
    if (opened.problem && hadDerivedRows && !sameInSubstance(stored, withDerivedRows(opened), fields)) {
        found.push_back(
            note(msg("The entries marked as derived did not match what they are derived from, and were made again.")));
    }
}

OpenedDocument openScenario(const SourceFile& file, const KindFormat& source, const std::vector<std::string>& options) {
    OpenedDocument opened{.document = {}, .isImported = source.format != nullptr};
    const Value values = parseOptions(options, opened.isImported ? source.format->importOptions : Fields{});
    opened.diagnostics = reading(file, [&] {
        Diagnostics found;
        if (opened.isImported) {
            opened.document = {.kind = source.kind->name, .name = stemOf(file)};
            if (source.isPart()) {
                opened.document.scenario = source.kind->emptyScenario;
            }
            found = opened.importRemarks = source.format->read(file, values, opened.document);
        } else {
            opened.document = parseDocument(file);
        }
        opened.kind = &kindNamed(opened.document.kind);
        compileStored(opened, found);
        return found;
    });
    if (opened.problem) {
        for (Plan& plan : opened.document.plans) {
            review(plan, *opened.problem);
        }
    }
    return opened;
}

void addPart(const SourceFile& file, const KindFormat& source, const std::vector<std::string>& options,
             OpenedDocument& opened) {
    if (!source.isPart() || source.kind != opened.kind) {
        throw InputError(msg("This file cannot be added to this scenario."), {.file = file.name});
    }
    const Value values = parseOptions(options, source.format->importOptions);
    append(opened.importRemarks, reading(file, [&] { return source.format->read(file, values, opened.document); }));
    opened.diagnostics = opened.importRemarks;
    opened.problem = opened.kind->compile(opened.document.scenario, opened.diagnostics);
    for (Plan& plan : opened.document.plans) {
        outdate(plan, opened.problem.get());
    }
}

/// Of the kinds that recognise one of the files, the first in the registry, since later ones take any table of points.
const Kind* kindAmong(const std::vector<SourceFile>& files) {
    auto first = kinds().end();
    for (const SourceFile& file : files) {
        if (const KindFormat source = recognise(file).value_or(KindFormat{}); !source.isPlan()) {
            first = std::min(first, std::find(kinds().begin(), kinds().end(), source.kind));
        }
    }
    return first != kinds().end() ? *first : nullptr;
}

void addPlans(const SourceFile& file, const KindFormat& source, OpenedDocument& opened) {
    if (source.kind != opened.kind) {
        throw InputError(msg("This file holds no plan for this kind of scenario."), {.file = file.name});
    }
    const Problem& problem = opened.validProblem();
    Document read{.kind = opened.document.kind, .scenario = opened.document.scenario};
    append(opened.diagnostics, reading(file, [&] { return source.format->read(file, Value::Record{}, read); }));
    for (Plan& plan : read.plans) {
        plan.name = stemOf(file);
        plan.method = "import";
        review(plan, problem);
        opened.document.addPlan(std::move(plan));
    }
}

} // namespace

const Problem& OpenedDocument::validProblem() const {
    if (!problem) {
        throw InputError(diagnostics);
    }
    return *problem;
}

OpenedDocument openSources(const std::vector<SourceFile>& files, const ImportSettings& settings) {
    std::optional<OpenedDocument> opened;
    std::vector<std::pair<const SourceFile*, KindFormat>> planFiles;
    std::vector<std::pair<const SourceFile*, KindFormat>> parts;
    const Kind* likely = files.size() > 1 && settings.format.empty() ? kindAmong(files) : nullptr;
    for (const SourceFile& file : files) {
        const Kind* known = opened ? opened->kind : likely;
        const auto guessed = known != nullptr && settings.format.empty() ? partIfUnknown(*known, file) : std::nullopt;
        const KindFormat source = guessed ? *guessed : chooseFormat(file, settings.format, files.size() > 1);
        if (source.isPlan()) {
            planFiles.emplace_back(&file, source);
        } else if (source.isPart()) {
            parts.emplace_back(&file, source);
        } else if (opened) {
            throw InputError(msg("This is a second scenario, and a document holds one."), {.file = file.name});
        } else {
            opened = openScenario(file, source,
                                  source.format != nullptr || files.size() == 1 ? settings.options
                                                                                : std::vector<std::string>{});
        }
    }
    for (const auto& [file, source] : parts) {
        if (opened) {
            addPart(*file, asPartOf(*opened->kind, source), settings.options, *opened);
        } else {
            opened = openScenario(*file, likely != nullptr ? asPartOf(*likely, source) : source, settings.options);
        }
    }
    if (!opened) {
        throw InputError(isTable(files.at(0)) ? unknownTable()
                                              : msg("This file holds a plan only. Open it together with its scenario."),
                         {.file = files.at(0).name});
    }
    for (const auto& [file, source] : planFiles) {
        addPlans(*file, source, *opened);
    }
    return std::move(*opened);
}

OpenedDocument openFiles(const std::vector<std::filesystem::path>& paths, const ImportSettings& settings) {
    std::vector<SourceFile> files;
    Diagnostics remarks;
    for (const std::filesystem::path& path : paths) {
        const std::vector<SourceFile> sources = readSources(path, remarks);
        for (const SourceFile& source : sources) {
            if (sources.size() > 1 && !holdsColumns(source)) {
                remarks.push_back(note(msg("This sheet holds no table, and was passed over."), {.file = source.name}));
            } else {
                files.push_back(source);
            }
        }
    }
    if (files.empty()) {
        throw InputError(msg("No sheet holds a table."), {.file = toUtf8(paths.at(0))});
    }
    OpenedDocument opened = openSources(files, settings);
    append(opened.diagnostics, remarks);
    append(opened.importRemarks, remarks);
    return opened;
}

OpenedDocument openNew(const Kind& kind, Value scenario) {
    OpenedDocument opened{{.kind = kind.name, .scenario = std::move(scenario)}, &kind};
    opened.problem = kind.compile(opened.document.scenario, opened.diagnostics);
    return opened;
}

OpenedDocument openGenerated(const Kind& kind, const Value& options, std::uint32_t seed) {
    OpenedDocument opened = openNew(kind, kind.generate(options, seed));
    opened.document.name = kind.name + " " + std::to_string(seed);
    return opened;
}

std::string documentText(const OpenedDocument& opened) {
    Document saved = opened.document;
    saved.scenario = withDerivedRows(opened);
    return writeDocument(saved);
}

bool holdsPlanOnly(const SourceFile& file) {
    return recognise(file).value_or(KindFormat{}).isPlan();
}

const Format* formatOf(const SourceFile& file) {
    return recognise(file).value_or(KindFormat{}).format;
}

bool holdsPartOf(const SourceFile& file, const Kind& kind) {
    const KindFormat source = asPartOf(kind, recognise(file).value_or(KindFormat{}));
    return source.isPart() && source.kind == &kind;
}

void importPart(const SourceFile& file, OpenedDocument& opened) {
    addPart(file, asPartOf(*opened.kind, recognise(file).value_or(KindFormat{})), {}, opened);
}

void importPlan(const SourceFile& file, OpenedDocument& opened) {
    addPlans(file, holdsPlanOnly(file) ? *recognise(file) : KindFormat{}, opened);
}

std::string exportText(const OpenedDocument& opened, std::string_view format, const Plan* plan, Diagnostics& losses) {
    const KindFormat target = formatNamed({opened.kind}, format);
    if (target.format->write == nullptr) {
        throw InputError(msg("The format “%1” can be imported, but not exported.", format));
    }
    const Problem& problem = opened.validProblem();
    const bool needsPlan = target.isPlan() || target.format->writesPlan;
    if (needsPlan && (plan == nullptr || !plan->isValid())) {
        throw InputError(msg("There is no valid plan to export. Solve the scenario first."));
    }
    return target.format->write(problem, plan != nullptr && plan->isValid() ? plan->solution : Value(), losses);
}

} // namespace swy
