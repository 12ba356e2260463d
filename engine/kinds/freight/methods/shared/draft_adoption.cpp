#include "engine/kinds/freight/methods/shared/draft.h"
#include "engine/kinds/freight/timing.h"

#include <vector>

// How a draft takes over locked trains, and the trains of a plan that may be incomplete or break rules.
namespace swy::freight {

bool Draft::hasTrain(int shipment, TrainType type) const {
    const Journey& journey = journeys_[shipment];
    switch (type) {
    case TrainType::Pickup: return journey.isDirect || journey.tours[inbound] != none;
    case TrainType::Delivery: return journey.isDirect || journey.tours[outbound] != none;
    case TrainType::Transfer: return journey.isDirect || journey.transfer != none;
    case TrainType::Direct: break;
    }
    // A direct train gives way to locked trains only.
    return journey.isLocked;
}

void Draft::add(const Working& working, bool isLocked, int wish) {
    std::vector<int> shipments = working.shipments;
    std::erase_if(shipments, [&](int shipment) { return hasTrain(shipment, working.type); });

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

void Draft::adopt(const Trains& trains) {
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
}

bool Draft::isSound(int shipment) const {
    const Journey& journey = journeys_[shipment];
    if (journey.isDirect) {
        return canGoDirect(*scenario_, scenario_->shipments[shipment]);
    }
    if (!journey.isPlaced) {
        return false;
    }

    const int from = hubOf(shipment, inbound);
    const int to = hubOf(shipment, outbound);
    bool areHubsJoined = from == to;
    if (journey.transfer != none) {
        const Transfer& transfer = transfers_[journey.transfer];
        areHubsJoined = transfer.hubs == std::array{from, to} && transfer.cars <= scenario_->maxCars &&
                        scenario_->allows(kmBetweenHubs(*scenario_, from, to));
    }

    const int lag = lagBetween(*scenario_, from, to);
    return areHubsJoined && isSoundOn(inbound, shipment, lag) && isSoundOn(outbound, shipment, lag);
}

bool Draft::isSoundOn(int side, int shipment, int lag) const {
    const Journey& journey = journeys_[shipment];
    if (journey.tours[side] >= 0) {
        const Tour& tour = tours_[side][journey.tours[side]];
        if (tour.cars > scenario_->maxCars || !scenario_->allows(tour.km)) {
            return false;
        }
    }

    // On a transfer, it must suit the other shipments too.
    const int opposite = journey.transfer != none ? transfers_[journey.transfer].soonest[otherSide(side)]
                                                  : soonestOf(shipment, otherSide(side));
    return soonestOf(shipment, side) + lag + opposite <= 0;
}

} // namespace swy::freight
