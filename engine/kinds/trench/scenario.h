#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"
#include "engine/graph/graph.h"
#include "engine/graph/point.h"

#include <limits>

namespace swy::trench {

inline constexpr int none = -1;
inline constexpr double unlimited = std::numeric_limits<double>::infinity();
/// A distance may exceed the radius by this much, and a load its capacity.
inline constexpr double tolerance = 1e-6;

enum class Lock { Free, Secondary, Primary };

struct Node {
    std::string id;
    std::string name;
    std::optional<graph::Point> position{};
    bool mayBePrimary = true;
    /// True for a primary site too.
    bool mayBeSecondary = true;
    bool isClient = true;
    double demand = 1;
    double capacity = unlimited;
    Lock lock = Lock::Free;
};

struct Link {
    std::string id;
    int from = 0;
    int to = 0;
    double length = 0;
    /// 0 for a duct.
    double trenchCost = 0;
    double cableCost = 0;
    double cableCostBack = 0;
    bool isDuct = false;
    bool isClosed = false;

    [[nodiscard]] int across(int node) const { return from + to - node; }
    [[nodiscard]] double cableCostFrom(int node) const { return node == from ? cableCost : cableCostBack; }
};

struct Scenario {
    int primaries = 1;
    double radius = 0;
    bool measuresAlongLinks = false;
    std::vector<Node> nodes{};
    std::vector<Link> links{};
    /// Its edges are the links, closed ones too.
    graph::Graph streets{0, {}};
};

[[nodiscard]] const Fields& scenarioFields();
[[nodiscard]] Diagnostics checkScenarioRules(const Value& scenario);

/// Takes a scenario that keeps its rules.
[[nodiscard]] Scenario readScenario(const Value& scenario);

[[nodiscard]] EntityRef entityOf(const Node& node);
[[nodiscard]] EntityRef entityOf(const Link& link);

} // namespace swy::trench
