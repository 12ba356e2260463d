#pragma once

#include "engine/core/random.h"
#include "engine/kinds/freight/methods/shared/chain_finder.h"
#include "engine/kinds/freight/methods/shared/draft.h"

namespace swy::freight {

/// What a search charges besides the cost.
struct Prices {
    // For each car and minute at a tight hub: in the yard, and beyond its capacity.
    double standing = 0;
    double overflow = 0;
    /// For each tour; a direct train counts as two.
    double train = 0;
};

/// Finds a shipment its cheapest journey: a pickup and a delivery, with transfers if their hubs differ, or a direct
/// train. It lists the best way on each side for each tour and hub, and tries their pairs, first with one transfer at
/// most and then with chains. What engines and yards add is only estimated, so the caller scores the draft afterwards.
class Inserter {
public:
    struct Wishes {
        /// How often a position is overlooked.
        double blinks = 0;
        /// How often a whole train is.
        double skips = 0;
        /// Each journey seems dearer by a random amount of up to this.
        double noise = 0;
        /// On this side it gets a new train.
        int freshSide = none;
        /// On `chosenSide` it gets this tour.
        int chosenSide = none;
        int chosenTour = none;
        /// On each side.
        int mostTours = std::numeric_limits<int>::max();
        bool mayGoDirect = true;
    };

    explicit Inserter(Random& random) : random_(random), chainFinder_(random) {}

    /// Takes a scheduled draft and leaves it so. The shipment keeps the trains that it has. False if it has no journey.
    bool insert(Draft& draft, int shipment, const Prices& prices, const Wishes& wishes);

private:
    /// In place of a tour or a transfer: a new one.
    static constexpr int fresh = -3;

    /// A way to a hub, or from it.
    struct Option {
        /// A tour, `fresh` or `Draft::atHub`.
        int tour = fresh;
        int hub = 0;
        int position = 0;
        double cost = 0;
        /// At the hub with the shipment, on its side's clock.
        int soonest = 0;
    };

    /// A ride on a transfer.
    struct Hop {
        /// A transfer, or `fresh`.
        int transfer = fresh;
        int from = 0;
        int to = 0;
        // When it can leave, and when it does.
        int earliest = 0;
        int time = 0;
    };

    struct Choice {
        double cost = unlimited;
        std::array<Option, 2> options{};
        std::vector<Hop> hops{};
        int deliveryTime = 0;
    };

    /// Unlimited where the shipment cannot or may not go direct.
    [[nodiscard]] double directCost(const Wishes& wishes) const;
    /// Lists a side's options, the cheapest first.
    void collect(int side, const Wishes& wishes);
    /// When the tour must reach its hub with the shipment, on its side's clock.
    [[nodiscard]] int latestFor(int side, const Draft::Tour& tour) const;
    void addBestPosition(int side, int index, double blinks);
    void addFreshOptions(int side, int mostTours);
    /// Considers the pair with each transfer that could join it.
    void combine(const Option& in, const Option& out);
    void combineByChains(double skips);
    /// Of the pair with its engines; unlimited if the journey would go on from its destination.
    [[nodiscard]] double costOf(const Option& in, const Option& out) const;
    [[nodiscard]] int addedEngines(const Option& in, const Option& out) const;
    [[nodiscard]] bool hasRoomOn(int transfer) const;
    /// With the hops that `candidate_` has.
    void consider(double cost, const Option& in, const Option& out);
    /// Sets the choice's times, and returns what they cost in the yards.
    [[nodiscard]] double time(Choice& choice) const;
    /// Gives each hop its earliest time, and as its time one that suits the trains up to it. Returns the earliest
    /// departure from the last hub.
    int timeForwards(Choice& choice) const;
    /// When the shipment leaves its last hub.
    [[nodiscard]] int departureOf(const Choice& choice, int earliest) const;
    /// The price of further cars in a yard between two times.
    [[nodiscard]] double crowding(int hub, int from, int to, int cars) const;
    // Null unless the train already runs.
    [[nodiscard]] const Draft::Transfer* transferOf(const Hop& hop) const {
        return hop.transfer >= 0 ? &draft_->transfers()[hop.transfer] : nullptr;
    }
    [[nodiscard]] const Draft::Tour* tourOf(int side, const Option& option) const {
        return option.tour >= 0 ? &draft_->tours(side)[option.tour] : nullptr;
    }
    /// Places the shipment as `best_` says. False, and without its unlocked trains, if that makes a train late.
    [[nodiscard]] bool apply(Draft& draft) const;

    Random& random_;
    ChainFinder chainFinder_;

    // Of the insertion that is under way.
    const Draft* draft_ = nullptr;
    const Scenario* scenario_ = nullptr;
    const Prices* prices_ = nullptr;
    int index_ = 0;
    const Shipment* shipment_ = nullptr;
    /// Where in its range a journey on new trains takes place.
    double lateness_ = 0;
    double noise_ = 0;
    std::array<std::vector<Option>, 2> options_;
    Choice candidate_;
    Choice best_;
};

} // namespace swy::freight
