#pragma once

#include "ui/document/kind_ui.h"

#include <QAbstractTableModel>
#include <map>

namespace swy::ui {

/// One list of the scenario, from its field description: the entered rows, then the derived ones, with the shown plan's
/// results in the last columns.
class TableModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Numbers as numbers, and all else as it is shown.
    static constexpr int sortRole = Qt::UserRole;

    TableModel(Session& session, QObject* parent);

    void showList(const Field& table);
    /// Catches up with the session.
    void refresh();

    [[nodiscard]] const Field& table() const { return *table_; }
    /// Null for a result column.
    [[nodiscard]] const Field* fieldAt(int column) const;
    [[nodiscard]] EntityRef entityAt(int row) const { return {table_->name, ids_[row]}; }
    [[nodiscard]] const Value& rowAt(int row) const { return rows_[row]; }
    [[nodiscard]] bool isDerived(int row) const { return row >= enteredCount_; }
    [[nodiscard]] Value valueAt(const QModelIndex& index) const;
    bool setValue(const QModelIndex& index, const Value& value);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Takes a check state, or text as it is typed.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    [[nodiscard]] QVariant decoration(const QModelIndex& index, int role) const;

    Session& session_;
    const Field* table_ = nullptr;
    /// What `rows_` was made from.
    Value scenario_;
    Value::List rows_;
    std::vector<std::string> ids_;
    int enteredCount_ = 0;
    std::vector<ResultColumn> results_;
    /// By id and field.
    std::map<std::pair<std::string, std::string>, QString> errors_;
};

} // namespace swy::ui
