#include "engine/io/cell_reader.h"

#include "engine/core/clock.h"
#include "engine/core/notation.h"
#include "engine/core/text.h"

#include <cmath>
#include <span>

namespace swy {
namespace {

/// From the unit that a heading names to that of the field.
double factorFor(const Field& field, const std::string& unit) {
    static const std::map<std::string, double> metres{{"m", 1}, {"km", 1000}, {"mi", 1609.344}, {"miles", 1609.344}};
    if (field.unit == Unit::Minutes || field.unit == Unit::WeekTime) {
        return secondsOfUnit(unit).value_or(60) / 60;
    }
    const auto known = metres.find(unit);
    if (known == metres.end() || (field.name != "km" && field.name != "length")) {
        return 1;
    }
    return known->second / (field.name == "km" ? 1000 : 1);
}

} // namespace

CellReader::CellReader(const HeadedTable& table, const Field& list, const Value& scenario)
    : table_(table), list_(list) {
    for (int column = 0; column < std::ssize(list.columns); ++column) {
        const Field& field = list.columns[column];
        for (const Row& row : field.unit == Unit::WeekTime ? std::span(table.rows()) : std::span<const Row>()) {
            if (const std::string_view text = table.cell(row, column); parseNumber(text) && parseWeekTime(text)) {
                dottedColumns_.insert(column);
            }
        }
        if (field.refersTo.empty() || ids_.contains(field.refersTo)) {
            continue;
        }
        std::map<std::string, std::string>& ids = ids_[field.refersTo];
        for (const Value& entry : scenario[field.refersTo].list()) {
            const auto [place, isNew] = ids.emplace(entry["name"].text(), entry["id"].text());
            if (!isNew) {
                // A name that two entries share stands for neither.
                place->second = place->first;
            }
        }
        for (const Value& entry : scenario[field.refersTo].list()) {
            ids[entry["id"].text()] = entry["id"].text();
        }
    }
}

std::string CellReader::idOf(const Field& reference, const std::string& text) const {
    if (const auto ids = ids_.find(reference.refersTo); ids != ids_.end() && ids->second.contains(text)) {
        return ids->second.at(text);
    }
    return text;
}

Value CellReader::parseAmount(const Row& row, int column, const std::string& text) const {
    const Field& field = list_.columns[column];
    const double factor = factorFor(field, headingUnit(table_.heading(column)));
    const std::optional<double> number = table_.number(row, column);
    if (field.unit == Unit::WeekTime && (factor == 1 || !number)) {
        if (const std::optional<int> time = parseWeekTime(text)) {
            return *time;
        }
        if (dottedColumns_.contains(column)) {
            return {};
        }
    }
    if (!number) {
        const std::optional<double> seconds = field.unit == Unit::Minutes ? table_.seconds(row, column) : std::nullopt;
        return seconds ? Value(*seconds / 60) : Value();
    }
    const double amount = factor == 1 ? *number : roundToDigits(*number * factor, 12);
    return field.type == FieldType::Integer && amount != std::floor(amount) ? Value() : amount;
}

Value CellReader::parse(const Row& row, int column, const std::string& text) const {
    const Field& field = list_.columns[column];
    switch (field.type) {
    case FieldType::Integer:
    case FieldType::Number: return parseAmount(row, column, text);
    case FieldType::Reference: return idOf(field, text);
    case FieldType::Boolean: {
        const std::optional<bool> answer = parseYesOrNo(text);
        return answer ? Value(*answer) : Value();
    }
    case FieldType::Choice:
        for (const Choice& choice : field.choices) {
            if (lowerCase(text) == lowerCase(choice.value) || lowerCase(text) == lowerCase(choice.label.english())) {
                return choice.value;
            }
        }
        return {};
    case FieldType::Compound: {
        const Value value = field.notation->read(text);
        return field.notation->fits(value)
                   ? field.notation->withIds(value, [&](const std::string& name) { return idOf(field, name); })
                   : Value();
    }
    default: return text;
    }
}

Message CellReader::expectation(int column) const {
    switch (const Field& field = list_.columns[column]; field.type) {
    case FieldType::Boolean: return msg("yes or no");
    case FieldType::Number: return msg("a number");
    case FieldType::Integer:
        if (dottedColumns_.contains(column)) {
            return msg("a time with two digits for the minutes, like the others");
        }
        return field.unit == Unit::WeekTime ? msg("a time such as Tue 07:05") : msg("a number without decimals");
    case FieldType::Compound: return msg("written as its help says (%1)", field.help);
    default: return describeType(field);
    }
}

Value CellReader::valueAt(const Row& row, int column, Diagnostics& found) const {
    const Field& field = list_.columns[column];
    const std::string text = unquoted(table_.cell(row, column));
    if (text.empty()) {
        if (field.required && field.type != FieldType::Id && table_.has(column)) {
            found.push_back(error(msg("“%1” is empty.", table_.heading(column)), {.line = row.line}));
        }
        return {};
    }
    Value value = parse(row, column, text);
    if (value.isNull()) {
        found.push_back(
            error(msg("“%1” must be %2, but is “%3”.", table_.heading(column), expectation(column), excerpt(text)),
                  {.line = row.line}));
    }
    return value;
}

} // namespace swy
