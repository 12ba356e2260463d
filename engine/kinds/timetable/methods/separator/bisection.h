#pragma once

#include "engine/kinds/timetable/blocks.h"

#include <cstdint>
#include <functional>
#include <limits>

namespace swy::timetable {

enum class Balance { Events, Cycles };

struct Bisection {
    /// For each block. The left side is the greater, and neither is empty.
    std::vector<bool> isLeft{};
    bool isBalanced = false;
    /// No balanced cut is lighter.
    bool isLightest = false;
};

struct BisectionSettings {
    Balance balance = Balance::Events;
    /// The left side may be so many times the right.
    double imbalance = 1.2;
    std::uint32_t seed = 0;
    /// For CBC; with 0 it is not asked.
    int nodeLimit = 0;
    std::function<bool()> shouldStop;
    /// For CBC's steps of the simplex method, of which a single node may take minutes' worth.
    std::int64_t stepLimit = std::numeric_limits<std::int64_t>::max();
};

/// METIS, annealing from there, and then CBC on the exact model. It takes two blocks or more.
[[nodiscard]] Bisection bisect(const Blocks& blocks, const BisectionSettings& settings);

} // namespace swy::timetable
