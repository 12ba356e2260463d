#include "engine/kinds/rotation/methods/shared/rewiring.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <numeric>

namespace swy::rotation {

void Rewiring::clear() {
    change_.links.clear();
    change_.compositions.clear();
}

Draft::Link Rewiring::linkOf(int seat) const {
    for (const auto& [changed, link] : change_.links) {
        if (changed == seat) {
            return link;
        }
    }
    return draft_.link(seat);
}

int Rewiring::previous(int seat) const {
    for (const auto& [changed, link] : change_.links) {
        if (link.next == seat) {
            return changed;
        }
    }
    return draft_.previous(seat);
}

Draft::Link& Rewiring::edit(int seat) {
    for (auto& [changed, link] : change_.links) {
        if (changed == seat) {
            return link;
        }
    }
    return change_.links.emplace_back(seat, draft_.link(seat)).second;
}

void Rewiring::exchange(int seat, int target, bool movesWorkshops) {
    const int other = previous(target);
    if (other != seat) {
        const Draft::Link own = linkOf(seat);
        const Draft::Link theirs = linkOf(other);
        edit(seat) = {theirs.next, own.service};
        edit(other) = {own.next, theirs.service};
        if (movesWorkshops) {
            setService(seat, theirs.service);
            setService(other, own.service);
        }
    }
}

void Rewiring::handOver(int from, int to, bool prefersMirror, bool movesWorkshops) {
    const std::vector<Catalogue::Entry>& catalogue = draft_.context().catalogue.compositions();
    const int own = draft_.compositions()[from];
    const int theirs = draft_.compositions()[to];
    const bool mirrors =
        draft_.layer() == Layer::Fine && catalogue[own].flipped == theirs && (prefersMirror || own != theirs);

    std::vector<int> positions(draft_.sizeOf(from));
    if (mirrors) {
        std::iota(positions.rbegin(), positions.rend(), 0);
    } else if (own == theirs) {
        std::iota(positions.begin(), positions.end(), 0);
    } else {
        positions = matchVehicles(catalogue[own].vehicles, catalogue[theirs].vehicles);
    }

    for (int position = 0; position < std::ssize(positions); ++position) {
        exchange(draft_.firstSeat(from) + position, draft_.firstSeat(to) + positions[position], movesWorkshops);
    }
}

void Rewiring::recompose(int trip, int composition, const std::vector<int>& positions) {
    const int first = draft_.firstSeat(trip);
    const int size = draft_.sizeOf(trip);
    SWY_ASSERT(std::ssize(positions) == size);

    // The connections into the trip follow their vehicles.
    std::vector<int> before;
    for (int seat = first; seat < first + size; ++seat) {
        before.push_back(previous(seat));
    }
    for (int position = 0; position < size; ++position) {
        edit(before[position]).next = first + positions[position];
    }

    // So do those out of it.
    std::vector<Draft::Link> links;
    for (int seat = first; seat < first + size; ++seat) {
        links.push_back(linkOf(seat));
    }
    for (int position = 0; position < size; ++position) {
        edit(first + positions[position]) = links[position];
    }
    change_.compositions.emplace_back(trip, composition);
}

std::vector<int> matchVehicles(const Composition& from, const Composition& to) {
    std::vector<int> positions(from.size(), none);
    for (const bool needsOrientation : {true, false}) {
        for (std::size_t own = 0; own < from.size(); ++own) {
            for (int position = 0; position < std::ssize(to); ++position) {
                const bool fits = needsOrientation ? from[own] == to[position] : from[own].fleet == to[position].fleet;
                if (fits && positions[own] == none && std::count(positions.begin(), positions.end(), position) == 0) {
                    positions[own] = position;
                }
            }
        }
    }
    return positions;
}

} // namespace swy::rotation
