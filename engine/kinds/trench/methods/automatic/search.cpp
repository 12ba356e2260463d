#include "engine/kinds/trench/methods/automatic/search.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// The first temperature, as a share of the cost per server. Heat leaves local optima, but undoes more of the start.
constexpr double hottestShare = 0.15;
/// The last temperature, as a share of the first.
constexpr double coldestShare = 0.1;
/// A plan must be better than the best by this share, so that rounding does not count as progress.
constexpr double leastRecordGain = 1e-10;
/// Assertions recompute the plan once in so many steps, as that takes longer than a step. An error would persist.
constexpr int stepsPerAudit = 64;

// The mix of moves: one draw below `moveDraws` picks the band that it falls into. Where a move does not apply, the
// draw falls to a lower band, and in the end to the moves of trenches.
constexpr int moveDraws = 100;
constexpr int favouredArcBelow = 15;
constexpr int openServerFrom = 40;
constexpr int replaceServersFrom = 65;
constexpr int farPrimaryFrom = 92;
constexpr int nearPrimaryFrom = 96;
/// Of the moves of trenches, one in so many bars an arc, and the others force one.
constexpr int barFeedOneIn = 4;

// How far a move reaches. Wider choices find more kinds of change, but fewer of them gain.
/// A forced arc is among the cheapest into its head: so many, and a random number below `extraArcChoices` more.
constexpr int leastArcChoices = 3;
constexpr int extraArcChoices = 8;
/// A random walk takes one of so many cheapest arcs.
constexpr std::size_t walkChoices = 6;
/// A far move of a primary picks its two ends from up to so many random ones.
constexpr int farMoveSamples = 8;
/// By this chance each, it takes the primary of its target's own tree, and aims beside the target.
constexpr int farMoveVariesOneIn = 3;
/// By this chance, a new server does not push out a rival.
constexpr int keepRivalOneIn = 4;
constexpr int mostServersReplaced = 3;
/// Each site that is tried for a client may take a path search.
constexpr std::size_t mostSitesTried = 24;
/// A site's worth is raised by up to this share at random, so that the same closing has several outcomes.
constexpr double worthNoise = 0.5;

} // namespace

Search::Search(const Network& network, const Sketch& start, std::uint64_t seed)
    : network_(network), random_(seed), forest_(network), descent_(network, forest_), assignment_(network) {
    const std::vector<int> servers = load(start);

    // As in a step that has opened every server.
    opened_ = servers;
    closeSpareServers();
    for (const int server : servers) {
        descent_.enqueue(server);
    }
    descent_.run();
    SWY_ASSERT(isSound());

    keepIfBest();
    hottest_ = hottestShare * forest_.cost() / static_cast<double>(servers.size());
}

std::vector<int> Search::load(const Sketch& start) {
    for (int client = 0; client < std::ssize(start.servers); ++client) {
        assignment_.open(start.servers[client]);
        assignment_.assign(client, start.servers[client]);
    }

    std::vector<int> servers;
    for (int node = 0; node < network_.nodeCount(); ++node) {
        const bool isPrimary = start.feeds[node] != none && start.feeds[node] == network_.rootArc(node);
        if (assignment_.isOpen(node) || network_.site(node).isForced || isPrimary) {
            assignment_.open(node);
            servers.push_back(node);
        }
    }

    forest_.load(start.feeds, servers);
    forest_.forgetChanges();
    return servers;
}

void Search::step(double progress) {
    ++stepCount_;
    SWY_ASSERT(stepCount_ % stepsPerAudit != 0 || isSound());

    forest_.commit();
    assignment_.commit();
    const Forest::Mark forestBefore = forest_.mark();
    const Assignment::Mark assignmentBefore = assignment_.mark();
    unserved_.clear();
    opened_.clear();
    forest_.forgetChanges();

    if (disturb()) {
        closeSpareServers();
        descent_.run();
        if (accepts(forestBefore.cost, progress)) {
            keepIfBest();
            return;
        }
    }

    forest_.rollBack(forestBefore);
    assignment_.rollBack(assignmentBefore);
}

bool Search::accepts(double costBefore, double progress) {
    const double temperature = hottest_ * std::pow(coldestShare, progress);
    return forest_.cost() <= costBefore + temperature * random_.exponential();
}

void Search::keepIfBest() {
    if (forest_.cost() < bestCost_ * (1 - leastRecordGain)) {
        bestCost_ = forest_.cost();
        best_ = {forest_.feeds(), assignment_.servers()};
    }
}

bool Search::isSound() const {
    int primaryCount = 0;
    for (int node = 0; node < network_.nodeCount(); ++node) {
        const bool needsServer = network_.site(node).isForced || forest_.isPrimary(node);
        if (assignment_.isOpen(node) != forest_.hasServer(node) || (needsServer && !forest_.hasServer(node))) {
            return false;
        }
        if (forest_.isPrimary(node)) {
            ++primaryCount;
        }
    }
    return primaryCount == network_.primaries() && forest_.isSound() && assignment_.isComplete();
}

