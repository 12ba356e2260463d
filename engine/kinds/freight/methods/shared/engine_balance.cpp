#include "engine/kinds/freight/methods/shared/engine_balance.h"

#include "engine/graph/shortest_paths.h"

#include <algorithm>

namespace swy::freight {

EngineBalance::EngineBalance(const Draft& draft) : scenario_(draft.scenario()), needs_(scenario_.hubs.size()) {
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

    while (const std::optional<Move> move = cheapestMove(takeStock())) {
        for (const Draft::Transfer& run : move->runs) {
            add(run);
            emptyRuns_.push_back(run);
        }
    }
}

void EngineBalance::add(const Draft::Transfer& transfer) {
    const auto [from, to] = transfer.hubs;
    needs_[from].emplace_back(transfer.time, 1);
    needs_[to].emplace_back(transfer.time + shuntedAfter(scenario_, from, to), -1);
}

EngineBalance::Stock EngineBalance::stockOf(std::vector<Change>& needs) {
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

std::vector<EngineBalance::Stock> EngineBalance::takeStock() {
    std::vector<Stock> stocks;
    extraCount_ = 0;
    for (std::vector<Change>& needs : needs_) {
        stocks.push_back(stockOf(needs));
        extraCount_ += stocks.back().shortfall;
    }
    return stocks;
}

EngineBalance::Move EngineBalance::moveBetween(int from, int to, int leaves, int neededAt) const {
    if (const double km = kmBetweenHubs(scenario_, from, to); scenario_.allows(km)) {
        return {km, {{.hubs = {from, to}, .time = leaves}}};
    }

    // The arc to a hub is known by the hub before it.
    const auto hubCount = static_cast<int>(scenario_.hubs.size());
    graph::ShortestPaths paths(hubCount);
    std::vector<int> freeAt(hubCount, leaves);
    paths.reach(from, 0);
    while (const std::optional<int> hub = paths.settleNext()) {
        for (int next = 0; next < hubCount; ++next) {
            const double km = kmBetweenHubs(scenario_, *hub, next);
            const int shunted = freeAt[*hub] + shuntedAfter(scenario_, *hub, next);
            const bool canRun = scenario_.allows(km) && shunted + shuntedAfter(scenario_, next, to) <= neededAt;
            if (canRun && paths.reach(next, paths.distance(*hub) + km, *hub)) {
                freeAt[next] = shunted;
            }
        }
    }

    Move move{paths.distance(to)};
    for (int hub = to; paths.lastArc(hub) != graph::ShortestPaths::noArc; hub = paths.lastArc(hub)) {
        move.runs.push_back({.hubs = {paths.lastArc(hub), hub}, .time = freeAt[paths.lastArc(hub)]});
    }
    return move;
}

std::optional<EngineBalance::Move> EngineBalance::cheapestMove(const std::vector<Stock>& stocks) const {
    std::optional<Move> best;
    double least = scenario_.engineCost;
    for (int to = 0; to < std::ssize(stocks); ++to) {
        if (stocks[to].shortfall == 0) {
            continue;
        }
        for (int from = 0; from < std::ssize(stocks); ++from) {
            // No way by other hubs is faster or shorter than the straight one.
            const bool isInTime = stocks[from].spareFrom + shuntedAfter(scenario_, from, to) <= stocks[to].neededAt;
            if (from == to || !isInTime || kmBetweenHubs(scenario_, from, to) * scenario_.kmCost >= least) {
                continue;
            }
            Move move = moveBetween(from, to, stocks[from].spareFrom, stocks[to].neededAt);
            if (!move.runs.empty() && move.km * scenario_.kmCost < least) {
                least = move.km * scenario_.kmCost;
                best = std::move(move);
            }
        }
    }
    return best;
}

} // namespace swy::freight
