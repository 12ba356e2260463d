#include "engine/kinds/trench/methods/automatic/search.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {

Search::Search(const Network& network, const Sketch& start, std::uint64_t seed)
    : network_(network), random_(seed), forest_(network), assignment_(network), isQueued_(network.nodeCount()) {
    for (int client = 0; client < std::ssize(start.servers); ++client) {
        assignment_.open(start.servers[client]);
        assignment_.assign(client, start.servers[client]);
    }
    std::vector<int> servers;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (assignment_.isOpen(node) || network.site(node).isForced ||
            (start.feeds[node] != none && start.feeds[node] == network.rootArc(node))) {
            assignment_.open(servers.emplace_back(node));
        }
    }
    forest_.load(start.feeds, servers);
    forest_.changes().clear();
    opened_ = servers;
    closeSpareServers();
    std::for_each(servers.begin(), servers.end(), [this](int node) { enqueue(node); });
    descend();
    keepIfBest();
    hottest_ = 0.15 * forest_.cost() / static_cast<double>(servers.size());
}

int Search::anyNode() {
    while (true) {
        if (const int node = random_.below(network_.nodeCount()); forest_.has(node)) {
            return node;
        }
    }
}

int Search::anyArcInto(int node) {
    const int first = network_.firstInto(node) + (network_.rootArc(node) != none ? 1 : 0);
    const int count = network_.firstInto(node + 1) - first;
    return count > 0 ? first + random_.below(std::min(count, 3 + random_.below(8))) : none;
}

int Search::nodeNear(int node) {
    do {
        const std::vector<int>& arcs = network_.arcsFrom(node);
        if (arcs.empty()) {
            break;
        }
        node = network_.arcs()[arcs[random_.below(std::min<std::size_t>(arcs.size(), 6))]].to;
    } while (random_.below(2) == 0);
    return node;
}

bool Search::isOptional(int site) const {
    return assignment_.isOpen(site) && !network_.site(site).isForced && !forest_.isPrimary(site);
}

bool Search::forceArc(int arc) {
    const Network::Arc& own = network_.arcs()[arc];
    if (own.link == none) {
        const int neighbour = nodeNear(own.to);
        return movePrimary(forest_.primaryOf(random_.below(2) == 0 && forest_.has(neighbour) ? neighbour : anyNode()),
                           own.to);
    }
    if (!forest_.has(own.to)) {
        return openServer(own.to);
    }
    if (forest_.feed(own.to) == arc || forest_.isPrimary(own.to) || forest_.keyBelow(own.to) != own.to) {
        return false;
    }
    forest_.detach(own.to);
    if (!forest_.hangBy(arc)) {
        return false;
    }
    // Its neighbours get their turn before it can go back.
    enqueueChanges();
    enqueue(own.to);
    return true;
}

bool Search::barFeed(int node) {
    const int key = forest_.keyBelow(node);
    const int arc = forest_.feed(node);
    return !forest_.isPrimary(key) && forest_.hang(forest_.detach(key), unlimited, arc);
}

bool Search::movePrimary(int from, int to) {
    if (network_.rootArc(to) == none || forest_.isPrimary(to) || network_.isLockedPrimary(from)) {
        return false;
    }
    assignment_.open(opened_.emplace_back(to));
    forest_.makePrimary(to);
    if (!forest_.hang(forest_.detach(from))) {
        return false;
    }
    if (isOptional(from) && assignment_.closeIfSpare(from)) {
        forest_.removeServer(from);
    }
    return !isOptional(from) || random_.below(2) == 0 || replaceServers(from);
}

bool Search::movePrimaryNear(int from) {
    return movePrimary(from, nodeNear(from));
}

// From a small tree to a node that is dear to reach.
bool Search::movePrimaryFar() {
    int to = anyNode();
    int from = forest_.primaryOf(anyNode());
    for (int round = random_.below(8); round > 0; --round) {
        const int node = anyNode();
        to = forest_.attachmentCost(node) > forest_.attachmentCost(to) ? node : to;
        const int primary = forest_.primaryOf(anyNode());
        from = forest_.cables(primary) < forest_.cables(from) ? primary : from;
    }
    return movePrimary(random_.below(3) == 0 ? forest_.primaryOf(to) : from, random_.below(3) == 0 ? nodeNear(to) : to);
}

void Search::open(int site) {
    assignment_.open(opened_.emplace_back(site));
}

bool Search::openServer(int site) {
    if (assignment_.isOpen(site) || network_.site(site).clients.empty()) {
        return false;
    }
    open(site);
    if (!forest_.addServer(site)) {
        return false;
    }
    const std::vector<int>& clients = network_.site(site).clients;
    const int rival = assignment_.serverOf(clients[random_.below(clients.size())]);
    return !isOptional(rival) || random_.below(4) == 0 || replaceServers(rival);
}

// Closes it and some that share clients with it.
bool Search::replaceServers(int site) {

    int closed = site;
    for (int count = 1 + random_.below(3); count > 0; --count) {
        if (isOptional(closed)) {
            assignment_.close(closed, unserved_);
            forest_.removeServer(closed);
        }
        const std::vector<int>& clients = network_.site(closed).clients;
        if (clients.empty()) {
            break;
        }
        const std::vector<int>& sites = network_.clients()[clients[random_.below(clients.size())]].sites;
        const int offset = random_.below(sites.size());
        for (std::size_t place = 0; place < sites.size() && !isOptional(closed); ++place) {
            const int other = sites[(offset + place) % sites.size()];
            closed = isOptional(other) ? other : closed;
        }
    }
    return serveAll(site);
}

