#include "engine/kinds/trench/methods/automatic/descent.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::trench {
namespace {

/// A node that came nearer attracts along so many of its cheapest arcs. More would find more, and take longer.
constexpr std::size_t mostAttractedNeighbours = 10;
/// A neighbour gets a turn even if the arc to it is this much dearer than its present way, as a path into another node
/// of its subtree may do better.
constexpr double attractionMargin = 1.2;
/// Both relative and absolute. Smaller gains may be rounding, and could go in circles.
constexpr double leastRehangGain = 1e-11;

} // namespace

Descent::Descent(const Network& network, Forest& forest)
    : network_(network), forest_(forest), isQueued_(network.nodeCount()) {}

void Descent::enqueue(int node) {
    if (isQueued_[node] == 0) {
        isQueued_[node] = 1;
        queue_.push_back(node);
    }
}

// A node that came nearer may attract its neighbours, and one that went farther may want to leave.
void Descent::enqueueChanges() {
    for (const auto& [node, isNearer] : forest_.changes()) {
        if (!forest_.has(node)) {
            continue;
        }
        if (isNearer) {
            enqueueAttractedBy(node);
        } else {
            enqueue(node);
        }
    }
    forest_.forgetChanges();
}

void Descent::enqueueAttractedBy(int node) {
    const std::vector<int>& arcs = network_.arcsFrom(node);
    for (const int index : std::span(arcs).first(std::min(mostAttractedNeighbours, arcs.size()))) {
        const Network::Arc& arc = network_.arcs()[index];
        if (!forest_.has(arc.to) || forest_.feed(arc.to) == index) {
            continue;
        }

        const double costByArc = arc.trench + forest_.cables(arc.to) * (arc.cable + forest_.depth(node));
        if (costByArc < attractionMargin * forest_.attachmentCost(arc.to)) {
            enqueue(arc.to);
        }
    }
}

void Descent::run() {
    enqueueChanges();

    // By index, since the queue grows on the way.
    std::size_t next = 0;
    while (next < queue_.size()) {
        const int node = queue_[next++];
        isQueued_[node] = 0;
        if (forest_.has(node) && !forest_.isPrimary(node)) {
            rehangIfCheaper(node);
        }
    }
    queue_.clear();
}

void Descent::rehangIfCheaper(int node) {
    const Forest::Mark before = forest_.mark();
    const int top = forest_.detach(node);

    const double costToBeat = before.cost * (1 - leastRehangGain) - leastRehangGain;
    if (forest_.hang(top, costToBeat - forest_.cost())) {
        SWY_ASSERT(forest_.has(top));
        enqueueChanges();
    } else {
        forest_.rollBack(before);
    }
}

} // namespace swy::trench
