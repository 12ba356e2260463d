#include "engine/core/validation.h"

#include "engine/core/notation.h"
#include "engine/core/text.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <unordered_set>

namespace swy {
namespace {

using IdSet = std::unordered_set<std::string_view>;

std::string quote(const Value& value) {
    if (value.isText()) {
        return "\"" + excerpt(value.text()) + "\"";
    }
    if (value.isNumber()) {
        return formatExact(value.number());
    }
    if (value.isBoolean()) {
        return value.boolean() ? "true" : "false";
    }
    if (value.isNull()) {
        return "null";
    }
    return value.isList() ? "[…]" : "{…}";
}

std::vector<std::string> namesOf(const Fields& fields) {
    std::vector<std::string> names;
    for (const Field& field : fields) {
        names.push_back(field.name);
    }
    return names;
}

bool isInRange(const Value& value, const Field& field) {
    return value.isNumber() && std::isfinite(value.number()) &&
           (!field.range || (value.number() >= field.range->least && value.number() <= field.range->most));
}

bool isWholeInRange(const Value& value, const Field& field) {
    return isInRange(value, field) && value.number() == std::floor(value.number());
}

bool isColour(const std::string& text) {
    return text.size() == 7 && text[0] == '#' &&
           text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
}

Value parseOption(const std::string& text, const Field& field) {
    if (const auto number = parseNumber(text); number && field.isNumeric()) {
        return *number;
    }
    return field.type == FieldType::Boolean && (text == "true" || text == "false") ? Value(text == "true")
                                                                                   : Value(text);
}

bool hasRightType(const Value& value, const Field& field) {
    switch (field.type) {
    case FieldType::Boolean: return value.isBoolean();
    case FieldType::Choice:
        return std::any_of(field.choices.begin(), field.choices.end(),
                           [&value](const Choice& choice) { return choice.value == value.text(); });
    case FieldType::Colour: return isColour(value.text());
    case FieldType::Integer: return isWholeInRange(value, field);
    case FieldType::Number: return isInRange(value, field);
    case FieldType::Text:
    case FieldType::Id:
    case FieldType::Reference: return value.isText();
    case FieldType::Compound: return field.notation->fits(value);
    case FieldType::Table: return value.isList();
    case FieldType::Tables:
        return value.isList() && std::all_of(value.list().begin(), value.list().end(), std::mem_fn(&Value::isList));
    case FieldType::IntegerById: return value.isRecord();
    }
    return false;
}

class Validator {
public:
    Validator(const Value& scenario, const Fields& fields) : scenario_(scenario), fields_(fields) {}

    void checkRecord(const Value& record, const Fields& fields, const EntityRef& entity) {
        if (!record.isRecord()) {
            found_.push_back(error(msg("Expected an object in { }, but found %1.", quote(record)), {.entity = entity}));
            return;
        }
        for (const Field& field : fields) {
            if (const Value* value = findValue(record, field.name)) {
                checkField(*value, field, entity);
            } else if (field.required) {
                fail(msg("This field is missing. It must be %1.", describeType(field)), entity, field);
            }
        }
        for (const auto& member : record.record()) {
            if (findField(fields, member.first) == nullptr) {
                warnIfMisspelt(member.first, fields, entity);
            }
        }
    }

    [[nodiscard]] Diagnostics take() { return std::move(found_); }

private:
    void fail(Message message, const EntityRef& entity, const Field& field) {
        found_.push_back(error(std::move(message), {.entity = entity, .field = field.name}));
    }

    void checkField(const Value& value, const Field& field, const EntityRef& entity) {
        if (!hasRightType(value, field)) {
            fail(msg("This must be %1, but is %2.", describeType(field), quote(value)), entity, field);
        } else if (field.type == FieldType::Reference) {
            checkReference(value.text(), field, entity);
        } else if (field.type == FieldType::Compound && !field.refersTo.empty()) {
            for (const std::string& id : field.notation->idsIn(value)) {
                checkReference(id, field, entity);
            }
        } else if (field.type == FieldType::Table) {
            checkTable(value.list(), field);
        } else if (field.type == FieldType::Tables) {
            for (const Value& table : value.list()) {
                checkTable(table.list(), field);
            }
        } else if (field.type == FieldType::IntegerById) {
            for (const auto& [id, entry] : value.record()) {
                if (!isWholeInRange(entry, field)) {
                    fail(msg("This must be a whole number in range, but is %1.", quote(entry)), {field.refersTo, id},
                         field);
                }
            }
        }
    }

    void checkReference(const std::string& id, const Field& field, const EntityRef& entity) {
        if (field.admitsDerived && !scenario_[findField(fields_, field.refersTo)->derivedFrom].list().empty()) {
            return;
        }
        const auto [known, isNew] = idsByList_.try_emplace(field.refersTo);
        if (isNew) {
            for (const Value& row : scenario_[field.refersTo].list()) {
                known->second.insert(row["id"].text());
            }
        }
        if (!known->second.contains(id)) {
            fail(msg("There is no “%1” in “%2”.", excerpt(id), field.refersTo), entity, field);
        }
    }

    void checkTable(const Value::List& rows, const Field& table) {
        constexpr std::size_t mostRows = 5'000'000;
        if (rows.size() > mostRows) {
            fail(msg("The list has more entries than the limit of %1.", mostRows), {}, table);
            return;
        }
        IdSet seen;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const Value& id = rows[index]["id"];
            const EntityRef entity{table.name, id.isText() ? id.text() : "#" + std::to_string(index + 1)};
            checkRecord(rows[index], table.columns, entity);
            if (id.isText() && !seen.insert(id.text()).second) {
                found_.push_back(error(msg("Entry %1 repeats this id. Give each entry its own.", index + 1),
                                       {.entity = entity, .field = "id"}));
            }
        }
    }

    void warnIfMisspelt(const std::string& name, const Fields& fields, const EntityRef& entity) {
        if (!unknownNames_.emplace(entity.list, name).second) {
            return;
        }
        if (const auto meant = likelyMeant(name, namesOf(fields))) {
            found_.push_back(warning(msg("This field is unknown and has no effect. Did you mean “%1”?", *meant),
                                     {.entity = entity, .field = name}));
        }
    }

    const Value& scenario_;
    const Fields& fields_;
    std::map<std::string, IdSet> idsByList_;
    /// List and name: a misspelt column is reported once, not in every row.
    std::set<std::pair<std::string, std::string>> unknownNames_;
    Diagnostics found_;
};

} // namespace

Diagnostics validate(const Value& record, const Fields& fields, const Value& scenario) {
    Validator validator(scenario, fields);
    validator.checkRecord(record, fields, {});
    return validator.take();
}

Value parseOptions(const std::vector<std::string>& assignments, const Fields& fields) {
    Value options = Value::Record{};
    Diagnostics faults;
    for (const std::string& assignment : assignments) {
        const std::size_t equals = assignment.find('=');
        const std::string name(trim(assignment.substr(0, equals)));
        const Field* field = findField(fields, name);
        if (equals == std::string::npos) {
            faults.push_back(error(msg("Write the option “%1” as KEY=VALUE.", assignment)));
        } else if (field == nullptr) {
            faults.push_back(
                error(fields.empty() ? msg("There is no option “%1”; none applies here.", name)
                                     : msg("There is no option “%1”. Choose from: %2.", name, join(namesOf(fields)))));
        } else {
            options = options.with(name, parseOption(std::string(trim(assignment.substr(equals + 1))), *field));
        }
    }
    append(faults, validate(options, fields, {}));
    throwIfErrors(faults);
    return options;
}

} // namespace swy