int Search::cheapestSiteFor(int client, int avoided) {
    constexpr std::size_t mostTried = 24;
    const std::vector<int>& sites = network_.clients()[client].sites;
    const int offset = random_.below(sites.size());
    std::pair best(unlimited, none);
    for (std::size_t place = 0; place < std::min(mostTried, sites.size()); ++place) {
        const int site =
            sites[sites.size() > mostTried ? random_.below(sites.size()) : (offset + place) % sites.size()];
        if (assignment_.isOpen(site) || site == avoided) {
            continue;
        }
        const std::vector<int>& clients = network_.site(site).clients;
        const auto wanting = std::count_if(clients.begin(), clients.end(),
                                           [this](int other) { return assignment_.serverOf(other) == none; });
        const double worth = static_cast<double>(wanting) * (1 + 0.5 * random_.fraction());
        if (const double cost = forest_.serverCost(site, best.first * worth); cost < unlimited) {
            best = {cost / worth, site};
        }
    }
    return best.second == none && !assignment_.isOpen(avoided) &&
                   std::find(sites.begin(), sites.end(), avoided) != sites.end()
               ? avoided
               : best.second;
}

bool Search::serveAll(int avoided) {
    random_.shuffle(unserved_);
    std::erase_if(unserved_, [this](int client) { return assignment_.place(client); });
    for (const int client : unserved_) {
        if (client != unserved_.front() && assignment_.place(client)) {
            continue;
        }
        const int site = cheapestSiteFor(client, avoided);
        if (site == none || !forest_.addServer(site)) {
            return false;
        }
        open(site);
        assignment_.assign(client, site);
    }
    return true;
}

// The dearest first.
void Search::closeSpareServers() {
    std::vector<std::pair<double, int>> rivals;
    for (const int site : opened_) {
        for (const int client : network_.site(site).clients) {
            if (const int rival = assignment_.serverOf(client); isOptional(rival)) {
                rivals.emplace_back(forest_.cables(rival) == 1 ? forest_.attachmentCost(rival) : forest_.depth(rival),
                                    rival);
            }
        }
    }
    std::sort(rivals.rbegin(), rivals.rend());
    rivals.erase(std::unique(rivals.begin(), rivals.end()), rivals.end());
    for (const int site : opened_) {
        rivals.emplace_back(0, site);
    }
    for (const auto& [saving, site] : rivals) {
        if (isOptional(site) && assignment_.closeIfSpare(site)) {
            forest_.removeServer(site);
        }
    }
}

bool Search::disturb() {
    const int draw = random_.below(100);
    if (draw < 15 && !favoured_.empty()) {
        return forceArc(favoured_[random_.below(favoured_.size())]);
    }
    const int node = anyNode();
    if (draw >= 92) {
        return draw >= 96 ? movePrimaryNear(forest_.primaryOf(node)) : movePrimaryFar();
    }
    if (draw >= 65 && isOptional(node)) {
        return replaceServers(node);
    }
    if (draw >= 40 && !network_.clients().empty()) {
        return openServer(random_.below(2) == 0 ? nodeNear(node) : node);
    }
    if (draw % 4 == 0) {
        return barFeed(node);
    }
    const int arc = anyArcInto(node);
    return arc != none && forceArc(arc);
}

void Search::enqueue(int node) {
    if (std::exchange(isQueued_[node], 1) == 0) {
        queue_.push_back(node);
    }
}

// A node that came nearer may attract its neighbours, and one that went farther may want to leave.
void Search::enqueueChanges() {
    constexpr std::size_t mostNeighbours = 10;
    for (const auto& [node, isNearer] : forest_.changes()) {
        if (!forest_.has(node)) {
            continue;
        }
        if (!isNearer) {
            enqueue(node);
            continue;
        }
        const std::vector<int>& arcs = network_.arcsFrom(node);
        for (const int index : std::span(arcs).first(std::min(mostNeighbours, arcs.size()))) {
            const Network::Arc& arc = network_.arcs()[index];
            if (forest_.has(arc.to) && forest_.feed(arc.to) != index &&
                arc.trench + forest_.cables(arc.to) * (arc.cable + forest_.depth(node)) <
                    1.2 * forest_.attachmentCost(arc.to)) {
                enqueue(arc.to);
            }
        }
    }
    forest_.changes().clear();
}

void Search::descend() {
    enqueueChanges();
    // The queue grows on the way.
    for (std::size_t next = 0; next < queue_.size();) {
        const int node = queue_[next++];
        isQueued_[node] = 0;
        if (!forest_.has(node) || forest_.isPrimary(node)) {
            continue;
        }
        const Forest::Mark before = forest_.mark();
        const int top = forest_.detach(node);
        if (forest_.hang(top, before.cost * (1 - 1e-11) - 1e-11 - forest_.cost())) {
            enqueueChanges();
        } else {
            forest_.rollBack(before);
        }
    }
    queue_.clear();
}

void Search::keepIfBest() {
    if (forest_.cost() < bestCost_ * (1 - 1e-10)) {
        bestCost_ = forest_.cost();
        best_ = {forest_.feeds(), assignment_.servers()};
    }
}

void Search::step(double progress) {
    forest_.commit();
    assignment_.commit();
    const Forest::Mark forestBefore = forest_.mark();
    const Assignment::Mark assignmentBefore = assignment_.mark();
    unserved_.clear();
    opened_.clear();
    forest_.changes().clear();
    if (disturb()) {
        closeSpareServers();
        descend();
        constexpr double cold = 0.1;
        if (forest_.cost() <= forestBefore.cost + hottest_ * std::pow(cold, progress) * random_.exponential()) {
            keepIfBest();
            return;
        }
    }
    forest_.rollBack(forestBefore);
    assignment_.rollBack(assignmentBefore);
}

} // namespace swy::trench
