#include "ui/panels/tables/table_model.h"

#include "engine/core/editing.h"
#include "ui/document/session.h"
#include "ui/panels/fields/field_text.h"
#include "ui/reading/wording.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>

namespace swy::ui {

TableModel::TableModel(Session& session, QObject* parent) : QAbstractTableModel(parent), session_(session) {}

void TableModel::showList(const Field& table) {
    beginResetModel();
    table_ = &table;
    scenario_ = {};
    rows_.clear();
    ids_.clear();
    results_.clear();
    endResetModel();
    refresh();
}

void TableModel::refresh() {
    const Problem* problem = session_.opened().problem.get();
    const Value::List& entered = session_.scenario()[table_->name].list();
    Value::List rows = rows_;
    if (std::exchange(scenario_, session_.scenario()) != session_.scenario()) {
        rows = entered;
        if (problem != nullptr && !table_->derivedFrom.empty()) {
            const Value::List derived = problem->derivedRows(table_->name);
            rows.insert(rows.end(), derived.begin(), derived.end());
        }
    }

    const Plan* plan = session_.shownPlan();
    std::vector<ResultColumn> results;
    if (plan != nullptr && plan->objective && !plan->solution.isNull() && session_.kindUi().resultColumns != nullptr) {
        results = session_.kindUi().resultColumns(session_.shown(), table_->name);
    }

    // A reset would close an open editor and lose the current cell.
    const bool keepsShape = rows.size() == rows_.size() && results.size() == results_.size();
    if (!keepsShape) {
        beginResetModel();
    }
    rows_ = std::move(rows);
    ids_ = rowIds(rows_);
    enteredCount_ = static_cast<int>(entered.size());
    results_ = std::move(results);
    errors_.clear();
    for (const Diagnostic& fault : session_.opened().diagnostics) {
        if (fault.severity == Severity::Error && fault.place.entity.list == table_->name) {
            errors_[{fault.place.entity.id, fault.place.field}] = Wording::of(fault.message);
        }
    }
    if (!keepsShape) {
        endResetModel();
    } else if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

const Field* TableModel::fieldAt(int column) const {
    return column < std::ssize(table_->columns) ? &table_->columns[column] : nullptr;
}

Value TableModel::valueAt(const QModelIndex& index) const {
    if (const Field* field = fieldAt(index.column())) {
        return valueOf(rows_[index.row()], field->name);
    }
    const Value::List& values = results_[index.column() - table_->columns.size()].values;
    return index.row() < std::ssize(values) ? values[index.row()] : Value();
}

bool TableModel::setValue(const QModelIndex& index, const Value& value) {
    const Field& field = *fieldAt(index.column());
    return session_.edit(tr("Change %1").arg(Wording::of(field.label)), {{entityAt(index.row()), field.name, value}});
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || table_ == nullptr ? 0 : static_cast<int>(table_->columns.size() + results_.size());
}

QVariant TableModel::decoration(const QModelIndex& index, int role) const {
    const Field* field = fieldAt(index.column());
    const auto error = field != nullptr ? errors_.find({ids_[index.row()], field->name}) : errors_.end();
    if (error != errors_.end()) {
        return role == Qt::ToolTipRole ? QVariant("<p>" + error->second.toHtmlEscaped())
                                       : QApplication::style()->standardIcon(QStyle::SP_MessageBoxCritical);
    }
    const QColor colour(field != nullptr && field->type == FieldType::Colour
                            ? QString::fromStdString(valueAt(index).text())
                            : QString());
    return role == Qt::DecorationRole && colour.isValid() ? colour : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    static const Field resultField{.name = {}, .type = FieldType::Number, .label = {}, .help = {}};
    const bool isResult = fieldAt(index.column()) == nullptr;
    const Field& field = isResult ? resultField : *fieldAt(index.column());
    const Value given = valueAt(index);
    const Value& value = given.isNull() ? field.fallback : given;
    const bool isCheckBox = field.type == FieldType::Boolean;
    switch (role) {
    case Qt::DisplayRole:
        return isCheckBox && value.isBoolean() ? QString() : FieldText::shown(value, field, session_.titles());
    case Qt::EditRole: return FieldText::typed(given, field);
    case sortRole:
        return value.isNumber() ? QVariant(value.number()) : FieldText::shown(value, field, session_.titles());
    case Qt::CheckStateRole:
        if (!isCheckBox) {
            return {};
        }
        return value.boolean() ? Qt::Checked : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return ((field.isNumeric() ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    case Qt::ForegroundRole:
        return !isResult && (given.isNull() || isDerived(index.row())) ? QApplication::palette().placeholderText()
                                                                       : QVariant();
    case Qt::BackgroundRole:
        return isResult ? QBrush(faded(QApplication::palette().highlight().color(), 24)) : QVariant();
    case Qt::ToolTipRole:
    case Qt::DecorationRole: return decoration(index, role);
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount()) {
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    const Field* field = fieldAt(section);
    if (role == Qt::DisplayRole) {
        return field != nullptr ? FieldText::label(*field) : results_[section - table_->columns.size()].label;
    }
    if (role == Qt::ToolTipRole) {
        return field != nullptr ? Wording::of(field->help) : tr("In the shown plan.");
    }
    return {};
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    const Field* field = index.isValid() && !isDerived(index.row()) ? fieldAt(index.column()) : nullptr;
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    if (field == nullptr) {
        return usual;
    }
    return usual | (field->type == FieldType::Boolean ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!flags(index).testAnyFlags(Qt::ItemIsEditable | Qt::ItemIsUserCheckable)) {
        return false;
    }
    Value parsed = value.toInt() == Qt::Checked;
    const auto parse = [&] {
        parsed = FieldText::parse(value.toString(), *fieldAt(index.column()), session_.scenario(), session_.fields());
    };
    return (role == Qt::CheckStateRole || session_.attempt(parse)) && setValue(index, parsed);
}

} // namespace swy::ui
