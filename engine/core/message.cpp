#include "engine/core/message.h"

#include "engine/core/text.h"

namespace swy {

std::string Message::english() const {
    std::vector<std::string> texts;
    for (const Argument& argument : arguments) {
        if (const auto* text = std::get_if<std::string>(&argument)) {
            texts.push_back(*text);
        } else if (const auto* integer = std::get_if<std::int64_t>(&argument)) {
            texts.push_back(std::to_string(*integer));
        } else if (const auto* inner = std::get_if<Message>(&argument)) {
            texts.push_back(inner->english());
        } else {
            texts.push_back(formatRounded(std::get<double>(argument)));
        }
    }
    return substitute(pattern, texts);
}

bool Message::operator==(const Message& other) const {
    return pattern == other.pattern && arguments == other.arguments;
}

std::string substitute(const std::string& pattern, const std::vector<std::string>& arguments) {
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const int number = pattern[at] == '%' ? pattern[at + 1] - '0' : 0;
        if (number >= 1 && number <= 9 && std::cmp_less_equal(number, arguments.size())) {
            result += arguments[number - 1];
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

} // namespace swy
