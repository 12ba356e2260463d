#pragma once

#include "engine/core/field.h"

#include <QWidget>

class QLineEdit;

namespace swy::ui {

/// A form for options, built from their descriptions. An empty box stands for the default.
class FieldForm final : public QWidget {
    Q_OBJECT

public:
    explicit FieldForm(Fields fields, QWidget* parent = nullptr);

    /// A valid record, or InputError.
    [[nodiscard]] Value values() const;

private:
    Fields fields_;
    std::vector<QLineEdit*> boxes_;
};

} // namespace swy::ui
