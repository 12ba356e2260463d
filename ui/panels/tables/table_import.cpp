#include "ui/panels/tables/table_import.h"

#include "engine/io/entity_table.h"
#include "engine/io/rows.h"
#include "ui/document/session.h"
#include "ui/panels/fields/field_text.h"
#include "ui/reading/wording.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>
#include <span>

namespace swy::ui {
namespace {

constexpr int previewRows = 50;

/// With the labels that the user sees.
Fields inUsersLanguage(Fields fields) {
    const auto translate = [](Message& label) { label = msg("%1", Wording::of(label).toStdString()); };
    for (Field& field : fields) {
        translate(field.label);
        translate(field.itemLabel);
        for (Choice& choice : field.choices) {
            translate(choice.label);
        }
        field.columns = inUsersLanguage(std::move(field.columns));
    }
    return fields;
}

std::ptrdiff_t matchesOf(const ColumnMapping& mapping) {
    return std::ssize(mapping.fields) - std::count(mapping.fields.begin(), mapping.fields.end(), "") -
           std::ssize(mapping.doubts);
}

class TablePreview final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(TablePreview)

public:
    TablePreview(const Session& session, const std::vector<SourceFile>& sheets, const std::string& list,
                 Diagnostics remarks, QWidget* parent)
        : QDialog(parent), session_(session), sheets_(sheets), remarks_(std::move(remarks)) {
        setWindowTitle(tr("Import a table"));
        setObjectName("tablePreview");
        resize(48 * fontMetrics().height(), 32 * fontMetrics().height());

        for (const SourceFile& sheet : sheets) {
            sheet_->addItem(QString::fromStdString(sheet.name).section('/', -1));
        }
        for (const Field& field : session.fields()) {
            if (field.type == FieldType::Table) {
                list_->addItem(Wording::of(field.label), QString::fromStdString(field.name));
            }
        }

        findings_->setObjectName("findings");
        findings_->setReadOnly(true);
        findings_->setMaximumHeight(6 * fontMetrics().height());
        cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        buttons_->button(QDialogButtonBox::Ok)->setText(tr("&Import"));

        auto* layout = new QFormLayout(this);
        layout->addRow(tr("&From"), sheet_);
        layout->addRow(tr("In&to"), list_);
        layout->addRow(cells_);
        layout->addRow(findings_);
        layout->addRow(buttons_);

        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        for (const QComboBox* box : {sheet_, list_}) {
            connect(box, &QComboBox::activated, this, [this] { guess(list_->currentData().toString().toStdString()); });
        }
        guess(list);
    }

    /// Nothing is left for anybody to see or decide.
    [[nodiscard]] bool isSure() const { return sheets_.size() == 1 && findings_->toPlainText().isEmpty(); }
    [[nodiscard]] const Value& scenario() const { return scenario_; }

private:
    [[nodiscard]] const std::string& text() const { return sheets_[sheet_->currentIndex()].text; }

    void guess(const std::string& list) {
        mapping_ = mapColumns(text(), fields_ = session_.fields(), list);
        if (const Fields local = inUsersLanguage(fields_);
            matchesOf(mapColumns(text(), local, list)) > matchesOf(mapping_)) {
            mapping_ = mapColumns(text(), fields_ = local, list);
        }
        list_->setCurrentIndex(list_->findData(QString::fromStdString(mapping_.list)));
        const std::vector<Row> rows = splitCsv(text(), mapping_.headingRow + previewRows);
        cells_->clear();
        cells_->setColumnCount(static_cast<int>(mapping_.headings.size()));
        cells_->setRowCount(static_cast<int>(rows.size() - mapping_.headingRow));
        QStringList lines{tr("Field")};
        for (int row = 1; row < cells_->rowCount(); ++row) {
            const Row& source = rows[mapping_.headingRow + row];
            lines.append(QString::number(source.line));
            for (int column = 0; column < std::min<int>(cells_->columnCount(), static_cast<int>(source.cells.size()));
                 ++column) {
                cells_->setItem(row, column,
                                new QTableWidgetItem(QString::fromStdString(unquoted(source.cells[column]))));
            }
        }
        cells_->setVerticalHeaderLabels(lines);
        for (int column = 0; column < cells_->columnCount(); ++column) {
            cells_->setHorizontalHeaderItem(column,
                                            new QTableWidgetItem(QString::fromStdString(mapping_.headings[column])));
            cells_->setCellWidget(0, column, chooserFor(column));
        }
        cells_->resizeColumnsToContents();
        tryOut();
    }

    QComboBox* chooserFor(int column) {
        auto* box = new QComboBox;
        box->setObjectName(QString("column%1").arg(column + 1));
        box->addItem(tr("(pass over)"), QString());
        for (const Field& field : findField(session_.fields(), mapping_.list)->columns) {
            if (fitsCell(field)) {
                box->addItem(FieldText::label(field), QString::fromStdString(field.name));
            }
        }
        box->setCurrentIndex(std::max(0, box->findData(QString::fromStdString(mapping_.fields[column]))));
        connect(box, &QComboBox::activated, this,
                [this, box, column] { choose(column, box->currentData().toString().toStdString()); });
        return box;
    }

    void choose(int column, const std::string& field) {
        for (int other = 0; other < cells_->columnCount(); ++other) {
            if (other != column && mapping_.fields[other] == field) {
                mapping_.fields[other].clear();
                qobject_cast<QComboBox*>(cells_->cellWidget(0, other))->setCurrentIndex(0);
            }
        }
        mapping_.fields[column] = field;
        mapping_.doubts.clear();
        tryOut();
    }

    void tryOut() {
        Diagnostics found = remarks_;
        append(found, mapping_.doubts);
        scenario_ = session_.scenario();
        try {
            append(found, addMappedTable(text(), fields_, mapping_, scenario_));
        } catch (const InputError& refusal) {
            append(found, refusal.diagnostics());
        }
        QStringList lines;
        for (const Diagnostic& finding : std::span(found).first(std::min<std::size_t>(found.size(), 500))) {
            const QString message = Wording::of(finding.message);
            lines.append(finding.place.line > 0 ? tr("Line %1: %2").arg(finding.place.line).arg(message) : message);
        }
        findings_->setPlainText(lines.join('\n'));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!hasErrors(found));
    }

    const Session& session_;
    const std::vector<SourceFile>& sheets_;
    Diagnostics remarks_;
    /// The session's, labelled in the language of the headings.
    Fields fields_;
    ColumnMapping mapping_;
    Value scenario_;
    QComboBox* sheet_ = new QComboBox;
    QComboBox* list_ = new QComboBox;
    QTableWidget* cells_ = new QTableWidget;
    QPlainTextEdit* findings_ = new QPlainTextEdit;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace

void importTable(Session& session, const std::vector<SourceFile>& sheets, const std::string& list,
                 const Diagnostics& remarks, QWidget* parent) {
    TablePreview preview(session, sheets, list, remarks, parent);
    if (preview.isSure() || preview.exec() == QDialog::Accepted) {
        session.setScenario(TablePreview::tr("Import"), preview.scenario());
    }
}

} // namespace swy::ui
