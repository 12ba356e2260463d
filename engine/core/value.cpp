#include "engine/core/value.h"

namespace swy {

Value::Value(List list) : data_(std::make_shared<const List>(std::move(list))) {}

Value::Value(Record record) : data_(std::make_shared<const Record>(std::move(record))) {}

bool Value::boolean() const {
    return isBoolean() && std::get<bool>(data_);
}

double Value::number() const {
    return isNumber() ? std::get<double>(data_) : 0;
}

const std::string& Value::text() const {
    static const std::string empty;
    return isText() ? std::get<std::string>(data_) : empty;
}

const Value::List& Value::list() const {
    static const List empty;
    return isList() ? *std::get<SharedList>(data_) : empty;
}

const Value::Record& Value::record() const {
    static const Record empty;
    return isRecord() ? *std::get<SharedRecord>(data_) : empty;
}

const Value* Value::find(std::string_view name) const {
    for (const auto& [key, member] : record()) {
        if (key == name) {
            return &member;
        }
    }
    return nullptr;
}

const Value& Value::operator[](std::string_view name) const {
    static const Value null;
    const Value* member = find(name);
    return member != nullptr ? *member : null;
}

Value Value::with(std::string_view name, Value member) const {
    Record members = record();
    for (auto& [key, existing] : members) {
        if (key == name) {
            existing = std::move(member);
            return members;
        }
    }
    members.emplace_back(name, std::move(member));
    return members;
}

Value Value::without(std::string_view name) const {
    Record members = record();
    std::erase_if(members, [name](const auto& member) { return member.first == name; });
    return members;
}

bool Value::operator==(const Value& other) const {
    return data_ == other.data_ || (isList() && other.isList() && list() == other.list()) ||
           (isRecord() && other.isRecord() && record() == other.record());
}

} // namespace swy
