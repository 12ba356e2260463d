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
        for (const int side : sides) {
            for (const Draft::Tour& tour : draft.tours(side)) {
                if (!tour.shipments.empty()) {
                    needs_[tour.hub].push_back(side == inbound
                                                   ? Change{tour.time + scenario_.hubs[tour.hub].shuntMinutes, -1}
                                                   : Change{tour.time, 1});
                }
            }
        }
        for (const Draft::Transfer& transfer : draft.transfers()) {
            if (transfer.isRun()) {
                add(transfer);
            }
        }
        while (movesEngine()) {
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

    [[nodiscard]] int readyAfter(int from, int to) const {
        return lagBetween(scenario_, from, to) - scenario_.hubs[from].shuntMinutes;
    }

    void add(const Draft::Transfer& transfer) {
        const auto [from, to] = transfer.hubs;
        needs_[from].emplace_back(transfer.time, 1);
        needs_[to].emplace_back(transfer.time + readyAfter(from, to), -1);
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
            stock.spareFrom = level == stock.shortfall ? Distances::never : std::min(stock.spareFrom, time);
        }
        return stock;
    }

    bool movesEngine() {
        std::vector<Stock> stocks;
        extraCount = 0;
        for (std::vector<Change>& needs : needs_) {
            extraCount += stocks.emplace_back(stockOf(needs)).shortfall;
        }
        Draft::Transfer best;
        double least = scenario_.engineCost;
        for (int to = 0; to < std::ssize(stocks); ++to) {
            for (int from = 0; from < std::ssize(stocks) && stocks[to].shortfall > 0; ++from) {
                const double km = scenario_.km(scenario_.hubs[from].node, scenario_.hubs[to].node);
                if (from != to && stocks[from].spareFrom + readyAfter(from, to) <= stocks[to].neededAt &&
                    scenario_.allows(km) && km * scenario_.kmCost < least) {
                    least = km * scenario_.kmCost;
                    best = {.hubs = {from, to}, .time = stocks[from].spareFrom};
                }
            }
        }
        if (least < scenario_.engineCost) {
            add(emptyRuns.emplace_back(best));
        }
        return least < scenario_.engineCost;
    }

    const Scenario& scenario_;
    std::vector<std::vector<Change>> needs_;
};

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
    int engines = balance.extraCount;
    for (int index = 0; index < std::ssize(scenario.shipments); ++index) {
        score.unplaced += draft.journey(index).isPlaced ? 0 : 1;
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
            engines += side == inbound && !tour.shipments.empty() ? 1 : 0;
        }
    }
    const auto lengthOf = [&scenario](const Draft::Transfer& transfer) {
        return scenario.km(scenario.hubs[transfer.hubs[0]].node, scenario.hubs[transfer.hubs[1]].node);
    };
    for (const Draft::Transfer& transfer : draft.transfers()) {
        km += transfer.isRun() ? lengthOf(transfer) : 0;
    }
    for (const Draft::Transfer& transfer : balance.emptyRuns) {
        km += lengthOf(transfer);
    }
    addYards(draft, score);
    score.cost = engines * scenario.engineCost + km * scenario.kmCost;
    return score;
}

Trains trainsOf(const Draft& draft) {
    const Scenario& scenario = draft.scenario();
    Trains trains;
    const auto add = [&](const Working& working, int time) {
        setTimes(scenario, trains.emplace_back(trainOf(scenario, working)), time);
    };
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
            add({TrainType::Transfer, transfer.hubs[0], transfer.hubs[1], transferred[index]}, transfer.time);
        }
    }
    for (const EngineBalance balance(draft); const Draft::Transfer& transfer : balance.emptyRuns) {
        add({TrainType::Transfer, transfer.hubs[0], transfer.hubs[1]}, transfer.time);
    }
    std::stable_sort(trains.begin(), trains.end(), [](const Train& one, const Train& other) {
        return std::pair(one.type, one.stops.front().depart) < std::pair(other.type, other.stops.front().depart);
    });
    constexpr std::array prefixes{"P", "D", "T", "X"};
    std::array<int, prefixes.size()> counts{};
    for (Train& train : trains) {
        const auto type = static_cast<std::size_t>(train.type);
        train.id = prefixes[type] + std::to_string(++counts[type]);
    }
    return trains;
}

} // namespace swy::freight
