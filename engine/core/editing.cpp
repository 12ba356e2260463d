#include "engine/core/editing.h"

#include "engine/core/notation.h"
#include "engine/core/text.h"

#include <algorithm>
#include <unordered_map>

namespace swy {
namespace {

Value withReferencesRenamed(Value record, const Fields& fields, const EntityRef& entity, const Value& newId) {
    const auto rename = [&](const std::string& id) { return id == entity.id ? newId : Value(id); };
    for (const Field& field : fields) {
        const Value& value = valueOf(record, field.name);
        if (field.type == FieldType::Table && value.isList()) {
            Value::List rows = value.list();
            for (Value& row : rows) {
                row = withReferencesRenamed(row, field.columns, entity, newId);
            }
            record = record.with(field.name, std::move(rows));
        } else if (field.refersTo == entity.list && field.notation != nullptr) {
            record = withValue(record, field.name, field.notation->withIds(value, rename));
        } else if (field.refersTo == entity.list && value == Value(entity.id)) {
            record = record.with(field.name, newId);
        }
    }
    return record;
}

Value withFieldsSet(const Value& scenario, const std::string& list, const std::vector<const Edit*>& edits) {
    Value::List rows = scenario[list].list();
    std::unordered_map<std::string, std::size_t> indexOf;
    for (std::string& id : rowIds(rows)) {
        indexOf.emplace(std::move(id), indexOf.size());
    }
    for (const Edit* edit : edits) {
        if (const auto found = indexOf.find(edit->entity.id); found != indexOf.end()) {
            rows[found->second] = withValue(rows[found->second], edit->field, edit->value);
        }
    }
    return scenario.with(list, std::move(rows));
}

Value withId(const Value& scenario, const Fields& fields, const Edit& edit) {
    if (edit.value.text() == edit.entity.id) {
        return scenario;
    }
    if (edit.value.text().empty() || !findRow(scenario, {edit.entity.list, edit.value.text()}).isNull()) {
        throw InputError(edit.value.text().empty() ? msg("An id cannot be empty.")
                                                   : msg("The id “%1” is already in use.", edit.value.text()),
                         {.entity = edit.entity, .field = edit.field});
    }
    return withReferencesRenamed(withFieldsSet(scenario, edit.entity.list, {&edit}), fields, edit.entity, edit.value);
}

using IdsByList = std::map<std::string, std::unordered_set<std::string>>;

/// Null if the row needs one of `removed`.
Value withoutReferencesTo(Value row, const Fields& columns, IdsByList& removed) {
    for (const Field& column : columns) {
        if (column.type == FieldType::Reference && removed[column.refersTo].contains(row[column.name].text())) {
            if (column.required) {
                return {};
            }
            row = row.without(column.name);
        }
        if (column.notation != nullptr && !removed[column.refersTo].empty() && valueOf(row, column.name).isList()) {
            Value::List kept = valueOf(row, column.name).list();
            std::erase_if(kept, [&](const Value& item) {
                const std::vector<std::string> ids = column.notation->idsIn(item);
                return std::any_of(ids.begin(), ids.end(),
                                   [&](const std::string& id) { return removed[column.refersTo].contains(id); });
            });
            row = withValue(row, column.name, std::move(kept));
        }
    }
    return row;
}

} // namespace

std::vector<std::string> rowIds(const Value::List& rows) {
    std::vector<std::string> ids;
    std::unordered_set<std::string_view> seen;
    for (const Value& row : rows) {
        const Value& id = row["id"];
        ids.push_back(id.isText() && seen.insert(id.text()).second ? id.text() : "#" + std::to_string(ids.size() + 1));
    }
    return ids;
}

std::optional<int> rowNumber(const EntityRef& entity) {
    const double number =
        entity.id.starts_with('#') ? parseNumber(std::string_view(entity.id).substr(1)).value_or(0) : 0;
    return number >= 1 && number < 1e9 ? std::optional(static_cast<int>(number) - 1) : std::nullopt;
}

Value findRow(const Value& scenario, const EntityRef& entity) {
    if (entity.list.empty()) {
        return scenario;
    }
    const Value::List& rows = scenario[entity.list].list();
    if (const auto number = rowNumber(entity); number && *number < std::ssize(rows) && !rows[*number]["id"].isText()) {
        return rows[*number];
    }
    const auto found = std::find_if(rows.begin(), rows.end(), [&entity](const Value& row) {
        return row["id"].isText() && row["id"].text() == entity.id;
    });
    const int number = found != rows.end() ? static_cast<int>(found - rows.begin()) : rowNumber(entity).value_or(-1);
    return number >= 0 && number < std::ssize(rows) ? rows[number] : Value();
}

Value applyEdits(Value scenario, const Fields& fields, const Edits& edits) {
    std::map<std::string, std::vector<const Edit*>> fieldEdits;
    std::vector<const Edit*> renamings;
    std::vector<EntityRef> removed;
    for (const Edit& edit : edits) {
        if (edit.entity.list.empty()) {
            scenario = withValue(scenario, edit.field, edit.value);
        } else if (edit.field.empty()) {
            removed.push_back(edit.entity);
        } else {
            (edit.field == "id" ? renamings : fieldEdits[edit.entity.list]).push_back(&edit);
        }
    }
    for (const auto& [list, ofList] : fieldEdits) {
        scenario = withFieldsSet(scenario, list, ofList);
    }
    for (const Edit* renaming : renamings) {
        scenario = withId(scenario, fields, *renaming);
    }
    return removed.empty() ? scenario : withoutEntities(scenario, fields, removed);
}

bool refersToAny(const Value& row, const Field& table, const std::set<EntityRef>& entities) {
    return std::any_of(table.columns.begin(), table.columns.end(), [&](const Field& column) {
        return column.type == FieldType::Reference && entities.contains({column.refersTo, row[column.name].text()});
    });
}

Value newRow(const Value& scenario, const Fields& fields, const Field& table, std::vector<EntityRef> hints,
             const Value& model) {
    Value::Record row;
    for (const Field& column : table.columns) {
        if (!column.required) {
            continue;
        }
        const auto hint = std::find_if(hints.begin(), hints.end(),
                                       [&column](const EntityRef& entity) { return entity.list == column.refersTo; });
        Value value = model[column.name];
        if (column.type == FieldType::Id) {
            value = IdSource(scenario, fields).next(table.name);
        } else if (hint != hints.end()) {
            value = hint->id;
            hints.erase(hint);
        } else if (value.isNull() && !column.refersTo.empty()) {
            const Value::List& targets = scenario[column.refersTo].list();
            if (targets.empty()) {
                throw InputError(msg("Add an entry to “%1” first.", findField(fields, column.refersTo)->label));
            }
            value = targets.front()["id"];
            if (column.notation != nullptr) {
                value = column.notation->read(value.text());
            }
        } else if (value.isNull() && column.notation != nullptr) {
            value = column.notation->read("");
        } else if (value.isNull()) {
            value = column.isNumeric() ? Value(std::max(0.0, column.range.value_or(Range{}).least)) : Value("");
        }
        row.emplace_back(column.name, value);
    }
    return row;
}

Value withRows(const Value& scenario, const std::string& list, const Value::List& added) {
    if (added.empty()) {
        return scenario;
    }
    Value::List rows = scenario[list].list();
    rows.insert(rows.end(), added.begin(), added.end());
    return scenario.with(list, std::move(rows));
}

Value withoutEntities(Value scenario, const Fields& fields, const std::vector<EntityRef>& entities) {
    IdsByList removed;
    for (const EntityRef& entity : entities) {
        removed[entity.list].insert(entity.id);
    }
    // One pass is enough, since tables are described after those that they refer to.
    for (const Field& table : fields) {
        if (table.type != FieldType::Table) {
            continue;
        }
        const Value::List& rows = scenario[table.name].list();
        const std::vector<std::string> ids = rowIds(rows);
        Value::List kept;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            Value row = removed[table.name].contains(ids[index])
                            ? Value()
                            : withoutReferencesTo(rows[index], table.columns, removed);
            if (row.isNull()) {
                removed[table.name].insert(ids[index]);
            } else {
                kept.push_back(std::move(row));
            }
        }
        if (kept != rows) {
            scenario = scenario.with(table.name, std::move(kept));
        }
    }
    return withoutReferencesTo(scenario, fields, removed);
}

