#pragma once

#include "engine/kinds/timetable/methods/shared/moves.h"

#include <memory>

namespace swy::timetable {

/// Computes a move's cost for all times of the period at once, with the widest vectors that the processor has.
class Kernels {
public:
    explicit Kernels(int period);

    /// The least cost of the arcs at `tree` for each time of its root, up to a constant. Valid until the next call.
    /// Each arc to the outside whose bound is broken adds `penalty`.
    const float* treeCosts(const Tree& tree, const Times& times, float penalty);
    /// After treeCosts: gives the tree its best times for this time of the root.
    void traceBack(const Tree& tree, int rootTime, Times& times);

    /// The cost of the arcs that leave `cluster`, for each shift of it.
    const float* shiftCosts(const Cluster& cluster, const Times& times, float penalty);

    /// Draws an index of `costs` from the Boltzmann distribution; at temperature 0, one of the least.
    int draw(const float* costs, float temperature, Random& random);

private:
    /// Aligned room for `count` rows. It keeps its content unless it has to grow.
    float* rows(std::size_t count);

    int period_;
    /// The period in blocks of 16 floats.
    int blocks_;
    /// From one row to the next: room for two periods, since a row is repeated past its end.
    int stride_;
    /// Two periods each of k and of -k modulo the period: any slack over all times is a stretch of one of them.
    std::vector<float> sawtooth_;
    std::vector<float> storage_;
    /// For each step of the tree that is traced back.
    std::vector<int> positions_;
    /// The indices that may be drawn, each with the sum of the Boltzmann weights up to it.
    std::vector<std::pair<int, float>> candidates_;
};

} // namespace swy::timetable