int Search::anyNode() {
    while (true) {
        if (const int node = random_.below(network_.nodeCount()); forest_.has(node)) {
            return node;
        }
    }
}

int Search::anyArcInto(int node) {
    const int first = network_.firstStreetInto(node);
    const int count = network_.firstInto(node + 1) - first;
    if (count == 0) {
        return none;
    }

    const int choices = leastArcChoices + random_.below(extraArcChoices);
    return first + random_.below(std::min(count, choices));
}

int Search::nodeNear(int node) {
    do {
        const std::vector<int>& arcs = network_.arcsFrom(node);
        if (arcs.empty()) {
            break;
        }
        const int arc = arcs[random_.below(std::min(arcs.size(), walkChoices))];
        node = network_.arcs()[arc].to;
    } while (oneIn(2));
    return node;
}

bool Search::disturb() {
    const int draw = random_.below(moveDraws);
    if (draw < favouredArcBelow && !favoured_.empty()) {
        return forceArc(anyOf(favoured_));
    }

    const int node = anyNode();
    if (draw >= nearPrimaryFrom) {
        const int primary = forest_.primaryOf(node);
        return movePrimary(primary, nodeNear(primary));
    }
    if (draw >= farPrimaryFrom) {
        return movePrimaryFar();
    }
    if (draw >= replaceServersFrom && isOptional(node)) {
        return replaceServers(node);
    }
    if (draw >= openServerFrom && !network_.clients().empty()) {
        return openServer(oneIn(2) ? nodeNear(node) : node);
    }

    if (draw % barFeedOneIn == 0) {
        return barFeed(node);
    }
    const int arc = anyArcInto(node);
    return arc != none && forceArc(arc);
}

// Makes the arc the feed of its head. For an arc from the root that means a primary there, and a head outside the
// forest gets a server instead.
bool Search::forceArc(int arc) {
    const int head = network_.arcs()[arc].to;
    if (network_.arcs()[arc].isFromRoot()) {
        return movePrimaryTo(head);
    }
    if (!forest_.has(head)) {
        return openServer(head);
    }

    // Only a key node is the top of what floats after `detach`.
    if (forest_.feed(head) == arc || forest_.isPrimary(head) || forest_.keyBelow(head) != head) {
        return false;
    }
    forest_.detach(head);
    if (!forest_.hangBy(arc)) {
        return false;
    }

    // Its neighbours get their turn before it can go back.
    descent_.enqueueChanges();
    descent_.enqueue(head);
    return true;
}

// Joins what hangs below the node by the cheapest path that avoids its feed.
bool Search::barFeed(int node) {
    const int key = forest_.keyBelow(node);
    if (forest_.isPrimary(key)) {
        return false;
    }

    const int barredArc = forest_.feed(node);
    const int top = forest_.detach(key);
    return forest_.hang(top, unlimited, barredArc);
}

bool Search::movePrimary(int from, int to) {
    SWY_ASSERT(forest_.isPrimary(from));
    if (network_.rootArc(to) == none || forest_.isPrimary(to) || network_.isLockedPrimary(from)) {
        return false;
    }

    open(to);
    forest_.makePrimary(to);
    const int top = forest_.detach(from);
    if (!forest_.hang(top)) {
        return false;
    }

    // The old primary is a secondary now. If its clients need it, it stays or is replaced, by even chances.
    closeIfSpare(from);
    if (!isOptional(from) || oneIn(2)) {
        return true;
    }
    return replaceServers(from);
}

// Takes the primary of a tree nearby, or of any.
bool Search::movePrimaryTo(int to) {
    const int neighbour = nodeNear(to);
    const bool takesNeighbour = oneIn(2) && forest_.has(neighbour);
    const int donor = takesNeighbour ? neighbour : anyNode();
    return movePrimary(forest_.primaryOf(donor), to);
}

// From a small tree to a node that is dear to reach.
bool Search::movePrimaryFar() {
    int dearest = anyNode();
    int from = forest_.primaryOf(anyNode());
    for (int round = random_.below(farMoveSamples); round > 0; --round) {
        if (const int node = anyNode(); forest_.attachmentCost(node) > forest_.attachmentCost(dearest)) {
            dearest = node;
        }
        if (const int primary = forest_.primaryOf(anyNode()); forest_.cables(primary) < forest_.cables(from)) {
            from = primary;
        }
    }

    const int to = oneIn(farMoveVariesOneIn) ? nodeNear(dearest) : dearest;
    if (oneIn(farMoveVariesOneIn)) {
        from = forest_.primaryOf(dearest);
    }
    return movePrimary(from, to);
}

