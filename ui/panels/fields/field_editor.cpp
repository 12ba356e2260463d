#include "ui/panels/fields/field_editor.h"

#include "engine/core/editing.h"
#include "ui/document/session.h"
#include "ui/panels/fields/field_text.h"
#include "ui/reading/wording.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QWheelEvent>

namespace swy::ui {
namespace {

/// Scrolling a form must not change the lists that pass under the pointer.
class SteadyComboBox final : public QComboBox {
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

FieldEditor::FieldEditor(const Field& field, const Session* session, QWidget* parent)
    : QWidget(parent), field_(field), session_(session) {
    if (field.type == FieldType::Boolean) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, &FieldEditor::edited);
        input_ = box;
    } else {
        const bool isList =
            field.type == FieldType::Choice || (field.type == FieldType::Reference && !field.admitsDerived);
        input_ = isList ? createList() : createLine();
    }
    input_->setObjectName(QString::fromStdString(field.name));
    input_->setAccessibleName(Wording::of(field.label));
    setToolTip(Wording::of(field.help));
    setFocusProxy(input_);
    // In a narrow panel the boxes shrink, and the labels stay whole.
    input_->setMinimumWidth(3 * fontMetrics().height());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(input_);
    setValue({});
}

QWidget* FieldEditor::createLine() {
    auto* line = new QLineEdit;
    connect(line, &QLineEdit::editingFinished, this, [this, line] {
        if (line->isModified()) {
            line->setModified(false);
            emit edited();
        }
    });
    if (field_.type == FieldType::Colour) {
        QAction* pick = line->addAction(QIcon(":/icons/colour.svg"), QLineEdit::TrailingPosition);
        pick->setToolTip(tr("Choose a colour"));
        connect(pick, &QAction::triggered, this, [this, line] {
            auto* dialog = new QColorDialog(QColor(line->text()), this);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &QColorDialog::colorSelected, this, [this, line](const QColor& colour) {
                line->setText(colour.name());
                emit edited();
            });
            dialog->open();
        });
    }
    return line;
}

QWidget* FieldEditor::createList() {
    auto* list = new SteadyComboBox;
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMinimumContentsLength(6);
    list->setFocusPolicy(Qt::StrongFocus);
    connect(list, &QComboBox::activated, this, &FieldEditor::edited);
    return list;
}

void FieldEditor::setValue(const Value& value) {
    const Value& effective = value.isNull() ? field_.fallback : value;
    if (auto* box = qobject_cast<QCheckBox*>(input_)) {
        box->setTristate(false);
        box->setChecked(effective.boolean());
    } else if (auto* line = qobject_cast<QLineEdit*>(input_)) {
        line->setText(FieldText::typed(value, field_));
        line->setCursorPosition(0);
        // An option without a default says what it is for.
        line->setPlaceholderText(session_ == nullptr && field_.fallback.isNull()
                                     ? Wording::of(field_.help)
                                     : FieldText::typed(field_.fallback, field_));
    } else if (auto* list = qobject_cast<QComboBox*>(input_)) {
        std::vector<std::pair<QString, QString>> entries;
        for (const Choice& choice : field_.choices) {
            entries.emplace_back(Wording::of(choice.label), QString::fromStdString(choice.value));
        }
        if (field_.type == FieldType::Reference) {
            for (const std::string& id : rowIds(session_->scenario()[field_.refersTo].list())) {
                entries.emplace_back(QString::fromStdString(session_->titles().of({field_.refersTo, id})),
                                     QString::fromStdString(id));
            }
            std::sort(entries.begin(), entries.end());
        }

        list->clear();
        if (!field_.required && field_.fallback.isNull()) {
            list->addItem({}, QString());
        }
        for (const auto& [label, key] : entries) {
            list->addItem(label, key);
        }
        list->setCurrentIndex(list->findData(QString::fromStdString(effective.text())));
    }
}

void FieldEditor::setMixed() {
    setValue({});
    if (auto* box = qobject_cast<QCheckBox*>(input_)) {
        box->setCheckState(Qt::PartiallyChecked);
    } else if (auto* line = qobject_cast<QLineEdit*>(input_)) {
        line->setPlaceholderText(tr("various"));
    } else if (auto* list = qobject_cast<QComboBox*>(input_)) {
        list->setCurrentIndex(-1);
    }
}

Value FieldEditor::value() const {
    if (const auto* box = qobject_cast<QCheckBox*>(input_)) {
        return box->isChecked();
    }
    const auto* line = qobject_cast<QLineEdit*>(input_);
    const QString text = line != nullptr ? line->text() : qobject_cast<QComboBox*>(input_)->currentData().toString();
    return session_ != nullptr ? FieldText::parse(text, field_, session_->scenario(), session_->fields())
                               : FieldText::parse(text, field_);
}

} // namespace swy::ui
