#pragma once

#include "engine/kinds/timetable/methods/shared/kernels.h"

#include <functional>

namespace swy::timetable {

/// In units of the heaviest weight.
struct Climate {
    float temperature = 0;
    /// With `forbidden`, valid times stay valid.
    float penalty = forbidden;
};

/// One thread's means of moving every node once.
class Sweeper {
public:
    /// A sweep ends early once `shouldStop`, which matters with long periods. `network` and `builder` must outlive it.
    Sweeper(const Network& network, const MoveBuilder& builder, std::uint64_t seed, std::function<bool()> shouldStop);

    /// Draws new times for each tree of a cover, and then a shift for each cluster.
    void sweep(Times& times, Climate climate);

    /// How much a move's cost typically varies over the period: the scale of all temperatures.
    [[nodiscard]] float costSpread(const Times& times);

private:
    /// Whether the assertions recompute this move of the present sweep. That takes a pass over all arcs.
    [[nodiscard]] bool isSampled(std::size_t move, std::size_t moveCount) const;

    const Network* network_;
    int period_;
    const MoveBuilder* builder_;
    std::function<bool()> shouldStop_;
    Random random_;
    Kernels kernels_;
    std::vector<Tree> trees_;
    int sweepsUntilRegrowth_ = 0;
};

} // namespace swy::timetable
