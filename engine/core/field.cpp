#include "engine/core/field.h"

#include "engine/core/notation.h"
#include "engine/core/text.h"

#include <stdexcept>

namespace swy {

const Field* findField(const Fields& fields, std::string_view name) {
    for (const Field& field : fields) {
        if (field.name == name) {
            return &field;
        }
    }
    return nullptr;
}

const Value* findValue(const Value& record, std::string_view name) {
    const std::size_t dot = name.find('.');
    return dot == std::string_view::npos ? record.find(name)
                                         : findValue(record[name.substr(0, dot)], name.substr(dot + 1));
}

const Value& valueOf(const Value& record, std::string_view name) {
    static const Value absent;
    const Value* value = findValue(record, name);
    return value != nullptr ? *value : absent;
}

Value withValue(const Value& record, std::string_view name, const Value& value) {
    if (const std::size_t dot = name.find('.'); dot != std::string_view::npos) {
        const Value inner = withValue(record[name.substr(0, dot)], name.substr(dot + 1), value);
        return withValue(record, name.substr(0, dot), inner.record().empty() ? Value() : inner);
    }
    return value.isNull() ? record.without(name) : record.with(name, value);
}

Message describeType(const Field& field) {
    switch (field.type) {
    case FieldType::Integer:
        return field.range ? msg("a whole number from %1 to %2", field.range->least, field.range->most)
                           : msg("a whole number");
    case FieldType::Number:
        return field.range ? msg("a number from %1 to %2", field.range->least, field.range->most) : msg("a number");
    case FieldType::Text: return msg("a text");
    case FieldType::Boolean: return msg("true or false");
    case FieldType::Choice: {
        std::vector<std::string> values;
        for (const Choice& choice : field.choices) {
            values.push_back("\"" + choice.value + "\"");
        }
        return msg("one of %1", join(values));
    }
    case FieldType::Colour: return msg("a colour such as \"#0072b2\"");
    case FieldType::Id: return msg("a text that is unique in its list");
    case FieldType::Reference: return msg("an id from “%1”", field.refersTo);
    case FieldType::Compound: return field.notation->type;
    case FieldType::Table: return msg("a list of objects");
    case FieldType::Tables: return msg("a list of lists of objects");
    case FieldType::IntegerById: return msg("an object with a whole number for each id from “%1”", field.refersTo);
    }
    throw std::logic_error("unknown field type");
}

const Field& RecordReader::field(std::string_view name) const {
    const Field* found = findField(*fields_, name);
    if (found == nullptr) {
        throw std::logic_error("no field is described as " + std::string(name));
    }
    return *found;
}

const Value& RecordReader::value(std::string_view name) const {
    const Value& fallback = field(name).fallback;
    const Value& given = valueOf(*record_, name);
    return given.isNull() ? fallback : given;
}

std::optional<double> RecordReader::optionalNumber(std::string_view name) const {
    return value(name).isNull() ? std::nullopt : std::optional(number(name));
}

std::optional<int> RecordReader::optionalInteger(std::string_view name) const {
    return value(name).isNull() ? std::nullopt : std::optional(integer(name));
}

std::vector<RecordReader> RecordReader::rows(std::string_view name) const {
    const Fields& columns = field(name).columns;
    std::vector<RecordReader> readers;
    for (const Value& row : value(name).list()) {
        readers.emplace_back(row, columns);
    }
    return readers;
}

} // namespace swy
