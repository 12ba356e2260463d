#include "engine/kinds/trench/methods/shared/construction.h"

#include "engine/core/assertion.h"
#include "engine/graph/shortest_paths.h"
#include "engine/kinds/trench/methods/shared/assignment.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace swy::trench {
namespace {

/// The part of its cost that an arc loses when the guide has all of it. A little stays, to tell such paths apart.
constexpr double guideDiscount = 0.999;
/// The guide's values for primaries are rounded to so many levels, so that noise does not outrank the other criteria.
constexpr double guideLevels = 100;

/// Grows a forest one server at a time. A single path search runs alongside: its distance to a node is what a server
/// there would add, which is its cable from a primary and the trenches that are not yet dug.
class Construction {
public:
    Construction(const Network& network, const Footing& footing, std::span<const double> guide)
        : network_(network), footing_(footing), guide_(guide), assignment_(network), paths_(network.nodeCount()),
          feeds_(network.nodeCount(), none), isStale_(network.nodeCount(), true) {
        for (int site = 0; site < network.nodeCount(); ++site) {
            takes_.push_back(static_cast<int>(network.site(site).clients.size()));
        }
    }

    Sketch run() {
        choosePrimaries();
        for (int site = bestSite(); site != none; site = bestSite()) {
            open(site);
        }

        for (int client = 0; client < std::ssize(network_.clients()); ++client) {
            if (assignment_.serverOf(client) == none && !assignment_.place(client)) {
                // The greedy choices have left it no room, so the footing's assignment takes their place.
                for (const int site : footing_.servers) {
                    dig(site);
                }
                return {feeds_, footing_.servers};
            }
        }
        SWY_ASSERT(assignment_.isComplete());
        return {feeds_, assignment_.servers()};
    }

private:
    /// Forced sites come first, then those with the cheapest path for each client.
    using Rank = std::tuple<bool, double, int>;

    [[nodiscard]] Rank rankOfSite(int site) const {
        return {!network_.site(site).isForced, paths_.distance(site) / std::max(1, takes_[site]), site};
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

    /// Locked ones, then one for each part that lacks it, then the rest: by the guide, and else as far from the others
    /// as can be.
    void choosePrimaries() {
        std::vector<bool> isWanting = footing_.isServed;
        const auto rankOf = [&](int arc) {
            const int node = network_.arcs()[arc].to;
            const int part = network_.partOf(node);
            return std::tuple(feeds_[node] == none, network_.isLockedPrimary(node), static_cast<bool>(isWanting[part]),
                              std::round(guideLevels * share(arc)), static_cast<bool>(footing_.isServed[part]),
                              network_.site(node).isUseful(), paths_.distance(node));
        };

        const std::vector<int>& arcs = network_.arcsFrom(network_.root());
        for (int count = 0; count < network_.primaries(); ++count) {
            const int arc = *std::max_element(arcs.begin(), arcs.end(),
                                              [&](int one, int other) { return rankOf(one) < rankOf(other); });
            const int node = network_.arcs()[arc].to;
            SWY_ASSERT(feeds_[node] == none);
            isWanting[network_.partOf(node)] = false;
            feeds_[node] = arc;
            searchAgainFrom(node, 0);
            open(node);
        }
    }

    /// Even if its distance is the same, for the arcs from it may have become cheaper. It has a feed, and so needs no
    /// path.
    void searchAgainFrom(int node, double distance) {
        paths_.forget(node);
        paths_.reach(node, distance);
    }

    /// Distances only fall as trenches are dug, so the search goes on from where they have changed. A node keeps the
    /// feed that it has.
    void spread() {
        while (const std::optional<int> node = paths_.settleNext()) {
            nominate(*node);
            for (const int index : network_.arcsFrom(*node)) {
                const Network::Arc& arc = network_.arcs()[index];
                const bool isDug = feeds_[arc.to] == index;
                if (isDug || feeds_[arc.to] == none) {
                    const double cost = arc.cable + (isDug ? 0 : arc.trench);
                    paths_.reach(arc.to, paths_.distance(*node) + cost * (1 - guideDiscount * share(index)), index);
                }
            }
        }
    }

    /// Along its cheapest path, back to where that leaves the forest.
    void dig(int node) {
        while (feeds_[node] == none) {
            SWY_ASSERT(paths_.lastArc(node) != graph::ShortestPaths::noArc);
            feeds_[node] = paths_.lastArc(node);
            node = network_.arcs()[feeds_[node]].from;
        }
        searchAgainFrom(node, paths_.distance(node));
        spread();
    }

    /// The most unserved clients that fit, the smallest first.
    [[nodiscard]] std::vector<int> takenBy(int site) const {
        std::vector<int> clients = network_.site(site).clients;
        std::erase_if(clients, [this](int client) { return assignment_.serverOf(client) != none; });
        double room = network_.site(site).capacity;
        if (room == unlimited) {
            return clients;
        }

        const auto demandOf = [this](int client) { return network_.clients()[client].demand; };
        std::stable_sort(clients.begin(), clients.end(),
                         [&](int one, int other) { return demandOf(one) < demandOf(other); });
        for (std::size_t count = 0; count < clients.size(); ++count) {
            room -= demandOf(clients[count]);
            if (room < 0) {
                clients.resize(count);
                break;
            }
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
    graph::ShortestPaths paths_;
    /// For each node, the arc that is dug into it or `none`.
    std::vector<int> feeds_;
    /// For each site, the number of clients that it would take. Never too low, even where it is stale.
    std::vector<int> takes_;
    std::vector<bool> isStale_;
    /// A site may be in it several times, with the ranks that it had then.
    std::priority_queue<Rank, std::vector<Rank>, std::greater<>> candidates_;
};

} // namespace

Sketch construct(const Network& network, const Footing& footing, std::span<const double> guide) {
    return Construction(network, footing, guide).run();
}

} // namespace swy::trench
