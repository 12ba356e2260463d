#include "engine/kinds/freight/methods/shared/search.h"

#include <algorithm>
#include <numeric>

// The ways in which the search changes its next draft.
namespace swy::freight {
namespace {

// A draw of 0 to 99 picks the move: low ones change times or remove a wave, high ones remove whole trains, and the rest
// remove strings. Times matter most where yards are tight.
constexpr int moveDraws = 100;
constexpr int aligningMovesBelow = 4;
constexpr int timeMovesBelow = 8;
constexpr int tightTimeMovesBelow = 35;
constexpr int waveMovesBelow = 45;
constexpr int tourMovesFrom = 94;
constexpr int transferMovesFrom = 98;

// Larger ruins leave local optima more easily, but take longer and are accepted less often.
constexpr int mostStrings = 4;
constexpr int longestString = 10;
constexpr int smallestWave = 3;
constexpr int largestWave = 14;
/// Enough to meet a few tours, without memory that grows with the square of the shipments.
constexpr std::size_t mostNearest = 200;

// In minutes. Short shifts close gaps, and long ones change the order of trains.
constexpr int shortShift = 15;
constexpr int longShift = 120;
// A shift takes along the trains just beside a tour, or all on that side of it.
constexpr int shortReach = 30;
constexpr int longReach = 10'000;
/// Beyond every due time. Later ones come from hubs that no tracks join.
constexpr int latestAlignedTime = Distances::never / 2;

enum class InsertionOrder { Shuffled, LongestFirst, FarthestFirst, NearestFirst };

/// Each is drawn as often as it is listed. Shipments that are hard to place mostly come first.
constexpr std::array insertionOrders{
    InsertionOrder::Shuffled,      InsertionOrder::Shuffled,     InsertionOrder::Shuffled,
    InsertionOrder::Shuffled,      InsertionOrder::LongestFirst, InsertionOrder::LongestFirst,
    InsertionOrder::LongestFirst,  InsertionOrder::LongestFirst, InsertionOrder::FarthestFirst,
    InsertionOrder::FarthestFirst, InsertionOrder::NearestFirst};

/// Overlooking a position now and then keeps the same ruin from being rebuilt the same way.
constexpr double blinkRate = 0.01;
// The inserter only estimates what engines cost, so shipments are sometimes made to take other ways: in one of so many
// small ruins trains and positions are skipped, and in one of so many ruins the first shipment gets a new tour.
constexpr int smallRuin = 4;
constexpr int skippingOdds = 3;
constexpr double skipRate = 0.35;
constexpr int freshTourOdds = 8;
// With several hubs that estimate can be off by a whole train. So in one of so many small ruins all costs are blurred
// by that much, and after one of so many a transfer is aligned.
constexpr int blurringOdds = 3;
constexpr int aligningOdds = 4;

bool tossCoin(Random& random) {
    return random.below(2) == 0;
}

} // namespace

void Search::makeRandomMove() {
    if (scenario_.shipments.empty()) {
        alignTransfer();
        return;
    }

    // The sample steers away from a side on which shipments need no tours.
    const Draft::Journey& sample = next_.journey(random_.below(scenario_.shipments.size()));
    int side = random_.below(sides.size());
    if (sample.tours[side] == Draft::atHub) {
        side = otherSide(side);
    }
    const bool takesBoth = tossCoin(random_);
    const int draw = random_.below(moveDraws);

    const bool hasTransfers = !next_.transfers().empty();
    if (hasTransfers && draw < aligningMovesBelow) {
        alignTransfer();
        return;
    }
    if ((hasTightHub_ && draw < tightTimeMovesBelow) || (hasTransfers && draw < timeMovesBelow)) {
        changeTimes();
        return;
    }

    if (hasTransfers && draw >= transferMovesFrom) {
        removeTransfer();
    } else if (hasTightHub_ && draw < waveMovesBelow) {
        removeWave();
    } else if (draw >= tourMovesFrom) {
        removeTour(side, takesBoth);
        removeTour(random_.below(sides.size()), takesBoth);
    } else {
        removeStrings(side, takesBoth);
    }
    recreate(side);

    // New trains may pay only once a transfer hands them its engine, or takes theirs.
    if (std::ssize(removed_) <= smallRuin && random_.below(aligningOdds) == 0) {
        alignTransfer();
    }
}

const std::vector<int>& Search::nearest(int side, int shipment) {
    std::vector<int>& order = nearest_[side][shipment];
    if (!order.empty()) {
        return order;
    }

    // It comes first itself, and ties fall at random.
    const int station = stationOn(side, scenario_.shipments[shipment]);
    const auto distanceTo = [&](int other) {
        return other == shipment ? -1 : scenario_.km(station, stationOn(side, scenario_.shipments[other]));
    };
    std::vector<int> all(scenario_.shipments.size());
    std::iota(all.begin(), all.end(), 0);
    random_.shuffle(all);
    std::stable_sort(all.begin(), all.end(), [&](int one, int other) { return distanceTo(one) < distanceTo(other); });
    order.assign(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), mostNearest)));
    return order;
}

