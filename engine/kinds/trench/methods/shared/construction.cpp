#include "engine/kinds/trench/methods/shared/construction.h"

#include "engine/graph/frontier.h"
#include "engine/kinds/trench/methods/shared/assignment.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

class Construction {
public:
    Construction(const Network& network, const Footing& footing, std::span<const double> guide)
        : network_(network), footing_(footing), guide_(guide), assignment_(network),
          distances_(network.nodeCount(), unlimited), paths_(network.nodeCount(), none),
          feeds_(network.nodeCount(), none), isStale_(network.nodeCount(), true) {
        for (int site = 0; site < network.nodeCount(); ++site) {
            takes_.push_back(static_cast<int>(network.site(site).clients.size()));
        }
    }

    Sketch run() {
        choosePrimaries();
        for (int site = 0; (site = bestSite()) != none;) {
            open(site);
        }
        std::vector<int> servers = assignment_.servers();
        for (int client = 0; client < std::ssize(servers); ++client) {
            if (assignment_.serverOf(client) == none && !assignment_.place(client)) {
                // The greedy choices have left it no room.
                std::for_each(footing_.servers.begin(), footing_.servers.end(), [this](int site) { dig(site); });
                return {feeds_, footing_.servers};
            }
        }
        return {feeds_, assignment_.servers()};
    }

private:
    /// Forced sites come first, then those with the cheapest path for each client.
    using Rank = std::tuple<bool, double, int>;

    [[nodiscard]] Rank rankOfSite(int site) const {
        return {!network_.site(site).isForced, distances_[site] / std::max(1, takes_[site]), site};
    }

    [[nodiscard]] bool isWanted(int site) const {
        return !assignment_.isOpen(site) && (network_.site(site).isForced || takes_[site] > 0);
    }

    void nominate(int site) {
        if (isWanted(site)) {
            candidates_.push(rankOfSite(site));
        }
    }

    [[nodiscard]] double share(int arc) const { return guide_.empty() ? 0 : std::clamp(guide_[arc], 0.0, 1.0); }

    /// Locked ones, then one for each part that lacks it, then the rest.
    void choosePrimaries() {
        std::vector<bool> isWanting = footing_.isServed;
        const auto rankOf = [&](int arc) {
            const int node = network_.arcs()[arc].to;
            const int part = network_.partOf(node);
            return std::tuple(feeds_[node] == none, network_.isLockedPrimary(node), static_cast<bool>(isWanting[part]),
                              std::round(100 * share(arc)), static_cast<bool>(footing_.isServed[part]),
                              network_.site(node).isUseful(), distances_[node]);
        };
        const std::vector<int>& arcs = network_.arcsFrom(network_.root());
        for (int count = 0; count < network_.primaries(); ++count) {
            const int arc = *std::max_element(arcs.begin(), arcs.end(),
                                              [&](int one, int other) { return rankOf(one) < rankOf(other); });
            const int node = network_.arcs()[arc].to;
            isWanting[network_.partOf(node)] = false;
            feeds_[node] = arc;
            frontier_.emplace(distances_[node] = 0, node);
            open(node);
        }
    }

    /// Distances only fall as trenches are dug, so the search goes on from where they have changed. A node keeps the
    /// feed that it has.
    void spread() {
        while (!frontier_.empty()) {
            const auto [distance, node] = frontier_.top();
            frontier_.pop();
            if (distance > distances_[node]) {
                continue;
            }
            nominate(node);
            for (const int index : network_.arcsFrom(node)) {
                const Network::Arc& arc = network_.arcs()[index];
                const bool isDug = feeds_[arc.to] == index;
                const double further = distance + (arc.cable + (isDug ? 0 : arc.trench)) * (1 - 0.999 * share(index));
                if ((isDug || feeds_[arc.to] == none) && further < distances_[arc.to]) {
                    paths_[arc.to] = index;
                    frontier_.emplace(distances_[arc.to] = further, arc.to);
                }
            }
        }
    }

    void dig(int node) {
        for (; feeds_[node] == none; node = network_.arcs()[feeds_[node]].from) {
            feeds_[node] = paths_[node];
        }
        frontier_.emplace(distances_[node], node);
        spread();
    }

    /// The most unserved clients that fit, the smallest first.
    [[nodiscard]] std::vector<int> takenBy(int site) const {
        std::vector<int> clients = network_.site(site).clients;
        std::erase_if(clients, [this](int client) { return assignment_.serverOf(client) != none; });
        const auto demandOf = [this](int client) { return network_.clients()[client].demand; };
        if (double room = network_.site(site).capacity; room < unlimited) {
            std::stable_sort(clients.begin(), clients.end(),
                             [&](int one, int other) { return demandOf(one) < demandOf(other); });
            clients.erase(std::find_if(clients.begin(), clients.end(),
                                       [&](int client) { return (room -= demandOf(client)) < 0; }),
                          clients.end());
        }
        return clients;
    }

    void open(int site) {
        dig(site);
        assignment_.open(site);
        for (const int client : takenBy(site)) {
            assignment_.assign(client, site);
            for (const int other : network_.clients()[client].sites) {
                isStale_[other] = true;
            }
        }
    }

    /// A site is nominated again when its distance falls. That it takes fewer clients shows when its turn comes.
    [[nodiscard]] int bestSite() {
        while (!candidates_.empty()) {
            const Rank rank = candidates_.top();
            const int site = std::get<2>(rank);
            candidates_.pop();
            if (isStale_[site] && isWanted(site)) {
                takes_[site] = static_cast<int>(takenBy(site).size());
                isStale_[site] = false;
            }
            if (isWanted(site) && rankOfSite(site) <= rank) {
                return site;
            }
            nominate(site);
        }
        return none;
    }

    const Network& network_;
    const Footing& footing_;
    std::span<const double> guide_;
    Assignment assignment_;
    graph::Frontier frontier_;
    std::vector<double> distances_;
    /// The last arc of each node's shortest path.
    std::vector<int> paths_;
    std::vector<int> feeds_;
    /// Never too low, even where it is stale.
    std::vector<int> takes_;
    std::vector<bool> isStale_;
    std::priority_queue<Rank, std::vector<Rank>, std::greater<>> candidates_;
};

} // namespace

Sketch construct(const Network& network, const Footing& footing, std::span<const double> guide) {
    return Construction(network, footing, guide).run();
}

} // namespace swy::trench
