#include "engine/kinds/freight/methods/shared/outcome.h"

#include "engine/kinds/freight/timing.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {
namespace {

/// The engines that the hubs lack, after moving spare ones where that is cheaper.
class EngineBalance {
public:
    explicit EngineBalance(const Draft& draft) : scenario_(draft.scenario()), needs_(scenario_.hubs.size()) {
        for (const Draft::Tour& pickup : draft.tours(inbound)) {
            if (!pickup.shipments.empty()) {
                needs_[pickup.hub].emplace_back(pickup.time + scenario_.hubs[pickup.hub].shuntMinutes, -1);
            }
        }
        for (const Draft::Tour& delivery : draft.tours(outbound)) {
            if (!delivery.shipments.empty()) {
                needs_[delivery.hub].emplace_back(delivery.time, 1);
            }
        }
        for (const Draft::Transfer& transfer : draft.transfers()) {
            if (transfer.isRun()) {
                add(transfer);
            }
        }

        while (const std::optional<Draft::Transfer> run = cheapestEmptyRun(takeStock())) {
            add(*run);
            emptyRuns.push_back(*run);
        }
    }

    int extraCount = 0;
    std::vector<Draft::Transfer> emptyRuns;

private:
    struct Stock {
        int shortfall = 0;
        /// When the last of the missing engines is needed.
        int neededAt = 0;
        /// From when on one can be spared.
        int spareFrom = Distances::never;
    };

    void add(const Draft::Transfer& transfer) {
        const auto [from, to] = transfer.hubs;
        needs_[from].emplace_back(transfer.time, 1);
        needs_[to].emplace_back(transfer.time + shuntedAfter(scenario_, from, to), -1);
    }

    static Stock stockOf(std::vector<Change>& needs) {
        std::sort(needs.begin(), needs.end());
        Stock stock;
        int level = 0;
        for (const auto& [time, change] : needs) {
            level += change;
            if (level > stock.shortfall) {
                stock.shortfall = level;
                stock.neededAt = time;
            }
            if (level == stock.shortfall) {
                stock.spareFrom = Distances::never;
            } else {
                stock.spareFrom = std::min(stock.spareFrom, time);
            }
        }
        return stock;
    }

    /// Of each hub. Brings `extraCount` up to date.
    std::vector<Stock> takeStock() {
        std::vector<Stock> stocks;
        extraCount = 0;
        for (std::vector<Change>& needs : needs_) {
            stocks.push_back(stockOf(needs));
            extraCount += stocks.back().shortfall;
        }
        return stocks;
    }

    /// Among those that bring a spare engine in time, for less than one costs.
    [[nodiscard]] std::optional<Draft::Transfer> cheapestEmptyRun(const std::vector<Stock>& stocks) const {
        std::optional<Draft::Transfer> best;
        double least = scenario_.engineCost;
        for (int to = 0; to < std::ssize(stocks); ++to) {
            if (stocks[to].shortfall == 0) {
                continue;
            }
            for (int from = 0; from < std::ssize(stocks); ++from) {
                const double km = kmBetweenHubs(scenario_, from, to);
                const bool isInTime = stocks[from].spareFrom + shuntedAfter(scenario_, from, to) <= stocks[to].neededAt;
                if (from != to && isInTime && scenario_.allows(km) && km * scenario_.kmCost < least) {
                    least = km * scenario_.kmCost;
                    best = Draft::Transfer{.hubs = {from, to}, .time = stocks[from].spareFrom};
                }
            }
        }
        return best;
    }

