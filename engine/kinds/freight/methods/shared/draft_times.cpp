#include "engine/core/assertion.h"
#include "engine/kinds/freight/methods/shared/draft.h"

#include <algorithm>

// How a draft's trains get their times, and what then stands in the yards.
namespace swy::freight {

void Draft::schedule() {
    SWY_ASSERT(areLoadsRight());
    connect();
    timeTransfers();

    // Where there is room, wishes do not count: engines come early and leave late, so that fewest are needed.
    for (Tour& delivery : tours_[outbound]) {
        delivery.time = -delivery.soonest;
        if (isTight(delivery.hub)) {
            const int earliest = earliestDepartureOf(delivery, PickupTimes::Soonest);
            delivery.time = std::min(delivery.time, std::max(delivery.wish, earliest));
        }
    }
    for (Tour& pickup : tours_[inbound]) {
        pickup.time = pickup.soonest;
        if (isTight(pickup.hub) && pickup.standingCars > 0) {
            pickup.time = std::max(pickup.time, std::min(pickup.wish, latestArrivalOf(pickup)));
        }
    }

    fillYards();
}

void Draft::timeTransfers() {
    for (Transfer& transfer : transfers_) {
        const auto [from, to] = transfer.hubs;
        const int earliest = transfer.soonest[inbound] + scenario_->hubs[from].shuntMinutes;
        const int latest = -transfer.soonest[outbound] - shuntedAfter(*scenario_, from, to);
        transfer.time = std::max({0, earliest, std::min(transfer.wish, latest)});
    }

    // Each waits for those that feed it. That never takes it past its latest time, which theirs allow for.
    bool hasMoved = true;
    for (std::size_t pass = 0; hasMoved && pass < changes_.size(); ++pass) {
        hasMoved = false;
        for (const auto& [first, second] : changes_) {
            const auto [from, to] = transfers_[first].hubs;
            const int shunted = transfers_[first].time + shuntedAfter(*scenario_, from, to);
            if (shunted > transfers_[second].time && shunted < Distances::never) {
                transfers_[second].time = shunted;
                hasMoved = true;
            }
        }
    }
}

bool Draft::isInTime() const {
    const auto isLateTour = [](const Tour& tour) { return tour.soonest + tour.opposite > 0; };
    const auto isLateTransfer = [this](const Transfer& transfer) {
        const int lag = lagBetween(*scenario_, transfer.hubs[inbound], transfer.hubs[outbound]);
        return transfer.soonest[inbound] + lag + transfer.soonest[outbound] > 0;
    };
    return std::ranges::none_of(tours_[inbound], isLateTour) && std::ranges::none_of(tours_[outbound], isLateTour) &&
           std::ranges::none_of(transfers_, isLateTransfer);
}

void Draft::hurry() {
    for (Tour& delivery : tours_[outbound]) {
        if (isTight(delivery.hub) && delivery.standingCars > 0) {
            delivery.wish = earliestDepartureOf(delivery, PickupTimes::Present);
        }
    }
    schedule();
}

void Draft::shiftWishes(int hub, int from, int to, int minutes) {
    const auto isInRange = [from, to](int time) { return from <= time && time <= to; };
    for (Tour& delivery : tours_[outbound]) {
        if (delivery.hub == hub && isInRange(delivery.time)) {
            delivery.wish = delivery.time + minutes;
        }
    }
    for (Transfer& transfer : transfers_) {
        if (transfer.hubs[inbound] == hub && isInRange(transfer.time)) {
            transfer.wish = transfer.time + minutes;
        }
    }
}

int Draft::soonestOf(int shipment, int side) const {
    if (const int tour = journeys_[shipment].tours[side]; tour >= 0) {
        return tours_[side][tour].soonest;
    }
    // Its end is the hub, where it needs no shunting; the lag will add that time again.
    return readyOn(side, scenario_->shipments[shipment]) - scenario_->hubs[hubOf(shipment, side)].shuntMinutes;
}

int Draft::oppositeOf(int shipment, int side) const {
    const Journey& journey = journeys_[shipment];
    if (journey.transfers.empty()) {
        return scenario_->hubs[hubOf(shipment, side)].shuntMinutes + soonestOf(shipment, otherSide(side));
    }
    const Transfer& transfer = transfers_[journey.transferOn(side)];
    return lagBetween(*scenario_, transfer.hubs[inbound], transfer.hubs[outbound]) + transfer.soonest[otherSide(side)];
}

void Draft::connect() {
    connectTransfers();
    for (const int side : sides) {
        tourCounts_[side] = 0;
        for (Tour& tour : tours_[side]) {
            connectTour(side, tour);
            if (!tour.shipments.empty()) {
                ++tourCounts_[side];
            }
        }
    }
}

void Draft::connectTransfers() {
    if (transfers_.empty()) {
        return;
    }
    for (Transfer& transfer : transfers_) {
        transfer.soonest = {longAgo, longAgo};
        transfer.standingCars = {};
    }
    changes_.clear();

    for (int shipment = 0; shipment < std::ssize(journeys_); ++shipment) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced || journey.transfers.empty()) {
            continue;
        }

