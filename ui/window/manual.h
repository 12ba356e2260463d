#pragma once

#include <QString>

class QWidget;

namespace swy::ui {

/// Opens a page of the built-in manual, such as "rotation", in a window beside `parent`.
void showManual(const QString& page, QWidget* parent);

} // namespace swy::ui
