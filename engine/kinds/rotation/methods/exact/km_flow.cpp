#include "engine/kinds/rotation/methods/exact/km_flow.h"

#include <map>

namespace swy::rotation {

// What flows out of a trip is the km that its vehicles had run before it, counted in ranges.
void addKmFlow(const ArcModel& model, int fleet, ArcProgramme& programme) {
    const std::vector<Trip>& trips = model.context().scenario.trips;
    const double range = rangeOf(model.context().scenario, {fleet});

    // For each trip, what comes less what leaves; and the room on the way to each next trip, or `none` for a workshop.
    std::vector<std::vector<lp::Term>> balances(trips.size());
    std::map<std::pair<int, int>, std::vector<lp::Term>> rooms;
    for (int index = 0; index < std::ssize(model.arcs()); ++index) {
        const Arc& arc = model.arcs()[index];
        const int count = arc.countOf(fleet);
        if (count == 0) {
            continue;
        }
        const double run = (trips[arc.from].km + arc.transfer->kmBefore) / range;
        if (arc.transfer->isMaintained) {
            rooms[{arc.from, none}].push_back({index, count * (1 - run)});
            balances[arc.to].push_back({index, count * arc.transfer->kmAfter / range});
        } else {
            rooms[{arc.from, arc.to}].push_back({index, count * (1 - run - trips[arc.to].km / range)});
            balances[arc.to].push_back({index, count * run});
        }
    }

    std::vector<lp::Row> rows;
    for (auto& [ends, room] : rooms) {
        const auto [from, to] = ends;
        if (from == to) {
            // What a trip hands to itself leaves its balance as it is.
            continue;
        }
        const int flow = programme.lp().addColumn({});
        balances[from].push_back({flow, -1});
        if (to != none) {
            balances[to].push_back({flow, 1});
        }
        room.push_back({flow, -1});
        rows.push_back({.terms = std::move(room), .lower = 0});
    }
    for (std::vector<lp::Term>& balance : balances) {
        rows.push_back({.terms = std::move(balance), .upper = 0});
    }
    for (lp::Row& row : rows) {
        std::erase_if(row.terms, [](const lp::Term& term) { return term.factor == 0; });
        programme.addRow(std::move(row));
    }
}

} // namespace swy::rotation
