#include "engine/core/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace swy {
namespace {

constexpr double largestPlainInteger = 1e15;

template <class... Format>
std::string toChars(double number, Format... format) {
    std::array<char, 32> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, format...).ptr};
}

bool isPlainInteger(double number) {
    return std::abs(number) < largestPlainInteger && number == std::floor(number);
}

std::size_t editDistance(std::string_view first, std::string_view second) {
    std::vector<std::size_t> row(second.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : first) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const std::size_t replaced = diagonal + (letter == second[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    // Spreadsheets and web pages leave no-break spaces too.
    constexpr std::string_view noBreak = "\u00A0";
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
        text = text.substr(0, text.find_last_not_of(blanks) + 1);
        text.remove_prefix(text.starts_with(noBreak) ? noBreak.size() : 0);
        text.remove_suffix(text.ends_with(noBreak) ? noBreak.size() : 0);
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return result;
}

std::string joinFirst(std::vector<std::string> parts, std::size_t most) {
    if (parts.size() > most) {
        parts.resize(most);
        parts.emplace_back("…");
    }
    return join(parts);
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (const std::string& part : parts) {
        if (&part != parts.data()) {
            result += separator;
        }
        result += part;
    }
    return result;
}

std::string excerpt(std::string_view text) {
    std::size_t length = 60;
    if (text.size() <= length) {
        return std::string(text);
    }
    // Never cut inside a UTF-8 sequence.
    while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        --length;
    }
    return std::string(text.substr(0, length)) + "…";
}

std::optional<double> parseNumber(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+')) {
        text.remove_prefix(1);
    }
    double number = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    if (error != std::errc{} || stop != end || !std::isfinite(number)) {
        return std::nullopt;
    }
    return number;
}

std::string formatExact(double number) {
    return isPlainInteger(number) ? std::to_string(std::llround(number)) : toChars(number);
}

std::string formatRounded(double number) {
    return isPlainInteger(number) ? formatExact(number) : toChars(number, std::chars_format::general, 12);
}

std::vector<std::string> splitAt(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        const std::string_view part = text.substr(0, text.find(separator));
        text.remove_prefix(std::min(text.size(), part.size() + 1));
        if (!trim(part).empty()) {
            parts.emplace_back(trim(part));
        }
    }
    return parts;
}

double roundToDigits(double number, int significantDigits) {
    std::array<char, 40> digits{};
    const char* end =
        std::to_chars(digits.begin(), digits.end(), number, std::chars_format::scientific, significantDigits - 1).ptr;
    std::from_chars(digits.begin(), end, number);
    return number;
}

std::optional<std::string> likelyMeant(std::string_view word, const std::vector<std::string>& candidates) {
    const std::string lowered = lowerCase(word);
    std::optional<std::string> best;
    std::size_t bestDistance = std::min<std::size_t>(word.size() / 3, 2) + 1;
    for (const std::string& candidate : candidates) {
        const std::string other = lowerCase(candidate);
        std::size_t distance = editDistance(lowered, other);
        // Two swapped letters are one slip.
        distance -=
            distance == 2 && std::is_permutation(lowered.begin(), lowered.end(), other.begin(), other.end()) ? 1 : 0;
        if (distance < bestDistance) {
            bestDistance = distance;
            best = candidate;
        }
    }
    return best;
}

} // namespace swy
