// Between the methods' sketches and the scenario's layouts.

#include "engine/kinds/trench/methods/shared/network.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::trench {

// The cost does not depend on who serves a client, but a planner expects the nearest server.
void Network::assignNearest(Layout& layout) const {
    std::vector<double> loads(nodeCount());
    for (int node = 0; node < nodeCount(); ++node) {
        if (layout.servers[node] != none) {
            loads[layout.servers[node]] += scenario_.nodes[node].demand;
        }
    }

    for (int node = 0; node < nodeCount(); ++node) {
        const double demand = scenario_.nodes[node].demand;
        int& server = layout.servers[node];
        for (const int site : coverage_[node]) {
            if (site == server) {
                break;
            }
            if (layout.isSecondary[site] && loads[site] + demand <= scenario_.nodes[site].capacity) {
                SWY_ASSERT(server != none);
                loads[server] -= demand;
                loads[site] += demand;
                server = site;
                break;
            }
        }
    }
}

// Only those that lead to a server, each after the one that feeds it.
void Network::addTrenches(const Sketch& sketch, Layout& layout) const {
    std::vector<bool> isReached = layout.isPrimary;
    for (int site = 0; site < nodeCount(); ++site) {
        if (!layout.isSecondary[site]) {
            continue;
        }

        const std::ptrdiff_t first = std::ssize(layout.trenches);
        int node = site;
        while (!isReached[node] && sketch.feeds[node] != none) {
            isReached[node] = true;
            const Arc& arc = arcs_[sketch.feeds[node]];
            layout.trenches.push_back({arc.link, arc.from});
            node = arc.from;
        }
        std::reverse(layout.trenches.begin() + first, layout.trenches.end());
    }
}

Layout Network::layoutOf(const Sketch& sketch) const {
    SWY_ASSERT(std::ssize(sketch.feeds) == nodeCount() && sketch.servers.size() == clients_.size());
    Layout layout = emptyLayout(scenario_);
    for (int node = 0; node < nodeCount(); ++node) {
        layout.isPrimary[node] = sketch.feeds[node] != none && arcs_[sketch.feeds[node]].isFromRoot();
        layout.isSecondary[node] = layout.isPrimary[node] || sites_[node].isForced;
    }

    for (std::size_t client = 0; client < clients_.size(); ++client) {
        layout.servers[clients_[client].node] = sketch.servers[client];
        layout.isSecondary[sketch.servers[client]] = true;
    }
    for (const Client& client : settled_) {
        const auto open = std::find_if(client.sites.begin(), client.sites.end(),
                                       [&layout](int site) { return layout.isSecondary[site]; });
        if (open != client.sites.end()) {
            layout.servers[client.node] = *open;
        }
    }

    assignNearest(layout);
    addTrenches(sketch, layout);
    return layout;
}

Sketch Network::sketchOf(const Layout& layout) const {
    Sketch sketch{std::vector<int>(nodeCount(), none)};
    for (const Trench& trench : layout.trenches) {
        for (const int arc : arcsFrom(trench.from)) {
            if (arcs_[arc].link == trench.link) {
                sketch.feeds[arcs_[arc].to] = arc;
            }
        }
    }
    for (const int arc : arcsFrom(root())) {
        if (layout.isPrimary[arcs_[arc].to]) {
            sketch.feeds[arcs_[arc].to] = arc;
        }
    }

    for (const Client& client : clients_) {
        sketch.servers.push_back(layout.servers[client.node]);
    }
    return sketch;
}

} // namespace swy::trench
