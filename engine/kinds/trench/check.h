#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/trench/plan.h"

namespace swy::trench {

/// What a layout comes to, valid or not.
struct Assessment {
    struct AtNode {
        /// The first trench that leads here.
        int feed = none;
        /// `none` unless trenches lead here from one.
        int primary = none;
        /// Through its feed, or from it if it is a primary.
        int cables = 0;
        /// Of one cable from the primary.
        double cableLength = 0;
        double cableCost = 0;
        // As a server.
        double load = 0;
        int clients = 0;
    };

    std::vector<AtNode> nodes{};
    /// The nodes that have a primary, each followed by those that it feeds.
    std::vector<int> order{};
    /// For each trench.
    std::vector<int> cables{};

    double trenchCost = 0;
    double cableCost = 0;
    double dugLength = 0;
    double ductLength = 0;
    double cableLength = 0;
};

[[nodiscard]] Assessment assess(const Scenario& scenario, const Layout& layout);
/// For each node, from its server; infinite without one, and along links also beyond the radius.
[[nodiscard]] std::vector<double> distancesToServers(const Scenario& scenario, const Layout& layout);
[[nodiscard]] Verdict check(const Scenario& scenario, const Layout& layout);

} // namespace swy::trench
