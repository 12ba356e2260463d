#include "engine/kinds/freight/methods/shared/draft.h"

#include <algorithm>
#include <numeric>

namespace swy::freight {

Draft::Draft(const Scenario& scenario)
    : scenario_(&scenario), journeys_(scenario.shipments.size()), yards_(scenario.hubs.size()) {
    const double cars = std::accumulate(scenario.shipments.begin(), scenario.shipments.end(), 0.0,
                                        [](double sum, const Shipment& shipment) { return sum + shipment.cars; });
    for (const Hub& hub : scenario.hubs) {
        isTight_.push_back(hub.capacity && *hub.capacity < cars ? 1 : 0);
    }
    for (const LockedTrain& lock : scenario.lockedTrains) {
        add(lock.working, true, scenario.shipments.empty() ? 0 : scenario.shipments.front().ready);
    }
    schedule();
}

void Draft::add(const Working& working, bool isLocked, int wish) {
    const int side = working.type == TrainType::Pickup ? inbound : outbound;
    std::vector<int> shipments = working.shipments;
    std::erase_if(shipments, [&](int shipment) {
        const Journey& journey = journeys_[shipment];
        if (working.type == TrainType::Direct) {
            return journey.isLocked;
        }
        return journey.isDirect ||
               (working.type == TrainType::Transfer ? journey.transfer : journey.tours[side]) != none;
    });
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
        const int tour = openTour(side, side == inbound ? working.to : working.from);
        tours_[side][tour].isLocked = isLocked;
        tours_[side][tour].wish = wish;
        for (int index = 0; index < std::ssize(shipments); ++index) {
            board(shipments[index], side, tour, side == inbound ? index : 0);
        }
    }
    for (const int shipment : shipments) {
        journeys_[shipment].isLocked = journeys_[shipment].isLocked || isLocked;
    }
}

void Draft::adopt(const Trains& trains) {
    for (const Train& train : trains) {
        const Working working = workingOf(*scenario_, train);
        if (train.beginsAtYard() == (working.from != none) && train.endsAtYard() == (working.to != none)) {
            add(working, false,
                train.type == TrainType::Pickup ? train.stops.back().arrive : train.stops.front().depart);
        }
    }
    const auto count = static_cast<int>(journeys_.size());
    for (int shipment = 0; shipment < count; ++shipment) {
        Journey& journey = journeys_[shipment];
        for (const int side : sides) {
            const bool isAtHub = scenario_->nodes[stationOn(side, scenario_->shipments[shipment])].hub != none;
            journey.tours[side] =
                journey.tours[side] == none && isAtHub && !journey.isDirect ? atHub : journey.tours[side];
        }
        journey.isPlaced = journey.isDirect || (journey.tours[inbound] != none && journey.tours[outbound] != none);
    }
    connect();
    for (int shipment = 0; shipment < count; ++shipment) {
        if (!isSound(shipment)) {
            unplace(shipment, inbound);
            unplace(shipment, outbound);
            connect();
        }
    }
    schedule();
}

bool Draft::isSound(int shipment) const {
    const Journey& journey = journeys_[shipment];
    if (!journey.isPlaced || journey.isDirect) {
        return journey.isDirect && canGoDirect(*scenario_, scenario_->shipments[shipment]);
    }
    const std::array hubs{hubOf(shipment, inbound), hubOf(shipment, outbound)};
    const bool fitsTransfer =
        journey.transfer == none
            ? hubs[0] == hubs[1]
            : transfers_[journey.transfer].hubs == hubs && transfers_[journey.transfer].cars <= scenario_->maxCars &&
                  scenario_->allows(scenario_->km(scenario_->hubs[hubs[0]].node, scenario_->hubs[hubs[1]].node));
    return fitsTransfer && std::all_of(sides.begin(), sides.end(), [&](int side) {
               const int other = journey.transfer != none ? transfers_[journey.transfer].soonest[1 - side]
                                                          : soonestOf(shipment, 1 - side);
               const Tour* tour = journey.tours[side] >= 0 ? &tours_[side][journey.tours[side]] : nullptr;
               return soonestOf(shipment, side) + lagBetween(*scenario_, hubs[0], hubs[1]) + other <= 0 &&
                      (tour == nullptr || (tour->cars <= scenario_->maxCars && scenario_->allows(tour->km)));
           });
}