void Search::remove(int shipment, int side, bool takesBoth) {
    next_.unplace(shipment, side);
    if (takesBoth) {
        next_.unplace(shipment, otherSide(side));
    }
}

void Search::removeStrings(int side, bool takesBoth) {
    const int stringCount = 1 + random_.below(mostStrings);
    std::vector<int> ruinedTours;
    for (const int shipment : nearest(side, random_.below(scenario_.shipments.size()))) {
        const int tour = next_.journey(shipment).tours[side];
        const bool isRuined = tour >= 0 && std::count(ruinedTours.begin(), ruinedTours.end(), tour) > 0;
        if (!next_.journey(shipment).isPlaced || isRuined) {
            continue;
        }

        removeStringAround(shipment, side, takesBoth);
        ruinedTours.push_back(tour);
        if (std::ssize(ruinedTours) == stringCount) {
            break;
        }
    }
}

void Search::removeStringAround(int shipment, int side, bool takesBoth) {
    // Without a tour on this side, it is a string of its own, and leaves all its trains.
    const int tour = next_.journey(shipment).tours[side];
    const std::vector<int> members = tour >= 0 ? next_.tours(side)[tour].shipments : std::vector{shipment};
    const auto size = static_cast<int>(members.size());
    const int length = 1 + random_.below(std::min(size, longestString));

    // Half the time, a stretch within the string stays.
    int spared = 0;
    if (length > 1 && length < size && tossCoin(random_)) {
        spared = 1 + random_.below(size - length);
    }
    const int beforeSpared = 1 + random_.below(std::max(1, length - 1));

    const auto place = static_cast<int>(std::find(members.begin(), members.end(), shipment) - members.begin());
    const int first = std::clamp(place - random_.below(length + spared), 0, size - length - spared);
    for (int offset = 0; offset < length + spared; ++offset) {
        if (offset < beforeSpared || offset >= beforeSpared + spared) {
            remove(members[first + offset], side, takesBoth || tour < 0);
        }
    }
}

void Search::removeTour(int side, bool takesBoth) {
    const std::vector<Draft::Tour>& tours = next_.tours(side);
    if (tours.empty()) {
        return;
    }
    const Draft::Tour& one = tours[random_.below(tours.size())];
    const Draft::Tour& other = tours[random_.below(tours.size())];

    // A copy, since removing changes the tour.
    const std::vector<int> shipments = one.cars > 0 && one.cars < other.cars ? one.shipments : other.shipments;
    for (const int shipment : shipments) {
        remove(shipment, side, takesBoth);
    }
}

void Search::removeTransfer() {
    const int transfer = random_.below(next_.transfers().size());
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        if (std::ranges::count(next_.journey(shipment).transfers, transfer) > 0) {
            remove(shipment, inbound, true);
        }
    }
}

void Search::removeWave() {
    const int sample = next_.journey(random_.below(scenario_.shipments.size())).tours[inbound];
    if (sample < 0) {
        return;
    }
    const int hub = next_.tours(inbound)[sample].hub;
    const int moment = next_.tours(inbound)[sample].time + random_.below(scenario_.hubs[hub].shuntMinutes + 1);

    // Each with a random part of its stay, negated so that long ones come first.
    std::vector<std::pair<double, int>> standing;
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        const auto [in, out] = next_.journey(shipment).tours;
        if (in < 0 || out < 0) {
            continue;
        }
        const Draft::Tour& pickup = next_.tours(inbound)[in];
        const Draft::Tour& delivery = next_.tours(outbound)[out];
        if (pickup.time <= moment && moment < delivery.time && (pickup.hub == hub || delivery.hub == hub)) {
            standing.emplace_back((pickup.time - delivery.time) * random_.fraction(), shipment);
        }
    }
    std::sort(standing.begin(), standing.end());

    const std::size_t size = smallestWave + random_.below(largestWave - smallestWave + 1);
    standing.resize(std::min(standing.size(), size));
    for (const auto& [rank, shipment] : standing) {
        remove(shipment, inbound, true);
    }
}

void Search::changeTimes() {
    const int direction = tossCoin(random_) ? 1 : -1;
    const int mostMinutes = tossCoin(random_) ? shortShift : longShift;
    const int minutes = direction * (1 + random_.below(mostMinutes));
    const Draft::Journey& journey = next_.journey(random_.below(scenario_.shipments.size()));
    const int side = random_.below(sides.size());

    if (!journey.transfers.empty() && tossCoin(random_)) {
        const int transfer = journey.transfers[random_.below(journey.transfers.size())];
        next_.setTransferWish(transfer, next_.transfers()[transfer].time + minutes);
    } else if (const int index = journey.tours[side]; index >= 0) {
        const Draft::Tour& tour = next_.tours(side)[index];
        if (tossCoin(random_)) {
            // A pickup that is to come later comes as late as it can, which is best for the yard.
            const bool delaysPickup = side == inbound && minutes > 0;
            next_.setWish(side, index, delaysPickup ? Distances::never : tour.time + minutes);
        } else {
            shiftNeighbours(side, tour, minutes);
        }
    }
    next_.schedule();
}

