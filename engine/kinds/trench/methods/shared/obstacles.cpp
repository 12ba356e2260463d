#include "engine/kinds/trench/methods/shared/obstacles.h"

#include "engine/core/text.h"
#include "engine/graph/flow_network.h"
#include "engine/kinds/trench/methods/shared/assignment.h"
#include "engine/kinds/trench/methods/shared/capacities.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace swy::trench {
namespace {

class Inquiry {
public:
    Inquiry(const Scenario& scenario, const Network& network, Diagnostics& obstacles)
        : scenario_(scenario), network_(network), obstacles_(obstacles), needs_(network.partCount()),
          witnesses_(network.partCount(), none) {}

    std::optional<Footing> run(const std::function<bool()>& shouldStop) {
        checkCounts();
        for (int node = 0; node < network_.nodeCount(); ++node) {
            checkNode(node);
        }
        checkParts();
        if (!obstacles_.empty()) {
            return std::nullopt;
        }
        if (auto footing = assignGreedily()) {
            return footing;
        }
        checkCapacities();
        return obstacles_.empty() ? assignExactly(shouldStop) : std::nullopt;
    }

private:
    [[nodiscard]] std::string namesOf(const std::vector<int>& nodes) const {
        std::vector<std::string> names;
        for (const int node : nodes) {
            names.push_back(scenario_.nodes[node].name);
        }
        return joinFirst(names, 6);
    }

    void name(Message message, const std::vector<int>& nodes, Edits mend = {}) {
        Diagnostic& found = obstacles_.emplace_back(Diagnostic{.message = std::move(message), .mend = std::move(mend)});
        for (const int node : nodes) {
            found.related.push_back(entityOf(scenario_.nodes[node]));
        }
        found.place.entity = nodes.size() == 1 ? found.related.front() : EntityRef{};
    }

    void checkCounts() {
        if (const auto count = static_cast<int>(network_.arcsFrom(network_.root()).size());
            count < scenario_.primaries) {
            name(msg("The number of primaries is %1, but that of the primary sites only %2.", scenario_.primaries,
                     count),
                 {}, count > 0 ? Edits{{{}, "primaries", count}} : Edits{});
        }
    }

    void checkNode(int index) {
        const Node& node = scenario_.nodes[index];
        if (node.lock != Lock::Free && network_.partOf(index) == none) {
            name(msg("A server is locked at %1, but no open streets lead there from a primary site.", node.name),
                 {index});
        } else if (node.lock != Lock::Free) {
            witnesses_[network_.partOf(index)] = index;
            needs_[network_.partOf(index)] += node.lock == Lock::Primary ? 1 : 0;
        }
        if (!node.isClient) {
            return;
        }
        std::vector<int> sites = network_.coverage()[index];
        const auto keep = [&](const Message& otherwise, const auto& isGood) {
            if (std::erase_if(sites, std::not_fn(isGood)) > 0 && sites.empty()) {
                name(otherwise, {index});
            }
        };
        if (sites.empty()) {
            name(msg("No site lies within the radius of %1.", node.name), {index});
        }
        keep(msg("No open streets lead from a primary site to any site that covers %1.", node.name),
             [this](int site) { return network_.partOf(site) != none; });
        keep(msg("The demand of %1 exceeds the capacity of every site that covers it.", node.name),
             [&](int site) { return node.demand <= scenario_.nodes[site].capacity + tolerance; });
        if (!sites.empty() && std::all_of(sites.begin(), sites.end(), [&](int site) {
                return network_.partOf(site) == network_.partOf(sites.front());
            })) {
            witnesses_[network_.partOf(sites.front())] = index;
        }
    }

    void checkParts() {
        std::vector<int> witnesses;
        std::vector<int> locked;
        for (int part = 0; part < network_.partCount(); ++part) {
            if (witnesses_[part] != none) {
                needs_[part] = std::max(1, needs_[part]);
                witnesses.push_back(witnesses_[part]);
            }
        }
        for (int node = 0; node < network_.nodeCount(); ++node) {
            locked.insert(locked.end(), network_.isLockedPrimary(node) ? 1 : 0, node);
        }
        const int needed = std::accumulate(needs_.begin(), needs_.end(), 0);
        const Edits mend{{{}, "primaries", needed}};
        if (std::ssize(locked) > scenario_.primaries) {
            name(msg("%1 primaries are locked (%2), but a plan has only %3.", locked.size(), namesOf(locked),
                     scenario_.primaries),
                 locked, mend);
        } else if (needed > scenario_.primaries) {
            name(msg("The network falls into %1 parts that must be served, with %2 in them. They need %3 primaries, "
                     "but a plan has only %4.",
                     witnesses.size(), namesOf(witnesses), needed, scenario_.primaries),
                 witnesses, mend);
        }
    }

    /// The parts that need a primary, and as many others as can have one.
    [[nodiscard]] std::optional<Footing> assignGreedily() const {
        Footing footing;
        int spare = scenario_.primaries - std::accumulate(needs_.begin(), needs_.end(), 0);
        for (const int need : needs_) {
            footing.isServed.push_back(need > 0 || spare-- > 0);
        }
        Assignment assignment(network_);
        for (int site = 0; site < network_.nodeCount(); ++site) {
            if (network_.partOf(site) != none && footing.isServed[network_.partOf(site)]) {
                assignment.open(site);
            }
        }
        std::vector<int> order(network_.clients().size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [this](int one, int other) {
            return network_.clients()[one].demand > network_.clients()[other].demand;
        });
        if (!std::all_of(order.begin(), order.end(), [&assignment](int client) { return assignment.place(client); })) {
            return std::nullopt;
        }
        footing.servers = assignment.servers();
        return footing;
    }

