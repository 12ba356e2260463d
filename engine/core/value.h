#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace swy {

/// Immutable JSON-shaped data. Copies share their lists and records, so a snapshot for a solve costs nothing and may
/// be read from any thread. It can hold a scenario that is unfinished or has fields that we do not know.
class Value {
public:
    using List = std::vector<Value>;
    /// Keeps the order of its members.
    using Record = std::vector<std::pair<std::string, Value>>;

    Value() = default;
    template <std::same_as<bool> Boolean>
    Value(Boolean boolean) : data_(boolean) {}
    Value(int number) : data_(static_cast<double>(number)) {}
    Value(double number) : data_(number) {}
    Value(std::string text) : data_(std::move(text)) {}
    Value(const char* text) : data_(std::string(text)) {}
    Value(List list);
    Value(Record record);

    [[nodiscard]] bool isNull() const { return std::holds_alternative<std::monostate>(data_); }
    [[nodiscard]] bool isBoolean() const { return std::holds_alternative<bool>(data_); }
    [[nodiscard]] bool isNumber() const { return std::holds_alternative<double>(data_); }
    [[nodiscard]] bool isText() const { return std::holds_alternative<std::string>(data_); }
    [[nodiscard]] bool isList() const { return std::holds_alternative<SharedList>(data_); }
    [[nodiscard]] bool isRecord() const { return std::holds_alternative<SharedRecord>(data_); }

    // A value of another type reads as false, zero or empty.
    [[nodiscard]] bool boolean() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] const List& list() const;
    [[nodiscard]] const Record& record() const;

    /// The member of a record, by linear search; nullptr where there is none.
    [[nodiscard]] const Value* find(std::string_view name) const;
    /// Like find, with null for a missing member.
    [[nodiscard]] const Value& operator[](std::string_view name) const;

    /// A copy of this record with one member replaced or added.
    [[nodiscard]] Value with(std::string_view name, Value member) const;
    [[nodiscard]] Value without(std::string_view name) const;

    bool operator==(const Value& other) const;

private:
    using SharedList = std::shared_ptr<const List>;
    using SharedRecord = std::shared_ptr<const Record>;

    std::variant<std::monostate, bool, double, std::string, SharedList, SharedRecord> data_;
};

} // namespace swy
