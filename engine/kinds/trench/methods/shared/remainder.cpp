#include "engine/kinds/trench/methods/shared/remainder.h"

#include <algorithm>
#include <optional>

namespace swy::trench {
namespace {

/// Detours end in one of so many cheapest arcs into a node. More would remove more, but take long in a dense network.
constexpr int mostDetourEnds = 16;

/// The one node from which the arcs in `hasArc` lead to `node`: `none` if there are no such arcs, and no value if they
/// come from several.
std::optional<int> onlyTailOf(const Network& network, const std::vector<char>& hasArc, int node) {
    int tail = none;
    for (int arc = network.firstInto(node); arc < network.firstInto(node + 1); ++arc) {
        if (hasArc[arc] == 0) {
            continue;
        }
        if (tail != none && tail != network.arcs()[arc].from) {
            return std::nullopt;
        }
        tail = network.arcs()[arc].from;
    }
    return tail;
}

bool canStandIn(const Network::Site& site, const Network::Site& replaced) {
    return site.capacity == unlimited &&
           std::includes(site.clients.begin(), site.clients.end(), replaced.clients.begin(), replaced.clients.end());
}

} // namespace

Remainder::Remainder(const Network& network) : hasArc(network.arcCount(), 1) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        hasSite.push_back(network.site(node).isUseful() ? 1 : 0);
    }
}

void Remainder::removeDominatedArcs(const Network& network) {
    const auto mostCables = static_cast<double>(std::count(hasSite.begin(), hasSite.end(), 1));
    const std::vector<Network::Arc>& arcs = network.arcs();
    // Costs are linear in the number of cables, so it is enough to compare them for one and for the most.
    const auto removeIfNoCheaper = [&](int index, double trench, double cable) {
        const Network::Arc& arc = arcs[index];
        if (trench + cable <= arc.trench + arc.cable &&
            trench + mostCables * cable <= arc.trench + mostCables * arc.cable) {
            hasArc[index] = 0;
        }
    };

    // For each tail, the cheapest arc to the node at hand. Entries below `first` are left over from earlier nodes.
    std::vector<int> direct(network.nodeCount(), none);
    for (int node = 0; node < network.nodeCount(); ++node) {
        const int first = network.firstStreetInto(node);
        const int end = network.firstInto(node + 1);

        // Parallel arcs.
        for (int index = first; index < end; ++index) {
            if (int& known = direct[arcs[index].from]; known >= first) {
                removeIfNoCheaper(index, arcs[known].trench, arcs[known].cable);
            } else {
                known = index;
            }
        }

        // Detours over one other node. Both their arcs must still be there, or arcs of equal cost could remove each
        // other.
        for (int last = first; last < std::min(end, first + mostDetourEnds); ++last) {
            const int middle = arcs[last].from;
            for (int index = network.firstStreetInto(middle); index < network.firstInto(middle + 1); ++index) {
                const Network::Arc& arc = arcs[index];
                if (hasArc[last] != 0 && hasArc[index] != 0 && direct[arc.from] >= first) {
                    removeIfNoCheaper(direct[arc.from], arc.trench + arcs[last].trench, arc.cable + arcs[last].cable);
                }
            }
        }
    }
}

void Remainder::removeDominatedSites(const Network& network) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        const std::optional<int> tail = onlyTailOf(network, hasArc, node);
        if (network.site(node).isForced || !tail || *tail == network.root()) {
            continue;
        }

        const bool isUnreachable = *tail == none;
        if (isUnreachable || (hasSite[*tail] != 0 && canStandIn(network.site(*tail), network.site(node)))) {
            hasSite[node] = 0;
        }
    }
}

} // namespace swy::trench
