#pragma once

#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/methods/shared/sides.h"

namespace swy::freight {

/// A plan under search, in which a shipment takes one transfer at most. Its trains keep all rules but the yards'
/// capacities. Each has a time that it wishes for at its hub, and gets the nearest that its connections allow.
class Draft {
public:
    static constexpr int longAgo = -Distances::never;
    /// In place of a tour, for a shipment whose end is the hub.
    static constexpr int atHub = -2;

    /// A pickup or a delivery; one without shipments is a free place in its list.
    struct Tour {
        int hub = 0;
        /// From the far end to the hub.
        std::vector<int> shipments{};
        int cars = 0;
        double km = 0;
        /// At the hub, on its side's clock.
        int soonest = longAgo;
        /// What its connections add to that; the sum must not pass 0.
        int opposite = longAgo;
        // On the true clock.
        int wish = 0;
        int time = 0;
        int standingCars = 0;
        bool isLocked = false;
    };

    struct Transfer {
        std::array<int, 2> hubs{};
        int cars = 0;
        /// Of its shipments on each side.
        std::array<int, 2> soonest{longAgo, longAgo};
        int wish = 0;
        int time = 0;
        std::array<int, 2> standingCars{};
        bool isLocked = false;

        [[nodiscard]] bool isRun() const { return cars > 0 || isLocked; }
    };

    /// One that is not placed may keep some of its trains.
    struct Journey {
        std::array<int, 2> tours{none, none};
        int transfer = none;
        bool isDirect = false;
        bool isPlaced = false;
        bool isLocked = false;
    };

    /// With the scenario's locked trains and no shipment placed, but for those locked to a direct train.
    explicit Draft(const Scenario& scenario);

    /// Takes over as much of `trains` as keeps the rules.
    void adopt(const Trains& trains);

    [[nodiscard]] const Scenario& scenario() const { return *scenario_; }
    [[nodiscard]] const std::vector<Tour>& tours(int side) const { return tours_[side]; }
    [[nodiscard]] const std::vector<Transfer>& transfers() const { return transfers_; }
    [[nodiscard]] const Journey& journey(int shipment) const { return journeys_[shipment]; }
    [[nodiscard]] bool isTight(int hub) const { return isTight_[hub] != 0; }
    [[nodiscard]] int tourCount(int side) const { return tourCounts_[side]; }
    /// Deliveries less pickups.
    [[nodiscard]] int engineBalance() const { return tourCounts_[outbound] - tourCounts_[inbound]; }
    /// Sorted; for a tight hub.
    [[nodiscard]] const std::vector<Change>& yard(int hub) const { return yards_[hub]; }
    /// When the tour would reach its hub with `shipment`, unless that is `none`, before `position`.
    [[nodiscard]] int soonestWith(int side, const Tour& tour, int shipment, int position) const;

    // Times and yards are out of date after these, until `schedule`.
    [[nodiscard]] int openTour(int side, int hub);
    [[nodiscard]] int openTransfer(int from, int to);
    void board(int shipment, int side, int tour, int position);
    void boardTransfer(int shipment, int transfer);
    void place(int shipment, bool isDirect);
    /// Takes it off its tour on that side and off its transfer, unless they are locked.
    void unplace(int shipment, int side);
    void setWish(int side, int tour, int time) { tours_[side][tour].wish = time; }
    void setTransferWish(int transfer, int time) { transfers_[transfer].wish = time; }
    /// For the trains at a hub between two times.
    void shiftWishes(int hub, int from, int to, int minutes);

    void schedule();
    /// Lets no delivery wait in a tight yard longer than it must.
    void hurry();

private:
    void add(const Working& working, bool isLocked, int wish);
    void measure(int side, Tour& tour) const;
    [[nodiscard]] int hubOf(int shipment, int side) const;
    [[nodiscard]] int soonestOf(int shipment, int side) const;
    [[nodiscard]] bool isSound(int shipment) const;
    void connect();
    void connect(int side, Tour& tour) const;
    /// The time at the hub that its connections ask for. A delivery waits for its pickups' soonest times, or their
    /// present ones.
    [[nodiscard]] int tieOf(int side, const Tour& tour, bool followsPickups) const;
    void fillYards();

    const Scenario* scenario_;
    std::array<std::vector<Tour>, 2> tours_;
    std::vector<Transfer> transfers_;
    std::vector<Journey> journeys_;
    std::vector<char> isTight_;
    std::array<int, 2> tourCounts_{};
    std::vector<std::vector<Change>> yards_;
};

} // namespace swy::freight
