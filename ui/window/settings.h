#pragma once

class QMenu;

namespace swy::ui {

/// Gives the application the chosen colours, or else the system's.
void applyAppearance();
/// Language and appearance.
void fillSettingsMenu(QMenu& menu);

} // namespace swy::ui
