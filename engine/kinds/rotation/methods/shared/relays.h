#pragma once

#include "engine/kinds/rotation/methods/shared/paths.h"

#include <map>
#include <mutex>

namespace swy::rotation {

/// A way from a maintenance in one workshop to one in another, with further ones where the km ask for them.
struct Relay {
    /// Both for one vehicle, with each maintenance but the first. The cost is without that of the time.
    int minutes = 0;
    double cost = 0;
    bool flips = false;
    /// Each ends in a maintenance.
    std::vector<const Path*> legs{};
};

/// The cheapest relays, with their time at the fleet's rate. Few scenarios need any, so they are sought when first
/// asked for. Safe to share between threads.
class Relays {
public:
    Relays(const Scenario& scenario, const Paths& paths) : scenario_(scenario), paths_(paths) {}

    /// Between two of the fleet's workshops: one that flips and one that does not, as far as they exist.
    [[nodiscard]] std::span<const Relay> between(int fleet, int first, int last) const;

private:
    /// By their last workshop.
    [[nodiscard]] std::map<int, std::vector<Relay>> search(const Fleet& fleet, int first) const;

    const Scenario& scenario_;
    const Paths& paths_;
    mutable std::mutex mutex_;
    /// By fleet and first workshop.
    mutable std::map<std::pair<int, int>, std::map<int, std::vector<Relay>>> known_;
};

} // namespace swy::rotation
