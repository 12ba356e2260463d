#pragma once

#include "engine/kinds/trench/methods/automatic/search.h"
#include "engine/kinds/trench/methods/shared/context.h"

#include <memory>
#include <optional>

namespace swy::trench {

/// Runs the search in coolings of growing length, by turns from the relaxation's plan and from the best.
class Improver {
public:
    /// The relaxation's opening of each arc; null while there is none.
    using Guide = std::shared_ptr<const std::vector<double>>;

    /// With `heedsClock`, a cooling that would pass the time limit is hastened.
    Improver(Context& context, std::uint64_t seed, bool heedsClock);

    /// Some moves. Returns their effort.
    double step(const Guide& guide);

private:
    void beginCooling(const Guide& guide);
    /// Of the present cooling, from 0; it is over at 1.
    [[nodiscard]] double progress() const;

    Context& context_;
    Random random_;
    bool heedsClock_;
    std::optional<Search> search_;
    int coolingCount_ = 0;

    // Of the present cooling.
    double moveCount_ = 0;
    double plannedMoves_;
    double secondsLeftAtStart_ = unlimited;
};

} // namespace swy::trench
