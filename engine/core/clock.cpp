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

std::optional<int> parseDay(std::string_view text) {
    constexpr std::array german{"montag", "dienstag", "mittwoch", "donnerstag", "freitag", "samstag", "sonntag"};
    constexpr std::array french{"lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"};
    const std::string word = lowerCase(trim(text.substr(0, text.find_first_of(".,"))));
    for (int day = 0; day < std::ssize(dayNames); ++day) {
        const auto begins = [&word](const char* name) { return word.size() >= 2 && lowerCase(name).starts_with(word); };
        if (text.empty() || begins(dayNames[day]) || begins(german[day]) || begins(french[day])) {
            return day;
        }
    }
    const std::size_t length = word.starts_with("jour") ? 4 : 3;
    const bool isCounted = word.starts_with("day") || word.starts_with("tag") || word.starts_with("jour");
    const int number = isCounted ? parseCount(word.substr(length), 1000).value_or(0) : 0;
    return number > 0 ? std::optional(number - 1) : std::nullopt;
}

} // namespace

std::string twoDigits(std::int64_t number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

std::string formatHoursMinutesSeconds(std::int64_t seconds) {
    return join({twoDigits(seconds / 3600), twoDigits(seconds / 60 % 60), twoDigits(seconds % 60)}, ":");
}

std::string formatTimeOfDay(int minutes) {
    const int time = wrapped(minutes, minutesPerDay);
    return twoDigits(time / 60) + ":" + twoDigits(time % 60);
}

Message dayName(int day) {
    static const std::array names{msg("Mon"), msg("Tue"), msg("Wed"), msg("Thu"), msg("Fri"), msg("Sat"), msg("Sun")};
    return day >= 0 && day < std::ssize(names) ? names[day] : msg("Day %1", day + 1);
}

Message weekTime(int minutes) {
    return msg("%1 %2", dayName(minutes / minutesPerDay), formatTimeOfDay(minutes));
}

std::optional<int> parseWeekTime(std::string_view text) {
    const std::string lowered = lowerCase(trim(text));
    std::string_view rest = lowered;
    const bool isAfternoon = rest.ends_with("pm");
    const bool hasHalfDay = isAfternoon || rest.ends_with("am");
    rest = trim(rest.substr(0, rest.size() - (hasHalfDay ? 2 : 0)));
    const std::size_t hoursStart = rest.find_last_of(' ') + 1;
    const std::optional<int> day = parseDay(trim(rest.substr(0, hoursStart)));
    rest.remove_prefix(hoursStart);
    rest.remove_suffix(rest.ends_with(":00") && rest.find(':') + 3 < rest.size() ? 3 : 0);
    const std::size_t mark = rest.find_first_of(":.h");
    // 7.5 may be 07:05, 07:30 or 07:50.
    if (mark == std::string_view::npos || (rest[mark] != ':' && rest.size() != mark + 3)) {
        return std::nullopt;
    }
    // Only a colon may count hours through the week; 101.30 is more likely a number.
    const int mostHours = rest[mark] == ':' ? 10'000 : 47;
    const auto hours = parseCount(rest.substr(0, mark), hasHalfDay ? 12 : mostHours);
    const auto minutes = parseCount(rest.substr(mark + 1), 59);
    if (!day || !hours || !minutes) {
        return std::nullopt;
    }
    int hour = hasHalfDay ? *hours % 12 : *hours;
    if (isAfternoon) {
        hour += 12;
    }
    return *day * minutesPerDay + hour * 60 + *minutes;
}

} // namespace swy