void Search::alignTransfer() {
    const std::vector<Draft::Transfer>& transfers = next_.transfers();
    if (transfers.empty()) {
        return;
    }
    const int index = random_.below(transfers.size());
    const auto [from, to] = transfers[index].hubs;

    // The engine may run empty in between.
    std::vector<int> times;
    const auto takeEngine = [&, from = from](int hub, int freeAt) {
        times.push_back(freeAt + shuntedAfter(scenario_, hub, from));
    };
    const auto giveEngine = [&, from = from, to = to](int hub, int neededAt) {
        times.push_back(neededAt - shuntedAfter(scenario_, to, hub) - shuntedAfter(scenario_, from, to));
    };
    for (const Draft::Tour& pickup : next_.tours(inbound)) {
        if (!pickup.shipments.empty()) {
            takeEngine(pickup.hub, pickup.time + scenario_.hubs[pickup.hub].shuntMinutes);
        }
    }
    for (const Draft::Tour& delivery : next_.tours(outbound)) {
        if (!delivery.shipments.empty()) {
            giveEngine(delivery.hub, delivery.time);
        }
    }
    for (const Draft::Transfer& other : transfers) {
        if (other.isRun() && &other != &transfers[index]) {
            const auto [start, end] = other.hubs;
            takeEngine(end, other.time + shuntedAfter(scenario_, start, end));
            giveEngine(start, other.time);
        }
    }
    std::erase_if(times, [](int time) { return time > latestAlignedTime; });
    if (times.empty()) {
        return;
    }

    // Half the time it waits longer or leaves sooner, for an engine that must go by way of other hubs.
    int time = times[random_.below(times.size())];
    if (tossCoin(random_)) {
        time += (tossCoin(random_) ? 1 : -1) * random_.below(1 + 2 * shuntedAfter(scenario_, from, to) + longShift);
    }
    next_.setTransferWish(index, std::min(time, latestAlignedTime));
    next_.schedule();
}

void Search::shiftNeighbours(int side, const Draft::Tour& tour, int minutes) {
    const int reach = tossCoin(random_) ? shortReach : longReach;
    int centre = tour.time;
    if (side == inbound) {
        centre += scenario_.hubs[tour.hub].shuntMinutes;
    }

    if (minutes < 0) {
        next_.shiftWishes(tour.hub, centre - reach, centre, minutes);
    } else {
        next_.shiftWishes(tour.hub, centre, centre + reach, minutes);
    }
}

void Search::listUnplaced(int side) {
    removed_.clear();
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        if (!next_.journey(shipment).isPlaced) {
            removed_.push_back(shipment);
        }
    }
    random_.shuffle(removed_);

    const InsertionOrder order = insertionOrders[random_.below(insertionOrders.size())];
    if (order == InsertionOrder::Shuffled) {
        return;
    }
    const auto keyOf = [&](int index) {
        const Shipment& shipment = scenario_.shipments[index];
        if (order == InsertionOrder::LongestFirst) {
            return -1.0 * shipment.cars;
        }
        const int centre = scenario_.hubs.empty() ? shipment.to : scenario_.hubs.front().node;
        const double km = scenario_.km(stationOn(side, shipment), centre);
        return order == InsertionOrder::FarthestFirst ? -km : km;
    };
    std::stable_sort(removed_.begin(), removed_.end(), [&](int one, int other) { return keyOf(one) < keyOf(other); });
}

void Search::recreate(int side, const Inserter::Wishes& limits) {
    next_.schedule();
    listUnplaced(side);

    Inserter::Wishes wishes = limits;
    wishes.blinks = blinkRate;
    const bool isSmall = std::ssize(removed_) <= smallRuin;
    if (isSmall && scenario_.hubs.size() > 1 && random_.below(blurringOdds) == 0) {
        wishes.noise = trainCost_;
    } else if (isSmall && random_.below(skippingOdds) == 0) {
        wishes.skips = skipRate;
        wishes.blinks = skipRate;
    }
    if (random_.below(freshTourOdds) == 0) {
        wishes.freshSide = side;
    }

    for (const int shipment : removed_) {
        const bool isPlaced = inserter_.insert(next_, shipment, prices_, wishes);
        wishes.freshSide = none;
        if (isPlaced) {
            continue;
        }

        // It tries again without the tour that it has kept, and without chance. One that can only go direct does so
        // whatever the limits.
        remove(shipment, side, true);
        next_.schedule();
        if (!inserter_.insert(next_, shipment, prices_, limits) && !limits.mayGoDirect && !canUseHubs(shipment)) {
            inserter_.insert(next_, shipment, prices_, {});
        }
    }
}

} // namespace swy::freight
