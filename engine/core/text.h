#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace swy {

[[nodiscard]] std::string_view trim(std::string_view text);
[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");
/// With commas, and an ellipsis for those beyond `most`.
[[nodiscard]] std::string joinFirst(std::vector<std::string> parts, std::size_t most);

/// The parts between separators, trimmed, without empty ones.
[[nodiscard]] std::vector<std::string> splitAt(std::string_view text, char separator);

/// The start of `text`, short enough to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text);

/// A finite number with a decimal point, whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// The shortest text that reads back as `number`; whole numbers have neither point nor exponent.
[[nodiscard]] std::string formatExact(double number);

/// For people: without the noise that sums of fractions leave in the last digits.
[[nodiscard]] std::string formatRounded(double number);

[[nodiscard]] double roundToDigits(double number, int significantDigits);

/// The candidate that `word` is probably a misspelling of.
[[nodiscard]] std::optional<std::string> likelyMeant(std::string_view word, const std::vector<std::string>& candidates);

} // namespace swy
