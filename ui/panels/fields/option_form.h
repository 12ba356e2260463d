#pragma once

#include "engine/core/field.h"

#include <QWidget>

namespace swy::ui {

class FieldEditor;

/// A form for options, built from their descriptions. An empty box stands for the default.
class OptionForm final : public QWidget {
    Q_OBJECT

public:
    explicit OptionForm(Fields fields);

    /// A valid record, or InputError.
    [[nodiscard]] Value values() const;

private:
    Fields fields_;
    std::vector<FieldEditor*> editors_;
};

} // namespace swy::ui