int Draft::hubOf(int shipment, int side) const {
    const int tour = journeys_[shipment].tours[side];
    return tour >= 0 ? tours_[side][tour].hub : scenario_->nodes[stationOn(side, scenario_->shipments[shipment])].hub;
}

int Draft::soonestOf(int shipment, int side) const {
    const int tour = journeys_[shipment].tours[side];
    return tour >= 0
               ? tours_[side][tour].soonest
               : readyOn(side, scenario_->shipments[shipment]) - scenario_->hubs[hubOf(shipment, side)].shuntMinutes;
}

int Draft::soonestWith(int side, const Tour& tour, int shipment, int position) const {
    int here = none;
    int start = longAgo;
    const auto visit = [&](int index) {
        const Shipment& next = scenario_->shipments[index];
        if (const int station = stationOn(side, next); station != here) {
            start = here == none ? start
                                 : std::min(Distances::never,
                                            start + scenario_->coupleMinutes + scenario_->minutes(here, station));
            here = station;
        }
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
    return here == none ? longAgo
                        : start + scenario_->coupleMinutes + scenario_->minutes(here, scenario_->hubs[tour.hub].node);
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
    const auto index =
        std::find_if(tours.begin(), tours.end(), [](const Tour& tour) { return tour.shipments.empty(); }) -
        tours.begin();
    Tour& tour = index < std::ssize(tours) ? tours[index] : tours.emplace_back();
    tour.hub = hub;
    tour.wish = Distances::never;
    return static_cast<int>(index);
}

int Draft::openTransfer(int from, int to) {
    const auto index =
        std::find_if(transfers_.begin(), transfers_.end(), [](const Transfer& transfer) { return !transfer.isRun(); }) -
        transfers_.begin();
    (index < std::ssize(transfers_) ? transfers_[index] : transfers_.emplace_back()) = {{from, to}};
    return static_cast<int>(index);
}

void Draft::board(int shipment, int side, int tour, int position) {
    if (std::exchange(journeys_[shipment].tours[side], tour) != tour && tour >= 0) {
        Tour& changed = tours_[side][tour];
        changed.shipments.insert(changed.shipments.begin() + position, shipment);
        measure(side, changed);
    }
}

void Draft::boardTransfer(int shipment, int transfer) {
    if (std::exchange(journeys_[shipment].transfer, transfer) != transfer) {
        transfers_[transfer].cars += scenario_->shipments[shipment].cars;
    }
}

void Draft::place(int shipment, bool isDirect) {
    journeys_[shipment].isDirect = isDirect;
    journeys_[shipment].isPlaced = true;
}

void Draft::unplace(int shipment, int side) {
    Journey& journey = journeys_[shipment];
    journey.isPlaced = journey.isDirect = journey.isDirect && journey.isLocked;
    if (journey.transfer != none && !transfers_[journey.transfer].isLocked) {
        transfers_[std::exchange(journey.transfer, none)].cars -= scenario_->shipments[shipment].cars;
    }
    if (const int tour = journey.tours[side]; tour >= 0 && !tours_[side][tour].isLocked) {
        std::erase(tours_[side][tour].shipments, shipment);
        measure(side, tours_[side][tour]);
        journey.tours[side] = none;
    }
    std::replace(journey.tours.begin(), journey.tours.end(), atHub, none);
}

void Draft::shiftWishes(int hub, int from, int to, int minutes) {
    for (Tour& tour : tours_[outbound]) {
        tour.wish = tour.hub == hub && tour.time >= from && tour.time <= to ? tour.time + minutes : tour.wish;
    }
    for (Transfer& transfer : transfers_) {
        transfer.wish = transfer.hubs[inbound] == hub && transfer.time >= from && transfer.time <= to
                            ? transfer.time + minutes
                            : transfer.wish;
    }
}

void Draft::connect() {
    for (Transfer& transfer : transfers_) {
        transfer.soonest = {longAgo, longAgo};
        transfer.standingCars = {};
    }
    for (const int side : sides) {
        tourCounts_[side] = 0;
        for (Tour& tour : tours_[side]) {
            tour.opposite = longAgo;
            tour.standingCars = 0;
            tourCounts_[side] += tour.shipments.empty() ? 0 : 1;
        }
    }
    for (int shipment = 0; shipment < std::ssize(journeys_) && !transfers_.empty(); ++shipment) {
        if (const Journey& journey = journeys_[shipment]; journey.isPlaced && journey.transfer != none) {
            Transfer& transfer = transfers_[journey.transfer];
            for (const int side : sides) {
                transfer.soonest[side] = std::max(transfer.soonest[side], soonestOf(shipment, side));
                transfer.standingCars[side] += journey.tours[side] >= 0 ? scenario_->shipments[shipment].cars : 0;
            }
        }
    }
    for (const int side : sides) {
        for (Tour& tour : tours_[side]) {
            connect(side, tour);
        }
    }
}

void Draft::connect(int side, Tour& tour) const {
    for (const int shipment : tour.shipments) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced) {
            continue;
        }
        const Transfer* transfer = journey.transfer != none ? &transfers_[journey.transfer] : nullptr;
        tour.opposite =
            std::max(tour.opposite,
                     transfer != nullptr
                         ? lagBetween(*scenario_, transfer->hubs[0], transfer->hubs[1]) + transfer->soonest[1 - side]
                         : scenario_->hubs[tour.hub].shuntMinutes + soonestOf(shipment, 1 - side));
        tour.standingCars +=
            transfer != nullptr || journey.tours[1 - side] >= 0 ? scenario_->shipments[shipment].cars : 0;
    }
}

