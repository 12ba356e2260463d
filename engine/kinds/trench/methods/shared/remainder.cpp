#include "engine/kinds/trench/methods/shared/remainder.h"

#include <algorithm>

namespace swy::trench {

Remainder::Remainder(const Network& network) : hasArc(network.arcCount(), 1) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        hasSite.push_back(network.site(node).isUseful() ? 1 : 0);
    }
}

void Remainder::removeDominatedArcs(const Network& network) {
    constexpr int mostNeighbours = 16;
    const auto mostCables = static_cast<double>(std::count(hasSite.begin(), hasSite.end(), 1));
    const std::vector<Network::Arc>& arcs = network.arcs();
    // For each tail, the cheapest arc to the node at hand.
    std::vector<int> direct(network.nodeCount(), none);
    for (int node = 0; node < network.nodeCount(); ++node) {
        const int first = network.firstInto(node) + (network.rootArc(node) != none ? 1 : 0);
        const int end = network.firstInto(node + 1);
        const auto challenge = [&](int index, double trench, double cable) {
            const Network::Arc& arc = arcs[index];
            if (trench + cable <= arc.trench + arc.cable &&
                trench + mostCables * cable <= arc.trench + mostCables * arc.cable) {
                hasArc[index] = 0;
            }
        };
        for (int index = first; index < end; ++index) {
            if (int& known = direct[arcs[index].from]; known >= first) {
                challenge(index, arcs[known].trench, arcs[known].cable);
            } else {
                known = index;
            }
        }
        for (int last = first; last < std::min(end, first + mostNeighbours); ++last) {
            const int middle = arcs[last].from;
            for (int index = network.firstInto(middle); hasArc[last] != 0 && index < network.firstInto(middle + 1);
                 ++index) {
                if (const Network::Arc& arc = arcs[index];
                    arc.link != none && hasArc[index] != 0 && direct[arc.from] >= first) {
                    challenge(direct[arc.from], arc.trench + arcs[last].trench, arc.cable + arcs[last].cable);
                }
            }
        }
    }
}

void Remainder::removeDominatedSites(const Network& network) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        int tail = none;
        bool hasOneTail = true;
        for (int arc = network.firstInto(node); arc < network.firstInto(node + 1); ++arc) {
            if (hasArc[arc] != 0) {
                hasOneTail = hasOneTail && (tail == none || tail == network.arcs()[arc].from);
                tail = network.arcs()[arc].from;
            }
        }
        const Network::Site& site = network.site(node);
        if (site.isForced || !hasOneTail || tail == network.root()) {
            continue;
        }
        if (tail == none || (hasSite[tail] != 0 && network.site(tail).capacity == unlimited &&
                             std::includes(network.site(tail).clients.begin(), network.site(tail).clients.end(),
                                           site.clients.begin(), site.clients.end()))) {
            hasSite[node] = 0;
        }
    }
}

} // namespace swy::trench
