#include "engine/kinds/freight/methods/shared/inserter.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <utility>

namespace swy::freight {
namespace {

/// A stop on the way costs no km, but time that others could use. This share of an engine's cost breaks such ties.
constexpr double stopCostShare = 1e-4;
/// At the same cost, a journey through hubs wins, since others can join its trains.
constexpr double directHandicap = 1e-6;

} // namespace

int Inserter::latestFor(int side, const Draft::Tour& tour) const {
    const Hub& hub = scenario_->hubs[tour.hub];
    int opposite = hub.shuntMinutes + soonestAt(*scenario_, hub, otherSide(side), *shipment_);
    // Only the cheapest position is listed, so it must suit the tour that the shipment keeps.
    if (const int kept = draft_->journey(index_).tours[otherSide(side)]; kept >= 0) {
        const Draft::Tour& other = draft_->tours(otherSide(side))[kept];
        opposite = std::max(opposite, lagBetween(*scenario_, tour.hub, other.hub) + other.soonest);
    }
    return -std::max(tour.opposite, opposite);
}

void Inserter::addBestPosition(int side, int index, double blinks) {
    const Draft::Tour& tour = draft_->tours(side)[index];
    const Hub& hub = scenario_->hubs[tour.hub];
    const int station = stationOn(side, *shipment_);
    const int latest = latestFor(side, tour);

    Option best{index, tour.hub, 0, unlimited};
    int previous = none;
    for (int position = 0; position <= std::ssize(tour.shipments); ++position) {
        const bool isLast = position == std::ssize(tour.shipments);
        const int after = isLast ? hub.node : stationOn(side, scenario_->shipments[tour.shipments[position]]);
        const int before = std::exchange(previous, after);
        // Shipments that share a stop are not parted.
        if (before == after && !isLast) {
            continue;
        }

        double km = scenario_->km(station, after);
        if (before != none) {
            km += scenario_->km(station, before) - scenario_->km(before, after);
        }
        double cost = km * scenario_->kmCost;
        if (station != before && station != after) {
            cost += stopCostShare * scenario_->engineCost;
        }

        // Times are the dearest to check, so they come last.
        if (cost < best.cost && scenario_->allows(tour.km + km) && random_.fraction() >= blinks) {
            if (const int soonest = draft_->soonestWith(side, tour, index_, position); soonest <= latest) {
                best = {index, tour.hub, position, cost, soonest};
            }
        }
    }

    if (best.cost < unlimited) {
        options_[side].push_back(best);
    }
}

void Inserter::addFreshOptions(int side, int mostTours) {
    const int station = stationOn(side, *shipment_);
    for (int index = 0; index < std::ssize(scenario_->hubs); ++index) {
        const Hub& hub = scenario_->hubs[index];
        const double km = scenario_->km(station, hub.node);
        if (hub.node == station) {
            options_[side].push_back({Draft::atHub, index, 0, 0, soonestAt(*scenario_, hub, side, *shipment_)});
        } else if (scenario_->allows(km) && draft_->tourCount(side) < mostTours) {
            const int soonest =
                readyOn(side, *shipment_) + scenario_->coupleMinutes + scenario_->minutes(station, hub.node);
            options_[side].push_back({fresh, index, 0, km * scenario_->kmCost + prices_->train, soonest});
        }
    }
}

void Inserter::collect(int side, const Wishes& wishes) {
    const std::vector<Draft::Tour>& tours = draft_->tours(side);
    std::vector<Option>& options = options_[side];
    options.clear();
    if (const int kept = draft_->journey(index_).tours[side]; kept >= 0) {
        options.push_back({kept, tours[kept].hub, 0, 0, tours[kept].soonest});
        return;
    }

    if (wishes.freshSide != side) {
        const int station = stationOn(side, *shipment_);
        for (int index = 0; index < std::ssize(tours); ++index) {
            const Draft::Tour& tour = tours[index];
            const bool hasRoom =
                !tour.shipments.empty() && !tour.isLocked && tour.cars + shipment_->cars <= scenario_->maxCars;
            const bool isWished = wishes.chosenSide != side || wishes.chosenTour == index;
            if (hasRoom && isWished && scenario_->hubs[tour.hub].node != station) {
                addBestPosition(side, index, wishes.blinks);
            }
        }
    }
    if (wishes.chosenSide != side) {
        addFreshOptions(side, wishes.mostTours);
    }

    if (wishes.skips > 0) {
        std::erase_if(options, [&](const Option& /*option*/) { return random_.fraction() < wishes.skips; });
    }
    std::sort(options.begin(), options.end(),
              [](const Option& one, const Option& other) { return one.cost < other.cost; });
}

double Inserter::crowding(int hub, int from, int to, int cars) const {
    if (!draft_->isTight(hub) || to <= from || cars == 0) {
        return 0;
    }

    // Between two changes of the yard, as many of the cars overflow as its level exceeds the room that they leave.
    const int room = scenario_->hubs[hub].capacity.value_or(0) - cars;
    const double standing = 1.0 * cars * (to - from);
    double overflow = 0;
    int level = 0;
    for (const auto& [time, change] : draft_->yard(hub)) {
        if (time >= to) {
            break;
        }
        if (time > from) {
            overflow += 1.0 * std::clamp(level - room, 0, cars) * (time - from);
            from = time;
        }
        level += change;
    }
    overflow += 1.0 * std::clamp(level - room, 0, cars) * (to - from);
    return prices_->standing * standing + prices_->overflow * overflow;
}

int Inserter::departureOf(const Choice& choice, int earliest) const {
    const auto& [in, out] = choice.options;
    const int latest = -out.soonest;

    // It goes by the last of its trains that already runs, so that this one need not move.
    int wish = earliest + static_cast<int>(lateness_ * (latest - earliest));
    if (const Draft::Tour* delivery = tourOf(outbound, out)) {
        wish = delivery->time;
    } else if (const Draft::Transfer* transfer = transferOf(choice)) {
        wish = transfer->time + shuntedAfter(*scenario_, in.hub, out.hub);
    } else if (const Draft::Tour* pickup = tourOf(inbound, in)) {
        wish = pickup->time + lagBetween(*scenario_, in.hub, out.hub);
    }
    SWY_ASSERT(earliest <= latest);
    return std::clamp(wish, earliest, latest);
}

// It works backwards from the delivery. A train that must move keeps its own cars in a yard for longer.
double Inserter::time(Choice& choice) const {
    const auto& [in, out] = choice.options;
    const Draft::Tour* pickup = tourOf(inbound, in);
    const Draft::Tour* delivery = tourOf(outbound, out);
    const Draft::Transfer* transfer = transferOf(choice);
    const int lag = lagBetween(*scenario_, in.hub, out.hub);
    const int firstShunt = scenario_->hubs[in.hub].shuntMinutes;
    const int soonestArrival = transfer != nullptr ? std::max(in.soonest, transfer->soonest[inbound]) : in.soonest;
    double cost = 0;

    const int departure = departureOf(choice, soonestArrival + lag);
    choice.deliveryTime = departure;
    if (delivery != nullptr) {
        cost += crowding(out.hub, delivery->time, departure, delivery->standingCars);
    }

    // When it leaves its first hub.
    int leaving = departure - lag + firstShunt;
    if (choice.transfer != none) {
        int wish = leaving;
        if (transfer != nullptr) {
            wish = transfer->time;
        } else if (pickup != nullptr) {
            wish = pickup->time + firstShunt;
        }
        leaving = std::clamp(wish, soonestArrival + firstShunt, leaving);
        choice.transferTime = leaving;

        const int run = minutesBetweenHubs(*scenario_, in.hub, out.hub);
        if (out.tour != Draft::atHub) {
            cost += crowding(out.hub, leaving + run, departure, shipment_->cars);
        }
        if (transfer != nullptr) {
            cost += crowding(in.hub, transfer->time, leaving, transfer->cars) +
                    crowding(out.hub, leaving + run, transfer->time + run, transfer->cars);
        }
    }

    int arrival = leaving - firstShunt;
    if (pickup != nullptr) {
        arrival = std::min(arrival, std::max(pickup->time, in.soonest));
        cost += crowding(in.hub, arrival, pickup->time, pickup->standingCars);
    }
    const bool changesTrains = in.tour != Draft::atHub && (choice.transfer != none || out.tour != Draft::atHub);
    if (changesTrains) {
        cost += crowding(in.hub, arrival, leaving, shipment_->cars);
    }
    return cost;
}

// Each pickup brings an engine, and each delivery beyond their number needs one. Times and hubs are left aside.
int Inserter::addedEngines(const Option& in, const Option& out) const {
    const auto pickups = static_cast<int>(in.tour == fresh);
    const auto deliveries = static_cast<int>(out.tour == fresh);
    const int balance = draft_->engineBalance();
    return pickups + std::max(0, balance + deliveries - pickups) - std::max(0, balance);
}

bool Inserter::hasRoomOn(int transfer) const {
    if (const int kept = draft_->journey(index_).transfer; kept != none) {
        return transfer == kept;
    }
    const Draft::Transfer& train = draft_->transfers()[transfer];
    return train.isRun() && !train.isLocked && train.cars + shipment_->cars <= scenario_->maxCars;
}

void Inserter::consider(Choice choice) {
    choice.cost += time(choice);
    if (choice.cost < best_.cost) {
        best_ = choice;
    }
}

void Inserter::combine(const Option& in, const Option& out) {
    const int lag = lagBetween(*scenario_, in.hub, out.hub);
    const int from = scenario_->hubs[in.hub].node;
    const int to = scenario_->hubs[out.hub].node;
    // A journey ends on first reaching its destination.
    const bool overshoots = (from == shipment_->to && from != to) || (to == shipment_->to && out.tour != Draft::atHub);
    if (in.soonest + lag + out.soonest > 0 || overshoots) {
        return;
    }

    // Yards and transfers only add to this.
    const double cost = in.cost + out.cost + addedEngines(in, out) * scenario_->engineCost;
    if (cost >= best_.cost) {
        return;
    }

    if (from != to) {
        for (int index = 0; index < std::ssize(draft_->transfers()); ++index) {
            const Draft::Transfer& transfer = draft_->transfers()[index];
            const bool isInTime = in.soonest + lag + transfer.soonest[outbound] <= 0 &&
                                  transfer.soonest[inbound] + lag + out.soonest <= 0;
            if (isInTime && transfer.hubs == std::array{in.hub, out.hub} && hasRoomOn(index)) {
                consider({cost, {in, out}, index});
            }
        }
    }

    const double km = scenario_->km(from, to);
    const double freshCost = cost + km * scenario_->kmCost;
    if (draft_->journey(index_).transfer == none && scenario_->allows(km) && freshCost < best_.cost) {
        consider({freshCost, {in, out}, from == to ? none : fresh});
    }
}

void Inserter::apply(Draft& draft) const {
    for (const int side : sides) {
        const Option& option = best_.options[side];
        const int tour = option.tour == fresh ? draft.openTour(side, option.hub) : option.tour;
        draft.board(index_, side, tour, option.position);
        if (tour == Draft::atHub) {
            continue;
        }

        SWY_ASSERT(draft.tours(side)[tour].soonest == option.soonest);
        if (side == outbound) {
            draft.setWish(side, tour, best_.deliveryTime);
        }
    }

    int transfer = best_.transfer;
    if (transfer == fresh) {
        transfer = draft.openTransfer(best_.options[inbound].hub, best_.options[outbound].hub);
    }
    if (transfer != none) {
        draft.boardTransfer(index_, transfer);
        draft.setTransferWish(transfer, best_.transferTime);
    }
}

double Inserter::directCost(const Wishes& wishes) const {
    const Draft::Journey& journey = draft_->journey(index_);
    const bool hasTrain = journey.tours != std::array{none, none} || journey.transfer != none;
    if (hasTrain || wishes.chosenSide != none || !wishes.mayGoDirect || !canGoDirect(*scenario_, *shipment_)) {
        return unlimited;
    }
    const double km = scenario_->km(shipment_->from, shipment_->to);
    return directHandicap + scenario_->engineCost + scenario_->kmCost * km + 2 * prices_->train;
}

bool Inserter::insert(Draft& draft, int shipment, const Prices& prices, const Wishes& wishes) {
    draft_ = &draft;
    scenario_ = &draft.scenario();
    prices_ = &prices;
    index_ = shipment;
    shipment_ = &scenario_->shipments[shipment];
    lateness_ = random_.fraction();

    // A shipment that is made to take other ways goes direct only as a last resort.
    const double costOfDirect = directCost(wishes);
    const bool isDiverted = wishes.freshSide != none || wishes.skips > 0;
    const double ceiling = isDiverted ? unlimited : costOfDirect;
    best_ = {.cost = ceiling};

    collect(inbound, wishes);
    collect(outbound, wishes);
    for (const Option& in : options_[inbound]) {
        for (const Option& out : options_[outbound]) {
            if (in.cost + out.cost >= best_.cost) {
                break;
            }
            combine(in, out);
        }
    }

    const bool usesHubs = best_.cost < ceiling;
    if (usesHubs) {
        apply(draft);
    } else if (costOfDirect == unlimited) {
        return false;
    }
    draft.place(shipment, !usesHubs);
    draft.schedule();
    return true;
}

} // namespace swy::freight