int Draft::tieOf(int side, const Tour& tour, bool followsPickups) const {
    const int shunt = scenario_->hubs[tour.hub].shuntMinutes;
    int tie = longAgo;
    for (const int shipment : tour.shipments) {
        const Journey& journey = journeys_[shipment];
        if (!journey.isPlaced) {
            continue;
        }
        if (journey.transfer != none) {
            const Transfer& transfer = transfers_[journey.transfer];
            const int run =
                scenario_->minutes(scenario_->hubs[transfer.hubs[0]].node, scenario_->hubs[transfer.hubs[1]].node);
            tie = std::max(tie, side == inbound ? -transfer.time : transfer.time + run);
        } else if (const int other = journey.tours[1 - side]; other >= 0 && (side == inbound || followsPickups)) {
            tie = std::max(tie, side == inbound ? -tours_[outbound][other].time : tours_[inbound][other].time);
        } else {
            tie = std::max(tie, soonestOf(shipment, 1 - side));
        }
    }
    return side == inbound ? -tie - shunt : tie + shunt;
}

void Draft::schedule() {
    connect();
    for (Transfer& transfer : transfers_) {
        const int shunt = scenario_->hubs[transfer.hubs[0]].shuntMinutes;
        const int latest =
            shunt - transfer.soonest[outbound] - lagBetween(*scenario_, transfer.hubs[0], transfer.hubs[1]);
        transfer.time = std::max({0, transfer.soonest[inbound] + shunt, std::min(transfer.wish, latest)});
    }
    // Where there is room, engines come early and leave late.
    for (Tour& tour : tours_[outbound]) {
        tour.time = isTight(tour.hub) ? std::min(-tour.soonest, std::max(tour.wish, tieOf(outbound, tour, false)))
                                      : -tour.soonest;
    }
    for (Tour& tour : tours_[inbound]) {
        tour.time = isTight(tour.hub) && tour.standingCars > 0
                        ? std::max(tour.soonest, std::min(tour.wish, tieOf(inbound, tour, false)))
                        : tour.soonest;
    }
    fillYards();
}

void Draft::hurry() {
    for (Tour& tour : tours_[outbound]) {
        tour.wish = isTight(tour.hub) && tour.standingCars > 0 ? tieOf(outbound, tour, true) : tour.wish;
    }
    schedule();
}

void Draft::fillYards() {
    const auto add = [this](int hub, int time, int cars) {
        if (cars != 0 && isTight(hub)) {
            yards_[hub].emplace_back(time, cars);
        }
    };
    for (std::vector<Change>& yard : yards_) {
        yard.clear();
    }
    for (const int side : sides) {
        for (const Tour& tour : tours_[side]) {
            add(tour.hub, tour.time, side == inbound ? tour.standingCars : -tour.standingCars);
        }
    }
    for (const Transfer& transfer : transfers_) {
        const auto [from, to] = transfer.hubs;
        add(from, transfer.time, -transfer.standingCars[inbound]);
        add(to, transfer.time + scenario_->minutes(scenario_->hubs[from].node, scenario_->hubs[to].node),
            transfer.standingCars[outbound]);
    }
    for (std::vector<Change>& yard : yards_) {
        std::sort(yard.begin(), yard.end());
    }
}

} // namespace swy::freight
