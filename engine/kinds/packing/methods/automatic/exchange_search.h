#pragma once

#include "engine/core/random.h"
#include "engine/kinds/packing/methods/shared/evaluator.h"

namespace swy::packing {

/// Annealing on bins. A step raises a resource or two, and takes from others what is then too much.
class ExchangeSearch {
public:
    /// It starts from shares in proportion to the resources' use.
    ExchangeSearch(const Sequence& sequence, std::uint64_t seed);

    /// Goes on from this bin, filled up, if that is no worse than the best.
    void offer(Amounts bin);
    /// `progress` runs from 0 to 1 over one cooling.
    void step(double progress);

    [[nodiscard]] const Amounts& best() const { return best_; }
    [[nodiscard]] int bestCount() const { return bestCount_; }
    [[nodiscard]] double effort() const { return evaluator_.effort(); }

private:
    /// Hands out what is spare.
    void fill(Amounts& bin) const;
    /// Near the current bin, and within the budget.
    [[nodiscard]] Amounts drawNeighbour();
    /// Now and then its partner moves too.
    void move(Amounts& bin, int resource, Amount change);

    const Sequence& sequence_;
    Evaluator evaluator_;
    Random random_;
    /// For each resource, the one that is most often used next to it.
    std::vector<int> partners_;
    Amounts current_;
    int count_ = 0;
    Amounts best_;
    int bestCount_ = std::numeric_limits<int>::max();
};

} // namespace swy::packing
