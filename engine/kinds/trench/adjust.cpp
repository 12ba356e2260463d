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
        findFeeds(barredLink);
        keepWaysToServers();
    }

private:
    /// Of a path: what its new trenches cost with one cable, and then their number. Dug links are free, so that a path
    /// follows them as far as it can, even where new ones would cost nothing.
    using PathCost = std::pair<double, int>;

    [[nodiscard]] PathCost extended(PathCost cost, int node, int index) const {
        if (isDug_[index]) {
            return cost;
        }
        const Link& link = scenario_.links[index];
        return {cost.first + (link.trenchCost + link.cableCostFrom(node)), cost.second + 1};
    }

    /// Dijkstra's search, but not by graph::ShortestPaths, whose labels are single numbers. A node whose label falls
    /// only in its second part is taken again.
    void findFeeds(int barredLink) {
        const auto count = static_cast<int>(scenario_.nodes.size());
        feeds_.assign(count, none);
        std::vector<PathCost> costs(count, {unlimited, 0});
        graph::Frontier frontier;
        for (int node = 0; node < count; ++node) {
            if (layout_.isPrimary[node]) {
                costs[node] = {0, 0};
                frontier.emplace(0, node);
            }
        }

        while (!frontier.empty()) {
            const int node = frontier.top().second;
            frontier.pop();
            for (const int index : scenario_.streets.edgesAt(node)) {
                const Link& link = scenario_.links[index];
                const int end = link.across(node);
                const PathCost cost = extended(costs[node], node, index);
                if (!link.isClosed && index != barredLink && cost < costs[end]) {
                    costs[end] = cost;
                    feeds_[end] = index;
                    frontier.emplace(cost.first, end);
                }
            }
        }
    }

    /// It uses up the feeds, so that a way ends where it meets an earlier one.
    void keepWaysToServers() {
        layout_.trenches.clear();
        for (int server = 0; server < std::ssize(feeds_); ++server) {
            if (!layout_.isSecondary[server]) {
                continue;
            }
            int node = server;
            while (feeds_[node] != none) {
                const int link = std::exchange(feeds_[node], none);
                node = scenario_.links[link].across(node);
                layout_.trenches.push_back({link, node});
            }
        }
    }

    const Scenario& scenario_;
    Layout& layout_;
    std::vector<bool> isDug_;
    /// For each node, the last link of its cheapest path.
    std::vector<int> feeds_;
};

/// To the nearest server with room: each client that has none, and each for which `opened` is nearer.
void reassign(const Scenario& scenario, Layout& layout, int opened) {
    const Coverage coverage = coverageOf(scenario);
    std::vector<Assessment::AtNode> nodes = assess(scenario, layout).nodes;
    const auto consider = [&](int client) {
        const double demand = scenario.nodes[client].demand;
        int& server = layout.servers[client];
        for (const int site : coverage[client]) {
            if (site == server) {
                return;
            }
            const bool mayTake = layout.isSecondary[site] && (server == none || site == opened);
            if (mayTake && nodes[site].load + demand <= scenario.nodes[site].capacity + tolerance) {
                if (server != none) {
                    nodes[server].load -= demand;
                }
                server = site;
                nodes[site].load += demand;
                return;
            }
        }
    };

    // The client at a new server has the first claim on its room.
    consider(opened != none ? opened : 0);
    for (int client = 0; client < std::ssize(coverage); ++client) {
        consider(client);
    }

    // Those that moved have left room, which may come too late for a client before them.
    for (int client = 0; client < std::ssize(coverage); ++client) {
        if (layout.servers[client] == none) {
            consider(client);
        }
    }
}

/// The primary that gives way to a new one at `node`: if possible not a locked one, and the one that feeds it or else
/// the nearest.
int primaryToReplace(const Scenario& scenario, const Layout& layout, int node) {
    const int feeder = assess(scenario, layout).nodes[node].primary;
    const std::vector<double> distances = scenario.streets.distancesFrom(node);
    const auto rankOf = [&](int other) {
        return std::tuple(!layout.isPrimary[other], scenario.nodes[other].lock == Lock::Primary, other != feeder,
                          distances[other]);
    };

    int replaced = 0;
    for (int other = 1; other < std::ssize(distances); ++other) {
        if (rankOf(other) < rankOf(replaced)) {
            replaced = other;
        }
    }
    return replaced;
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
        layout.isPrimary[primaryToReplace(scenario, layout, node)] = false;
    }
    layout.isPrimary[node] = true;
    layout.isSecondary[node] = true;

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

    // The new trench takes the place of the one into its deeper end.
    const std::vector<Assessment::AtNode> nodes = assess(scenario, layout).nodes;
    const auto depthOf = [&](int node) { return std::pair(nodes[node].feed != none, nodes[node].cableCost); };
    const Link& own = scenario.links[link];
    const int deeperEnd = depthOf(own.from) > depthOf(own.to) ? own.from : own.to;
    if (const int feed = nodes[deeperEnd].feed; feed != none) {
        const int replaced = layout.trenches[feed].link;
        rewiring.setDug(link, true);
        rewiring.run(replaced);
    }
    return layout;
}

} // namespace swy::trench
