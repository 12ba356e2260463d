#include "engine/kinds/trench/methods/automatic/forest.h"

#include <algorithm>

namespace swy::trench {

Forest::Forest(const Network& network)
    : network_(network), nodes_(network.nodeCount() + 1), labels_(network.nodeCount()) {
    nodes_.edit(network.root()).depth = 0;
}

void Forest::load(const std::vector<int>& feeds, const std::vector<int>& servers) {
    for (const int server : servers) {
        nodes_.edit(server).hasServer = true;
        addCables(server, 1);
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
    const Network::Arc& arc = network_.arcs()[std::exchange(own.feed, none)];
    (own.previous != none ? nodes_.edit(own.previous).next : nodes_.edit(arc.from).firstChild) = own.next;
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
        nodes_.edit(std::exchange(node, above)) = {};
    }
}

template <class Visit>
void Forest::forSubtree(int top, const Visit& visit) {
    for (stack_.assign(1, top); !stack_.empty(); ++visitCount_) {
        const int node = stack_.back();
        stack_.pop_back();
        for (int child = visit(node) ? nodes_[node].firstChild : none; child != none; child = nodes_[child].next) {
            stack_.push_back(child);
        }
    }
}

void Forest::ground(int top) {
    forSubtree(top, [this](int node) {
        Node& own = nodes_.edit(node);
        const double before = std::exchange(own.depth, depth(parent(node)) + network_.arcs()[own.feed].cable);
        own.isGrounded = true;
        if (own.depth != before) {
            changes_.push_back({node, own.depth < before});
        }
        return true;
    });
}

int Forest::detach(int node) {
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

int Forest::searchPath(int cableCount, double& budget, int barredArc) {
    int found = none;
    for (; !frontier_.empty() && frontier_.top().first < budget; visitCount_ += 4) {
        const auto [cost, node] = frontier_.top();
        frontier_.pop();
        for (int index = network_.firstInto(node); cost == labels_[node].cost && index < network_.firstInto(node + 1);
             ++index) {
            const Network::Arc& arc = network_.arcs()[index];
            if (cost + arc.trench + arc.cable >= budget) {
                break;
            }
            if (arc.link == none || index == barredArc) {
                continue;
            }
            const Node& tail = nodes_[arc.from];
            const double further = cost + arc.trench + cableCount * arc.cable;
            if (tail.isGrounded && further + cableCount * tail.depth < budget) {
                budget = further + cableCount * tail.depth;
                found = index;
            } else if (tail.cables == 0 && further < budget) {
                reach(arc.from, further, index);
            }
        }
    }
    return found;
}

bool Forest::hang(int top, double budget, int barredArc) {
    beginSearch();
    const int count = cables(top);
    // A node's label is what the subtree's cables cost more when they all come through it.
    forSubtree(top, [&](int node) {
        double cost = 0;
        if (node != top) {
            const Network::Arc& arc = network_.arcs()[feed(node)];
            cost = arc.reverse == none
                       ? unlimited
                       : labels_[arc.from].cost + network_.arcs()[arc.reverse].cable * (count - cables(node)) -
                             arc.cable * cables(node);
        }
        if (cost < budget) {
            reach(node, cost, none);
        }
        return cost < budget;
    });
    return follow(searchPath(count, budget, barredArc));
}

bool Forest::follow(int first) {
    if (first == none) {
        return false;
    }
    path_.clear();
    for (int arc = first; arc != none; arc = labels_[network_.arcs()[arc].to].arc) {
        path_.push_back(arc);
    }
    turnTowards(network_.arcs()[path_.back()].to);
    std::for_each(path_.rbegin(), path_.rend(), [this](int arc) { link(arc); });
    ground(network_.arcs()[first].to);
    return true;
}

bool Forest::hangBy(int arc) {
    const int tail = network_.arcs()[arc].from;
    if (!has(tail) && cables(tail) > 0) {
        return false;
    }
    link(arc);
    if (has(tail)) {
        ground(network_.arcs()[arc].to);
        return true;
    }
    beginSearch();
    reach(tail, 0, none);
    double budget = unlimited;
    return follow(searchPath(cables(tail), budget, none));
}

double Forest::serverCost(int node, double budget) {
    if (has(node)) {
        return depth(node) < budget ? depth(node) : unlimited;
    }
    beginSearch();
    reach(node, 0, none);
    return searchPath(1, budget, none) != none ? budget : unlimited;
}

bool Forest::addServer(int node) {
    nodes_.edit(node).hasServer = true;
    addCables(node, 1);
    return has(node) || hang(node);
}

void Forest::removeServer(int node) {
    nodes_.edit(node).hasServer = false;
    addCables(node, -1);
    int left = node;
    while (cables(left) == 0) {
        left = parent(left);
    }
    prune(node);
    changes_.push_back({left, false});
}

void Forest::makePrimary(int node) {
    if (!nodes_[node].hasServer) {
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

} // namespace swy::trench
