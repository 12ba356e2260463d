#pragma once

#include "engine/core/clock.h"
#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <compare>

namespace swy::rotation {

inline constexpr int none = -1;
inline constexpr double kmTolerance = 1e-6;

enum class Side : char { A, B };
/// Tick has the first class in front.
enum class Orientation : char { Neither, Tick, Tack };

struct Vehicle {
    int fleet = 0;
    Orientation orientation = Orientation::Neither;

    auto operator<=>(const Vehicle&) const = default;
};

/// From front to rear at departure.
using Composition = std::vector<Vehicle>;
/// Fleets, rising.
using Configuration = std::vector<int>;

struct Station {
    std::string id;
    std::string name;
    int turnMinutes = 0;
    std::optional<int> turnaroundMinutes{};
    double turnaroundCost = 0;
};

struct Maintenance {
    double everyKm = 0;
    int minutes = 0;
    double cost = 0;
    std::vector<int> stations{};
};

struct Fleet {
    std::string id;
    std::string name;
    double vehicleCost = 0;
    double kmCost = 0;
    double emptyKmCost = 0;
    bool isOriented = false;
    std::optional<int> available{};
    std::optional<Maintenance> maintenance{};
};

/// What trips and empty runs have in common.
struct Movement {
    std::string id;
    int from = 0;
    int to = 0;
    int minutes = 0;
    double km = 0;
    Side fromSide = Side::A;
    Side toSide = Side::A;
    bool reverses = false;
};

struct Trip : Movement {
    int train = 0;
    /// Within the period.
    int departure = 0;
    std::vector<Configuration> configurations{};
    std::optional<std::vector<Composition>> compositions{};

    /// May pass the period.
    [[nodiscard]] int arrival() const { return departure + minutes; }
};

/// A forced turn hands on as many vehicles as the smaller of its trips has, a forbidden one none.
struct TurnLock {
    std::string id;
    int from = 0;
    int to = 0;
    bool isForced = true;
};

struct Scenario {
    int period = minutesPerWeek;
    int couplingMinutes = 0;
    double couplingCost = 0;
    double patternCost = 0;
    std::vector<Composition> forbiddenCompositions{};
    std::vector<Station> stations{};
    std::vector<Fleet> fleets{};
    std::vector<std::string> trains{};
    std::vector<Trip> trips{};
    std::vector<Movement> emptyRuns{};
    std::vector<TurnLock> turnLocks{};
    /// As it was given, for exports.
    Value source{};

    [[nodiscard]] bool hasMaintenance() const;
};

[[nodiscard]] Diagnostics checkScenarioRules(const Value& scenario);
/// Takes a valid scenario.
[[nodiscard]] Scenario readScenario(const Value& scenario);

[[nodiscard]] EntityRef entityOf(const Trip& trip);
[[nodiscard]] Configuration configurationOf(const Composition& composition);
/// As it is after a change of direction.
[[nodiscard]] Composition flipped(Composition composition);

} // namespace swy::rotation
