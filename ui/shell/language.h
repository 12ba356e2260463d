#pragma once

class QMenu;
class QObject;

namespace swy::ui {

/// Translates the application into the chosen language, or else the system's, for as long as `owner` lives. A chosen
/// language also sets how numbers and dates are shown.
void installLanguage(QObject* owner);

/// Its entries store the choice for the next start.
void addLanguageMenu(QMenu& parent);

} // namespace swy::ui
