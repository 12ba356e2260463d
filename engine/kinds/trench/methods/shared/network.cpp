#include "engine/kinds/trench/methods/shared/network.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace swy::trench {

Network::Network(const Scenario& scenario)
    : scenario_(scenario), coverage_(coverageOf(scenario)), sites_(scenario.nodes.size()) {
    addArcs();
    scaleCosts();
    findParts();
    settleClients();
}

void Network::addArcs() {
    for (int node = 0; node < nodeCount(); ++node) {
        if (scenario_.nodes[node].mayBePrimary) {
            arcs_.push_back({root(), node});
        }
    }
    for (int index = 0; index < std::ssize(scenario_.links); ++index) {
        const Link& link = scenario_.links[index];
        for (const int from : {link.from, link.to}) {
            if (!link.isClosed && link.from != link.to && !isLockedPrimary(link.across(from))) {
                arcs_.push_back({from, link.across(from), link.trenchCost, link.cableCostFrom(from), index});
            }
        }
    }
    const auto rankOf = [](const Arc& arc) { return std::pair(arc.link != none, arc.trench + arc.cable); };
    std::stable_sort(arcs_.begin(), arcs_.end(), [&](const Arc& one, const Arc& other) {
        return std::pair(one.to, rankOf(one)) < std::pair(other.to, rankOf(other));
    });
    firstInto_.resize(nodeCount() + 1);
    arcsFrom_.resize(nodeCount() + 1);
    std::vector<int> firstOfLink(scenario_.links.size(), none);
    for (int index = 0; index < arcCount(); ++index) {
        Arc& arc = arcs_[index];
        ++firstInto_[arc.to + 1];
        arcsFrom_[arc.from].push_back(index);
        if (arc.link != none && (arc.reverse = std::exchange(firstOfLink[arc.link], index)) != none) {
            arcs_[arc.reverse].reverse = index;
        }
    }
    std::partial_sum(firstInto_.begin(), firstInto_.end(), firstInto_.begin());
    for (std::vector<int>& arcs : arcsFrom_) {
        std::stable_sort(arcs.begin(), arcs.end(),
                         [&](int one, int other) { return rankOf(arcs_[one]) < rankOf(arcs_[other]); });
    }
}

void Network::scaleCosts() {
    for (const double step : {1.0, 0.5, 0.1, 0.01}) {
        const auto isWhole = [step](double cost) {
            return std::abs(cost / step - std::round(cost / step)) <= 1e-15 * cost / step;
        };
        if (std::all_of(arcs_.begin(), arcs_.end(),
                        [&](const Arc& arc) { return isWhole(arc.trench) && isWhole(arc.cable); })) {
            step_ = step;
            break;
        }
    }
    std::vector<double> cheapest;
    for (int node = 0; node < nodeCount(); ++node) {
        const auto end = arcs_.begin() + firstInto(node + 1);
        const auto arc = std::find_if(arcs_.begin() + firstInto(node), end,
                                      [](const Arc& found) { return found.trench + found.cable > 0; });
        if (arc != end) {
            cheapest.push_back(arc->trench + arc->cable);
        }
    }
    std::sort(cheapest.begin(), cheapest.end());
    unit_ = cheapest.empty()
                ? 1
                : std::exp2(std::floor(std::log2(std::max(cheapest[cheapest.size() / 2], 1e-12 * cheapest.back()))));
    for (Arc& arc : arcs_) {
        arc.trench /= unit_;
        arc.cable /= unit_;
    }
}

void Network::findParts() {
    parts_.assign(nodeCount(), none);
    for (const int rootArc : arcsFrom(root())) {
        if (parts_[arcs_[rootArc].to] != none) {
            continue;
        }
        std::vector<int> open{arcs_[rootArc].to};
        for (parts_[open.back()] = partCount_++; !open.empty();) {
            const int node = open.back();
            open.pop_back();
            for (const int link : scenario_.streets.edgesAt(node)) {
                if (const int other = scenario_.links[link].across(node);
                    !scenario_.links[link].isClosed && parts_[other] == none) {
                    parts_[open.emplace_back(other)] = parts_[node];
                }
            }
        }
    }
}

void Network::settleClients() {
    for (int node = 0; node < nodeCount(); ++node) {
        const Node& own = scenario_.nodes[node];
        sites_[node] = {own.lock != Lock::Free, own.capacity + tolerance / 2};
        if (own.isClient) {
            std::vector<int>& sites = clients_.emplace_back(Client{node, own.demand, coverage_[node]}).sites;
            std::erase_if(sites, [this](int site) { return parts_[site] == none; });
        }
    }
    for (int round = 0; round < 20 && settleOnce(); ++round) {
    }
    listClientsAtSites();
    for (Client& client : clients_) {
        client.isImplied =
            std::any_of(client.sites.begin(), client.sites.end(), [this](int site) { return sites_[site].isForced; });
    }
    markDominated([](const Client& /*client*/) { return true; });
}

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
        site.capacity = demand <= site.capacity ? unlimited : site.capacity;
    }
}

