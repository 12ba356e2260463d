#pragma once

#include "ui/shell/session.h"

#include <QPointF>

// Edits of rows that have a true position, with y to the north.
namespace swy::ui {

/// Where a row lies in a scene, whose y runs downwards.
[[nodiscard]] QPointF scenePositionOf(const Value& row);

/// `value` without the digits that are finer than `pixel`.
[[nodiscard]] double roundedToPixel(double value, double pixel);

/// Adds a row of `list` with the members of `position`, and selects it.
void addPoint(Session& session, const std::string& list, const Value::Record& position);

/// The session's scenario with the selected rows of `lists` moved by `shift`, in a scene's units.
[[nodiscard]] Value withSelectionMoved(const Session& session, const std::vector<std::string>& lists, QPointF shift,
                                       double pixel);

} // namespace swy::ui
