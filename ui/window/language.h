#pragma once

class QObject;

namespace swy::ui {

/// Of the setting.
inline constexpr const char* languageKey = "language";

/// Translates the application into the chosen language, or else the system's, for as long as `owner` lives. A chosen
/// language also sets how numbers and dates are shown.
void installLanguage(QObject* owner);

} // namespace swy::ui
