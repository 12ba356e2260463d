#pragma once

#include "engine/kinds/basestation/methods/line/line.h"

namespace swy::basestation {

struct ArrowClique {
    double weight = 0;
    /// Users, each with the index of one of its arrows.
    std::vector<std::pair<int, int>> members{};
};

/// Arrows conflict pairwise exactly when there are nested intervals of users such that each arrow covers one that holds
/// its head. So the heaviest clique is a longest path that shrinks an interval to one user.
class HeaviestCliques {
public:
    explicit HeaviestCliques(const Line& line);

    /// Whether the table of intervals is small enough to hold.
    [[nodiscard]] bool isAffordable() const { return rowStarts_.back() <= mostIntervals; }

    /// `shares` has the weight of each user's second arrow, and the first has the rest of 1. Returns maximal cliques
    /// heavier than `threshold` from all along the line, with the heaviest first.
    [[nodiscard]] std::vector<ArrowClique> above(double threshold, std::span<const double> shares);

private:
    /// Each takes a bit, and a step in every search.
    static constexpr std::size_t mostIntervals = 100'000'000;

    /// For each user, the length of the longest path that ends there. Fills `comesFromLeft_`.
    [[nodiscard]] std::vector<double> longestPaths(std::span<const double> shares);
    /// The clique of that path.
    [[nodiscard]] ArrowClique trace(int user, std::span<const double> shares) const;

    const Line& line_;
    /// For each left end, the farthest right end of an interval that some arrow covers.
    std::vector<int> ends_;
    /// For each left end, where its intervals begin in `comesFromLeft_`.
    std::vector<std::size_t> rowStarts_{0};
    /// For each interval, whether the best path reaches it from the one that is a user longer on the left.
    std::vector<bool> comesFromLeft_;
};

} // namespace swy::basestation
