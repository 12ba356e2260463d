#pragma once

#include "ui/document/session.h"

namespace swy::ui {

// What the commands of several kinds are made of.

/// With the icon and the key that locking has in every kind.
[[nodiscard]] Command lockCommand(const QString& label, bool (*isEnabled)(const Session&), void (*run)(Session&));
[[nodiscard]] Command unlockCommand(const QString& label, bool (*isEnabled)(const Session&), void (*run)(Session&));

// Each is one undo step on the selected rows of `list`.
void setInSelection(Session& session, const QString& what, const std::string& list, const Value::Record& values);
/// All get the opposite of what the first has.
void toggleInSelection(Session& session, const QString& what, const std::string& list, const std::string& field);

} // namespace swy::ui
