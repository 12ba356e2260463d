#pragma once

#include "engine/kinds/freight/methods/shared/draft.h"

namespace swy::freight {

/// The engines that the hubs of a scheduled draft lack, after moving spare ones where that is cheaper.
class EngineBalance {
public:
    explicit EngineBalance(const Draft& draft);

    [[nodiscard]] int extraCount() const { return extraCount_; }
    [[nodiscard]] const std::vector<Draft::Transfer>& emptyRuns() const { return emptyRuns_; }

private:
    struct Stock {
        int shortfall = 0;
        /// When the last of the missing engines is needed.
        int neededAt = 0;
        /// From when on one can be spared.
        int spareFrom = Distances::never;
    };

    /// The empty transfers of one engine.
    struct Move {
        double km = unlimited;
        std::vector<Draft::Transfer> runs{};
    };

    void add(const Draft::Transfer& transfer);
    [[nodiscard]] static Stock stockOf(std::vector<Change>& needs);
    /// Of each hub. Brings `extraCount_` up to date.
    [[nodiscard]] std::vector<Stock> takeStock();
    /// Among those that bring a spare engine in time, for less than one costs.
    [[nodiscard]] std::optional<Move> cheapestMove(const std::vector<Stock>& stocks) const;
    /// In one run if a train may go that far, and else by way of other hubs. It has no runs if it cannot be in time.
    [[nodiscard]] Move moveBetween(int from, int to, int leaves, int neededAt) const;

    const Scenario& scenario_;
    /// For each hub: 1 when an engine leaves, and -1 when one is free.
    std::vector<std::vector<Change>> needs_;
    int extraCount_ = 0;
    std::vector<Draft::Transfer> emptyRuns_;
};

} // namespace swy::freight