    /// A least cut between demands and capacities finds clients whose sites cannot hold them, even in shares.
    void checkCapacities() {
        const int count = network_.nodeCount();
        const int source = 2 * count;
        const int sink = source + 1;
        double total = 1e-9;
        for (const Node& node : scenario_.nodes) {
            total += node.isClient ? node.demand : 0;
        }
        std::vector<graph::FlowNetwork::Arc> arcs;
        std::vector<double> capacities;
        const auto add = [&](int from, int to, double capacity) {
            arcs.push_back({from, to});
            capacities.push_back(std::min(2.0, capacity / total));
        };
        for (int node = 0; node < count; ++node) {
            add(source, count + node, network_.partOf(node) != none ? scenario_.nodes[node].capacity : 0);
            add(node, sink, scenario_.nodes[node].isClient ? scenario_.nodes[node].demand : 0);
            for (const int site : network_.coverage()[node]) {
                add(count + site, node, unlimited);
            }
        }
        graph::FlowNetwork flow(sink + 1, arcs);
        flow.setCapacities(capacities);
        const std::vector<bool> isShort = flow.leastCut(source, sink).isOnSinkSide;
        std::vector<int> clients;
        std::vector<int> sites;
        double demand = 0;
        double capacity = 0;
        for (int node = 0; node < count; ++node) {
            if (isShort[node] && scenario_.nodes[node].isClient) {
                demand += scenario_.nodes[clients.emplace_back(node)].demand;
            }
            if (isShort[count + node] && network_.partOf(node) != none) {
                capacity += scenario_.nodes[sites.emplace_back(node)].capacity;
            }
        }
        if (demand > capacity + tolerance * static_cast<double>(sites.size())) {
            name(msg("The clients %1 have a demand of %2, but all sites that cover them (%3) hold only %4.",
                     namesOf(clients), demand, namesOf(sites), capacity),
                 clients);
        }
    }

    /// The first columns say which parts get a primary.
    [[nodiscard]] lp::Mip assignmentModel(Capacities& capacities) const {
        lp::Mip mip{{}, {{{}, -lp::infinity, 1.0 * scenario_.primaries}}};
        for (const int need : needs_) {
            mip.rows.front().terms.push_back({mip.add({need > 0 ? 1.0 : 0.0, 1, 0, true}), std::max(1.0, 1.0 * need)});
        }
        for (const Network::Client& client : network_.clients()) {
            lp::Row choice{{}, 1, 1};
            for (const int site : client.sites) {
                const int column = mip.add({0, 1, 0, true});
                choice.terms.push_back({column, 1});
                if (needs_[network_.partOf(site)] == 0) {
                    mip.rows.push_back({{{column, 1}, {network_.partOf(site), -1}}, -lp::infinity, 0});
                }
                if (const double capacity = network_.site(site).capacity; capacity < unlimited) {
                    capacities.add(site, capacity, column, client.demand);
                }
            }
            mip.rows.push_back(std::move(choice));
        }
        capacities.addRows(mip);
        return mip;
    }

    std::optional<Footing> assignExactly(const std::function<bool()>& shouldStop) {
        std::optional<Footing> footing;
        const auto take = [&](const std::vector<double>& values) {
            footing.emplace();
            auto value = values.begin();
            for (int part = 0; part < network_.partCount(); ++part) {
                footing->isServed.push_back(*value++ > 0.5);
            }
            for (const Network::Client& client : network_.clients()) {
                const auto first = std::exchange(value, value + std::ssize(client.sites));
                footing->servers.push_back(client.sites[std::max_element(first, value) - first]);
            }
        };
        std::vector<int> clients;
        std::vector<int> stranded;
        for (const Network::Client& client : network_.clients()) {
            (client.sites.empty() ? stranded : clients).push_back(client.node);
        }
        if (!stranded.empty()) {
            name(msg("The sites that cover %1 are filled by clients that have no other.", namesOf(stranded)), stranded);
        } else if (Capacities capacities;
                   capacities.solve(assignmentModel(capacities), {.shouldStop = shouldStop, .onSolution = take})
                       .status == lp::MipStatus::Infeasible) {
            name(
                network_.partCount() > 1
                    ? msg("No parts of the network that can have a primary have sites to cover and hold all of %1.",
                          namesOf(clients))
                    : msg("The demands of %1 cannot be fitted whole into the sites that cover them.", namesOf(clients)),
                clients);
        }
        return footing;
    }

    const Scenario& scenario_;
    const Network& network_;
    Diagnostics& obstacles_;
    /// For each part, the fewest primaries that it can have, and a node that makes it need one.
    std::vector<int> needs_;
    std::vector<int> witnesses_;
};

} // namespace

std::optional<Footing> findFooting(const Scenario& scenario, const Network& network,
                                   const std::function<bool()>& shouldStop, Diagnostics& obstacles) {
    return Inquiry(scenario, network, obstacles).run(shouldStop);
}

} // namespace swy::trench
