#pragma once

#include "engine/core/field.h"

#include <QWidget>

namespace swy::ui {

class Session;

/// The input widget for one field: a line of text, a check box or a list. Forms and tables both use it.
class FieldEditor final : public QWidget {
    Q_OBJECT

public:
    /// `session` gives the entries that a reference may name; options need none. `field` must outlive the editor.
    FieldEditor(const Field& field, const Session* session, QWidget* parent = nullptr);

    void setValue(const Value& value);
    /// For several entries whose values differ.
    void setMixed();
    /// Throws InputError.
    [[nodiscard]] Value value() const;

signals:
    void edited();

private:
    QWidget* createLine();
    QWidget* createList();

    const Field& field_;
    const Session* session_;
    QWidget* input_;
};

} // namespace swy::ui
