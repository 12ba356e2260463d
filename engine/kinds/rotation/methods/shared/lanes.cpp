#include "engine/kinds/rotation/methods/shared/lanes.h"

#include "engine/core/assertion.h"

#include <deque>

namespace swy::rotation {

Lanes::Lanes(const Context& context, Layer layer)
    : context_(context), layer_(layer), ownLanes_(context.scenario.trips.size()) {
    addShapesAndGroups();
    findForcedTurns();

    for (int index = 0; index < std::ssize(ownLanes_); ++index) {
        for (const int shape : shapesOf(index)) {
            for (const int group : groupsBefore(index, {shape, true})) {
                addDeparture(index, group);
            }
            if (sizeOf(shape) > 1) {
                for (const int group : groupsBefore(index, {shape, false})) {
                    addDeparture(index, group);
                }
            }
        }
    }

    for (Lane& lane : lanes_) {
        std::sort(lane.times.begin(), lane.times.end());
        lane.times.erase(std::unique(lane.times.begin(), lane.times.end()), lane.times.end());
        lane.firstNode = nodeCount_;
        nodeCount_ += static_cast<int>(lane.times.size());
    }
}

void Lanes::addDeparture(int trip, int group) {
    const int station = context_.scenario.trips[trip].from;
    const int before = forcedBefore_[trip];
    const auto [entry, isNew] =
        laneNumbers_.emplace(std::tuple(station, group, before), static_cast<int>(lanes_.size()));
    if (isNew) {
        lanes_.push_back({station, group});
        if (before != none) {
            ownLanes_[before].push_back(entry->second);
        } else {
            groups_[group].lanes.push_back(entry->second);
        }
    }
    lanes_[entry->second].times.push_back(context_.scenario.trips[trip].departure);
}

void Lanes::addShapesAndGroups() {
    const Catalogue& catalogue = context_.catalogue;
    if (layer_ == Layer::Coarse) {
        for (const Configuration& configuration : catalogue.configurations()) {
            Shape& shape = shapes_.emplace_back(Shape{configuration, static_cast<int>(shapes_.size())});
            std::for_each(shape.kinds.begin(), shape.kinds.end(), [](int& kind) { kind *= 2; });
        }
    } else {
        for (const Catalogue::Entry& entry : catalogue.compositions()) {
            Shape& shape = shapes_.emplace_back(Shape{{}, entry.flipped});
            for (const auto& [fleet, orientation] : entry.vehicles) {
                shape.kinds.push_back(2 * fleet + (orientation == Orientation::Tack ? 1 : 0));
            }
        }
    }

    for (const Shape& shape : shapes_) {
        Group& group = groups_.emplace_back(Group{{}, {}, shape.flipped});
        for (const int kind : shape.kinds) {
            group.fleets.push_back(kind / 2);
            group.rates += context_.rates[kind / 2];
        }
    }

    // Single vehicles, once to run alone and once to be coupled.
    const std::vector<Fleet>& fleets = context_.scenario.fleets;
    for (int copy = 0; copy < 2; ++copy) {
        const auto first = static_cast<int>(groups_.size());
        for (int kind = 0; kind < kindCount(); ++kind) {
            const bool turns = layer_ == Layer::Fine && fleets[kind / 2].isOriented;
            groups_.push_back({{kind / 2}, context_.rates[kind / 2], first + (turns ? kind ^ 1 : kind)});
        }
    }
}

void Lanes::findForcedTurns() {
    forcedBefore_.assign(ownLanes_.size(), none);
    std::vector<int> forcedAfter = forcedBefore_;
    for (const TurnLock& lock : context_.scenario.turnLocks) {
        std::vector<int> shapes = shapesOf(lock.from);
        shapes.insert(shapes.end(), shapesOf(lock.to).begin(), shapesOf(lock.to).end());
        // Only between trips of one size does a forced turn take all vehicles of both.
        const bool hasOneSize = std::all_of(shapes.begin(), shapes.end(),
                                            [&](int shape) { return sizeOf(shape) == sizeOf(shapes.front()); });
        if (lock.isForced && hasOneSize && forcedAfter[lock.from] == none && forcedBefore_[lock.to] == none) {
            forcedAfter[lock.from] = lock.to;
            forcedBefore_[lock.to] = lock.from;
        }
    }
}

const std::vector<int>& Lanes::shapesOf(int trip) const {
    const Catalogue::Menu& menu = context_.catalogue.menuOf(trip);
    return layer_ == Layer::Coarse ? menu.configurations : menu.compositions;
}

std::vector<int> Lanes::groupsBefore(int trip, Way way) const {
    const bool flips = flipsOnDeparture(context_.scenario.trips[trip]);
    const std::vector<int>& kinds = shapes_[way.shape].kinds;
    if (way.comesWhole && kinds.size() > 1) {
        return {flippedIf(flips, way.shape)};
    }

    auto first = static_cast<int>(shapes_.size());
    if (kinds.size() > 1) {
        first += kindCount();
    }
    std::vector<int> groups;
    for (const int kind : kinds) {
        groups.push_back(flippedIf(flips, first + kind));
    }
    return groups;
}

std::vector<int> Lanes::lanesBefore(int trip, Way way) const {
    std::vector<int> lanes = groupsBefore(trip, way);
    for (int& entry : lanes) {
        entry = laneNumbers_.at({context_.scenario.trips[trip].from, entry, forcedBefore_[trip]});
    }
    return lanes;
}

std::vector<Lanes::Leaver> Lanes::leaversOf(int trip, Way way) const {
    const bool flips = flipsOnArrival(context_.scenario.trips[trip]);
    const std::vector<int>& kinds = shapes_[way.shape].kinds;
    if (way.goesWhole && kinds.size() > 1) {
        return {{trip, flippedIf(flips, way.shape)}};
    }
    std::vector<Leaver> leavers;
    for (const int kind : kinds) {
        leavers.push_back({trip, flippedIf(flips, static_cast<int>(shapes_.size()) + kind), kinds.size() > 1});
    }
    return leavers;
}

std::vector<int> matchInQueue(const std::vector<int>& comingTimes, const std::vector<int>& leavingTimes) {
    SWY_ASSERT(comingTimes.size() == leavingTimes.size());
    // At one time, those that come are sorted before those that leave.
    std::vector<std::tuple<int, bool, int>> events;
    for (const bool leaves : {false, true}) {
        const std::vector<int>& times = leaves ? leavingTimes : comingTimes;
        for (int index = 0; index < std::ssize(times); ++index) {
            events.emplace_back(times[index], leaves, index);
        }
    }
    std::sort(events.begin(), events.end());

    // The queue is empty where the count is least.
    std::ptrdiff_t start = 0;
    for (int place = 0, count = 0, least = 0; place < std::ssize(events); ++place) {
        count += std::get<1>(events[place]) ? -1 : 1;
        if (count < least) {
            least = count;
            start = place + 1;
        }
    }
    std::rotate(events.begin(), events.begin() + start, events.end());

    std::vector<int> partners(comingTimes.size());
    std::deque<int> waiting;
    for (const auto& [time, leaves, index] : events) {
        if (leaves) {
            partners[waiting.at(0)] = index;
            waiting.pop_front();
        } else {
            waiting.push_back(index);
        }
    }
    return partners;
}

} // namespace swy::rotation