bool Search::openServer(int site) {
    const std::vector<int>& clients = network_.site(site).clients;
    if (assignment_.isOpen(site) || clients.empty()) {
        return false;
    }

    open(site);
    if (!forest_.addServer(site)) {
        return false;
    }

    // One more server alone gains nothing, so mostly it pushes out one that serves a client of its own.
    const int rival = assignment_.serverOf(anyOf(clients));
    if (!isOptional(rival) || oneIn(keepRivalOneIn)) {
        return true;
    }
    return replaceServers(rival);
}

// Closes a chain of servers from `site` on, of which each shares a client with the one before, and serves their
// clients anew.
bool Search::replaceServers(int site) {
    int current = site;
    for (int count = 1 + random_.below(mostServersReplaced); count > 0; --count) {
        if (isOptional(current)) {
            assignment_.close(current, unserved_);
            forest_.removeServer(current);
        }

        const std::vector<int>& clients = network_.site(current).clients;
        if (clients.empty()) {
            break;
        }
        if (const int next = optionalSiteOf(anyOf(clients)); next != none) {
            current = next;
        }
    }
    return serveAll(site);
}

bool Search::isOptional(int site) const {
    return assignment_.isOpen(site) && !network_.site(site).isForced && !forest_.isPrimary(site);
}

// In the assignment only; the caller connects it.
void Search::open(int site) {
    assignment_.open(site);
    opened_.push_back(site);
}

void Search::closeIfSpare(int site) {
    if (isOptional(site) && assignment_.closeIfSpare(site)) {
        forest_.removeServer(site);
    }
}

// Tries the servers that share clients with the new ones, those that save most first, and then the new ones.
void Search::closeSpareServers() {
    std::vector<std::pair<double, int>> rivals;
    for (const int site : opened_) {
        for (const int client : network_.site(site).clients) {
            if (const int rival = assignment_.serverOf(client); isOptional(rival)) {
                const bool isLeaf = forest_.cables(rival) == 1;
                const double saving = isLeaf ? forest_.attachmentCost(rival) : forest_.depth(rival);
                rivals.emplace_back(saving, rival);
            }
        }
    }
    std::sort(rivals.rbegin(), rivals.rend());
    rivals.erase(std::unique(rivals.begin(), rivals.end()), rivals.end());

    for (const auto& [saving, rival] : rivals) {
        closeIfSpare(rival);
    }
    for (const int site : opened_) {
        closeIfSpare(site);
    }
}

// The first from a random place in the client's list, or `none`.
int Search::optionalSiteOf(int client) {
    const std::vector<int>& sites = network_.clients()[client].sites;
    const int offset = random_.below(sites.size());
    for (std::size_t place = 0; place < sites.size(); ++place) {
        if (const int site = sites[(offset + place) % sites.size()]; isOptional(site)) {
            return site;
        }
    }
    return none;
}

// The closed site that is cheapest to connect for each unserved client that it covers. It is `avoided` only if no
// other is found, and `none` if that will not do either.
int Search::cheapestSiteFor(int client, int avoided) {
    const std::vector<int>& sites = network_.clients()[client].sites;
    const bool takesSample = sites.size() > mostSitesTried;
    const int offset = random_.below(sites.size());
    const auto isUnserved = [this](int other) { return assignment_.serverOf(other) == none; };

    int best = none;
    double bestCostPerWorth = unlimited;
    for (std::size_t place = 0; place < std::min(mostSitesTried, sites.size()); ++place) {
        const int site = takesSample ? anyOf(sites) : sites[(offset + place) % sites.size()];
        if (assignment_.isOpen(site) || site == avoided) {
            continue;
        }

        const std::vector<int>& clients = network_.site(site).clients;
        const auto unservedCount = std::count_if(clients.begin(), clients.end(), isUnserved);
        const double worth = static_cast<double>(unservedCount) * (1 + worthNoise * random_.fraction());
        if (const double cost = forest_.serverCost(site, bestCostPerWorth * worth); cost < unlimited) {
            best = site;
            bestCostPerWorth = cost / worth;
        }
    }

    if (best != none || assignment_.isOpen(avoided)) {
        return best;
    }
    const bool avoidedCovers = std::find(sites.begin(), sites.end(), avoided) != sites.end();
    return avoidedCovers ? avoided : none;
}

// Places the unserved clients at open servers where it can, and opens servers for the others.
bool Search::serveAll(int avoided) {
    random_.shuffle(unserved_);
    std::erase_if(unserved_, [this](int client) { return assignment_.place(client); });

    for (const int client : unserved_) {
        // From the second on, a server that was opened for an earlier one may take it.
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

} // namespace swy::trench
