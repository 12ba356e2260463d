#include "engine/kinds/flow/methods/compact/compact_model.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::flow {
namespace {

/// Multiplying a decimal time leaves a smaller error.
constexpr double wholeTimeTolerance = 1e-9;
/// Finer steps make too many copies of the nodes.
constexpr double greatestOwnMultiplier = 1000;
/// CBC gets nowhere on more, and they fill the memory. The message names this number.
constexpr std::size_t mostColumns = 1'000'000;

bool isWhole(double number) {
    return std::abs(number - std::round(number)) < wholeTimeTolerance;
}

bool areTimesWhole(const Network& network, double multiplier) {
    return std::all_of(network.links().begin(), network.links().end(),
                       [multiplier](const Link& link) { return isWhole(link.time * multiplier); });
}

/// Up, unless what rounding down loses is no greater a share than what the limit lost.
double roundedTime(double time, double limit) {
    if (isWhole(time)) {
        return std::round(time);
    }
    const bool losesLittle = std::floor(limit) > 0 && time * std::floor(limit) <= std::floor(time) * limit;
    return losesLittle ? std::floor(time) : std::ceil(time);
}

} // namespace

CompactModel::CompactModel(const Network& network) : network_(&network) {
    for (const Link& link : network.links()) {
        const int opening = mip_.add({0, 1, link.fixedCost, true});
        mip_.rows.push_back({{{opening, -link.capacity}}, -lp::infinity, 0});
    }
}

CompactModel CompactModel::explicitPath(const Network& network, int pathCount,
                                        const std::function<bool()>& shouldStop) {
    CompactModel model(network);
    for (int demand = 0; demand < network.demandCount() && !shouldStop(); ++demand) {
        if (std::isinf(network.demands()[demand].maxTime)) {
            model.addPlainFlow(demand, 1);
        } else {
            model.addPaths(demand, pathCount);
        }
    }
    model.addStrongRows();
    return model;
}

CompactModel CompactModel::timeIndexed(const Network& network, std::optional<double> multiplier,
                                       const std::function<bool()>& shouldStop) {
    double factor = multiplier.value_or(1);
    if (!multiplier) {
        while (factor < greatestOwnMultiplier && !areTimesWhole(network, factor)) {
            factor *= 10;
        }
    }

    CompactModel model(network);
    for (int demand = 0; demand < network.demandCount() && !shouldStop(); ++demand) {
        if (std::isinf(network.demands()[demand].maxTime)) {
            model.addPlainFlow(demand, 1);
        } else {
            model.addTimedFlow(demand, factor);
        }
    }
    model.addStrongRows();
    return model;
}

int CompactModel::addState(double supply) {
    mip_.rows.push_back({{}, supply, supply});
    return static_cast<int>(mip_.rows.size()) - 1;
}

void CompactModel::addMove(Flow& flow, int link, int from, int to) {
    if (mip_.columns.size() > mostColumns) {
        throw InputError(
            msg("This model would have over a million columns. Choose “auto”, fewer paths, or a smaller multiplier."));
    }
    const double quantity = network_->demands()[flow.demand].quantity;
    const int column = mip_.add({0, 1, quantity * network_->links()[link].unitCost});
    mip_.rows[link].terms.push_back({column, quantity});
    mip_.rows[from].terms.push_back({column, 1});
    if (to != none) {
        mip_.rows[to].terms.push_back({column, -1});
    }
    flow.moves.push_back({column, link, from, to});
}

CompactModel::Flow& CompactModel::addPlainFlow(int demand, double supply) {
    const Demand& wanted = network_->demands()[demand];
    Flow& flow = flows_.emplace_back(Flow{demand, addState(supply)});
    std::map<int, int> states{{wanted.from, flow.source}, {wanted.to, none}};
    const auto stateOf = [&](int node) {
        if (!states.contains(node)) {
            states[node] = addState(0);
        }
        return states[node];
    };

    for (int index = 0; index < network_->linkCount(); ++index) {
        if (const Link& link = network_->links()[index]; network_->admits(wanted, link)) {
            const int from = stateOf(link.from);
            addMove(flow, index, from, stateOf(link.to));
        }
    }
    return flow;
}

void CompactModel::addPaths(int demand, int pathCount) {
    isExact_ = false;
    const int whole = addState(1);
    for (int path = 0; path < pathCount; ++path) {
        const Flow& flow = addPlainFlow(demand, 0);
        // The shares fall from path to path, which breaks their symmetry.
        const int share = mip_.add({0, 1, 0});
        if (path > 0) {
            mip_.rows.push_back({{{mip_.rows[whole].terms.back().column, 1}, {share, -1}}, 0});
        }
        mip_.rows[whole].terms.push_back({share, 1});
        mip_.rows[flow.source].terms.push_back({share, -1});

        // Whole columns mark one path, which keeps the limit. The share may flow only along it.
        lp::Row time{{}, -lp::infinity, network_->demands()[demand].maxTime};
        std::map<int, lp::Row> continuity;
        for (const Move& move : flow.moves) {
            const int isTaken = mip_.add({0, 1, 0, true});
            mip_.rows.push_back({{{isTaken, 1}, {move.column, -1}}, 0});
            time.terms.push_back({isTaken, network_->links()[move.link].time});
            continuity[move.from].terms.push_back({isTaken, 1});
            continuity[move.to].terms.push_back({isTaken, -1});
        }
        continuity.erase(none);
        for (auto& [state, row] : continuity) {
            row.lower = state == flow.source ? 1 : 0;
            row.upper = row.lower;
            mip_.rows.push_back(std::move(row));
        }
        mip_.rows.push_back(std::move(time));
    }
}

