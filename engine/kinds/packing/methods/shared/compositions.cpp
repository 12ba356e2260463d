#include "engine/kinds/packing/methods/shared/compositions.h"

#include <algorithm>

namespace swy::packing {
namespace {

/// Hands out an amount from one corner of the box, whichever is nearer; a call then has a choice or ends at once.
class Compositions {
public:
    Compositions(const Amounts& lower, const Amounts& upper, bool fromAbove,
                 const std::function<bool(const Amounts&)>& visit)
        : visit_(visit), sign_(fromAbove ? -1 : 1), parts_(fromAbove ? upper : lower) {
        for (std::size_t part = 0; part < lower.size(); ++part) {
            if (upper[part] > lower[part]) {
                free_.push_back(part);
                rooms_.push_back(rooms_.back() + upper[part] - lower[part]);
            }
        }
    }

    /// Returns whether it got through.
    bool handOut(Amount amount) {
        if (amount < 0 || amount > rooms_.back()) {
            return true;
        }
        return handOut(amount, free_.size());
    }

private:
    /// Among the first `count` free parts. The last of them to get anything is chosen first.
    bool handOut(Amount amount, std::size_t count) {
        if (amount == 0) {
            return visit_(parts_);
        }

        for (; rooms_[count] >= amount; --count) {
            Amount& part = parts_[free_[count - 1]];
            const Amount corner = part;
            const Amount leastShare = std::max<Amount>(1, amount - rooms_[count - 1]);
            const Amount mostShare = std::min(amount, rooms_[count] - rooms_[count - 1]);
            for (Amount share = leastShare; share <= mostShare; ++share) {
                part = corner + sign_ * share;
                if (!handOut(amount - share, count - 1)) {
                    return false;
                }
            }
            part = corner;
        }
        return true;
    }

    const std::function<bool(const Amounts&)>& visit_;
    int sign_;
    Amounts parts_;
    /// The parts that have any room.
    std::vector<std::size_t> free_;
    /// What the free parts before each can take.
    Amounts rooms_{0};
};

} // namespace

bool forEachComposition(const Amounts& lower, const Amounts& upper, Amount total,
                        const std::function<bool(const Amounts&)>& visit) {
    const Amount above = total - sumOf(lower);
    const Amount below = sumOf(upper) - total;
    return Compositions(lower, upper, below < above, visit).handOut(std::min(above, below));
}

} // namespace swy::packing
