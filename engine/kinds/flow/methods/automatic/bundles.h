#pragma once

#include "engine/kinds/flow/methods/shared/network.h"

namespace swy::flow {

/// Parallel links with the same time and unit cost. A route cannot tell them apart, so only their joint load matters.
class Bundle {
public:
    /// A choice of links that no other beats in both capacity and cost.
    struct Step {
        double capacity = 0;
        double cost = 0;
        std::vector<int> links{};
    };

    Bundle(const Network& network, const std::vector<int>& links);

    /// By rising capacity; the first is empty.
    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    /// The first step that holds `load`; past the last if none does.
    [[nodiscard]] std::size_t stepFor(double load) const;
    /// Infinite if it is too much.
    [[nodiscard]] double fixedCostOf(double load) const;

private:
    std::vector<Step> steps_{{}};
};

/// A network with one link for each bundle.
class Bundles {
public:
    explicit Bundles(const Network& network);

    [[nodiscard]] static bool existIn(const Network& network);

    [[nodiscard]] const Network& joined() const { return joined_; }
    /// Of a link of the joined network.
    [[nodiscard]] const Bundle& at(int link) const { return bundles_[joined_.links()[link].origin]; }

    /// Empty if one of them makes a detour that no demand needs, as one drawn by hand may.
    [[nodiscard]] Routes join(Routes routes) const;
    /// On the cheapest links that hold them. They must fit.
    [[nodiscard]] Routes spread(const Routes& routes) const;

private:
    const Network& network_;
    std::vector<Bundle> bundles_;
    Network joined_;
    /// For each link, its bundle's in the joined network.
    std::vector<int> joinedLinks_;
};

} // namespace swy::flow
