#include "ui/shell/field_form.h"

#include "engine/core/text.h"
#include "engine/core/validation.h"
#include "ui/shell/wording.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QLocale>

namespace swy::ui {

FieldForm::FieldForm(Fields fields, QWidget* parent) : QWidget(parent), fields_(std::move(fields)) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    for (const Field& field : fields_) {
        auto* box = boxes_.emplace_back(new QLineEdit);
        box->setObjectName(QString::fromStdString(field.name));
        box->setToolTip(Wording::of(field.help));
        box->setPlaceholderText(tr("automatic"));
        const QString label = Wording::of(field.label);
        form->addRow(field.unit == Unit::Seconds ? tr("%1 (s)").arg(label) : label, box);
    }
}

Value FieldForm::values() const {
    std::vector<std::string> assignments;
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        if (const QString text = boxes_[index]->text().trimmed(); !text.isEmpty()) {
            bool isLocalNumber = false;
            const double number = locale().toDouble(text, &isLocalNumber);
            assignments.push_back(fields_[index].name + "=" +
                                  (isLocalNumber ? formatExact(number) : text.toStdString()));
        }
    }
    return parseOptions(assignments, fields_);
}

} // namespace swy::ui