// A client is dominated by one whose sites are all among its own.
void Network::markDominated(const std::function<bool(const Client&)>& mayDominate) {
    std::vector<int> marks(nodeCount(), none);
    std::int64_t workLeft = 30'000'000;
    for (int index = 0; index < std::ssize(clients_) && workLeft > 0; ++index) {
        const Client& client = clients_[index];
        if (client.isImplied || client.sites.empty() || !mayDominate(client)) {
            continue;
        }
        for (const int site : client.sites) {
            marks[site] = index;
        }
        for (const int rival : sites_[client.sites.back()].clients) {
            Client& other = clients_[rival];
            if (rival != index && !other.isImplied && other.sites.size() >= client.sites.size()) {
                workLeft -= std::ssize(other.sites);
                other.isImplied = std::count_if(other.sites.begin(), other.sites.end(), [&](int site) {
                                      return marks[site] == index;
                                  }) == std::ssize(client.sites);
            }
        }
    }
}

bool Network::settleOnce() {
    listClientsAtSites();
    const auto isRoomy = [this](int site) { return std::isinf(sites_[site].capacity); };
    markDominated([&](const Client& client) { return std::all_of(client.sites.begin(), client.sites.end(), isRoomy); });
    std::vector<Client> left;
    const std::size_t before = settled_.size();
    for (Client& client : clients_) {
        if (client.sites.size() == 1 && client.demand <= sites_[client.sites.front()].capacity) {
            sites_[client.sites.front()].isForced = true;
            sites_[client.sites.front()].capacity -= client.demand;
            settled_.push_back(std::move(client));
        } else if (client.isImplied || std::any_of(client.sites.begin(), client.sites.end(),
                                                   [&](int site) { return sites_[site].isForced && isRoomy(site); })) {
            std::erase_if(client.sites, std::not_fn(isRoomy));
            settled_.push_back(std::move(client));
        } else {
            left.push_back(std::move(client));
        }
    }
    clients_ = std::move(left);
    return settled_.size() > before;
}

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
        for (auto site = coverage_[node].begin(); site != coverage_[node].end() && *site != server; ++site) {
            if (layout.isSecondary[*site] && loads[*site] + demand <= scenario_.nodes[*site].capacity) {
                loads[std::exchange(server, *site)] -= demand;
                loads[server] += demand;
                break;
            }
        }
    }
}

Layout Network::layoutOf(const Sketch& sketch) const {
    Layout layout = emptyLayout(scenario_);
    for (int node = 0; node < nodeCount(); ++node) {
        layout.isPrimary[node] = sketch.feeds[node] != none && arcs_[sketch.feeds[node]].from == root();
        layout.isSecondary[node] = layout.isPrimary[node] || sites_[node].isForced;
    }
    for (std::size_t client = 0; client < clients_.size(); ++client) {
        layout.isSecondary[layout.servers[clients_[client].node] = sketch.servers[client]] = true;
    }
    for (const Client& client : settled_) {
        const auto open = std::find_if(client.sites.begin(), client.sites.end(),
                                       [&layout](int site) { return layout.isSecondary[site]; });
        layout.servers[client.node] = open != client.sites.end() ? *open : none;
    }
    assignNearest(layout);
    std::vector<bool> isReached = layout.isPrimary;
    for (int site = 0; site < nodeCount(); ++site) {
        const std::size_t first = layout.trenches.size();
        for (int node = site; layout.isSecondary[site] && !isReached[node] && sketch.feeds[node] != none;) {
            isReached[node] = true;
            const Arc& arc = arcs_[sketch.feeds[node]];
            layout.trenches.push_back({arc.link, node = arc.from});
        }
        std::reverse(layout.trenches.begin() + static_cast<std::ptrdiff_t>(first), layout.trenches.end());
    }
    return layout;
}

Sketch Network::sketchOf(const Layout& layout) const {
    Sketch sketch{std::vector<int>(nodeCount(), none)};
    for (const Trench& trench : layout.trenches) {
        for (const int arc : arcsFrom(trench.from)) {
            sketch.feeds[arcs_[arc].to] = arcs_[arc].link == trench.link ? arc : sketch.feeds[arcs_[arc].to];
        }
    }
    for (const int arc : arcsFrom(root())) {
        sketch.feeds[arcs_[arc].to] = layout.isPrimary[arcs_[arc].to] ? arc : sketch.feeds[arcs_[arc].to];
    }
    for (const Client& client : clients_) {
        sketch.servers.push_back(layout.servers[client.node]);
    }
    return sketch;
}

} // namespace swy::trench
