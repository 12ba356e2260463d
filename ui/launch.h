#pragma once

#include "engine/exchange.h"

// The ways into the user interface, free of Qt types. Each creates the QApplication, and throws InputError.
namespace swy::ui {

void runWindow(const std::vector<std::string>& files);

/// Saves a picture of `view`: one of the kind's, "window", or empty for the first. Needs no display.
void renderOffscreen(const OpenedDocument& opened, std::optional<int> plan, const std::string& view,
                     const std::string& output);

} // namespace swy::ui
