#include "engine/kinds/freight/methods/shared/inserter.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <utility>

namespace swy::freight {
namespace {

/// A stop on the way costs no km, but time that others could use. This share of an engine's cost breaks such ties.
constexpr double stopCostShare = 1e-4;
/// At the same cost, a journey through hubs wins, since others can join its trains.
constexpr double directHandicap = 1 + 1e-9;
/// A shipment visits each hub once at most, so two transfers take this many.
constexpr std::size_t leastHubsOfChain = 3;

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

int Inserter::timeForwards(Choice& choice) const {
    const Option& in = choice.options[inbound];
    const int firstShunt = scenario_->hubs[in.hub].shuntMinutes;
    int earliest = in.soonest + firstShunt;
    // Without a train that already runs, it leaves as late as it can.
    int wish = Distances::never;
    if (const Draft::Tour* pickup = tourOf(inbound, in)) {
        wish = pickup->time + firstShunt;
    }

    for (Hop& hop : choice.hops) {
        if (const Draft::Transfer* transfer = transferOf(hop)) {
            earliest = std::max(earliest, transfer->soonest[inbound] + scenario_->hubs[hop.from].shuntMinutes);
            wish = transfer->time;
        }
        hop.earliest = earliest;
        hop.time = wish;
        earliest += shuntedAfter(*scenario_, hop.from, hop.to);
        wish += shuntedAfter(*scenario_, hop.from, hop.to);
    }
    return earliest;
}

int Inserter::departureOf(const Choice& choice, int earliest) const {
    const auto& [in, out] = choice.options;
    const int latest = -out.soonest;

    // It goes by the last of its trains that already runs, so that this one need not move.
    int wish = earliest + static_cast<int>(lateness_ * (latest - earliest));
    if (const Draft::Tour* delivery = tourOf(outbound, out)) {
        wish = delivery->time;
    } else if (!choice.hops.empty() && choice.hops.back().time < Distances::never) {
        wish = choice.hops.back().time + shuntedAfter(*scenario_, choice.hops.back().from, out.hub);
    } else if (const Draft::Tour* pickup = tourOf(inbound, in)) {
        wish = pickup->time + scenario_->hubs[in.hub].shuntMinutes;
    }
    SWY_ASSERT(earliest <= latest);
    return std::clamp(wish, earliest, latest);
}

// It works backwards from the delivery. A train that must move keeps its own cars in a yard for longer.
double Inserter::time(Choice& choice) const {
    const auto& [in, out] = choice.options;
    const Draft::Tour* pickup = tourOf(inbound, in);
    const int firstShunt = scenario_->hubs[in.hub].shuntMinutes;
    double cost = 0;

    choice.deliveryTime = departureOf(choice, timeForwards(choice));
    if (const Draft::Tour* delivery = tourOf(outbound, out)) {
        cost += crowding(out.hub, delivery->time, choice.deliveryTime, delivery->standingCars);
    }

    // When it leaves the hub that the way back has come to, and whether it stands in the yard before.
    int leaving = choice.deliveryTime;
    bool goesOn = out.tour != Draft::atHub;
    for (auto hop = choice.hops.rbegin(); hop != choice.hops.rend(); ++hop) {
        hop->time = std::clamp(hop->time, hop->earliest, leaving - shuntedAfter(*scenario_, hop->from, hop->to));
        const int run = minutesBetweenHubs(*scenario_, hop->from, hop->to);
        if (goesOn) {
            cost += crowding(hop->to, hop->time + run, leaving, shipment_->cars);
        }
        if (const Draft::Transfer* transfer = transferOf(*hop)) {
            cost += crowding(hop->from, transfer->time, hop->time, transfer->cars) +
                    crowding(hop->to, hop->time + run, transfer->time + run, transfer->cars);
        }
        leaving = hop->time;
        goesOn = true;
    }

    int arrival = leaving - firstShunt;
    if (pickup != nullptr) {
        arrival = std::min(arrival, std::max(pickup->time, in.soonest));
        cost += crowding(in.hub, arrival, pickup->time, pickup->standingCars);
    }
    if (in.tour != Draft::atHub && goesOn) {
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
    if (const std::vector<int>& kept = draft_->journey(index_).transfers; !kept.empty()) {
        return kept.size() == 1 && transfer == kept.front();
    }
    const Draft::Transfer& train = draft_->transfers()[transfer];
    return train.isRun() && !train.isLocked && train.cars + shipment_->cars <= scenario_->maxCars;
}

void Inserter::consider(double cost, const Option& in, const Option& out) {
    candidate_.options = {in, out};
    candidate_.cost = cost + time(candidate_);
    if (noise_ > 0) {
        candidate_.cost += noise_ * random_.fraction();
    }
    if (candidate_.cost < best_.cost) {
        best_ = candidate_;
    }
}

double Inserter::costOf(const Option& in, const Option& out) const {
    const int from = scenario_->hubs[in.hub].node;
    const int to = scenario_->hubs[out.hub].node;
    // A journey ends on first reaching its destination.
    if ((from == shipment_->to && from != to) || (to == shipment_->to && out.tour != Draft::atHub)) {
        return unlimited;
    }
    return in.cost + out.cost + addedEngines(in, out) * scenario_->engineCost;
}

void Inserter::combine(const Option& in, const Option& out) {
    const int lag = lagBetween(*scenario_, in.hub, out.hub);
    if (in.soonest + lag + out.soonest > 0) {
        return;
    }
    // Yards and transfers only add to this.
    const double cost = costOf(in, out);
    if (cost >= best_.cost) {
        return;
    }

    const bool isFree = draft_->journey(index_).transfers.empty();
    if (in.hub == out.hub) {
        if (isFree) {
            candidate_.hops.clear();
            consider(cost, in, out);
        }
        return;
    }

    for (int index = 0; index < std::ssize(draft_->transfers()); ++index) {
        const Draft::Transfer& transfer = draft_->transfers()[index];
        const bool isInTime =
            in.soonest + lag + transfer.soonest[outbound] <= 0 && transfer.soonest[inbound] + lag + out.soonest <= 0;
        if (isInTime && transfer.hubs == std::array{in.hub, out.hub} && hasRoomOn(index)) {
            candidate_.hops = {{index, in.hub, out.hub}};
            consider(cost, in, out);
        }
    }

    const double km = kmBetweenHubs(*scenario_, in.hub, out.hub);
    const double freshCost = cost + km * scenario_->kmCost;
    if (isFree && scenario_->allows(km) && freshCost < best_.cost) {
        candidate_.hops = {{fresh, in.hub, out.hub}};
        consider(freshCost, in, out);
    }
}

void Inserter::combineByChains(double skips) {
    // Each start pays for the engine that it adds whatever the delivery.
    const auto startCostOf = [this](const Option& in) {
        return in.cost + addedEngines(in, {.tour = Draft::atHub}) * scenario_->engineCost;
    };
    chainFinder_.reset(*draft_, index_, skips);
    for (int start = 0; start < std::ssize(options_[inbound]); ++start) {
        if (const Option& in = options_[inbound][start]; startCostOf(in) < best_.cost) {
            chainFinder_.addStart(start, in.hub, startCostOf(in), in.soonest);
        }
    }

    const std::span<const ChainFinder::Label> labels = chainFinder_.search(best_.cost);
    for (const ChainFinder::Label& end : labels) {
        if (!chainFinder_.isChain(end)) {
            continue;
        }
        candidate_.hops.clear();
        for (const ChainFinder::Label* label = &end; label->parent != none; label = &labels[label->parent]) {
            const int transfer = label->transfer == none ? fresh : label->transfer;
            candidate_.hops.insert(candidate_.hops.begin(), {transfer, labels[label->parent].hub, label->hub});
        }

        const Option& in = options_[inbound][end.start];
        const int shunted = end.soonest + scenario_->hubs[end.hub].shuntMinutes;
        for (const Option& out : options_[outbound]) {
            const double cost = costOf(in, out) + (end.cost - startCostOf(in));
            if (out.hub == end.hub && shunted + out.soonest <= 0 && cost < best_.cost) {
                consider(cost, in, out);
            }
        }
    }
}

bool Inserter::apply(Draft& draft) const {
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

    for (const Hop& hop : best_.hops) {
        const int transfer = hop.transfer == fresh ? draft.openTransfer(hop.from, hop.to) : hop.transfer;
        draft.boardTransfer(index_, transfer);
        draft.setTransferWish(transfer, hop.time);
    }
    draft.place(index_, false);
    draft.schedule();

    // Each train was checked on its own, but other shipments' chains can carry a delay from one of them to another.
    if (!draft.hasChains() || draft.isInTime()) {
        return true;
    }
    for (const int side : sides) {
        draft.unplace(index_, side);
    }
    draft.schedule();
    return false;
}

double Inserter::directCost(const Wishes& wishes) const {
    const Draft::Journey& journey = draft_->journey(index_);
    const bool hasTrain = journey.tours != std::array{none, none} || !journey.transfers.empty();
    if (hasTrain || wishes.chosenSide != none || !wishes.mayGoDirect || !canGoDirect(*scenario_, *shipment_)) {
        return unlimited;
    }
    const double km = scenario_->km(shipment_->from, shipment_->to);
    const double cost = scenario_->engineCost + scenario_->kmCost * km + 2 * prices_->train;
    return directHandicap * cost + std::numeric_limits<double>::min();
}

bool Inserter::insert(Draft& draft, int shipment, const Prices& prices, const Wishes& wishes) {
    draft_ = &draft;
    scenario_ = &draft.scenario();
    prices_ = &prices;
    index_ = shipment;
    shipment_ = &scenario_->shipments[shipment];
    lateness_ = random_.fraction();
    noise_ = wishes.noise;

    // A shipment that is made to take other ways goes direct only as a last resort.
    const double costOfDirect = directCost(wishes);
    const bool isDiverted = wishes.freshSide != none || wishes.skips > 0;
    const double ceiling = isDiverted ? unlimited : costOfDirect + noise_ * random_.fraction();
    best_.cost = ceiling;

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

    if (scenario_->hubs.size() >= leastHubsOfChain) {
        combineByChains(wishes.skips);
    }

    if (best_.cost < ceiling && apply(draft)) {
        return true;
    }
    if (costOfDirect == unlimited) {
        return false;
    }
    draft.place(shipment, true);
    draft.schedule();
    return true;
}

} // namespace swy::freight
