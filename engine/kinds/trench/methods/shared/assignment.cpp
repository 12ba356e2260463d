#include "engine/kinds/trench/methods/shared/assignment.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// The clients that may be moved to place one. Longer chains fill tight capacities better, but make each failure
/// slower.
constexpr int longestChain = 4;
/// In assertions, the share of all demand by which a running load may be off.
constexpr double loadRounding = 1e-9;

} // namespace

Assignment::Assignment(const Network& network)
    : network_(network), sites_(network.nodeCount()), clients_(network.clients().size()), visits_(network.nodeCount()) {
}

std::vector<int> Assignment::servers() const {
    std::vector<int> found(network_.clients().size());
    for (int client = 0; client < std::ssize(found); ++client) {
        found[client] = serverOf(client);
    }
    return found;
}

bool Assignment::isComplete() const {
    std::vector<double> loads(network_.nodeCount());
    double total = 0;
    for (int client = 0; client < std::ssize(network_.clients()); ++client) {
        if (serverOf(client) == none || !isOpen(serverOf(client))) {
            return false;
        }
        loads[serverOf(client)] += network_.clients()[client].demand;
        total += network_.clients()[client].demand;
    }

    const double slack = tolerance + loadRounding * total;
    for (int site = 0; site < network_.nodeCount(); ++site) {
        if (std::abs(loads[site] - sites_[site].load) > slack || roomAt(site) < -slack) {
            return false;
        }
    }
    return true;
}

void Assignment::assign(int client, int site) {
    SWY_ASSERT(site == none || isOpen(site));
    const double demand = network_.clients()[client].demand;
    if (const int before = serverOf(client); before != none) {
        sites_.edit(before).load -= demand;
    }
    clients_.edit(client).server = site;
    if (site != none) {
        sites_.edit(site).load += demand;
    }
}

void Assignment::close(int site, std::vector<int>& unserved) {
    for (const int client : network_.site(site).clients) {
        if (serverOf(client) == site) {
            assign(client, none);
            unserved.push_back(client);
        }
    }
    sites_.edit(site) = {};
}

bool Assignment::closeIfSpare(int site) {
    // A client with no other open site decides it before anything has to be undone.
    for (const int client : network_.site(site).clients) {
        const std::vector<int>& sites = network_.clients()[client].sites;
        if (serverOf(client) == site &&
            std::none_of(sites.begin(), sites.end(), [&](int other) { return other != site && isOpen(other); })) {
            return false;
        }
    }

    // The greatest demands are the hardest to place, and so come first.
    const Mark before = mark();
    displaced_.clear();
    close(site, displaced_);
    std::sort(displaced_.begin(), displaced_.end(), [this](int one, int other) {
        return std::pair(network_.clients()[one].demand, one) > std::pair(network_.clients()[other].demand, other);
    });
    if (std::all_of(displaced_.begin(), displaced_.end(), [this](int client) { return place(client); })) {
        return true;
    }
    rollBack(before);
    return false;
}

bool Assignment::placeDirectly(int client) {
    const Network::Client& own = network_.clients()[client];
    const auto site = std::find_if(own.sites.begin(), own.sites.end(),
                                   [&](int found) { return isOpen(found) && roomAt(found) >= own.demand; });
    if (site == own.sites.end()) {
        return false;
    }
    assign(client, *site);
    return true;
}

bool Assignment::placeByChain(int client, int depth) {
    const Network::Client& own = network_.clients()[client];
    for (const int site : own.sites) {
        if (!isOpen(site) || visits_[site] == search_) {
            continue;
        }
        visits_[site] = search_;

        for (const int other : network_.site(site).clients) {
            if (serverOf(other) != site || roomAt(site) + network_.clients()[other].demand < own.demand) {
                continue;
            }

            assign(other, none);
            assign(client, site);
            if (placeDirectly(other) || (depth > 1 && placeByChain(other, depth - 1))) {
                return true;
            }
            assign(client, none);
            assign(other, site);
        }
    }
    return false;
}

bool Assignment::place(int client) {
    SWY_ASSERT(serverOf(client) == none);
    ++search_;
    return placeDirectly(client) || placeByChain(client, longestChain);
}

void Assignment::rollBack(Mark to) {
    sites_.rollBack(to.first);
    clients_.rollBack(to.second);
}

void Assignment::commit() {
    sites_.commit();
    clients_.commit();
}

} // namespace swy::trench
