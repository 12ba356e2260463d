#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace swy::ui {

class FieldEditor;
class Session;

/// The fields of the selected entities, or of the scenario when nothing is selected.
class Inspector final : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Session& session);

    /// Puts the cursor in the name, or else in the first field.
    void startEditing();

signals:
    /// For the rows of `list` that refer to the selection.
    void tableRequested(const std::string& list);

private:
    void refresh();
    void rebuild();
    void showValues();
    void showReferrers();
    void commit(const Field& field, const FieldEditor& editor);

    Session& session_;
    QLabel* heading_;
    QLabel* referrers_;
    QWidget* form_ = nullptr;
    QLineEdit* documentName_ = nullptr;
    /// What the form is built for: a list, "" for the scenario, none for a selection that cannot be edited.
    std::optional<std::string> list_;
    std::vector<EntityRef> targets_;
    std::vector<std::pair<const Field*, FieldEditor*>> editors_;
};

} // namespace swy::ui
