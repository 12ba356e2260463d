#pragma once

#include "app/commands/commands.h"

namespace swy::app {

/// To stderr; a flood is cut short.
void print(const Diagnostics& diagnostics);

/// Status, cost and bound in one line.
[[nodiscard]] std::string describe(const Plan& plan, const OpenedDocument& opened);

/// Opens the files named, prints the remarks on them, and throws InputError if the scenario has errors.
[[nodiscard]] OpenedDocument openValid(const Arguments& arguments, const ImportSettings& settings = {});

/// The plan that `name` names, or without a name the best valid one, if any.
[[nodiscard]] const Plan* choosePlan(const Document& document, const std::string& name);

/// Writes the document, and says on stdout what it holds.
void save(const OpenedDocument& opened, const std::string& output);

/// Throws InputError if the output is one of the inputs or cannot be written.
void requireSeparateOutput(const Arguments& arguments, bool isFolder = false);

} // namespace swy::app
