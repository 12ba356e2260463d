#pragma once

#include "engine/kinds/trench/scenario.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {

/// Tries each set of servers with each assignment, and each way of feeding the nodes.
class BruteForce {
public:
    explicit BruteForce(const Scenario& scenario)
        : scenario_(scenario), count_(static_cast<int>(scenario.nodes.size())), feeds_(count_) {
        for (unsigned servers = 0; servers < 1U << scenario.nodes.size(); ++servers) {
            std::vector<double> loads(count_);
            if (keepsRules(servers) && canAssign(servers, 0, loads)) {
                serverSets_.push_back(servers);
            }
        }
        chooseFeed(0, 0, 0);
    }

    double best = unlimited;

private:
    static constexpr int asPrimary = -2;

    static bool has(unsigned set, int node) { return ((set >> static_cast<unsigned>(node)) & 1U) != 0; }

    [[nodiscard]] bool keepsRules(unsigned servers) const {
        for (int node = 0; node < count_; ++node) {
            if (has(servers, node) ? !scenario_.nodes[node].mayBeSecondary : scenario_.nodes[node].lock != Lock::Free) {
                return false;
            }
        }
        return true;
    }

    bool canAssign(unsigned servers, int client, std::vector<double>& loads) const {
        if (client == count_ || !scenario_.nodes[client].isClient) {
            return client == count_ || canAssign(servers, client + 1, loads);
        }
        const Node& own = scenario_.nodes[client];
        for (int site = 0; site < count_; ++site) {
            const Node& other = scenario_.nodes[site];
            const double distance = scenario_.measuresAlongLinks
                                        ? scenario_.streets.distancesFrom(client)[site]
                                        : std::sqrt(squaredDistance(own.position.value_or(graph::Point{}),
                                                                    other.position.value_or(graph::Point{})));
            loads[site] += own.demand;
            if (has(servers, site) && distance <= scenario_.radius && loads[site] <= other.capacity &&
                canAssign(servers, client + 1, loads)) {
                return true;
            }
            loads[site] -= own.demand;
        }
        return false;
    }

    [[nodiscard]] double cableCostTo(int node) const {
        double cost = 0;
        for (int step = 0; step < count_ && feeds_[node] >= 0; ++step) {
            const Link& link = scenario_.links[feeds_[node]];
            cost += link.cableCostFrom(node = link.across(node));
        }
        return feeds_[node] == asPrimary ? cost : unlimited;
    }

    void chooseServers(double trenchCost) {
        for (const unsigned servers : serverSets_) {
            double cost = trenchCost;
            for (int node = 0; node < count_ && cost < best; ++node) {
                const double without = feeds_[node] == asPrimary ? unlimited : 0;
                cost += has(servers, node) ? cableCostTo(node) : without;
            }
            best = std::min(best, cost);
        }
    }

    void chooseFeed(int node, int primaries, double cost) {
        if (cost >= best || node == count_) {
            if (cost < best && primaries == scenario_.primaries) {
                chooseServers(cost);
            }
            return;
        }
        if (scenario_.nodes[node].mayBePrimary && primaries < scenario_.primaries) {
            feeds_[node] = asPrimary;
            chooseFeed(node + 1, primaries + 1, cost);
        }
        if (scenario_.nodes[node].lock != Lock::Primary) {
            feeds_[node] = none;
            chooseFeed(node + 1, primaries, cost);
            for (const int link : scenario_.streets.edgesAt(node)) {
                feeds_[node] = link;
                chooseFeed(node + 1, primaries,
                           scenario_.links[link].isClosed ? unlimited : cost + scenario_.links[link].trenchCost);
            }
        }
    }

    const Scenario& scenario_;
    int count_;
    std::vector<int> feeds_;
    std::vector<unsigned> serverSets_;
};

} // namespace swy::trench
