#include "engine/kinds/freight/methods/shared/search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::freight {

Search::Search(const Scenario& scenario, std::uint64_t seed, std::function<void(const Draft&)> onBest)
    : scenario_(scenario), random_(seed), inserter_(random_), onBest_(std::move(onBest)), current_(scenario),
      next_(scenario), canUseHubs_(scenario.shipments.size()) {
    double km = 0;
    for (const Shipment& shipment : scenario.shipments) {
        km += scenario.km(shipment.from, shipment.to) / static_cast<double>(scenario.shipments.size());
    }
    const double trainCost = scenario.engineCost + km * scenario.kmCost + 1e-9;
    prices_.standing = trainCost / (2000.0 * scenario.maxCars);
    prices_.overflow = 100 * prices_.standing;
    for (int hub = 0; hub < std::ssize(scenario.hubs); ++hub) {
        hasTightHub_ = hasTightHub_ || current_.isTight(hub);
    }
    // A tight yard locks trains into waves, which melt only near the cost of a whole train.
    const double detourCost = std::max(0.2 * km * scenario.kmCost, 0.002 * trainCost);
    hottest_ = hasTightHub_ ? 0.4 * trainCost : detourCost;
    coolest_ = (hasTightHub_ ? 0.1 : 0.02) * detourCost;
    nearest_.fill(std::vector<std::vector<int>>(scenario.shipments.size()));
}

void Search::startFrom(const Trains& trains, const std::function<bool()>& shouldStop) {
    next_ = Draft(scenario_);
    next_.adopt(trains);
    std::vector<int> order(scenario_.shipments.size());
    std::iota(order.begin(), order.end(), 0);
    random_.shuffle(order);
    // Locked ones have the least choice.
    std::stable_partition(order.begin(), order.end(),
                          [this](int shipment) { return next_.journey(shipment).isLocked; });
    for (const int shipment : order) {
        if (!next_.journey(shipment).isPlaced && !shouldStop()) {
            inserter_.insert(next_, shipment, prices_, {});
        }
    }
    accept(scoreOf(next_));
}

double Search::guideOf(const Score& score) const {
    return score.cost + prices_.standing * score.standing + prices_.overflow * score.overflow +
           prices_.train * score.softTrainCount + score.unplaced * 1e7 * prices_.standing * scenario_.maxCars;
}

void Search::accept(const Score& score) {
    std::swap(current_, next_);
    score_ = score;
    if (score.isValid() && score.cost < bestCost_ * (1 - 1e-12)) {
        bestCost_ = score.cost;
        onBest_(current_);
    }
}

void Search::adaptPrices() {
    constexpr int window = 100;
    validCount_ += score_.overflow == 0 ? 1 : 0;
    if (++stepCount_ == window) {
        const double factor = validCount_ < window / 4 ? 1.1 : 0.92;
        prices_.overflow = std::clamp(prices_.overflow * factor, prices_.standing, 1e7 * prices_.standing);
        stepCount_ = validCount_ = 0;
    }
}

const std::vector<int>& Search::nearest(int side, int shipment) {
    constexpr std::size_t mostKept = 200;
    std::vector<int>& order = nearest_[side][shipment];
    if (order.empty()) {
        const auto distanceTo = [&](int other) {
            return other == shipment ? -1
                                     : scenario_.km(stationOn(side, scenario_.shipments[shipment]),
                                                    stationOn(side, scenario_.shipments[other]));
        };
        std::vector<int> all(scenario_.shipments.size());
        std::iota(all.begin(), all.end(), 0);
        random_.shuffle(all);
        std::stable_sort(all.begin(), all.end(),
                         [&](int one, int other) { return distanceTo(one) < distanceTo(other); });
        order.assign(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), mostKept)));
    }
    return order;
}

void Search::remove(int shipment, int side, bool takesBoth) {
    next_.unplace(shipment, side);
    if (takesBoth) {
        next_.unplace(shipment, 1 - side);
    }
}

void Search::removeStrings(int side, bool takesBoth) {
    constexpr int longestString = 10;
    std::vector<int> ruined;
    int left = 1 + random_.below(4);
    for (const int shipment : nearest(side, random_.below(scenario_.shipments.size()))) {
        const int tour = next_.journey(shipment).tours[side];
        if (!next_.journey(shipment).isPlaced || (tour >= 0 && std::count(ruined.begin(), ruined.end(), tour) > 0)) {
            continue;
        }
        ruined.push_back(tour);
        const std::vector<int> members = tour >= 0 ? next_.tours(side)[tour].shipments : std::vector{shipment};
        const auto size = static_cast<int>(members.size());
        const int length = 1 + random_.below(std::min(size, longestString));
        // Half the time, a stretch within the string stays.
        const int spared = length > 1 && length < size && random_.below(2) == 0 ? 1 + random_.below(size - length) : 0;
        const int gap = 1 + random_.below(std::max(1, length - 1));
        const auto place = static_cast<int>(std::find(members.begin(), members.end(), shipment) - members.begin());
        const int first = std::clamp(place - random_.below(length + spared), 0, size - length - spared);
        for (int step = 0; step < length; ++step) {
            remove(members[first + step + (step >= gap ? spared : 0)], side, takesBoth || tour < 0);
        }
        if (--left == 0) {
            break;
        }
    }
}

