#include "engine/kinds/packing/methods/rhe.h"

#include "engine/core/random.h"
#include "engine/kinds/packing/methods/shared/enumeration.h"
#include "engine/kinds/packing/methods/shared/greedy_bins.h"

#include <algorithm>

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
