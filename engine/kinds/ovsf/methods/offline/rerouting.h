#pragma once

#include "engine/core/random.h"
#include "engine/kinds/ovsf/methods/offline/lifetimes.h"

#include <array>
#include <queue>

namespace swy::ovsf {

/// Local search over whole sequences. A call looks ahead over its life for a code that stays free; it may evict smaller
/// calls, which then do the same. Larger calls go first, so there is always a place.
class Rerouting {
public:
    /// `lifetimes` must outlive the search. `routes` must be valid.
    Rerouting(const Lifetimes& lifetimes, Routes routes, std::uint64_t seed);

    [[nodiscard]] const Routes& routes() const { return routes_; }
    [[nodiscard]] int moves() const { return moves_; }

    /// Gives one call near a move a single code for life, and reroutes those in its way. A change for the worse is
    /// rarely
    /// kept. There must be a move.
    void perturb();

private:
    /// A stay of another call, cut to the time asked for, and the positions on the asking level that it blocks.
    struct Obstacle {
        int call = 0;
        int from = 0;
        int to = 0;
        int first = 0;
        int last = 0;
        /// The asking call cannot evict it.
        bool isFirm = false;
    };

    struct Outlook {
        /// The epochs at which the position is first blocked by a firm obstacle, and by any.
        int firmAt = 0;
        int blockedAt = 0;
        /// Before `firmAt`.
        float evictions = 0;
        /// How much of the time others use it, in leaves times epochs.
        float use = 0;
    };

    [[nodiscard]] int movesOf(int call) const;
    void setRoute(int call, std::vector<Stay> stays);
    void evict(int call);
    void findObstacles(int call, int from, bool mayEvictAll);
    void survey(int call, int from);
    [[nodiscard]] double tieBreak(int position, double volume);
    void evictFrom(int position, int until);
    void route(int call);

    [[nodiscard]] int pickCall();
    void settleChange(bool isKept);

    const std::vector<Lifetime>& lives_;
    int height_;
    Routes routes_;
    Random random_;
    int moves_ = 0;

    /// The calls alive in each stretch of `bucketLength_` epochs.
    int bucketLength_ = 1;
    std::vector<std::vector<int>> buckets_;
    /// The calls that move, and where each call is in that list.
    std::vector<int> movers_;
    std::vector<int> moverPositions_;

    /// By level, then the earliest first.
    std::priority_queue<std::array<int, 3>> evicted_;
    std::vector<std::pair<int, std::vector<Stay>>> undo_;
    std::vector<Obstacle> obstacles_;
    std::vector<Outlook> outlooks_;
};

} // namespace swy::ovsf
