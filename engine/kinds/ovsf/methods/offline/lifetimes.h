#pragma once

#include "engine/kinds/ovsf/plan.h"

namespace swy::ovsf {

/// Offline, codes need only move when a call is served, so time counts those inserts: the epochs.
struct Lifetime {
    int level = 0;
    /// The call is in the tree from this epoch up to, but without, that one; never if they are equal.
    int from = 0;
    int to = 0;
    /// As in Call.
    int startIndex = -1;
    int pinnedIndex = -1;

    [[nodiscard]] bool isStarting() const { return startIndex >= 0; }
    [[nodiscard]] bool isPinned() const { return pinnedIndex >= 0; }
};

struct Lifetimes {
    explicit Lifetimes(const Scenario& scenario);

    int height = 0;
    /// For each call.
    std::vector<Lifetime> calls;
    /// For each epoch, the call that it inserts.
    std::vector<int> inserted;
};

/// A call is at `index` from the epoch `from` until its next stay.
struct Stay {
    int from = 0;
    int index = 0;
};

/// For each call, its stays.
using Routes = std::vector<std::vector<Stay>>;

/// Moves at releases are put off to the next insert, and fall away if they are not needed by then.
[[nodiscard]] Routes routesOf(const Scenario& scenario, const Assignment& assignment);
/// A code stays where it is until another wants its place, which never costs more.
[[nodiscard]] Assignment assignmentOf(const Scenario& scenario, const Routes& routes);

} // namespace swy::ovsf
