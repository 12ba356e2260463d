#pragma once

#include "engine/kinds/freight/methods/shared/inserter.h"
#include "engine/kinds/freight/methods/shared/outcome.h"

#include <functional>

namespace swy::freight {

/// Ruin and recreate over hubs, routes and times, with annealing. Yards may overflow on the way, at a price that
/// adapts. Each step changes a copy of the present draft, and scores it anew. search.cpp steers, and search_moves.cpp
/// has the changes.
class Search {
public:
    /// `onBest` gets each valid draft that is cheaper than all before it.
    Search(const Scenario& scenario, std::uint64_t seed, std::function<void(const Draft&)> onBest);

    /// Goes on from `trains`, and places the shipments that they leave out.
    void startFrom(const Trains& trains, const std::function<bool()>& shouldStop);
    /// Tries to do with one engine fewer, whatever the km, until `shouldStop`. Annealing seldom does that by itself,
    /// since no step towards it gains anything.
    void saveEngine(const std::function<bool()>& shouldStop);
    /// Goes on only until the draft is valid, and gives up after a number of steps that grows with the scenario.
    void repair(const std::function<bool()>& shouldStop);
    /// `progress` runs from 0 to 1 over one cooling.
    void step(double progress);
    /// The present draft, if it is valid and nearly as cheap as the best.
    [[nodiscard]] const Draft* nearBest() const;

private:
    /// What the annealing lowers: the cost, and the prices of all else.
    [[nodiscard]] double guideOf(const Score& score) const;
    [[nodiscard]] bool isNewBest(const Score& score) const;
    void adaptPrices();
    /// Makes the next draft the present one.
    void accept(const Score& score);

    // These work on the next draft. With `takesBoth`, a shipment leaves its tour on the other side too.
    void makeRandomMove();
    /// Runs of shipments from a few tours near one shipment.
    void removeStrings(int side, bool takesBoth);
    void removeStringAround(int shipment, int side, bool takesBoth);
    /// The lighter of two.
    void removeTour(int side, bool takesBoth);
    void removeTransfer();
    /// Some of the shipments that stand in a yard at one time, the slow ones first.
    void removeWave();
    void remove(int shipment, int side, bool takesBoth);
    void changeTimes();
    /// Times a transfer, which may be locked or empty, to take over another train's engine, or to hand on its own.
    void alignTransfer();
    /// Shifts the trains that leave a tour's hub before it, or after it, away from it.
    void shiftNeighbours(int side, const Draft::Tour& tour, int minutes);
    /// Lists the shipments without a journey in `removed_`, in an order that is drawn at random.
    void listUnplaced(int side);
    void recreate(int side, const Inserter::Wishes& limits = {});
    /// Leaves the shipments of as many trains without a journey as it takes to save an engine. Returns the tours that
    /// each side may have then; none if that cannot be done.
    [[nodiscard]] std::optional<int> withdrawEngine();
    [[nodiscard]] bool canUseHubs(int shipment);
    [[nodiscard]] const std::vector<int>& nearest(int side, int shipment);

    const Scenario& scenario_;
    Random random_;
    Inserter inserter_;
    std::function<void(const Draft&)> onBest_;
    Draft current_;
    Draft next_;
    /// For each shipment; filled on demand.
    std::vector<std::optional<bool>> canUseHubs_;
    Score score_;
    double bestCost_ = unlimited;
    /// Of a usual direct train.
    double trainCost_ = 0;
    Prices prices_;
    // The temperatures at the start and the end of a cooling.
    double hottest_ = 0;
    double coolest_ = 0;
    bool hasTightHub_ = false;
    // The steps without overflow, and all, since the prices last adapted.
    int validCount_ = 0;
    int stepCount_ = 0;
    std::vector<int> removed_;
    /// For each side and shipment, others by the distance between their stations; filled on demand.
    std::array<std::vector<std::vector<int>>, 2> nearest_;
};

} // namespace swy::freight
