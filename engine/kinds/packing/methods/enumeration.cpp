#include "engine/kinds/packing/methods/enumeration.h"

#include "engine/core/random.h"
#include "engine/kinds/packing/methods/greedy.h"
#include "engine/kinds/packing/methods/shared/context.h"

#include <algorithm>
#include <cmath>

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

    bool handOut(Amount amount) { return amount < 0 || amount > rooms_.back() || handOut(amount, free_.size()); }

private:
    /// Among the first `count` free parts. The last of them to get anything is chosen first.
    bool handOut(Amount amount, std::size_t count) {
        bool goesOn = amount > 0 || visit_(parts_);
        for (; goesOn && amount > 0 && rooms_[count] >= amount; --count) {
            Amount& part = parts_[free_[count - 1]];
            const Amount corner = part;
            for (Amount share = std::max<Amount>(1, amount - rooms_[count - 1]);
                 goesOn && share <= std::min(amount, rooms_[count] - rooms_[count - 1]); ++share) {
                part = corner + sign_ * share;
                goesOn = handOut(amount - share, count - 1);
            }
            part = corner;
        }
        return goesOn;
    }

    const std::function<bool(const Amounts&)>& visit_;
    int sign_;
    Amounts parts_;
    std::vector<std::size_t> free_;
    /// What the free parts before each can take.
    Amounts rooms_{0};
};

class Enumeration {
public:
    explicit Enumeration(const Context& context)
        : context_(context), sequence_(context.sequence), evaluator_(sequence_), best_(context.bestCount()),
          triesLeft_(context.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

    [[nodiscard]] int best() const { return best_; }
    [[nodiscard]] bool goesOn() const { return triesLeft_ > 0 && !context_.reporter.shouldStop(); }

    /// All full bins that lie whole slots above `lower`, or the first `most`. Returns whether that was all.
    bool inSlotsAbove(const Amounts& lower, std::int64_t most) {
        const Amount slot = sequence_.slot();
        Amounts rooms;
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            rooms.push_back((sequence_.most()[resource] - lower[resource] + slot - 1) / slot);
        }
        Amounts bin = lower;
        return forEachComposition(
            Amounts(lower.size()), rooms, std::min(sumOf(rooms), (sequence_.budget() - sumOf(lower)) / slot),
            [&](const Amounts& slots) {
                for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
                    bin[resource] = std::min(sequence_.most()[resource], lower[resource] + slot * slots[resource]);
                }
                return tryBin(bin) && --most > 0;
            });
    }

    /// For fine amounts: each total that consecutive items have, with the rest for the last resource.
    bool inTotals(Amounts& bin, int resource) {
        const Amount least = sequence_.least()[resource];
        const Amount most = std::min(sequence_.most()[resource], least + sequence_.budget() - sumOf(bin));
        const bool isLast = resource + 1 == sequence_.resourceCount();
        bool isWhole = true;
        for (bin[resource] = isLast ? most : least; isWhole && bin[resource] <= most;
             bin[resource] = sequence_.totalsAround(resource, bin[resource] + 1).second) {
            isWhole = isLast ? tryBin(bin) : inTotals(bin, resource + 1);
        }
        bin[resource] = least;
        return isWhole;
    }

private:
    bool tryBin(const Amounts& bin) {
        if (const int count = evaluator_.count(bin, best_); count < best_) {
            best_ = count;
            context_.offer(bin);
        }
        --triesLeft_;
        return goesOn();
    }

    const Context& context_;
    const Sequence& sequence_;
    Evaluator evaluator_;
    int best_;
    std::int64_t triesLeft_;
};

/// The most that random stretches need, until that fills `target`. Stretches get longer when it stops growing.
Amounts guess(const Sequence& sequence, int length, Amount target, Random& random) {
    constexpr int patience = 50;
    Amounts lower = sequence.least();
    for (int idle = 0; sumOf(lower) < target && idle < 20 * patience;) {
        length += ++idle % patience == 0 ? 1 + length / 8 : 0;
        const int first = random.below(sequence.itemCount());
        const int end = std::min(first + std::min(length, sequence.itemCount()),
                                 *std::upper_bound(sequence.windows().begin(), sequence.windows().end(), first));
        Amounts raised(lower.size());
        for (int use = sequence.firstUse(first); use < sequence.firstUse(end); ++use) {
            raised[sequence.uses()[use].resource] += sequence.uses()[use].amount;
        }
        for (std::size_t resource = 0; resource < lower.size(); ++resource) {
            raised[resource] = std::clamp(raised[resource], lower[resource], sequence.most()[resource]);
        }
        if (raised != lower && sumOf(raised) <= sequence.budget()) {
            lower = raised;
            idle = 0;
        }
    }
    return lower;
}

} // namespace

bool forEachComposition(const Amounts& lower, const Amounts& upper, Amount total,
                        const std::function<bool(const Amounts&)>& visit) {
    const Amount above = total - sumOf(lower);
    const Amount below = sumOf(upper) - total;
    return Compositions(lower, upper, below < above, visit).handOut(std::min(above, below));
}

void enumerateAll(const Context& context) {
    Enumeration enumeration(context);
    Amounts bin = context.sequence.least();
    if (context.sequence.slot() == 1 ? enumeration.inSlotsAbove(bin, std::numeric_limits<std::int64_t>::max())
                                     : enumeration.inTotals(bin, 0)) {
        context.raiseBound(enumeration.best());
    }
}

// The guesses first fill 99 % of the size. That share falls while enumerations are short, and rises when one is cut
// off.
void enumerateAroundGuesses(const Context& context) {
    const Sequence& sequence = context.sequence;
    const auto isLate = [&context] {
        return context.reporter.shouldStop() ||
               (!context.options.iterationLimit &&
                context.reporter.secondsElapsed() > context.reporter.secondsLeft() / 3);
    };
    Evaluator evaluator(sequence);
    const int estimate = std::min(evaluator.count(grown(sequence, roundRobin(), isLate)),
                                  evaluator.count(shrunk(sequence, roundRobin(), isLate)));
    Enumeration enumeration(context);
    Random random(context.options.seed);
    const auto budget = static_cast<double>(sequence.budget());
    double share = 0.99;
    for (std::int64_t round = 1; round == 1 || enumeration.goesOn(); ++round) {
        const Amounts lower =
            guess(sequence, 1 + sequence.itemCount() / (2 * estimate + 1), static_cast<Amount>(share * budget), random);
        const bool isWhole = enumeration.inSlotsAbove(lower, 1000 * round);
        if (isWhole && lower == sequence.least()) {
            context.raiseBound(sequence.slot() == 1 ? enumeration.best() : 0);
            return;
        }
        share = std::min(0.99, share + (isWhole ? -0.01 : 0.03));
    }
}

} // namespace swy::packing
