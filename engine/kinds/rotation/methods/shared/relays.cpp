#include "engine/kinds/rotation/methods/shared/relays.h"

#include <algorithm>

namespace swy::rotation {
namespace {

/// Keeps sums of times within an int.
constexpr int mostRelayMinutes = 100'000'000;

} // namespace

std::span<const Relay> Relays::between(int fleet, int first, int last) const {
    const std::lock_guard lock(mutex_);
    const auto [entry, isNew] = known_.try_emplace({fleet, first});
    if (isNew) {
        entry->second = search(scenario_.fleets[fleet], first);
    }
    return entry->second[last];
}

// Dijkstra's method over the workshops, each with a flip and without.
std::map<int, std::vector<Relay>> Relays::search(const Fleet& fleet, int first) const {
    const Maintenance& rule = fleet.maintenance.value();
    const auto weightOf = [&](const Relay& relay) {
        return std::pair(relay.cost + relay.minutes * fleet.vehicleCost / scenario_.period, relay.minutes);
    };

    std::map<int, std::vector<Relay>> found;
    std::map<std::pair<int, bool>, Relay> open{{{first, false}, {}}};
    while (!open.empty()) {
        const auto nearest =
            open.extract(std::ranges::min_element(open, {}, [&](const auto& entry) { return weightOf(entry.second); }));
        const int here = nearest.key().first;
        const Relay& relay = nearest.mapped();
        found[here].push_back(relay);

        for (const int workshop : rule.stations) {
            for (const Path& path : paths_.between(here, workshop)) {
                Relay next{relay.minutes + path.minutes + rule.minutes,
                           relay.cost + path.km * fleet.emptyKmCost + path.turnaroundCost + rule.cost,
                           relay.flips != path.flips};
                const bool isSettled = std::ranges::count(found[workshop], next.flips, &Relay::flips) > 0;
                if (isSettled || path.km > rule.everyKm + kmTolerance / 2 || next.minutes > mostRelayMinutes) {
                    continue;
                }
                const auto [entry, isNew] = open.try_emplace({workshop, next.flips});
                if (isNew || weightOf(next) < weightOf(entry->second)) {
                    next.legs = relay.legs;
                    next.legs.push_back(&path);
                    entry->second = std::move(next);
                }
            }
        }
    }
    return found;
}

} // namespace swy::rotation
