#pragma once

#include "engine/core/random.h"
#include "engine/kinds/trench/methods/automatic/descent.h"
#include "engine/kinds/trench/methods/shared/assignment.h"

namespace swy::trench {

/// Iterated local search with annealing. A step disturbs the plan at one place, closes the servers that have become
/// spare, and lets the descent re-hang subtrees around what has changed. It is then accepted or rolled back as a whole.
///
/// The plan is held in two halves: the forest has the trenches and all of the cost, and the assignment has the clients.
/// Between steps it is valid, and the sites that are open in the assignment are the servers of the forest.
class Search {
public:
    Search(const Network& network, const Sketch& start, std::uint64_t seed);
    // The descent refers to the forest.
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;

    /// `progress` runs from 0 to 1 over one cooling.
    void step(double progress);
    /// Arcs that a relaxation uses, each as often as it should be tried.
    void favour(std::vector<int> arcs) { favoured_ = std::move(arcs); }

    /// Grows about as its time does.
    [[nodiscard]] double effort() const { return forest_.effort(); }
    [[nodiscard]] double bestCost() const { return bestCost_; }
    [[nodiscard]] const Sketch& best() const { return best_; }

private:
    /// Opens and assigns as in `start`, and returns the servers.
    std::vector<int> load(const Sketch& start);
    [[nodiscard]] bool accepts(double costBefore, double progress);
    void keepIfBest();
    /// Recomputes what holds between steps; for assertions.
    [[nodiscard]] bool isSound() const;

    // Random choices.
    [[nodiscard]] bool oneIn(int count) { return random_.below(count) == 0; }
    [[nodiscard]] int anyOf(const std::vector<int>& items) { return items[random_.below(items.size())]; }
    /// Of the forest.
    [[nodiscard]] int anyNode();
    /// One of the cheapest; `none` if it has none but from the root.
    [[nodiscard]] int anyArcInto(int node);
    /// The end of a short random walk.
    [[nodiscard]] int nodeNear(int node);

    // The moves. Each returns false if it does not apply or finds no plan, and may then leave a broken one behind.
    bool disturb();
    bool forceArc(int arc);
    bool barFeed(int node);
    bool movePrimary(int from, int to);
    bool movePrimaryTo(int to);
    bool movePrimaryFar();
    bool openServer(int site);
    bool replaceServers(int site);

    // Servers and their clients.
    /// Whether it has a server that a move may close.
    [[nodiscard]] bool isOptional(int site) const;
    void open(int site);
    void closeIfSpare(int site);
    void closeSpareServers();
    [[nodiscard]] int optionalSiteOf(int client);
    [[nodiscard]] int cheapestSiteFor(int client, int avoided);
    bool serveAll(int avoided);

    const Network& network_;
    Random random_;
    Forest forest_;
    Descent descent_;
    Assignment assignment_;
    std::vector<int> favoured_;
    /// The clients whose servers this step has closed.
    std::vector<int> unserved_;
    /// The servers that this step has opened, around which others may have become spare.
    std::vector<int> opened_;
    /// The temperature at the start of the cooling.
    double hottest_ = 0;
    std::int64_t stepCount_ = 0;
    Sketch best_;
    double bestCost_ = unlimited;
};

} // namespace swy::trench
