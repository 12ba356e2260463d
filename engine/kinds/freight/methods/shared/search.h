#pragma once

#include "engine/kinds/freight/methods/shared/inserter.h"
#include "engine/kinds/freight/methods/shared/outcome.h"

#include <functional>

namespace swy::freight {

/// Ruin and recreate over hubs, routes and times, with annealing. Yards may overflow on the way, at a price that
/// adapts.
class Search {
public:
    /// `onBest` gets each valid draft that is cheaper than all before it.
    Search(const Scenario& scenario, std::uint64_t seed, std::function<void(const Draft&)> onBest);

    /// Goes on from `trains`, and places the shipments that they leave out.
    void startFrom(const Trains& trains, const std::function<bool()>& shouldStop);
    /// Tries to do with one engine fewer, whatever the km, until `shouldStop`. Annealing seldom does that by itself,
    /// since no step towards it gains anything.
    void saveEngine(const std::function<bool()>& shouldStop);
    /// `progress` runs from 0 to 1 over one cooling.
    void step(double progress);
    /// The present draft, if it is valid and within 1 % of the best.
    [[nodiscard]] const Draft* nearBest() const {
        return score_.isValid() && score_.cost <= 1.01 * bestCost_ ? &current_ : nullptr;
    }

private:
    [[nodiscard]] double guideOf(const Score& score) const;
    void adaptPrices();
    void accept(const Score& score);

    void removeStrings(int side, bool takesBoth);
    void removeTour(int side, bool takesBoth);
    void removeTransfer();
    /// Some of the shipments that stand in a yard at one time, the slow ones first.
    void removeWave();
    void remove(int shipment, int side, bool takesBoth);
    void changeTimes();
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
    Prices prices_;
    double hottest_ = 0;
    double coolest_ = 0;
    bool hasTightHub_ = false;
    int validCount_ = 0;
    int stepCount_ = 0;
    std::vector<int> removed_;
    /// For each side and shipment, others by the distance between their stations; filled on demand.
    std::array<std::vector<std::vector<int>>, 2> nearest_;
};

} // namespace swy::freight
