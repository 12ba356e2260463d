#include "ui/panels/inspector.h"

#include "engine/core/editing.h"
#include "ui/document/session.h"
#include "ui/panels/fields/field_editor.h"
#include "ui/panels/fields/field_text.h"
#include "ui/reading/wording.h"

#include <QApplication>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace swy::ui {
namespace {

/// The entered rows among `entities` that are of the same list as the first.
std::vector<std::pair<EntityRef, Value>> rowsOf(const Value& scenario, const Selection& entities) {
    if (entities.empty() || entities.front().list.empty()) {
        return {{{}, scenario}};
    }
    const std::string& list = entities.front().list;
    std::set<std::string> wanted;
    for (const EntityRef& entity : entities) {
        if (entity.list == list) {
            wanted.insert(entity.id);
        }
    }
    const std::vector<std::string> ids = rowIds(scenario[list].list());
    std::vector<std::pair<EntityRef, Value>> rows;
    for (std::size_t index = 0; index < ids.size(); ++index) {
        if (wanted.contains(ids[index])) {
            rows.emplace_back(EntityRef{list, ids[index]}, scenario[list].list()[index]);
        }
    }
    return rows;
}

/// A long one wraps, and leaves room for the values.
QLabel* labelFor(const Field& field) {
    auto* label = new QLabel(FieldText::label(field));
    if (const int most = 11 * label->fontMetrics().height(); label->sizeHint().width() > most) {
        label->setWordWrap(true);
        label->setFixedSize(most, label->heightForWidth(most));
    }
    return label;
}

} // namespace

Inspector::Inspector(Session& session) : session_(session), heading_(new QLabel), referrers_(new QLabel) {
    setObjectName("inspector");
    QFont bold = font();
    bold.setBold(true);
    heading_->setFont(bold);
    heading_->setTextFormat(Qt::PlainText);
    referrers_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 2, 4);
    for (QLabel* label : {heading_, referrers_}) {
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    layout->addStretch();
    connect(referrers_, &QLabel::linkActivated, this,
            [this](const QString& list) { emit tableRequested(list.toStdString()); });
    // The session announces the selection after every change of the scenario too.
    connect(&session, &Session::selectionChanged, this, &Inspector::refresh);
    connect(&session, &Session::documentChanged, this, [this] {
        if (documentName_ != nullptr && !documentName_->isModified()) {
            documentName_->setText(QString::fromStdString(session_.document().name));
            documentName_->setCursorPosition(0);
        }
    });
    refresh();
}

void Inspector::startEditing() {
    const auto named =
        std::find_if(editors_.begin(), editors_.end(), [](const auto& entry) { return entry.first->name == "name"; });
    if (!editors_.empty()) {
        (named != editors_.end() ? *named : editors_.front()).second->setFocus(Qt::TabFocusReason);
    }
}

void Inspector::refresh() {
    const Selection& selection = session_.selection();
    targets_.clear();
    for (const auto& [entity, row] : rowsOf(session_.scenario(), selection)) {
        targets_.push_back(entity);
    }
    const auto list = targets_.empty() ? std::nullopt : std::optional(targets_.front().list);
    if (list != list_ || form_ == nullptr) {
        list_ = list;
        rebuild();
    }
    if (!selection.empty() && findField(session_.fields(), selection.front().list) == nullptr) {
        const Field& planned = *findField(session_.kind().solutionFields, selection.front().list);
        heading_->setText(
            tr("%1 %2").arg(Wording::of(planned.itemLabel), QString::fromStdString(selection.front().id)));
    } else if (!selection.empty() && targets_.size() <= 1) {
        const QString name = Wording::of(selection.front(), session_.fields(), session_.titles());
        heading_->setText(list ? name : tr("%1 is derived. Change what it comes from.").arg(name));
    } else {
        heading_->setText(selection.empty()
                              ? Wording::of(session_.kind().label)
                              : tr("%1: %2 selected")
                                    .arg(Wording::of(findField(session_.fields(), selection.front().list)->label))
                                    .arg(targets_.size()));
    }
    showValues();
    showReferrers();
}

void Inspector::rebuild() {
    if (form_ != nullptr) {
        // One of its editors may be inside its signal, and must not commit again as it loses the focus.
        for (QObject* child : form_->children()) {
            child->disconnect(this);
        }
        if (QWidget* focused = QApplication::focusWidget(); form_->isAncestorOf(focused)) {
            // Qt would pass the focus on to some list, which then selects its first row.
            focused->clearFocus();
        }
        form_->hide();
        form_->setParent(nullptr);
        form_->deleteLater();
    }
    editors_.clear();
    documentName_ = nullptr;

    form_ = new QWidget;
    auto* form = new QFormLayout(form_);
    form->setContentsMargins({});
    form->setVerticalSpacing(3);
    qobject_cast<QVBoxLayout*>(layout())->insertWidget(2, form_);
    if (!list_) {
        return;
    }

    if (list_->empty()) {
        form->addRow(tr("Name"), documentName_ = new QLineEdit(QString::fromStdString(session_.document().name)));
        documentName_->setCursorPosition(0);
        connect(documentName_, &QLineEdit::editingFinished, this, [this] {
            documentName_->setModified(false);
            session_.rename(documentName_->text().trimmed());
        });
    }

    for (const Field& field : list_->empty() ? session_.fields() : findField(session_.fields(), *list_)->columns) {
        if (field.type != FieldType::Table) {
            auto* editor = new FieldEditor(field, &session_);
            form->addRow(labelFor(field), editor);
            editors_.emplace_back(&field, editor);
            connect(editor, &FieldEditor::edited, this, [this, &field, editor] { commit(field, *editor); });
        }
    }
}

void Inspector::showValues() {
    const auto rows = rowsOf(session_.scenario(), targets_);
    for (const auto& [field, editor] : editors_) {
        const std::string& name = field->name;
        const Value& first = valueOf(rows.front().second, name);
        const bool agree =
            std::all_of(rows.begin(), rows.end(), [&](const auto& row) { return valueOf(row.second, name) == first; });
        if (agree) {
            editor->setValue(first);
        } else {
            editor->setMixed();
        }
        editor->setEnabled(field->type != FieldType::Id || rows.size() == 1);
    }
}

void Inspector::showReferrers() {
    const std::set<EntityRef> targets(targets_.begin(), targets_.end());
    QStringList links;
    for (const Field& table : session_.fields()) {
        const Value::List& rows = session_.scenario()[table.name].list();
        const auto count =
            std::count_if(rows.begin(), rows.end(), [&](const Value& row) { return refersToAny(row, table, targets); });
        if (count > 0) {
            links.append(QString("<a href=\"%1\">%2&nbsp;(%3)</a>")
                             .arg(QString::fromStdString(table.name), Wording::of(table.label).toHtmlEscaped())
                             .arg(count));
        }
    }
    referrers_->setText(links.join(" · "));
    referrers_->setVisible(!links.isEmpty());
}

void Inspector::commit(const Field& field, const FieldEditor& editor) {
    bool isTaken = false;
    session_.attempt([&] {
        const Value value = editor.value();
        Edits edits;
        for (const EntityRef& entity : targets_) {
            edits.push_back({entity, field.name, value});
        }
        isTaken = session_.edit(tr("Change %1").arg(Wording::of(field.label)), edits);
    });
    if (!isTaken) {
        showValues();
    }
}

} // namespace swy::ui
