#include "engine/kinds/trench/adjust.h"

#include "engine/graph/frontier.h"
#include "engine/kinds/trench/check.h"
#include "engine/kinds/trench/coverage.h"

#include <algorithm>

namespace swy::trench {
namespace {

/// Grows the forest anew from the primaries, along the links that are dug.
class Rewiring {
public:
    Rewiring(const Scenario& scenario, Layout& layout)
        : scenario_(scenario), layout_(layout), isDug_(scenario.links.size()) {
        for (const Trench& trench : layout.trenches) {
            isDug_[trench.link] = true;
        }
    }

    void setDug(int link, bool isDug) { isDug_[link] = isDug; }

    void run(int barredLink = none) {
        const auto count = static_cast<int>(scenario_.nodes.size());
        feeds_.assign(count, none);
        // Dug links are free, so that a path follows them as far as it can.
        std::vector<std::pair<double, double>> costs(count, {unlimited, 0});
        graph::Frontier frontier;
        for (int node = 0; node < count; ++node) {
            if (layout_.isPrimary[node]) {
                frontier.emplace(costs[node].first = 0, node);
            }
        }
        while (!frontier.empty()) {
            const int node = frontier.top().second;
            frontier.pop();
            for (const int index : scenario_.streets.edgesAt(node)) {
                const Link& link = scenario_.links[index];
                const std::pair cost(costs[node].first +
                                         (isDug_[index] ? 0 : link.trenchCost + link.cableCostFrom(node)),
                                     costs[node].second + (isDug_[index] ? 0 : 1));
                if (const int end = link.across(node); !link.isClosed && index != barredLink && cost < costs[end]) {
                    costs[end] = cost;
                    feeds_[end] = index;
                    frontier.emplace(cost.first, end);
                }
            }
        }
        keepWaysToServers();
    }

private:
    void keepWaysToServers() {
        layout_.trenches.clear();
        for (int server = 0; server < std::ssize(feeds_); ++server) {
            for (int node = server; layout_.isSecondary[server] && feeds_[node] != none;) {
                const int link = std::exchange(feeds_[node], none);
                node = layout_.trenches.emplace_back(Trench{link, scenario_.links[link].across(node)}).from;
            }
        }
    }

    const Scenario& scenario_;
    Layout& layout_;
    std::vector<bool> isDug_;
    std::vector<int> feeds_;
};

/// To the nearest server with room: each client that has none, and each for which `opened` is nearer.
void reassign(const Scenario& scenario, Layout& layout, int opened) {
    const Coverage coverage = coverageOf(scenario);
    std::vector<Assessment::AtNode> nodes = assess(scenario, layout).nodes;
    const auto consider = [&](int client) {
        const double demand = scenario.nodes[client].demand;
        int& server = layout.servers[client];
        const auto best = std::find_if(coverage[client].begin(), coverage[client].end(), [&](int site) {
            return site == server || (layout.isSecondary[site] && (server == none || site == opened) &&
                                      nodes[site].load + demand <= scenario.nodes[site].capacity + tolerance);
        });
        if (best != coverage[client].end() && *best != server) {
            nodes[server = *best].load += demand;
        }
    };
    consider(opened != none ? opened : 0);
    for (int client = 0; client < std::ssize(coverage); ++client) {
        consider(client);
    }
}

} // namespace

Layout withServerToggled(const Scenario& scenario, Layout layout, int node) {
    layout.isSecondary[node].flip();
    if (!layout.isSecondary[node]) {
        layout.isPrimary[node] = false;
        std::replace(layout.servers.begin(), layout.servers.end(), node, none);
    }
    reassign(scenario, layout, layout.isSecondary[node] ? node : none);
    Rewiring(scenario, layout).run();
    return layout;
}

Layout withPrimaryAt(const Scenario& scenario, Layout layout, int node) {
    if (!layout.isPrimary[node] &&
        std::count(layout.isPrimary.begin(), layout.isPrimary.end(), true) >= scenario.primaries) {
        const int feeder = assess(scenario, layout).nodes[node].primary;
        const std::vector<double> distances = scenario.streets.distancesFrom(node);
        const auto rankOf = [&](int other) {
            return std::tuple(!layout.isPrimary[other], scenario.nodes[other].lock == Lock::Primary, other != feeder,
                              distances[other]);
        };
        int replaced = 0;
        for (int other = 1; other < std::ssize(distances); ++other) {
            replaced = rankOf(other) < rankOf(replaced) ? other : replaced;
        }
        layout.isPrimary[replaced] = false;
    }
    layout.isPrimary[node] = layout.isSecondary[node] = true;
    reassign(scenario, layout, node);
    Rewiring(scenario, layout).run();
    return layout;
}

Layout withAssignment(const Scenario& scenario, Layout layout, int client, int server) {
    layout.servers[client] = server;
    if (!layout.isSecondary[server]) {
        layout.isSecondary[server] = true;
        Rewiring(scenario, layout).run();
    }
    return layout;
}

Layout withTrenchToggled(const Scenario& scenario, Layout layout, int link) {
    Rewiring rewiring(scenario, layout);
    if (std::any_of(layout.trenches.begin(), layout.trenches.end(),
                    [link](const Trench& trench) { return trench.link == link; })) {
        rewiring.run(link);
        return layout;
    }
    const std::vector<Assessment::AtNode> nodes = assess(scenario, layout).nodes;
    const auto depthOf = [&](int node) { return std::pair(nodes[node].feed != none, nodes[node].cableCost); };
    const Link& own = scenario.links[link];
    if (const int feed = nodes[depthOf(own.from) > depthOf(own.to) ? own.from : own.to].feed; feed != none) {
        const int replaced = layout.trenches[feed].link;
        rewiring.setDug(link, true);
        rewiring.run(replaced);
    }
    return layout;
}

} // namespace swy::trench
