#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

namespace swy::timetable {

inline constexpr int longestPeriod = 86'400;
/// Bounds may differ by twice this and still fit an int.
inline constexpr int longestDuration = 1'000'000'000;

struct Event {
    std::string id;
    std::optional<int> fixed{};
    std::string label{};
    std::string line{};

    [[nodiscard]] const std::string& displayName() const { return label.empty() ? id : label; }
};

struct Activity {
    std::string id;
    /// Indices into Scenario::events.
    int from = 0;
    int to = 0;
    int lower = 0;
    int upper = 0;
    double weight = 0;
};

struct Scenario {
    int period = 60;
    std::vector<Event> events{};
    std::vector<Activity> activities{};
    /// The name of the time unit.
    std::string unit = "min";
};

[[nodiscard]] const Fields& scenarioFields();
[[nodiscard]] Diagnostics checkScenarioRules(const Value& scenario);

/// Takes a valid scenario.
[[nodiscard]] Scenario readScenario(const Value& scenario);

[[nodiscard]] inline Place placeOf(const Event& event) {
    return {.entity = {"events", event.id}};
}

[[nodiscard]] inline Place placeOf(const Activity& activity) {
    return {.entity = {"activities", activity.id}};
}

} // namespace swy::timetable
