#pragma once

#include "engine/core/random.h"
#include "engine/kinds/trench/methods/automatic/forest.h"
#include "engine/kinds/trench/methods/shared/assignment.h"

#include <optional>

namespace swy::trench {

/// Iterated local search with annealing. A step disturbs the plan at one place, and then re-hangs subtrees around what
/// has changed until nothing more is gained.
class Search {
public:
    Search(const Network& network, const Sketch& start, std::uint64_t seed);

    /// `progress` runs from 0 to 1 over one cooling.
    void step(double progress);
    /// Arcs that a relaxation uses, each as often as it should be tried.
    void favour(std::vector<int> arcs) { favoured_ = std::move(arcs); }

    /// Grows about as its time does.
    [[nodiscard]] double effort() const { return forest_.effort(); }
    [[nodiscard]] double bestCost() const { return bestCost_; }
    [[nodiscard]] const Sketch& best() const { return best_; }

private:
    [[nodiscard]] int anyNode();
    /// Mostly one of the cheapest; `none` if it has none but from the root.
    [[nodiscard]] int anyArcInto(int node);
    [[nodiscard]] int nodeNear(int node);
    [[nodiscard]] bool isOptional(int site) const;

    // Each returns false if it leaves no plan.
    bool disturb();
    bool forceArc(int arc);
    bool barFeed(int node);
    bool movePrimary(int from, int to);
    bool movePrimaryNear(int from);
    bool movePrimaryFar();
    bool replaceServers(int site);
    bool openServer(int site);
    bool serveAll(int avoided);

    void open(int site);
    [[nodiscard]] int cheapestSiteFor(int client, int avoided);
    void closeSpareServers();
    void enqueue(int node);
    void enqueueChanges();
    void descend();
    void keepIfBest();

    const Network& network_;
    Random random_;
    Forest forest_;
    Assignment assignment_;
    std::vector<int> favoured_;
    std::vector<int> queue_;
    std::vector<char> isQueued_;
    std::vector<int> unserved_;
    /// Servers around which others may have become spare.
    std::vector<int> opened_;
    double hottest_ = 0;
    Sketch best_;
    double bestCost_ = unlimited;
};

} // namespace swy::trench
