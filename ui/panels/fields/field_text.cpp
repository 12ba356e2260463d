#include "ui/panels/fields/field_text.h"

#include "engine/core/clock.h"
#include "engine/core/editing.h"
#include "engine/core/notation.h"
#include "engine/core/text.h"
#include "engine/core/validation.h"
#include "ui/reading/wording.h"

#include <QLocale>

namespace swy::ui {
namespace {

bool matches(const QString& text, const QString& candidate) {
    return text.compare(candidate, Qt::CaseInsensitive) == 0;
}

Value parseReference(const QString& text, const Field& field, const Value& scenario, const Fields& fields) {
    const std::string id = text.toStdString();
    if (!findRow(scenario, {field.refersTo, id}).isNull()) {
        return id;
    }
    const Titles titles(scenario, fields);
    std::vector<std::string> named;
    for (const std::string& candidate : rowIds(scenario[field.refersTo].list())) {
        if (matches(text, QString::fromStdString(titles.of({field.refersTo, candidate})))) {
            named.push_back(candidate);
        }
    }
    if (named.size() > 1) {
        throw InputError(msg("Several entries are called “%1”. Give the id: %2.", id, join(named)));
    }
    if (named.empty() && !field.admitsDerived) {
        throw InputError(msg("There is no “%1” in “%2”.", excerpt(id), findField(fields, field.refersTo)->label));
    }
    return named.empty() ? id : named.front();
}

Value parseNumeric(const QString& text) {
    bool isLocal = false;
    const double local = QLocale().toDouble(text, &isLocal);
    const std::optional<double> number = isLocal ? local : parseNumber(text.toStdString());
    return number ? Value(*number) : Value(text.toStdString());
}

} // namespace

QString FieldText::label(const Field& field) {
    QString name = Wording::of(field.label);
    switch (field.unit) {
    case Unit::Seconds: return tr("%1 (s)").arg(name);
    case Unit::Minutes: return tr("%1 (min)").arg(name);
    default: return name;
    }
}

QString FieldText::shown(const Value& value, const Field& field, const Titles& titles) {
    for (const Choice& choice : field.choices) {
        if (choice.value == value.text()) {
            return Wording::of(choice.label);
        }
    }
    if (field.type == FieldType::Reference && value.isText()) {
        return QString::fromStdString(titles.of({field.refersTo, value.text()}));
    }
    if (field.notation != nullptr) {
        return typed(field.notation->withIds(value,
                                             [&](const std::string& id) {
                                                 return titles.of({field.refersTo, id});
                                             }),
                     field);
    }
    return value.isNumber() && field.unit != Unit::WeekTime ? Wording::of(value.number()) : typed(value, field);
}

QString FieldText::typed(const Value& value, const Field& field) {
    if (field.notation != nullptr && field.notation->fits(value)) {
        return QString::fromStdString(field.notation->write(value));
    }
    if (field.unit == Unit::WeekTime && !hasErrors(validate(withValue({}, field.name, value), {field}, {})) &&
        value.isNumber()) {
        return Wording::of(weekTime(static_cast<int>(value.number())));
    }
    if (value.isNumber()) {
        return QString::fromStdString(formatExact(value.number())).replace('.', QLocale().decimalPoint());
    }
    if (value.isBoolean()) {
        return value.boolean() ? tr("yes") : tr("no");
    }
    return value.isList() || value.isRecord() ? "…" : QString::fromStdString(value.text());
}

Value FieldText::parse(const QString& text, const Field& field, const Value& scenario, const Fields& fields) {
    const QString trimmed = text.trimmed();
    if (trimmed.isEmpty()) {
        if (field.required) {
            throw InputError(msg("“%1” cannot be empty.", field.label));
        }
        return {};
    }

    if (field.type == FieldType::Reference) {
        return parseReference(trimmed, field, scenario, fields);
    }
    if (field.notation != nullptr) {
        return field.notation->withIds(field.notation->read(trimmed.toStdString()), [&](const std::string& name) {
            return parseReference(QString::fromStdString(name), field, scenario, fields);
        });
    }
    if (const auto minutes = field.unit == Unit::WeekTime ? parseWeekTime(trimmed.toStdString()) : std::nullopt) {
        return *minutes;
    }

    Value value = field.isNumeric() ? parseNumeric(trimmed) : Value(trimmed.toStdString());
    for (const Choice& choice : field.choices) {
        if (matches(trimmed, Wording::of(choice.label)) || matches(trimmed, QString::fromStdString(choice.value))) {
            value = choice.value;
        }
    }
    if (field.type == FieldType::Boolean &&
        QStringList{tr("yes"), "yes", "true", "1", "x"}.contains(trimmed, Qt::CaseInsensitive)) {
        value = true;
    } else if (field.type == FieldType::Boolean &&
               QStringList{tr("no"), "no", "false", "0"}.contains(trimmed, Qt::CaseInsensitive)) {
        value = false;
    }

    if (hasErrors(validate(withValue({}, field.name, value), {field}, {}))) {
        throw InputError(msg("“%1” must be %2, but is “%3”.", field.label,
                             field.unit == Unit::WeekTime ? msg("a time such as Tue 07:05") : describeType(field),
                             excerpt(trimmed.toStdString())));
    }
    return value;
}

} // namespace swy::ui
