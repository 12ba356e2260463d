#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <limits>

namespace swy::flow {

inline constexpr int none = -1;
inline constexpr double unlimited = std::numeric_limits<double>::infinity();
/// A path may exceed its time limit by this much, and a load its capacity by this share.
inline constexpr double tolerance = 1e-6;

enum class Lock { Free, Open, Closed };

struct Node {
    std::string id;
    std::string name;
};

struct Arc {
    std::string id;
    int from = 0;
    int to = 0;
    double capacity = 0;
    double fixedCost = 0;
    double unitCost = 0;
    double time = 0;
    Lock lock = Lock::Free;
};

struct Commodity {
    std::string id;
    int from = 0;
    int to = 0;
    double quantity = 0;
    /// With the scenario's factor.
    double maxTime = unlimited;
};

struct Scenario {
    std::vector<Node> nodes{};
    std::vector<Arc> arcs{};
    std::vector<Commodity> commodities{};
    double timeFactor = 1;
};

[[nodiscard]] const Fields& scenarioFields();

/// Takes a scenario whose fields are valid.
[[nodiscard]] Scenario readScenario(const Value& scenario);

[[nodiscard]] EntityRef entityOf(const Node& node);
[[nodiscard]] EntityRef entityOf(const Arc& arc);
[[nodiscard]] EntityRef entityOf(const Commodity& commodity);

} // namespace swy::flow
