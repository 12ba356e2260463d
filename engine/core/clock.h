#pragma once

#include "engine/core/message.h"

#include <optional>
#include <string>
#include <string_view>

namespace swy {

inline constexpr int minutesPerDay = 1440;
inline constexpr int minutesPerWeek = 7 * minutesPerDay;

/// From 0 to `period` - 1.
[[nodiscard]] inline int wrapped(int minutes, int period) {
    const int rest = minutes % period;
    return rest < 0 ? rest + period : rest;
}

/// With a leading zero below 10.
[[nodiscard]] std::string twoDigits(std::int64_t number);
/// "07:05:00". The hours go on past 24.
[[nodiscard]] std::string formatHoursMinutesSeconds(std::int64_t seconds);
/// "07:05", whatever the day.
[[nodiscard]] std::string formatTimeOfDay(int minutes);
/// "Mon" to "Sun", then "Day 8" and so on.
[[nodiscard]] Message dayName(int day);
/// "Tue 07:05" for minutes since Monday 00:00.
[[nodiscard]] Message weekTime(int minutes);
/// Reads that, with a day's English, German or French name in full or short; "7:05" and "31:05" count from Monday.
[[nodiscard]] std::optional<int> parseWeekTime(std::string_view text);

} // namespace swy
