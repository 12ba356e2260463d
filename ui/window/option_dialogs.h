#pragma once

#include "engine/exchange/exchange.h"

class QWidget;

// Dialogs that ask for options and make a document with them. Each gives none if the user cancels.
namespace swy::ui {

[[nodiscard]] std::optional<OpenedDocument> askToGenerate(const Kind& kind, QWidget* parent);

/// Shows what the options would give before it is opened.
[[nodiscard]] std::optional<OpenedDocument> askToImport(const SourceFile& file, const Format& format, QWidget* parent);

} // namespace swy::ui
