#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace swy {

/// Text for people, kept apart from its arguments so that a front end can translate it and format its numbers.
struct Message {
    /// A message inside a message is translated on its own.
    using Argument = std::variant<std::string, std::int64_t, double, Message>;

    /// English, with %1 to %9 for the arguments.
    std::string pattern;
    std::vector<Argument> arguments;

    [[nodiscard]] std::string english() const;
    bool operator==(const Message& other) const;
};

/// Marks `pattern` as translatable; pass a literal.
template <class... Arguments>
[[nodiscard]] Message msg(const char* pattern, const Arguments&... arguments) {
    [[maybe_unused]] const auto convert = []<class Type>(const Type& argument) -> Message::Argument {
        if constexpr (std::integral<Type>) {
            return static_cast<std::int64_t>(argument);
        } else if constexpr (std::floating_point<Type>) {
            return static_cast<double>(argument);
        } else if constexpr (std::same_as<Type, Message>) {
            return argument;
        } else {
            return std::string(argument);
        }
    };
    return {pattern, {convert(arguments)...}};
}

/// Replaces %1 to %9 in one pass, so that a percent sign inside an argument stays as it is.
[[nodiscard]] std::string substitute(const std::string& pattern, const std::vector<std::string>& arguments);

} // namespace swy