        const int cars = scenario_->shipments[shipment].cars;
        for (const int side : sides) {
            Transfer& transfer = transfers_[journey.transferOn(side)];
            transfer.soonest[side] = std::max(transfer.soonest[side], soonestOf(shipment, side));
            if (journey.tours[side] >= 0) {
                transfer.standingCars[side] += cars;
            }
        }
        for (std::size_t next = 1; next < journey.transfers.size(); ++next) {
            changes_.push_back({journey.transfers[next - 1], journey.transfers[next]});
            transfers_[journey.transfers[next - 1]].standingCars[outbound] += cars;
            transfers_[journey.transfers[next]].standingCars[inbound] += cars;
        }
    }

    for (const int side : sides) {
        passOnSoonest(side);
    }
}

void Draft::passOnSoonest(int side) {
    bool hasRisen = true;
    for (std::size_t pass = 0; hasRisen; ++pass) {
        // No path has more changes than there are, so what still rises then comes from a circle.
        const bool isCircular = pass >= changes_.size();
        hasRisen = false;
        for (const TransferChange& change : changes_) {
            const Transfer& nearer = transfers_[change[side]];
            const int shunt = scenario_->hubs[nearer.hubs[side]].shuntMinutes;
            const int run = minutesBetweenHubs(*scenario_, nearer.hubs[inbound], nearer.hubs[outbound]);
            const int arrival = std::min(Distances::never, nearer.soonest[side] + shunt + run);
            if (int& soonest = transfers_[change[otherSide(side)]].soonest[side]; arrival > soonest) {
                soonest = isCircular ? Distances::never : arrival;
                hasRisen = true;
            }
        }
    }
}

void Draft::connectTour(int side, Tour& tour) const {
    tour.opposite = longAgo;
    tour.standingCars = 0;
    for (const int shipment : tour.shipments) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced) {
            continue;
        }

        tour.opposite = std::max(tour.opposite, oppositeOf(shipment, side));
        const bool changesTrains = !journey.transfers.empty() || journey.tours[otherSide(side)] >= 0;
        if (changesTrains) {
            tour.standingCars += scenario_->shipments[shipment].cars;
        }
    }
}

int Draft::latestArrivalOf(const Tour& pickup) const {
    int firstDeparture = Distances::never;
    for (const int shipment : pickup.shipments) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced) {
            continue;
        }
        if (!journey.transfers.empty()) {
            firstDeparture = std::min(firstDeparture, transfers_[journey.transfers.front()].time);
        } else if (const int delivery = journey.tours[outbound]; delivery >= 0) {
            firstDeparture = std::min(firstDeparture, tours_[outbound][delivery].time);
        } else {
            firstDeparture = std::min(firstDeparture, -soonestOf(shipment, outbound));
        }
    }
    return firstDeparture - scenario_->hubs[pickup.hub].shuntMinutes;
}

int Draft::earliestDepartureOf(const Tour& delivery, PickupTimes pickupTimes) const {
    int lastArrival = longAgo;
    for (const int shipment : delivery.shipments) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced) {
            continue;
        }
        if (!journey.transfers.empty()) {
            const Transfer& transfer = transfers_[journey.transfers.back()];
            const int run = minutesBetweenHubs(*scenario_, transfer.hubs[inbound], transfer.hubs[outbound]);
            lastArrival = std::max(lastArrival, transfer.time + run);
        } else if (const int pickup = journey.tours[inbound]; pickup >= 0 && pickupTimes == PickupTimes::Present) {
            lastArrival = std::max(lastArrival, tours_[inbound][pickup].time);
        } else {
            lastArrival = std::max(lastArrival, soonestOf(shipment, inbound));
        }
    }
    return lastArrival + scenario_->hubs[delivery.hub].shuntMinutes;
}

void Draft::fillYards() {
    for (std::vector<Change>& yard : yards_) {
        yard.clear();
    }

    const auto record = [this](int hub, int time, int cars) {
        if (cars != 0 && isTight(hub)) {
            yards_[hub].emplace_back(time, cars);
        }
    };
    for (const Tour& pickup : tours_[inbound]) {
        record(pickup.hub, pickup.time, pickup.standingCars);
    }
    for (const Tour& delivery : tours_[outbound]) {
        record(delivery.hub, delivery.time, -delivery.standingCars);
    }
    for (const Transfer& transfer : transfers_) {
        const auto [from, to] = transfer.hubs;
        record(from, transfer.time, -transfer.standingCars[inbound]);
        record(to, transfer.time + minutesBetweenHubs(*scenario_, from, to), transfer.standingCars[outbound]);
    }

    // At one time, cars leave before others arrive.
    for (std::vector<Change>& yard : yards_) {
        std::sort(yard.begin(), yard.end());
    }
}

} // namespace swy::freight
