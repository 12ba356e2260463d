#pragma once

#include "ui/shell/kind_ui.h"

#include <QSize>

namespace swy::ui {

/// Draws `widget`, which is not on the screen, as PNG or SVG by the suffix of `path`. Throws InputError.
void savePicture(QWidget& widget, QSize size, const QString& path);

/// The whole of a view, not only the part scrolled to.
void saveViewPicture(const ViewInfo& view, Session& session, const QString& path);

} // namespace swy::ui
