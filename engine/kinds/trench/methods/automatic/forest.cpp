#include "engine/kinds/trench/methods/automatic/forest.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// Taking a node from the frontier counts as so many visits of a node in the effort, since it also scans arcs.
constexpr int visitsPerSearchStep = 4;

} // namespace

Forest::Forest(const Network& network)
    : network_(network), nodes_(network.nodeCount() + 1), labels_(network.nodeCount()) {
    nodes_.edit(network.root()).depth = 0;
}

void Forest::load(const std::vector<int>& feeds, const std::vector<int>& servers) {
    for (const int server : servers) {
        nodes_.edit(server).hasServer = true;
        addCables(server, 1);
        // Up to where the way of an earlier server goes on.
        for (int node = server; node != network_.root() && feed(node) == none; node = parent(node)) {
            link(feeds[node]);
        }
    }

    for (int node = nodes_[network_.root()].firstChild; node != none; node = nodes_[node].next) {
        ground(node);
    }
}

std::vector<int> Forest::feeds() const {
    std::vector<int> found(network_.nodeCount());
    for (int node = 0; node < network_.nodeCount(); ++node) {
        found[node] = feed(node);
    }
    return found;
}

int Forest::primaryOf(int node) const {
    while (parent(node) != network_.root()) {
        node = parent(node);
    }
    return node;
}

bool Forest::isKey(int node) const {
    const Node& own = nodes_[node];
    return own.hasServer || own.firstChild == none || nodes_[own.firstChild].next != none;
}

int Forest::keyBelow(int node) const {
    while (!isKey(node)) {
        node = nodes_[node].firstChild;
    }
    return node;
}

double Forest::attachmentCost(int node) const {
    double cost = cables(node) * depth(node);
    do {
        cost += network_.arcs()[feed(node)].trench;
        node = parent(node);
    } while (node != network_.root() && !isKey(node));
    return cost;
}

void Forest::addCables(int node, int count) {
    while (node != network_.root()) {
        nodes_.edit(node).cables += count;
        if (feed(node) == none) {
            break;
        }
        cost_ += count * network_.arcs()[feed(node)].cable;
        node = parent(node);
    }
}

void Forest::link(int arc) {
    const Network::Arc& own = network_.arcs()[arc];
    Node& node = nodes_.edit(own.to);
    SWY_ASSERT(node.feed == none);

    node.feed = arc;
    node.previous = none;
    node.next = std::exchange(nodes_.edit(own.from).firstChild, own.to);
    if (node.next != none) {
        nodes_.edit(node.next).previous = own.to;
    }

    cost_ += own.trench + own.cable * node.cables;
    addCables(own.from, node.cables);
}

void Forest::unlink(int node) {
    Node& own = nodes_.edit(node);
    SWY_ASSERT(own.feed != none);
    const Network::Arc& arc = network_.arcs()[own.feed];

    own.feed = none;
    if (own.previous != none) {
        nodes_.edit(own.previous).next = own.next;
    } else {
        nodes_.edit(arc.from).firstChild = own.next;
    }
    if (own.next != none) {
        nodes_.edit(own.next).previous = own.previous;
    }

    cost_ -= arc.trench + arc.cable * own.cables;
    if (own.cables > 0) {
        addCables(arc.from, -own.cables);
    }
}

void Forest::prune(int node) {
    while (node != network_.root() && cables(node) == 0) {
        const int above = parent(node);
        unlink(node);
        nodes_.edit(node) = {};
        node = above;
    }
}

template <class Visit>
void Forest::forSubtree(int top, const Visit& visit) {
    stack_.assign(1, top);
    while (!stack_.empty()) {
        const int node = stack_.back();
        stack_.pop_back();
        ++visitCount_;
        if (!visit(node)) {
            continue;
        }

        for (int child = nodes_[node].firstChild; child != none; child = nodes_[child].next) {
            stack_.push_back(child);
        }
    }
}

void Forest::ground(int top) {
    forSubtree(top, [this](int node) {
        Node& own = nodes_.edit(node);
        const double before = own.depth;
        own.depth = depth(parent(node)) + network_.arcs()[own.feed].cable;
        own.isGrounded = true;
        if (own.depth != before) {
            changes_.push_back({node, own.depth < before});
        }
        return true;
    });
}

int Forest::detach(int node) {
    SWY_ASSERT(has(node));
    const int top = keyBelow(node);
    const int above = parent(top);
    unlink(top);
    prune(above);

    forSubtree(top, [this](int below) {
        nodes_.edit(below).isGrounded = false;
        return true;
    });
    return top;
}

void Forest::turnTowards(int node) {
    stack_.clear();
    for (; feed(node) != none; node = parent(node)) {
        stack_.push_back(feed(node));
    }

    // From the old top down, so that the tail of each arc has no feed when the arc is turned.
    for (auto arc = stack_.rbegin(); arc != stack_.rend(); ++arc) {
        unlink(network_.arcs()[*arc].to);
        link(network_.arcs()[*arc].reverse);
    }
}

void Forest::beginSearch() {
    ++search_;
    frontier_.clear();
}

void Forest::reach(int node, double cost, int arc) {
    if (Label& label = labels_[node]; label.search != search_ || cost < label.cost) {
        label = {cost, arc, search_};
        frontier_.emplace(cost, node);
    }
}

