#include "ui/panels/fields/option_form.h"

#include "ui/panels/fields/field_editor.h"
#include "ui/panels/fields/field_text.h"

#include <QFormLayout>

namespace swy::ui {

OptionForm::OptionForm(Fields fields) : fields_(std::move(fields)) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    for (const Field& field : fields_) {
        form->addRow(FieldText::label(field), editors_.emplace_back(new FieldEditor(field, nullptr)));
    }
}

Value OptionForm::values() const {
    Value::Record values;
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        if (const Value value = editors_[index]->value(); !value.isNull()) {
            values.emplace_back(fields_[index].name, value);
        }
    }
    return values;
}

} // namespace swy::ui
