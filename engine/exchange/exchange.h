#pragma once

#include "engine/core/kind.h"

#include <filesystem>

namespace swy {

/// A document with its scenario validated and its plans reviewed.
struct OpenedDocument {
    Document document;
    const Kind* kind = nullptr;
    /// Null while the scenario has errors.
    std::shared_ptr<const Problem> problem{};
    /// On the files and the scenario; what concerns a plan is in its findings.
    Diagnostics diagnostics{};
    /// Those of `diagnostics` that come from reading a foreign format.
    Diagnostics importRemarks{};
    /// Whether the scenario came from a foreign format, which a save must not overwrite.
    bool isImported = false;

    [[nodiscard]] Message objectiveLabel() const { return kind->objectiveLabel(document.scenario); }
    /// Throws InputError with the diagnostics if the scenario has errors.
    [[nodiscard]] const Problem& validProblem() const;
};

struct ImportSettings {
    /// Empty: each file's format is recognised from its text.
    std::string format{};
    /// KEY=VALUE, for the format of the scenario.
    std::vector<std::string> options{};
};

/// Opens one scenario, from a .swy or any format of any kind, with any files of further parts and of plans for it.
/// Throws InputError where a file cannot be read; a .swy whose scenario has errors does open.
[[nodiscard]] OpenedDocument openSources(const std::vector<SourceFile>& files, const ImportSettings& settings = {});
[[nodiscard]] OpenedDocument openFiles(const std::vector<std::filesystem::path>& paths,
                                       const ImportSettings& settings = {});

[[nodiscard]] OpenedDocument openNew(const Kind& kind, Value scenario);
/// Takes a valid record of the kind's generator options.
[[nodiscard]] OpenedDocument openGenerated(const Kind& kind, const Value& options, std::uint32_t seed);

/// The text of the .swy file.
[[nodiscard]] std::string documentText(const OpenedDocument& opened);

/// Whether `file` holds a plan in a foreign format, and so needs a scenario to belong to.
[[nodiscard]] bool holdsPlanOnly(const SourceFile& file);

/// Null for a .swy, and for a file that is not recognised.
[[nodiscard]] const Format* formatOf(const SourceFile& file);

/// Whether `file` can be added to a scenario of `kind`.
[[nodiscard]] bool holdsPartOf(const SourceFile& file, const Kind& kind);

/// Adds what `file` holds to the scenario of `opened`. Throws InputError.
void importPart(const SourceFile& file, OpenedDocument& opened);

/// Adds the plan in `file` to `opened`. Throws InputError.
void importPlan(const SourceFile& file, OpenedDocument& opened);

/// The scenario, or `plan`, in a format of the document's kind. Throws InputError.
[[nodiscard]] std::string exportText(const OpenedDocument& opened, std::string_view format, const Plan* plan,
                                     Diagnostics& losses);

} // namespace swy
