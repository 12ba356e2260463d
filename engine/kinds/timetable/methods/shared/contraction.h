#pragma once

#include "engine/core/random.h"
#include "engine/kinds/timetable/methods/shared/network.h"

#include <functional>

// Searches among the timetables in which parts of a given one move as wholes.
namespace swy::timetable {

struct Cooling {
    /// As a share of the cost spread of a move.
    double hottest = 0;
    int sweeps = 0;
};

/// One short annealing from a valid timetable. The result is valid, and no worse.
[[nodiscard]] Timetable cooled(const Scenario& scenario, const Timetable& start, Cooling cooling, Random& random,
                               const std::function<bool()>& shouldStop);

/// The difference of two timetables is a T-partition. This shifts each of its connected parts by itself, so it chooses
/// among both timetables and all their mixtures. The network has no symmetry, and both are valid.
[[nodiscard]] Times recombined(const Network& network, const Times& one, const Times& other, Random& random,
                               const std::function<bool()>& shouldStop);

} // namespace swy::timetable
