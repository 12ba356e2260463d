#pragma once

#include "engine/core/message.h"
#include "engine/core/value.h"

#include <functional>

namespace swy {

/// How a field that holds nested lists of ids is checked, shown and typed.
struct Notation {
    /// Its JSON form, in words.
    Message type;
    bool (*fits)(const Value& value) = nullptr;
    std::string (*write)(const Value& value) = nullptr;
    /// What it cannot make sense of, it leaves in a form that does not fit.
    Value (*read)(std::string_view text) = nullptr;
    /// The member that holds the id, where the lists end in records.
    std::string idMember{};

    [[nodiscard]] Value withIds(const Value& value, const std::function<Value(const std::string&)>& change) const;
    [[nodiscard]] std::vector<std::string> idsIn(const Value& value) const;
};

/// A plain list of ids, written "A; B".
[[nodiscard]] const Notation& idListNotation();

} // namespace swy