// Dijkstra's search, but not by graph::ShortestPaths: this one ends at its budget and drops the rest of its frontier,
// and the entries that it takes, stale ones too, count into the effort by which the methods take turns.
int Forest::searchPath(int cableCount, double& budget, int barredArc) {
    int found = none;
    while (!frontier_.empty() && frontier_.top().first < budget) {
        const auto [cost, node] = frontier_.top();
        frontier_.pop();
        visitCount_ += visitsPerSearchStep;
        if (cost != labels_[node].cost) {
            continue;
        }

        for (int index = network_.firstInto(node); index < network_.firstInto(node + 1); ++index) {
            const Network::Arc& arc = network_.arcs()[index];
            // The arcs are sorted by their cost with one cable, and more cables cost no less.
            if (cost + arc.trench + arc.cable >= budget) {
                break;
            }
            if (arc.isFromRoot() || index == barredArc) {
                continue;
            }

            const Node& tail = nodes_[arc.from];
            const bool isFree = tail.cables == 0;
            const double further = cost + arc.trench + cableCount * arc.cable;
            if (tail.isGrounded && further + cableCount * tail.depth < budget) {
                budget = further + cableCount * tail.depth;
                found = index;
            } else if (isFree && further < budget) {
                reach(arc.from, further, index);
            }
        }
    }
    return found;
}

void Forest::dig(int first, double addedCost) {
    const double costBefore = cost_;
    path_.clear();
    for (int arc = first; arc != none; arc = labels_[network_.arcs()[arc].to].arc) {
        path_.push_back(arc);
    }

    // From the subtree outwards, so that its cables run up the forest only once.
    turnTowards(network_.arcs()[path_.back()].to);
    std::for_each(path_.rbegin(), path_.rend(), [this](int arc) { link(arc); });
    ground(network_.arcs()[first].to);

    SWY_ASSERT(agrees(costBefore + addedCost, cost_, network_.dearestArc()));
}

bool Forest::connect(int cableCount, double budget, int barredArc) {
    const int first = searchPath(cableCount, budget, barredArc);
    if (first == none) {
        return false;
    }
    dig(first, budget);
    return true;
}

// Its feed is turned: the cables below it leave that trench, and all others enter it the other way.
double Forest::turningCost(int node, int cableCount) const {
    const Network::Arc& arc = network_.arcs()[feed(node)];
    if (arc.reverse == none) {
        return unlimited;
    }
    return labels_[arc.from].cost + network_.arcs()[arc.reverse].cable * (cableCount - cables(node)) -
           arc.cable * cables(node);
}

bool Forest::hang(int top, double budget, int barredArc) {
    SWY_ASSERT(!has(top) && feed(top) == none && cables(top) > 0);
    const int cableCount = cables(top);

    // The path may enter at any node of the subtree, so the search starts from all of them.
    beginSearch();
    forSubtree(top, [&](int node) {
        const double cost = node == top ? 0 : turningCost(node, cableCount);
        if (cost < budget) {
            reach(node, cost, none);
        }
        return cost < budget;
    });
    return connect(cableCount, budget, barredArc);
}

bool Forest::hangBy(int arc) {
    const int tail = network_.arcs()[arc].from;
    const bool tailFloats = !has(tail) && cables(tail) > 0;
    if (tailFloats) {
        return false;
    }

    link(arc);
    if (has(tail)) {
        ground(network_.arcs()[arc].to);
        return true;
    }

    // The tail is the top of what floats now.
    beginSearch();
    reach(tail, 0, none);
    return connect(cables(tail), unlimited, none);
}

double Forest::serverCost(int node, double budget) {
    if (has(node)) {
        return depth(node) < budget ? depth(node) : unlimited;
    }

    beginSearch();
    reach(node, 0, none);
    if (searchPath(1, budget, none) == none) {
        return unlimited;
    }
    return budget;
}

bool Forest::addServer(int node) {
    SWY_ASSERT(!hasServer(node));
    nodes_.edit(node).hasServer = true;
    addCables(node, 1);
    return has(node) || hang(node);
}

void Forest::removeServer(int node) {
    SWY_ASSERT(hasServer(node) && !isPrimary(node));
    nodes_.edit(node).hasServer = false;
    addCables(node, -1);

    // What stays of its way shares its trenches among fewer cables, and so may want to leave.
    int lowestKept = node;
    while (cables(lowestKept) == 0) {
        lowestKept = parent(lowestKept);
    }
    prune(node);
    changes_.push_back({lowestKept, false});
}

void Forest::makePrimary(int node) {
    // With a server it is a key node, and so itself the top of what `detach` lets float.
    if (!hasServer(node)) {
        nodes_.edit(node).hasServer = true;
        addCables(node, 1);
    }

    if (has(node)) {
        detach(node);
    }
    link(network_.rootArc(node));
    ground(node);
}

void Forest::rollBack(const Mark& to) {
    nodes_.rollBack(to.journal);
    cost_ = to.cost;
}

bool Forest::isSound() const {
    double cost = 0;
    for (int node = 0; node < network_.nodeCount(); ++node) {
        int cableCount = hasServer(node) ? 1 : 0;
        for (int child = nodes_[node].firstChild; child != none; child = nodes_[child].next) {
            cableCount += cables(child);
        }
        if (cables(node) != cableCount || has(node) != (cableCount > 0) || has(node) != (feed(node) != none)) {
            return false;
        }
        if (!has(node)) {
            continue;
        }

        const Network::Arc& arc = network_.arcs()[feed(node)];
        if (depth(node) != depth(arc.from) + arc.cable) {
            return false;
        }
        cost += arc.trench + cableCount * arc.cable;
    }

    // The running total keeps the rounding of the dearest arc that has ever been in it.
    return agrees(cost_, cost, network_.dearestArc());
}

} // namespace swy::trench
