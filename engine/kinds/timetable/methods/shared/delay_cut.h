#pragma once

#include "engine/core/random.h"
#include "engine/kinds/timetable/methods/shared/network.h"

#include <functional>

namespace swy::timetable {

/// The choice of nodes to delay by one amount, from valid times of a network without symmetry. Nodes that must stay
/// together form one group.
class DelayCut {
public:
    /// `network` must outlive it.
    DelayCut(const Network& network, const Times& times, int delay);

    /// By a minimum cut, which is exact unless two groups gain from being parted either way. Returns whether it gained.
    bool improveQuickly(Times& times, Random& random) const;

    struct Outcome {
        bool hasGained = false;
        /// No choice of groups gains more.
        bool isBest = false;
    };

    /// By CBC, on the model of Lindner and Liebchen's Lemma 14.
    Outcome improveExactly(Times& times, int nodeLimit, const std::function<bool()>& shouldStop) const;

private:
    /// The change in cost if only its first, or only its second group is delayed; infinite where that breaks a bound.
    struct Pair {
        std::array<int, 2> groups{};
        std::array<double, 2> changes{};
    };

    /// Delays the chosen groups if that gains, and says whether it did.
    bool apply(const std::vector<bool>& isDelayed, Times& times) const;

    const Network* network_;
    int period_;
    int delay_;
    /// For each node.
    std::vector<int> groupOf_;
    int groupCount_ = 0;
    std::vector<Pair> pairs_;
    /// The sum of all finite changes, without their signs. It starts above 0, since it is divided by.
    double scale_ = 1e-300;
};

} // namespace swy::timetable
