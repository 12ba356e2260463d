#include "engine/kinds/trench/methods/shared/assignment.h"

#include <algorithm>

namespace swy::trench {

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

void Assignment::assign(int client, int site) {
    const double demand = network_.clients()[client].demand;
    if (const int before = std::exchange(clients_.edit(client).server, site); before != none) {
        sites_.edit(before).load -= demand;
    }
    if (site != none) {
        sites_.edit(site).load += demand;
    }
}

void Assignment::close(int site, std::vector<int>& unserved) {
    for (const int client : network_.site(site).clients) {
        if (serverOf(client) == site) {
            assign(unserved.emplace_back(client), none);
        }
    }
    sites_.edit(site) = {};
}

bool Assignment::closeIfSpare(int site) {
    for (const int client : network_.site(site).clients) {
        const std::vector<int>& sites = network_.clients()[client].sites;
        if (serverOf(client) == site &&
            std::none_of(sites.begin(), sites.end(), [&](int other) { return other != site && isOpen(other); })) {
            return false;
        }
    }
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
    if (site != own.sites.end()) {
        assign(client, *site);
    }
    return site != own.sites.end();
}

bool Assignment::placeByChain(int client, int depth) {
    const Network::Client& own = network_.clients()[client];
    for (const int site : own.sites) {
        if (!isOpen(site) || std::exchange(visits_[site], search_) == search_) {
            continue;
        }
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
    constexpr int longestChain = 4;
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
