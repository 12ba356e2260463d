#include "engine/core/assertion.h"
#include "engine/kinds/freight/methods/shared/draft.h"

#include <algorithm>

// How a draft's trains get their times, and what then stands in the yards.
namespace swy::freight {

void Draft::schedule() {
    SWY_ASSERT(areLoadsRight());
    connect();

    for (Transfer& transfer : transfers_) {
        const auto [from, to] = transfer.hubs;
        const int earliest = transfer.soonest[inbound] + scenario_->hubs[from].shuntMinutes;
        const int latest = -transfer.soonest[outbound] - shuntedAfter(*scenario_, from, to);
        transfer.time = std::max({0, earliest, std::min(transfer.wish, latest)});
    }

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

    for (int shipment = 0; shipment < std::ssize(journeys_); ++shipment) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced || journey.transfer == none) {
            continue;
        }
        Transfer& transfer = transfers_[journey.transfer];
        for (const int side : sides) {
            transfer.soonest[side] = std::max(transfer.soonest[side], soonestOf(shipment, side));
            if (journey.tours[side] >= 0) {
                transfer.standingCars[side] += scenario_->shipments[shipment].cars;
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

        if (journey.transfer != none) {
            const Transfer& transfer = transfers_[journey.transfer];
            const int lag = lagBetween(*scenario_, transfer.hubs[inbound], transfer.hubs[outbound]);
            tour.opposite = std::max(tour.opposite, lag + transfer.soonest[otherSide(side)]);
        } else {
            const int lag = scenario_->hubs[tour.hub].shuntMinutes;
            tour.opposite = std::max(tour.opposite, lag + soonestOf(shipment, otherSide(side)));
        }

        const bool changesTrains = journey.transfer != none || journey.tours[otherSide(side)] >= 0;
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
        if (journey.transfer != none) {
            firstDeparture = std::min(firstDeparture, transfers_[journey.transfer].time);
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
        if (journey.transfer != none) {
            const Transfer& transfer = transfers_[journey.transfer];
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
