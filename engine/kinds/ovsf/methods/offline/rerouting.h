#pragma once

#include "engine/core/random.h"
#include "engine/kinds/ovsf/methods/offline/lifetimes.h"

#include <array>
#include <queue>
#include <tuple>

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
    /// rarely kept. There must be a move.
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

    /// What awaits a call at one position of its level.
    struct Outlook {
        /// The epochs at which the position is first blocked by a firm obstacle, and by any.
        int firmAt = 0;
        int blockedAt = 0;
        /// Before `firmAt`.
        float evictions = 0;
        /// How much of the time others use it, in leaves times epochs.
        float use = 0;
    };

    /// Score, position, and the epoch at which the stay ends.
    using NextStay = std::tuple<double, int, int>;

    [[nodiscard]] int movesOf(int call) const;
    /// Recounts `moves_` and `movers_`, for assertions.
    [[nodiscard]] bool isCountedRight() const;
    /// Every change goes through here, which keeps the counts and notes how to undo it.
    void setRoute(int call, std::vector<Stay> stays);
    void undoChange();
    void evict(int call);
    /// Evicts the obstacles that block `position` before the epoch `until`.
    void evictFrom(int position, int until);

    /// Fills `obstacles_` for the rest of the call's life. Pins are firm; so are calls no smaller, unless
    /// `mayEvictAll`.
    void findObstacles(int call, int from, bool mayEvictAll);
    /// Fills `outlooks_` from `obstacles_`.
    void survey(int call, int from);

    /// Below a move's worth. `volume` is the use of a sibling that is busy throughout.
    [[nodiscard]] double tieBreak(int position, double volume);
    /// By `outlooks_`, for a call that is at the position `present`, or nowhere yet if that is -1.
    [[nodiscard]] NextStay bestStay(const Lifetime& life, int from, int present);
    /// Gives a call without a route one stay after another.
    void route(int call);

    /// A call that moves, or one that is alive near one of its stays.
    [[nodiscard]] int pickCall();
    /// By `outlooks_`, a position that no pin ever blocks; -1 if there is none.
    [[nodiscard]] int placeForLife(const Lifetime& life, int excluded);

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
    /// The routes that the present change has replaced, in order.
    std::vector<std::pair<int, std::vector<Stay>>> undo_;
    std::vector<Obstacle> obstacles_;
    /// For each position on the asking call's level.
    std::vector<Outlook> outlooks_;
};

} // namespace swy::ovsf
