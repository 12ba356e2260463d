#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"
#include "engine/kinds/freight/distances.h"

#include <limits>

namespace swy::freight {

inline constexpr int none = -1;
inline constexpr double unlimited = std::numeric_limits<double>::infinity();

enum class TrainType { Pickup, Delivery, Transfer, Direct };

/// In the order of TrainType.
[[nodiscard]] const std::vector<Choice>& trainTypes();
[[nodiscard]] TrainType trainTypeNamed(const std::string& name);

struct Node {
    std::string id;
    std::string name;
    int hub = none;
};

struct Hub {
    /// How long one phase of grouped shunting takes.
    struct PhaseTime {
        double minutes = 0;
        double carMinutes = 0;
        double exponent = 1;
    };

    int node = 0;
    int shuntMinutes = 0;
    std::optional<int> capacity{};
    EntityRef entity{};
    PhaseTime phase{};
};

struct Shipment {
    std::string id;
    int from = 0;
    int to = 0;
    int cars = 0;
    int ready = 0;
    int due = 0;
};

/// A train without its times.
struct Working {
    TrainType type = TrainType::Direct;
    /// Hubs, where it begins or ends at one.
    int from = none;
    int to = none;
    /// In the order of its stops.
    std::vector<int> shipments{};

    bool operator==(const Working&) const = default;
};

struct LockedTrain {
    std::string id;
    Working working;
};

struct Scenario {
    int maxCars = 0;
    int coupleMinutes = 0;
    double engineCost = 0;
    double kmCost = 1;
    double maxKm = unlimited;
    std::vector<Node> nodes{};
    std::vector<Hub> hubs{};
    std::vector<Shipment> shipments{};
    std::vector<LockedTrain> lockedTrains{};
    Distances distances{};

    [[nodiscard]] double km(int from, int to) const { return distances.km(from, to); }
    [[nodiscard]] int minutes(int from, int to) const { return distances.minutes(from, to); }
    /// False for an infinite length too.
    [[nodiscard]] bool allows(double trainKm) const { return trainKm < maxKm + 1e-6; }
};

[[nodiscard]] const Fields& scenarioFields();
[[nodiscard]] Diagnostics checkScenarioRules(const Value& scenario);

/// Takes a scenario that keeps its rules.
[[nodiscard]] Scenario readScenario(const Value& scenario);

[[nodiscard]] EntityRef entityOf(const Shipment& shipment);

} // namespace swy::freight