bool sameInSubstance(const Value& first, const Value& second, const Fields& fields) {
    return first == second || std::all_of(fields.begin(), fields.end(), [&](const Field& field) {
               const Value& one = valueOf(first, field.name);
               const Value& other = valueOf(second, field.name);
               if (field.type != FieldType::Table) {
                   return field.isCosmetic || one == other;
               }
               return std::equal(one.list().begin(), one.list().end(), other.list().begin(), other.list().end(),
                                 [&field](const Value& row, const Value& otherRow) {
                                     return sameInSubstance(row, otherRow, field.columns);
                                 });
           });
}

std::unordered_set<std::string>& IdSource::taken(const std::string& list) {
    const auto [ids, isNew] = taken_.try_emplace(list);
    if (isNew) {
        for (const Value& row : scenario_[list].list()) {
            ids->second.insert(row["id"].text());
        }
    }
    return ids->second;
}

std::string IdSource::next(const std::string& list) {
    std::unordered_set<std::string>& ids = taken(list);
    for (std::size_t number = ids.size() + 1;; ++number) {
        if (std::string id = findField(*fields_, list)->idPrefix + std::to_string(number); ids.insert(id).second) {
            return id;
        }
    }
}

std::string IdSource::like(const std::string& list, const std::string& wanted) {
    std::string id = wanted;
    for (int number = 2; !taken(list).insert(id).second; ++number) {
        id = wanted;
        id += " (" + std::to_string(number) + ")";
    }
    return id;
}

} // namespace swy
