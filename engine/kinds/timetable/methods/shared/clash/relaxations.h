#pragma once

#include "engine/kinds/timetable/scenario.h"

#include <functional>

namespace swy::timetable {

/// Requirements that no timetable keeps together, as indices into the scenario's lists.
struct Clash {
    std::vector<int> rules{};
    std::vector<int> activities{};
    /// Entered events with fixed times.
    std::vector<int> events{};
};

/// From group numbers of requirementsOf.
[[nodiscard]] Clash clashOf(const Scenario& scenario, const std::vector<int>& groups);

/// One way of asking for less, by any amount from 1 to `most` steps of time.
struct Relaxation {
    struct Change {
        Message message;
        Edits edits;
    };

    enum class Effect {
        /// A greater amount admits all that a smaller one does.
        Widens,
        /// A fixed time moves, so each amount has to be tried.
        Moves,
        /// A requirement goes; the amount is 1.
        Drops,
    };

    Effect effect = Effect::Widens;
    int most = 1;
    /// The change for an amount.
    std::function<Change(int amount)> by;
};

/// The ways of relaxing the requirements of `clash`. They refer to `scenario`.
[[nodiscard]] std::vector<Relaxation> relaxationsOf(const Scenario& scenario, const Clash& clash);

} // namespace swy::timetable
