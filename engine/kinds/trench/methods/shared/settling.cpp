// Takes those clients out of the network that leave a plan no choice. One with a single site forces it and uses up its
// demand there. One that is sure of an open site with room for all needs no thought until the plan is written out.
// Either may settle others in turn.

#include "engine/kinds/trench/methods/shared/network.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

// Both only limit the time that this takes; a client that is not settled or marked stays in the models.
constexpr int mostSettlingRounds = 20;
/// In sites compared.
constexpr std::int64_t mostDominanceWork = 30'000'000;

} // namespace

void Network::settleClients() {
    for (int node = 0; node < nodeCount(); ++node) {
        const Node& own = scenario_.nodes[node];
        // Half of the tolerance is left for the rounding of sums.
        sites_[node] = {own.lock != Lock::Free, own.capacity + tolerance / 2};
        if (own.isClient) {
            std::vector<int> sites = coverage_[node];
            std::erase_if(sites, [this](int site) { return parts_[site] == none; });
            clients_.push_back({node, own.demand, std::move(sites)});
        }
    }

    for (int round = 0; round < mostSettlingRounds; ++round) {
        if (!settleOnce()) {
            break;
        }
    }

    // For those that are left, only a connection is implied, so capacities no longer matter.
    listClientsAtSites();
    for (Client& client : clients_) {
        client.isImplied =
            std::any_of(client.sites.begin(), client.sites.end(), [this](int site) { return sites_[site].isForced; });
    }
    markDominated([](const Client& /*client*/) { return true; });
}

// It also drops the sites that are too small for a client, and the capacities that cannot be reached.
void Network::listClientsAtSites() {
    for (Site& site : sites_) {
        site.clients.clear();
    }
    for (int index = 0; index < std::ssize(clients_); ++index) {
        Client& client = clients_[index];
        std::erase_if(client.sites, [&](int site) { return client.demand > sites_[site].capacity; });
        for (const int site : client.sites) {
            sites_[site].clients.push_back(index);
        }
    }

    for (Site& site : sites_) {
        double demand = 0;
        for (const int client : site.clients) {
            demand += clients_[client].demand;
        }
        if (demand <= site.capacity) {
            site.capacity = unlimited;
        }
    }
}

// A client is dominated by one whose sites are all among its own. It is then marked as implied.
void Network::markDominated(const std::function<bool(const Client&)>& mayDominate) {
    // For each site, the last client at hand that has it.
    std::vector<int> marks(nodeCount(), none);
    std::int64_t workLeft = mostDominanceWork;
    for (int index = 0; index < std::ssize(clients_); ++index) {
        if (workLeft <= 0) {
            return;
        }
        const Client& client = clients_[index];
        if (client.isImplied || client.sites.empty() || !mayDominate(client)) {
            continue;
        }

        for (const int site : client.sites) {
            marks[site] = index;
        }
        const auto isShared = [&](int site) { return marks[site] == index; };

        // Whom it dominates is a client of all its sites, so those of any one will do.
        for (const int rival : sites_[client.sites.back()].clients) {
            Client& other = clients_[rival];
            if (rival != index && !other.isImplied && other.sites.size() >= client.sites.size()) {
                workLeft -= std::ssize(other.sites);
                other.isImplied =
                    std::count_if(other.sites.begin(), other.sites.end(), isShared) == std::ssize(client.sites);
            }
        }
    }
}

bool Network::settleOnce() {
    listClientsAtSites();
    const auto isRoomy = [this](int site) { return std::isinf(sites_[site].capacity); };
    const auto isForcedAndRoomy = [&](int site) { return sites_[site].isForced && isRoomy(site); };
    markDominated([&](const Client& client) { return std::all_of(client.sites.begin(), client.sites.end(), isRoomy); });

    std::vector<Client> left;
    const std::size_t before = settled_.size();
    for (Client& client : clients_) {
        if (client.sites.size() == 1 && client.demand <= sites_[client.sites.front()].capacity) {
            sites_[client.sites.front()].isForced = true;
            sites_[client.sites.front()].capacity -= client.demand;
            settled_.push_back(std::move(client));
        } else if (client.isImplied || std::any_of(client.sites.begin(), client.sites.end(), isForcedAndRoomy)) {
            std::erase_if(client.sites, std::not_fn(isRoomy));
            settled_.push_back(std::move(client));
        } else {
            left.push_back(std::move(client));
        }
    }
    clients_ = std::move(left);
    return settled_.size() > before;
}

} // namespace swy::trench
