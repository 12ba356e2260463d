#include "engine/core/notation.h"

#include "engine/core/text.h"

#include <algorithm>

namespace swy {

Value Notation::withIds(const Value& value, const std::function<Value(const std::string&)>& change) const {
    if (value.isText()) {
        return change(value.text());
    }
    if (value[idMember].isText()) {
        return value.with(idMember, change(value[idMember].text()));
    }
    Value::List items;
    for (const Value& item : value.list()) {
        items.push_back(withIds(item, change));
    }
    return value.isList() ? Value(std::move(items)) : value;
}

std::vector<std::string> Notation::idsIn(const Value& value) const {
    std::vector<std::string> ids;
    static_cast<void>(withIds(value, [&ids](const std::string& id) { return ids.emplace_back(id); }));
    return ids;
}

const Notation& idListNotation() {
    static const Notation notation{msg("a list of ids"),
                                   [](const Value& value) {
                                       return value.isList() && std::all_of(value.list().begin(), value.list().end(),
                                                                            std::mem_fn(&Value::isText));
                                   },
                                   [](const Value& value) { return join(idListNotation().idsIn(value), "; "); },
                                   [](std::string_view text) {
                                       const std::vector<std::string> ids = splitAt(text, ';');
                                       return Value(Value::List(ids.begin(), ids.end()));
                                   }};
    return notation;
}

} // namespace swy
