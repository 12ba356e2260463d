#pragma once

#include "engine/core/kind.h"
#include "engine/core/random.h"

#include <limits>

// Seeded property tests that every kind shares. SWITCHYARD_SEEDS=N runs N scenarios in place of the few that CI has
// time for, and SWITCHYARD_FIRST_SEED says where they begin.
namespace swy::test {

/// Draws costs in one style: small, tied, fractional, tiny, huge, nearly equal, or of all sizes from 1e-6 to 1e9. Each
/// style has zeros.
class CostSource {
public:
    explicit CostSource(Random& random);
    double operator()();

private:
    Random* random_;
    int style_;
};

template <class Item>
[[nodiscard]] Item oneOf(Random& random, std::initializer_list<Item> items) {
    return items.begin()[random.below(items.size())];
}

[[nodiscard]] inline bool withChance(Random& random, double chance) {
    return random.fraction() < chance;
}

inline constexpr double noPlan = std::numeric_limits<double>::infinity();

/// What the shared checks need to know of a kind.
struct Properties {
    const Kind* kind = nullptr;
    /// A valid scenario, rich in zeros, ties, parallel links, fractions and locks.
    std::function<Value(Random&)> draw{};
    /// The optimum, or `noPlan`, by means that no method uses; none where the scenario is too large for that.
    std::function<std::optional<double>(const Problem&)> bruteForce{};
    /// Lists whose order means nothing.
    std::vector<std::string> unorderedLists{};
    /// The fields that the objective is linear in, as "field" or "list.field"; empty where it is a count.
    std::vector<std::string> costFields{};
    /// A scenario that admits every plan of the given one, at no higher cost.
    std::function<Value(const Value&, Random&)> loosen{};
    /// For ids that field descriptions do not know. It gets the scenario after the others have been renamed.
    std::function<Value(const Value&)> renameRest{};
    /// The limit for methods that have one.
    std::int64_t iterations = 200;
    /// Whether `auto` must end with a proof. It then has no limit of iterations.
    bool autoProves = true;
    int seedsInCi = 40;
};

/// For each seed, holds the plans, bounds and proofs of all methods against the checker, each other and brute force.
/// `auto` must reach the best of them. Then its answers must fit together when the scenario is shuffled, renamed,
/// scaled and loosened.
void checkProperties(const Properties& properties);

} // namespace swy::test
