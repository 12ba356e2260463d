#include "engine/kinds/packing/methods/enumeration.h"

#include "engine/core/random.h"
#include "engine/kinds/packing/methods/greedy.h"
#include "engine/kinds/packing/methods/shared/context.h"

#include <algorithm>
#include <cmath>

namespace swy::packing {
namespace {

// The guesses first fill nearly the whole size. That share falls while enumerations get through, and rises when one is
// cut off.
constexpr double largestShare = 0.99;
constexpr double shareFall = 0.01;
constexpr double shareRise = 0.03;
/// Round n tries n times so many bins, so that in the end an enumeration gets through.
constexpr std::int64_t binsPerRound = 1000;
/// The greedy estimate ends once it has taken a third of the time that is left.
constexpr double timeLeftPerEstimate = 3;
// After so many stretches that raise nothing, they get longer by a part; after many more, the guess is given up.
constexpr int idleStretchesPerLength = 50;
constexpr int lengthGrowthDivisor = 8;
constexpr int mostIdleStretches = 20 * idleStretchesPerLength;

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

/// Tries bins, and offers each that is better than all before, until the iteration limit or a stop.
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

    /// For fine amounts: each total that consecutive items have, with the rest for the last resource. From `resource`
    /// on, `bin` has the least amounts, before and after. Returns whether it got through.
    bool inTotals(Amounts& bin, int resource) {
        const Amount least = sequence_.least()[resource];
        const Amount most = std::min(sequence_.most()[resource], least + sequence_.budget() - sumOf(bin));
        const bool isLast = resource + 1 == sequence_.resourceCount();

        bool isWhole = true;
        bin[resource] = isLast ? most : least;
        while (isWhole && bin[resource] <= most) {
            isWhole = isLast ? tryBin(bin) : inTotals(bin, resource + 1);
            bin[resource] = sequence_.totalsAround(resource, bin[resource] + 1).second;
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
    Amounts lower = sequence.least();
    int idle = 0;
    while (sumOf(lower) < target && idle < mostIdleStretches) {
        ++idle;
        if (idle % idleStretchesPerLength == 0) {
            length += 1 + length / lengthGrowthDivisor;
        }

        const int first = random.below(sequence.itemCount());
        const int windowEnd = *std::upper_bound(sequence.windows().begin(), sequence.windows().end(), first);
        const int end = std::min(first + std::min(length, sequence.itemCount()), windowEnd);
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
    const bool isWhole = context.sequence.slot() == 1
                             ? enumeration.inSlotsAbove(bin, std::numeric_limits<std::int64_t>::max())
                             : enumeration.inTotals(bin, 0);
    if (isWhole) {
        context.raiseBound(enumeration.best());
    }
}

void enumerateAroundGuesses(const Context& context) {
    const Sequence& sequence = context.sequence;
    const auto isLate = [&context] {
        return context.reporter.shouldStop() ||
               (!context.options.iterationLimit &&
                context.reporter.secondsElapsed() > context.reporter.secondsLeft() / timeLeftPerEstimate);
    };
    Evaluator evaluator(sequence);
    const int estimate = std::min(evaluator.count(grown(sequence, roundRobin(), isLate)),
                                  evaluator.count(shrunk(sequence, roundRobin(), isLate)));

    // Stretches begin at about half the length of a greedy plan's batches.
    const int length = 1 + sequence.itemCount() / (2 * estimate + 1);
    Enumeration enumeration(context);
    Random random(context.options.seed);
    const auto budget = static_cast<double>(sequence.budget());
    double share = largestShare;
    for (std::int64_t round = 1; round == 1 || enumeration.goesOn(); ++round) {
        const Amounts lower = guess(sequence, length, static_cast<Amount>(share * budget), random);
        const bool isWhole = enumeration.inSlotsAbove(lower, binsPerRound * round);
        if (isWhole && lower == sequence.least()) {
            // Nothing was guessed, so this was every bin, unless a slot skips amounts.
            context.raiseBound(sequence.slot() == 1 ? enumeration.best() : 0);
            return;
        }
        share = std::min(largestShare, share + (isWhole ? -shareFall : shareRise));
    }
}

} // namespace swy::packing
