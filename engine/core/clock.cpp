#include "engine/core/clock.h"

#include "engine/core/text.h"

#include <array>
#include <cmath>

namespace swy {
namespace {

constexpr std::array dayNames{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};

std::optional<int> parseCount(std::string_view text, int most) {
    const double number = parseNumber(trim(text)).value_or(-1);
    return number >= 0 && number <= most && number == std::floor(number) ? std::optional(static_cast<int>(number))
                                                                         : std::nullopt;
}

std::optional<int> parseDay(const std::string& word) {
    for (int day = 0; day < std::ssize(dayNames); ++day) {
        if (word.empty() || (word.size() >= 2 && lowerCase(dayNames[day]).starts_with(word))) {
            return day;
        }
    }
    const int number = word.starts_with("day") ? parseCount(word.substr(3), 1000).value_or(0) : 0;
    return number > 0 ? std::optional(number - 1) : std::nullopt;
}

} // namespace

std::string formatTimeOfDay(int minutes) {
    const auto twoDigits = [](int number) { return std::to_string(100 + number).substr(1); };
    const int time = wrapped(minutes, minutesPerDay);
    return twoDigits(time / 60) + ":" + twoDigits(time % 60);
}

std::string formatDay(int day) {
    return day >= 0 && day < std::ssize(dayNames) ? std::string(dayNames[day], 3) : "Day " + std::to_string(day + 1);
}

std::string formatWeekTime(int minutes) {
    return formatDay(minutes / minutesPerDay) + " " + formatTimeOfDay(minutes);
}

std::optional<int> parseWeekTime(std::string_view text) {
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t hoursStart = text.find_last_of(' ', colon) + 1;
    const auto day = parseDay(lowerCase(trim(text.substr(0, hoursStart))));
    const auto hours = parseCount(text.substr(hoursStart, colon - hoursStart), 10'000);
    const auto minutes = parseCount(text.substr(colon + 1), 59);
    return day && hours && minutes ? std::optional(*day * minutesPerDay + *hours * 60 + *minutes) : std::nullopt;
}

} // namespace swy