void Search::removeTour(int side, bool takesBoth) {
    if (const std::vector<Draft::Tour>& tours = next_.tours(side); !tours.empty()) {
        const Draft::Tour& one = tours[random_.below(tours.size())];
        const Draft::Tour& other = tours[random_.below(tours.size())];
        for (const int shipment :
             std::vector(one.cars > 0 && one.cars < other.cars ? one.shipments : other.shipments)) {
            remove(shipment, side, takesBoth);
        }
    }
}

void Search::removeTransfer() {
    const int transfer = random_.below(next_.transfers().size());
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        if (next_.journey(shipment).transfer == transfer) {
            remove(shipment, inbound, true);
        }
    }
}

void Search::removeWave() {
    const Draft::Journey& journey = next_.journey(random_.below(scenario_.shipments.size()));
    if (journey.tours[inbound] < 0) {
        return;
    }
    const int hub = next_.tours(inbound)[journey.tours[inbound]].hub;
    const int moment =
        next_.tours(inbound)[journey.tours[inbound]].time + random_.below(scenario_.hubs[hub].shuntMinutes + 1);
    std::vector<std::pair<double, int>> standing;
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        const auto [in, out] = next_.journey(shipment).tours;
        if (in >= 0 && out >= 0 && next_.tours(inbound)[in].time <= moment &&
            next_.tours(outbound)[out].time > moment &&
            (next_.tours(inbound)[in].hub == hub || next_.tours(outbound)[out].hub == hub)) {
            standing.emplace_back(
                (next_.tours(inbound)[in].time - next_.tours(outbound)[out].time) * random_.fraction(), shipment);
        }
    }
    std::sort(standing.begin(), standing.end());
    standing.resize(std::min<std::size_t>(standing.size(), 3 + random_.below(12)));
    for (const auto& entry : standing) {
        remove(entry.second, inbound, true);
    }
}

void Search::changeTimes() {
    const int minutes = (random_.below(2) == 0 ? 1 : -1) * (1 + random_.below(random_.below(2) == 0 ? 15 : 120));
    const Draft::Journey& journey = next_.journey(random_.below(scenario_.shipments.size()));
    const int side = random_.below(2);
    if (journey.transfer != none && random_.below(2) == 0) {
        next_.setTransferWish(journey.transfer, next_.transfers()[journey.transfer].time + minutes);
    } else if (const int index = journey.tours[side]; index >= 0 && random_.below(2) == 0) {
        next_.setWish(side, index,
                      side == inbound && minutes > 0 ? Distances::never : next_.tours(side)[index].time + minutes);
    } else if (index >= 0) {
        const Draft::Tour& tour = next_.tours(side)[index];
        const int reach = random_.below(2) == 0 ? 30 : 10'000;
        const int centre = tour.time + (side == inbound ? scenario_.hubs[tour.hub].shuntMinutes : 0);
        next_.shiftWishes(tour.hub, centre - (minutes < 0 ? reach : 0), centre + (minutes > 0 ? reach : 0), minutes);
    }
    next_.schedule();
}

void Search::recreate(int side, const Inserter::Wishes& limits) {
    next_.schedule();
    removed_.clear();
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        if (!next_.journey(shipment).isPlaced) {
            removed_.push_back(shipment);
        }
    }
    random_.shuffle(removed_);
    const int order = random_.below(11);
    const auto keyOf = [&](int index) {
        const Shipment& shipment = scenario_.shipments[index];
        const double km =
            scenario_.km(stationOn(side, shipment), scenario_.hubs.empty() ? shipment.to : scenario_.hubs.front().node);
        return order < 8 ? -1.0 * shipment.cars : (order < 10 ? -km : km);
    };
    if (order >= 4) {
        std::stable_sort(removed_.begin(), removed_.end(),
                         [&](int one, int other) { return keyOf(one) < keyOf(other); });
    }
    // The inserter only estimates what engines cost, so a few shipments are sometimes made to take other ways.
    Inserter::Wishes wishes = limits;
    wishes.blinks = 0.01;
    wishes.skips = removed_.size() <= 4 && random_.below(3) == 0 ? 0.35 : 0;
    wishes.freshSide = random_.below(8) == 0 ? side : none;
    for (const int shipment : removed_) {
        if (!inserter_.insert(next_, shipment, prices_, wishes)) {
            remove(shipment, side, true);
            next_.schedule();
            if (!inserter_.insert(next_, shipment, prices_, limits) && !limits.mayGoDirect && !canUseHubs(shipment)) {
                inserter_.insert(next_, shipment, prices_, {});
            }
        }
        wishes.freshSide = none;
    }
}

