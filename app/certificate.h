#pragma once

#include "app/commands/commands.h"

// The option --certificate of `solve` and `check`.
namespace swy::app {

/// Throws InputError if the kind has no certificates, or if the file is an input, the output or cannot be written.
void requireCertificateOutput(const Arguments& arguments, const Kind& kind);

/// Writes it with the bound that the kind's checker finds, and says on stderr how that compares with the plan's. For a
/// null certificate, it only says that there is none.
void writeCertificate(const Value& certificate, const Plan& plan, const OpenedDocument& opened,
                      const std::string& file);

/// Throws InputError if the kind has no certificates, or the file holds no JSON.
[[nodiscard]] Value readCertificate(const std::string& file, const Kind& kind);

/// Whether it holds. Prints what it proves, or why it fails.
[[nodiscard]] bool reviewCertificate(const Value& certificate, const OpenedDocument& opened, const std::string& file);

} // namespace swy::app
