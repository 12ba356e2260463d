#include "engine/kinds/freight/methods/shared/draft.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>
#include <vector>

// How a draft takes over locked trains, and the trains of a plan that may be incomplete or break rules.
namespace swy::freight {

bool Draft::hasTrain(int shipment, const Working& working) const {
    const Journey& journey = journeys_[shipment];
    // It leaves each hub once at most, and reaches it once.
    const auto isRival = [&](int transfer) {
        return transfers_[transfer].hubs[inbound] == working.from || transfers_[transfer].hubs[outbound] == working.to;
    };
    switch (working.type) {
    case TrainType::Pickup: return journey.isDirect || journey.tours[inbound] != none;
    case TrainType::Delivery: return journey.isDirect || journey.tours[outbound] != none;
    case TrainType::Transfer: return journey.isDirect || std::ranges::any_of(journey.transfers, isRival);
    case TrainType::Direct: break;
    }
    // A direct train gives way to locked trains only.
    return journey.isLocked;
}

void Draft::add(const Working& working, bool isLocked, int wish) {
    std::vector<int> shipments = working.shipments;
    std::erase_if(shipments, [&](int shipment) { return hasTrain(shipment, working); });

    if (working.type == TrainType::Direct) {
        for (const int shipment : shipments) {
            place(shipment, true);
        }
    } else if (working.type == TrainType::Transfer) {
        const int transfer = openTransfer(working.from, working.to);
        transfers_[transfer].isLocked = isLocked;
        transfers_[transfer].wish = wish;
        for (const int shipment : shipments) {
            boardTransfer(shipment, transfer);
        }
    } else {
        const int side = working.type == TrainType::Pickup ? inbound : outbound;
        const int tour = openTour(side, side == inbound ? working.to : working.from);
        tours_[side][tour].isLocked = isLocked;
        tours_[side][tour].wish = wish;

        // A tour lists its shipments towards the hub, which for a delivery is against the order of its stops.
        for (const int shipment : shipments) {
            const auto end = static_cast<int>(tours_[side][tour].shipments.size());
            board(shipment, side, tour, side == inbound ? end : 0);
        }
    }

    if (isLocked) {
        for (const int shipment : shipments) {
            journeys_[shipment].isLocked = true;
        }
    }
}

void Draft::adoptTimesOfLocks(const Trains& trains) {
    // The constructor has opened the locked trains of each type in the scenario's order.
    std::array<int, 2> tourCounts{};
    int transferCount = 0;
    const auto timeOfLock = [&](const Working& working, int otherwise) {
        const auto found =
            std::ranges::find_if(trains, [&](const Train& train) { return runs(*scenario_, train, working); });
        return found != trains.end() ? timeOf(*found) : otherwise;
    };

    for (const auto& [id, working] : scenario_->lockedTrains) {
        if (working.type == TrainType::Transfer) {
            Transfer& transfer = transfers_[transferCount++];
            transfer.wish = timeOfLock(working, transfer.wish);
        } else if (working.type != TrainType::Direct) {
            const int side = working.type == TrainType::Pickup ? inbound : outbound;
            Tour& tour = tours_[side][tourCounts[side]++];
            tour.wish = timeOfLock(working, tour.wish);
        }
    }
}

void Draft::adopt(const Trains& trains) {
    adoptTimesOfLocks(trains);
    for (const Train& train : trains) {
        const Working working = workingOf(*scenario_, train);
        const bool hasItsHubs =
            train.beginsAtYard() == (working.from != none) && train.endsAtYard() == (working.to != none);
        if (hasItsHubs) {
            add(working, false, timeOf(train));
        }
    }

    for (int shipment = 0; shipment < std::ssize(journeys_); ++shipment) {
        completeJourney(shipment);
    }
    connect();

    // Each shipment that goes relieves its trains, so later ones may be sound without it.
    for (int shipment = 0; shipment < std::ssize(journeys_); ++shipment) {
        if (!isSound(shipment)) {
            unplace(shipment, inbound);
            unplace(shipment, outbound);
            connect();
        }
    }
    schedule();
}

void Draft::completeJourney(int shipment) {
    Journey& journey = journeys_[shipment];
    for (const int side : sides) {
        const bool isAtHub = scenario_->nodes[stationOn(side, scenario_->shipments[shipment])].hub != none;
        if (isAtHub && journey.tours[side] == none && !journey.isDirect) {
            journey.tours[side] = atHub;
        }
    }
    journey.isPlaced = journey.isDirect || (journey.tours[inbound] != none && journey.tours[outbound] != none);
    if (!journey.isPlaced || journey.isDirect) {
        return;
    }

    // Each transfer follows the one that brings it to its hub.
    int hub = hubOf(shipment, inbound);
    for (auto next = journey.transfers.begin(); next != journey.transfers.end(); ++next) {
        const auto leaving = std::find_if(next, journey.transfers.end(),
                                          [&](int transfer) { return transfers_[transfer].hubs[inbound] == hub; });
        if (leaving == journey.transfers.end()) {
            return;
        }
        std::iter_swap(next, leaving);
        hub = transfers_[*next].hubs[outbound];
    }
}

bool Draft::isSound(int shipment) const {
    const Journey& journey = journeys_[shipment];
    if (journey.isDirect) {
        return canGoDirect(*scenario_, scenario_->shipments[shipment]);
    }
    return journey.isPlaced && areHubsJoined(shipment) && isSoundOn(inbound, shipment) && isSoundOn(outbound, shipment);
}

bool Draft::areHubsJoined(int shipment) const {
    const int first = hubOf(shipment, inbound);
    const int destination = scenario_->nodes[scenario_->shipments[shipment].to].hub;
    int hub = first;
    for (const int index : journeys_[shipment].transfers) {
        const Transfer& transfer = transfers_[index];
        const auto [from, to] = transfer.hubs;
        const bool keepsLimits =
            transfer.cars <= scenario_->maxCars && scenario_->allows(kmBetweenHubs(*scenario_, from, to));
        if (from != hub || from == destination || to == first || !keepsLimits) {
            return false;
        }
        hub = to;
    }
    return hub == hubOf(shipment, outbound);
}

bool Draft::isSoundOn(int side, int shipment) const {
    const Journey& journey = journeys_[shipment];
    if (journey.tours[side] >= 0) {
        const Tour& tour = tours_[side][journey.tours[side]];
        if (tour.cars > scenario_->maxCars || !scenario_->allows(tour.km)) {
            return false;
        }
    }

    return soonestOf(shipment, side) + oppositeOf(shipment, side) <= 0;
}

} // namespace swy::freight