bool Search::canUseHubs(int shipment) {
    std::optional<bool>& known = canUseHubs_[shipment];
    if (!known) {
        Draft alone(scenario_);
        known = inserter_.insert(alone, shipment, prices_, {.mayGoDirect = false});
    }
    return *known;
}

std::optional<int> Search::withdrawEngine() {
    next_ = current_;
    int mostTours = std::max(next_.tourCount(inbound), next_.tourCount(outbound)) - 1;
    std::array<int, 2> cars{};
    for (int shipment = 0; shipment < std::ssize(scenario_.shipments); ++shipment) {
        if (next_.journey(shipment).isDirect && canUseHubs(shipment)) {
            remove(shipment, inbound, true);
            ++mostTours;
        }
        for (const int side : sides) {
            const bool needsTour = scenario_.nodes[stationOn(side, scenario_.shipments[shipment])].hub == none;
            cars[side] += needsTour && !next_.journey(shipment).isDirect ? scenario_.shipments[shipment].cars : 0;
        }
    }
    if (mostTours < 1 || std::max(cars[inbound], cars[outbound]) > std::int64_t{mostTours} * scenario_.maxCars) {
        return std::nullopt;
    }
    for (const int side : sides) {
        for (next_.schedule(); next_.tourCount(side) > mostTours; next_.schedule()) {
            removeTour(side, true);
        }
    }
    return mostTours;
}

void Search::saveEngine(const std::function<bool()>& shouldStop) {
    // Tight yards are cooled from a heat that melts whole trains anyway.
    const bool isWorthIt = !hasTightHub_ && scenario_.lockedTrains.empty() && scenario_.engineCost > 3 * hottest_;
    const std::optional<int> mostTours = isWorthIt && score_.isValid() ? withdrawEngine() : std::nullopt;
    if (!mostTours) {
        return;
    }
    // Those that have often been left out weigh more, so that the others make room for them.
    std::vector<double> absences(scenario_.shipments.size(), 1);
    const auto leftOut = [](const Draft& draft, int shipment) { return !draft.journey(shipment).isPlaced; };
    const auto burdenOf = [&](const Draft& draft) {
        std::pair<int, double> burden;
        for (int shipment = 0; shipment < std::ssize(absences); ++shipment) {
            burden.first += leftOut(draft, shipment) ? 1 : 0;
            burden.second += leftOut(draft, shipment) ? absences[shipment] : 0;
        }
        return burden;
    };
    for (Draft squeezed = next_; !shouldStop(); next_ = squeezed) {
        const int side = random_.below(2);
        removeStrings(side, random_.below(2) == 0);
        recreate(side, {.mostTours = *mostTours, .mayGoDirect = false});
        next_.schedule();
        const auto [count, weight] = burdenOf(next_);
        if (count == 0) {
            accept(scoreOf(next_));
            return;
        }
        if (const auto [oldCount, oldWeight] = burdenOf(squeezed); count < oldCount || weight <= oldWeight) {
            std::swap(squeezed, next_);
        }
        for (int shipment = 0; shipment < std::ssize(absences); ++shipment) {
            absences[shipment] += leftOut(squeezed, shipment) ? 1 : 0;
        }
    }
}

void Search::step(double progress) {
    prices_.train = 0.3 * scenario_.engineCost * std::max(0.0, 1 - progress / 0.7);
    next_ = current_;
    const Draft::Journey& sample = next_.journey(random_.below(scenario_.shipments.size()));
    int side = random_.below(2);
    side = sample.tours[side] == Draft::atHub ? 1 - side : side;
    const bool takesBoth = random_.below(2) == 0;
    const int sort = random_.below(100);
    if (sort < (hasTightHub_ ? 35 : 5) && (hasTightHub_ || !next_.transfers().empty())) {
        changeTimes();
    } else {
        if (sort >= 98 && !next_.transfers().empty()) {
            removeTransfer();
        } else if (hasTightHub_ && sort < 45) {
            removeWave();
        } else if (sort >= 94) {
            removeTour(side, takesBoth);
            removeTour(random_.below(2), takesBoth);
        } else {
            removeStrings(side, takesBoth);
        }
        recreate(side);
    }
    if (hasTightHub_ && random_.below(2) == 0) {
        next_.hurry();
    }
    const Score score = scoreOf(next_);
    const double temperature = hottest_ * std::pow(coolest_ / hottest_, progress);
    if (guideOf(score) < guideOf(score_) + temperature * random_.exponential() ||
        (score.isValid() && score.cost < bestCost_ * (1 - 1e-12))) {
        accept(score);
    }
    adaptPrices();
}

} // namespace swy::freight