void CompactModel::addTimedFlow(int demand, double multiplier) {
    const Demand& wanted = network_->demands()[demand];
    const double limit = (wanted.maxTime + tolerance / 2) * multiplier;
    std::vector<Link> links;
    for (int index = 0; index < network_->linkCount(); ++index) {
        if (Link link = network_->links()[index]; network_->admits(wanted, link)) {
            isExact_ = isExact_ && isWhole(link.time * multiplier);
            link.origin = index;
            link.time = roundedTime(link.time * multiplier, limit);
            links.push_back(link);
        }
    }

    // A state is a time and a node, from which the destination can still be reached in time.
    const Network rounded(network_->nodeCount(), std::move(links),
                          {{demand, wanted.from, wanted.to, wanted.quantity, std::floor(limit)}}, 0);
    Flow& flow = flows_.emplace_back(Flow{demand, addState(1)});
    std::map<std::pair<double, int>, int> states{{{0, wanted.from}, flow.source}};
    std::vector<std::pair<double, int>> stack{{0, wanted.from}};
    while (!stack.empty()) {
        const std::pair<double, int> here = stack.back();
        stack.pop_back();
        for (const int index : rounded.leaving(here.second)) {
            const Link& link = rounded.links()[index];
            const std::pair next(here.first + link.time, link.to);
            if (next.first + rounded.timesTo(wanted)[link.to] > std::floor(limit)) {
                continue;
            }
            const auto [state, isNew] = states.emplace(next, none);
            if (isNew && link.to != wanted.to) {
                state->second = addState(0);
                stack.push_back(next);
            }
            addMove(flow, link.origin, states[here], state->second);
        }
    }
}

void CompactModel::addStrongRows() {
    std::map<std::pair<int, int>, lp::Row> rows;
    for (const Flow& flow : flows_) {
        for (const Move& move : flow.moves) {
            const double share =
                std::min(1.0, network_->links()[move.link].capacity / network_->demands()[flow.demand].quantity);
            rows.try_emplace({flow.demand, move.link}, lp::Row{{{move.link, -share}}, -lp::infinity, 0})
                .first->second.terms.push_back({move.column, 1});
        }
    }
    for (auto& entry : rows) {
        mip_.rows.push_back(std::move(entry.second));
    }
}

std::vector<std::string> CompactModel::columnNames() const {
    std::vector<std::string> names(mip_.columns.size());
    const auto numberOf = [](const auto& item) { return std::to_string(item.origin + 1); };
    for (int link = 0; link < network_->linkCount(); ++link) {
        names[link] = "open_" + numberOf(network_->links()[link]);
    }
    for (const Flow& flow : flows_) {
        for (const Move& move : flow.moves) {
            names[move.column] = "share_" + numberOf(network_->demands()[flow.demand]) + "_" +
                                 numberOf(network_->links()[move.link]) + "_" + std::to_string(move.from);
        }
    }
    return names;
}

std::vector<const CompactModel::Move*> CompactModel::walkFrom(int source,
                                                              const std::multimap<int, const Move*>& leaving) {
    std::vector<const Move*> walk;
    for (auto next = leaving.find(source); next != leaving.end(); next = leaving.find(walk.back()->to)) {
        walk.push_back(next->second);
        const int here = walk.back()->to;
        const auto cycle =
            std::find_if(walk.begin(), walk.end(), [here](const Move* move) { return move->from == here; });
        if (cycle != walk.end()) {
            return {cycle, walk.end()};
        }
    }
    return walk;
}

Routes CompactModel::routesOf(std::vector<double> values) const {
    Routes routes;
    for (const Flow& flow : flows_) {
        std::multimap<int, const Move*> leaving;
        for (const Move& move : flow.moves) {
            if (values[move.column] > leastShare && values[move.link] > 0.5) {
                leaving.emplace(move.from, &move);
            }
        }

        // Each walk ends at the destination, in a cycle or at a speck, and empties one of its moves.
        while (leaving.contains(flow.source)) {
            const std::vector<const Move*> walk = walkFrom(flow.source, leaving);
            Route route{flow.demand, {}, unlimited};
            for (const Move* move : walk) {
                route.share = std::min(route.share, values[move->column]);
                route.links.push_back(move->link);
            }
            for (const Move* move : walk) {
                values[move->column] -= route.share;
            }

            std::erase_if(leaving, [&values](const auto& entry) { return values[entry.second->column] <= leastShare; });
            if (walk.back()->to == none) {
                routes.push_back(std::move(route));
            }
        }
    }
    return normalised(std::move(routes), network_->demandCount());
}

} // namespace swy::flow
