#include "engine/kinds/freight/methods/shared/inserter.h"

#include <algorithm>

namespace swy::freight {

void Inserter::addPositions(int side, int index, double blinks) {
    const Draft::Tour& tour = draft_->tours(side)[index];
    const Hub& hub = scenario_->hubs[tour.hub];
    const int station = stationOn(side, *shipment_);
    const int latest = -std::max(tour.opposite, hub.shuntMinutes + soonestAt(*scenario_, hub, 1 - side, *shipment_));
    Option best{index, tour.hub, 0, unlimited};
    int before = none;
    for (int position = 0; position <= std::ssize(tour.shipments); ++position) {
        const bool isLast = position == std::ssize(tour.shipments);
        const int after = isLast ? hub.node : stationOn(side, scenario_->shipments[tour.shipments[position]]);
        if (before != after || isLast) {
            const double km = scenario_->km(station, after) +
                              (before == none ? 0 : scenario_->km(station, before) - scenario_->km(before, after));
            // A stop on the way costs no km, but time that others could use.
            const double cost =
                km * scenario_->kmCost + (station == before || station == after ? 0 : 1e-4 * scenario_->engineCost);
            if (cost < best.cost && scenario_->allows(tour.km + km) && random_.fraction() >= blinks) {
                const int soonest = draft_->soonestWith(side, tour, index_, position);
                best = soonest <= latest ? Option{index, tour.hub, position, cost, soonest} : best;
            }
        }
        before = after;
    }
    if (best.cost < unlimited) {
        options_[side].push_back(best);
    }
}

void Inserter::collect(int side, const Wishes& wishes) {
    std::vector<Option>& options = options_[side];
    options.clear();
    if (const int kept = draft_->journey(index_).tours[side]; kept >= 0) {
        options.push_back({kept, draft_->tours(side)[kept].hub, 0, 0, draft_->tours(side)[kept].soonest});
        return;
    }
    const int station = stationOn(side, *shipment_);
    for (int index = 0; index < std::ssize(draft_->tours(side)) && wishes.freshSide != side; ++index) {
        const Draft::Tour& tour = draft_->tours(side)[index];
        if (!tour.shipments.empty() && !tour.isLocked && tour.cars + shipment_->cars <= scenario_->maxCars &&
            scenario_->hubs[tour.hub].node != station && (wishes.chosenSide != side || wishes.chosenTour == index)) {
            addPositions(side, index, wishes.blinks);
        }
    }
    for (int index = 0; index < std::ssize(scenario_->hubs) && wishes.chosenSide != side; ++index) {
        const Hub& hub = scenario_->hubs[index];
        const double km = scenario_->km(station, hub.node);
        if (hub.node == station) {
            options.push_back({Draft::atHub, index, 0, 0, soonestAt(*scenario_, hub, side, *shipment_)});
        } else if (scenario_->allows(km) && draft_->tourCount(side) < wishes.mostTours) {
            options.push_back(
                {fresh, index, 0, km * scenario_->kmCost + prices_->train,
                 readyOn(side, *shipment_) + scenario_->coupleMinutes + scenario_->minutes(station, hub.node)});
        }
    }
    std::erase_if(options,
                  [&](const Option& /*option*/) { return wishes.skips > 0 && random_.fraction() < wishes.skips; });
    std::sort(options.begin(), options.end(),
              [](const Option& one, const Option& other) { return one.cost < other.cost; });
}

double Inserter::crowding(int hub, int from, int to, int cars) const {
    if (!draft_->isTight(hub) || to <= from || cars == 0) {
        return 0;
    }
    const int room = scenario_->hubs[hub].capacity.value_or(0) - cars;
    const double standing = 1.0 * cars * (to - from);
    double overflow = 0;
    int level = 0;
    for (const auto& [time, change] : draft_->yard(hub)) {
        if (time >= to) {
            break;
        }
        if (time > from) {
            overflow += 1.0 * std::clamp(level - room, 0, cars) * (time - std::exchange(from, time));
        }
        level += change;
    }
    overflow += 1.0 * std::clamp(level - room, 0, cars) * (to - from);
    return prices_->standing * standing + prices_->overflow * overflow;
}

double Inserter::time(Choice& choice) const {
    const auto& [in, out] = choice.options;
    const Draft::Tour* pickup = tourOf(inbound, in);
    const Draft::Tour* delivery = tourOf(outbound, out);
    const Draft::Transfer* transfer = choice.transfer >= 0 ? &draft_->transfers()[choice.transfer] : nullptr;
    const int lag = lagBetween(*scenario_, in.hub, out.hub);
    const int firstShunt = scenario_->hubs[in.hub].shuntMinutes;
    const int earliest = std::max(in.soonest, transfer != nullptr ? transfer->soonest[inbound] : Draft::longAgo) + lag;
    const int latest = -out.soonest;

    int departure = earliest + static_cast<int>(lateness_ * (latest - earliest));
    departure = pickup != nullptr ? pickup->time + lag : departure;
    departure = transfer != nullptr ? transfer->time + lag - firstShunt : departure;
    departure = delivery != nullptr ? delivery->time : departure;
    departure = choice.deliveryTime = std::clamp(departure, earliest, latest);

    int leaving = departure - lag + firstShunt;
    double cost = delivery != nullptr ? crowding(out.hub, delivery->time, departure, delivery->standingCars) : 0;
    if (choice.transfer != none) {
        const int natural = pickup != nullptr ? pickup->time + firstShunt : leaving;
        leaving = choice.transferTime =
            std::clamp(transfer != nullptr ? transfer->time : natural, earliest - lag + firstShunt, leaving);
        const int run = lag - firstShunt - scenario_->hubs[out.hub].shuntMinutes;
        cost += out.tour != Draft::atHub ? crowding(out.hub, leaving + run, departure, shipment_->cars) : 0;
        cost += transfer != nullptr ? crowding(in.hub, transfer->time, leaving, transfer->cars) +
                                          crowding(out.hub, leaving + run, transfer->time + run, transfer->cars)
                                    : 0;
    }
    const int arrival =
        std::min(leaving - firstShunt, pickup != nullptr ? std::max(pickup->time, in.soonest) : leaving);
    const bool stands = in.tour != Draft::atHub && (choice.transfer != none || out.tour != Draft::atHub);
    cost += pickup != nullptr ? crowding(in.hub, arrival, pickup->time, pickup->standingCars) : 0;
    return cost + (stands ? crowding(in.hub, arrival, leaving, shipment_->cars) : 0);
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
    const int pickups = in.tour == fresh ? 1 : 0;
    const int balance = draft_->engineBalance();
    const int engines = pickups + std::max(0, balance + (out.tour == fresh ? 1 : 0) - pickups) - std::max(0, balance);
    const double cost = in.cost + out.cost + engines * scenario_->engineCost;
    const auto consider = [&](int transfer, double transferCost) {
        if (Choice choice{cost + transferCost, {in, out}, transfer}; choice.cost < best_.cost) {
            choice.cost += time(choice);
            best_ = choice.cost < best_.cost ? choice : best_;
        }
    };
    const int kept = draft_->journey(index_).transfer;
    for (int index = 0; index < std::ssize(draft_->transfers()) && from != to; ++index) {
        const Draft::Transfer& transfer = draft_->transfers()[index];
        const bool hasRoom = kept != none ? index == kept
                                          : transfer.isRun() && !transfer.isLocked &&
                                                transfer.cars + shipment_->cars <= scenario_->maxCars;
        if (hasRoom && transfer.hubs == std::array{in.hub, out.hub} &&
            in.soonest + lag + transfer.soonest[outbound] <= 0 && transfer.soonest[inbound] + lag + out.soonest <= 0) {
            consider(index, 0);
        }
    }
    if (kept == none && scenario_->allows(scenario_->km(from, to))) {
        consider(from == to ? none : fresh, scenario_->km(from, to) * scenario_->kmCost);
    }
}

void Inserter::apply(Draft& draft) const {
    for (const int side : sides) {
        const Option& option = best_.options[side];
        const int tour = option.tour == fresh ? draft.openTour(side, option.hub) : option.tour;
        draft.board(index_, side, tour, option.position);
        if (side == outbound && tour >= 0) {
            draft.setWish(side, tour, best_.deliveryTime);
        }
    }
    if (best_.transfer != none) {
        const int transfer = best_.transfer == fresh
                                 ? draft.openTransfer(best_.options[inbound].hub, best_.options[outbound].hub)
                                 : best_.transfer;
        draft.boardTransfer(index_, transfer);
        draft.setTransferWish(transfer, best_.transferTime);
    }
}

bool Inserter::insert(Draft& draft, int shipment, const Prices& prices, const Wishes& wishes) {
    draft_ = &draft;
    scenario_ = &draft.scenario();
    prices_ = &prices;
    index_ = shipment;
    shipment_ = &scenario_->shipments[shipment];
    lateness_ = random_.fraction();
    best_ = {};
    const Draft::Journey& journey = draft.journey(shipment);
    const bool isFree =
        journey.tours == std::array{none, none} && journey.transfer == none && wishes.chosenSide == none;
    const double directCost = isFree && wishes.mayGoDirect && canGoDirect(*scenario_, *shipment_)
                                  ? 1e-6 + scenario_->engineCost +
                                        scenario_->kmCost * scenario_->km(shipment_->from, shipment_->to) +
                                        2 * prices.train
                                  : unlimited;
    best_.cost = wishes.freshSide == none && wishes.skips == 0 ? directCost : unlimited;
    const double ceiling = best_.cost;
    collect(inbound, wishes);
    collect(outbound, wishes);
    for (const Option& in : options_[inbound]) {
        for (auto out = options_[outbound].begin(); out != options_[outbound].end() && in.cost + out->cost < best_.cost;
             ++out) {
            combine(in, *out);
        }
    }
    const bool usesHubs = best_.cost < ceiling;
    if (!usesHubs && directCost == unlimited) {
        return false;
    }
    if (usesHubs) {
        apply(draft);
    }
    draft.place(shipment, !usesHubs);
    draft.schedule();
    return true;
}

} // namespace swy::freight
