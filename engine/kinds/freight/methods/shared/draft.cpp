#include "engine/kinds/freight/methods/shared/draft.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace swy::freight {

Draft::Draft(const Scenario& scenario)
    : scenario_(&scenario), journeys_(scenario.shipments.size()), yards_(scenario.hubs.size()) {
    const double cars = std::accumulate(scenario.shipments.begin(), scenario.shipments.end(), 0.0,
                                        [](double sum, const Shipment& shipment) { return sum + shipment.cars; });
    for (const Hub& hub : scenario.hubs) {
        isTight_.push_back(static_cast<char>(hub.capacity && *hub.capacity < cars));
    }

    // Locks have no times, so any time of the night will do as their wish.
    const int wish = scenario.shipments.empty() ? 0 : scenario.shipments.front().ready;
    for (const LockedTrain& lock : scenario.lockedTrains) {
        add(lock.working, true, wish);
    }
    schedule();
}

int Draft::hubOf(int shipment, int side) const {
    if (const int tour = journeys_[shipment].tours[side]; tour >= 0) {
        return tours_[side][tour].hub;
    }
    return scenario_->nodes[stationOn(side, scenario_->shipments[shipment])].hub;
}

int Draft::soonestWith(int side, const Tour& tour, int shipment, int position) const {
    // The train's station, and when it begins to couple there. Shipments in a row at one station share the stop.
    int here = none;
    int start = longAgo;
    const auto visit = [&](int index) {
        const Shipment& next = scenario_->shipments[index];
        const int station = stationOn(side, next);
        if (here != none && station != here) {
            start = std::min(Distances::never, start + scenario_->coupleMinutes + scenario_->minutes(here, station));
        }
        here = station;
        start = std::max(start, readyOn(side, next));
    };

    for (int index = 0; index <= std::ssize(tour.shipments); ++index) {
        if (index == position && shipment != none) {
            visit(shipment);
        }
        if (index < std::ssize(tour.shipments)) {
            visit(tour.shipments[index]);
        }
    }

    if (here == none) {
        return longAgo;
    }
    return start + scenario_->coupleMinutes + scenario_->minutes(here, scenario_->hubs[tour.hub].node);
}

void Draft::measure(int side, Tour& tour) const {
    tour.km = 0;
    tour.cars = 0;
    int next = scenario_->hubs[tour.hub].node;
    for (auto index = tour.shipments.rbegin(); index != tour.shipments.rend(); ++index) {
        const Shipment& shipment = scenario_->shipments[*index];
        tour.cars += shipment.cars;
        tour.km += scenario_->km(stationOn(side, shipment), next);
        next = stationOn(side, shipment);
    }
    tour.soonest = soonestWith(side, tour, none, 0);
}

int Draft::openTour(int side, int hub) {
    std::vector<Tour>& tours = tours_[side];
    const auto isFree = [](const Tour& tour) { return tour.shipments.empty(); };
    const auto index = static_cast<int>(std::find_if(tours.begin(), tours.end(), isFree) - tours.begin());
    if (index == std::ssize(tours)) {
        tours.emplace_back();
    }

    tours[index].hub = hub;
    tours[index].wish = Distances::never;
    return index;
}

int Draft::openTransfer(int from, int to) {
    const auto isFree = [](const Transfer& transfer) { return !transfer.isRun(); };
    const auto index =
        static_cast<int>(std::find_if(transfers_.begin(), transfers_.end(), isFree) - transfers_.begin());
    if (index == std::ssize(transfers_)) {
        transfers_.emplace_back();
    }

    transfers_[index] = {.hubs = {from, to}};
    return index;
}

void Draft::board(int shipment, int side, int tour, int position) {
    const int previous = std::exchange(journeys_[shipment].tours[side], tour);
    SWY_ASSERT(previous < 0 || previous == tour);
    if (previous == tour || tour == atHub) {
        return;
    }

    Tour& changed = tours_[side][tour];
    changed.shipments.insert(changed.shipments.begin() + position, shipment);
    measure(side, changed);
}

void Draft::boardTransfer(int shipment, int transfer) {
    std::vector<int>& taken = journeys_[shipment].transfers;
    if (std::erase(taken, transfer) == 0) {
        transfers_[transfer].cars += scenario_->shipments[shipment].cars;
    }
    taken.push_back(transfer);
}

void Draft::place(int shipment, bool isDirect) {
    journeys_[shipment].isDirect = isDirect;
    journeys_[shipment].isPlaced = true;
}

void Draft::unplace(int shipment, int side) {
    Journey& journey = journeys_[shipment];
    const bool staysDirect = journey.isDirect && journey.isLocked;
    journey.isDirect = staysDirect;
    journey.isPlaced = staysDirect;

    const auto isUnlocked = [this](int transfer) { return !transfers_[transfer].isLocked; };
    for (const int transfer : journey.transfers) {
        if (isUnlocked(transfer)) {
            transfers_[transfer].cars -= scenario_->shipments[shipment].cars;
        }
    }
    std::erase_if(journey.transfers, isUnlocked);

    if (const int tour = journey.tours[side]; tour >= 0 && !tours_[side][tour].isLocked) {
        std::erase(tours_[side][tour].shipments, shipment);
        measure(side, tours_[side][tour]);
        journey.tours[side] = none;
    }

    // Its next journey may go through another hub than the one at its end.
    std::replace(journey.tours.begin(), journey.tours.end(), atHub, none);
}

bool Draft::areLoadsRight() const {
    // What the trains say that they carry, less what the journeys say: on each side, and on transfers.
    std::array<std::int64_t, 2> onTours{};
    std::int64_t onTransfers = 0;
    for (const int side : sides) {
        for (const Tour& tour : tours_[side]) {
            onTours[side] += tour.cars;
        }
    }
    for (const Transfer& transfer : transfers_) {
        onTransfers += transfer.cars;
    }

    for (std::size_t shipment = 0; shipment < journeys_.size(); ++shipment) {
        const int cars = scenario_->shipments[shipment].cars;
        for (const int side : sides) {
            if (journeys_[shipment].tours[side] >= 0) {
                onTours[side] -= cars;
            }
        }
        onTransfers -= cars * std::ssize(journeys_[shipment].transfers);
    }
    return onTours[inbound] == 0 && onTours[outbound] == 0 && onTransfers == 0;
}

} // namespace swy::freight
