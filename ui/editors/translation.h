#pragma once

#include "engine/core/message.h"

#include <QString>

namespace swy::ui {

// In the user's language and number format.
[[nodiscard]] QString translated(const Message& message);
[[nodiscard]] QString localNumber(double number);

} // namespace swy::ui