    const Scenario& scenario_;
    /// For each hub: 1 when an engine leaves, and -1 when one is free.
    std::vector<std::vector<Change>> needs_;
};

/// Falls as the lightest tour is drained, so that the search gains before that tour is gone.
double softCountOf(const std::vector<Draft::Tour>& tours, int maxCars) {
    double count = 0;
    double cars = 0;
    double lightest = maxCars;
    for (const Draft::Tour& tour : tours) {
        if (!tour.shipments.empty()) {
            ++count;
            cars += tour.cars;
            lightest = std::min<double>(lightest, tour.cars);
        }
    }
    return std::max(std::ceil(cars / maxCars), count - 1 + lightest / maxCars);
}

void sortAndName(Trains& trains) {
    std::stable_sort(trains.begin(), trains.end(), [](const Train& one, const Train& other) {
        return std::pair(one.type, one.stops.front().depart) < std::pair(other.type, other.stops.front().depart);
    });

    // In the order of TrainType.
    constexpr std::array prefixes{"P", "D", "T", "X"};
    std::array<int, prefixes.size()> counts{};
    for (Train& train : trains) {
        const auto type = static_cast<std::size_t>(train.type);
        ++counts[type];
        train.id = prefixes[type] + std::to_string(counts[type]);
    }
}

void addYards(const Draft& draft, Score& score) {
    for (int hub = 0; hub < std::ssize(draft.scenario().hubs); ++hub) {
        const int capacity = draft.scenario().hubs[hub].capacity.value_or(0);
        int level = 0;
        int since = 0;
        for (const auto& [time, change] : draft.yard(hub)) {
            score.standing += 1.0 * level * (time - since);
            score.overflow += 1.0 * std::max(0, level - capacity) * (time - since);
            level += change;
            since = time;
        }
    }
}

} // namespace

Score scoreOf(const Draft& draft) {
    const Scenario& scenario = draft.scenario();
    const EngineBalance balance(draft);
    Score score;
    double km = 0;
    int engines = balance.extraCount + draft.tourCount(inbound);

    for (int index = 0; index < std::ssize(scenario.shipments); ++index) {
        if (!draft.journey(index).isPlaced) {
            ++score.unplaced;
        }
        if (draft.journey(index).isDirect) {
            km += scenario.km(scenario.shipments[index].from, scenario.shipments[index].to);
            ++engines;
            score.softTrainCount += 2;
        }
    }
    for (const int side : sides) {
        score.softTrainCount += softCountOf(draft.tours(side), scenario.maxCars);
        for (const Draft::Tour& tour : draft.tours(side)) {
            km += tour.km;
        }
    }
    for (const Draft::Transfer& transfer : draft.transfers()) {
        if (transfer.isRun()) {
            km += kmBetweenHubs(scenario, transfer.hubs[inbound], transfer.hubs[outbound]);
        }
    }
    for (const Draft::Transfer& transfer : balance.emptyRuns) {
        km += kmBetweenHubs(scenario, transfer.hubs[inbound], transfer.hubs[outbound]);
    }

    addYards(draft, score);
    score.cost = engines * scenario.engineCost + km * scenario.kmCost;
    return score;
}

Trains trainsOf(const Draft& draft) {
    const Scenario& scenario = draft.scenario();
    Trains trains;
    const auto add = [&](const Working& working, int time) { trains.push_back(timedTrainOf(scenario, working, time)); };

    for (const Draft::Tour& tour : draft.tours(inbound)) {
        if (!tour.shipments.empty()) {
            add({TrainType::Pickup, none, tour.hub, tour.shipments}, tour.time);
        }
    }
    for (const Draft::Tour& tour : draft.tours(outbound)) {
        if (!tour.shipments.empty()) {
            add({TrainType::Delivery, tour.hub, none, {tour.shipments.rbegin(), tour.shipments.rend()}}, tour.time);
        }
    }

    std::vector<std::vector<int>> transferred(draft.transfers().size());
    for (int shipment = 0; shipment < std::ssize(scenario.shipments); ++shipment) {
        if (const Draft::Journey& journey = draft.journey(shipment); journey.isDirect) {
            add({TrainType::Direct, none, none, {shipment}},
                scenario.shipments[shipment].ready + scenario.coupleMinutes);
        } else if (journey.transfer != none) {
            transferred[journey.transfer].push_back(shipment);
        }
    }

    for (std::size_t index = 0; index < transferred.size(); ++index) {
        if (const Draft::Transfer& transfer = draft.transfers()[index]; transfer.isRun()) {
            add({TrainType::Transfer, transfer.hubs[inbound], transfer.hubs[outbound], transferred[index]},
                transfer.time);
        }
    }
    for (const EngineBalance balance(draft); const Draft::Transfer& transfer : balance.emptyRuns) {
        add({TrainType::Transfer, transfer.hubs[inbound], transfer.hubs[outbound]}, transfer.time);
    }

    sortAndName(trains);
    return trains;
}

} // namespace swy::freight
