#pragma once

#include "engine/core/document.h"
#include "engine/core/field.h"

namespace swy {

class Problem;

/// A file's text, decoded to UTF-8.
struct SourceFile {
    std::string name;
    std::string text;
};

/// A foreign file format of one kind. Reading and writing throw InputError.
struct Format {
    /// Several parts, such as a file of stations and one of users, make one scenario.
    enum class Content { Scenario, ScenarioPart, Plan };

    std::string name;
    Message label;
    Content content = Content::Scenario;
    /// Without the dot.
    std::string extension;
    Fields importOptions{};

    bool (*recognises)(std::string_view text) = nullptr;
    /// Fills in the scenario of `document`, adds to it, or adds a plan. Returns remarks on the file.
    Diagnostics (*read)(const SourceFile& file, const Value& options, Document& document) = nullptr;
    /// Null for a format that is only read. `solution` is valid where the content is a plan. What the format cannot
    /// express is added to `losses`.
    std::string (*write)(const Problem& problem, const Value& solution, Diagnostics& losses) = nullptr;
};

} // namespace swy
