#pragma once

#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/methods/shared/sides.h"

namespace swy::freight {

/// A plan under search, in which a shipment takes one transfer at most. Its trains keep all rules but the yards'
/// capacities.
///
/// A shipment goes direct, or has a tour on each side (see sides.h), with a transfer between them if their hubs differ.
/// Times are not edited: each train has a time that it wishes for at its hub, and `schedule` gives it the nearest that
/// its connections allow. Transfers are timed first, then deliveries, then pickups, each within what the earlier ones
/// leave, so one pass is enough.
///
/// draft.cpp edits the trains, draft_times.cpp times them, and draft_adoption.cpp takes them over from a plan.
class Draft {
public:
    /// As a soonest time: nothing holds the train back.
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
        // When it would like to reach or leave the hub, and when it does; on the true clock.
        int wish = 0;
        int time = 0;
        /// Its cars that change trains in the yard, and so take up space there.
        int standingCars = 0;
        bool isLocked = false;
    };

    struct Transfer {
        /// For each side: where it leaves, and where it arrives.
        std::array<int, 2> hubs{};
        int cars = 0;
        /// For each side, the soonest that all its shipments are at that side's hub, on that side's clock.
        std::array<int, 2> soonest{longAgo, longAgo};
        // When it would like to leave, and when it does; on the true clock.
        int wish = 0;
        int time = 0;
        /// For each side, its cars that change to or from a tour there.
        std::array<int, 2> standingCars{};
        bool isLocked = false;

        /// If not, it is a free place in its list.
        [[nodiscard]] bool isRun() const { return cars > 0 || isLocked; }
    };

    /// The trains of one shipment. One that is not placed may keep some of them.
    struct Journey {
        /// For each side: a tour, `atHub` or `none`.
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
    /// Whether its yard could overflow at all. Only such yards are followed.
    [[nodiscard]] bool isTight(int hub) const { return isTight_[hub] != 0; }
    [[nodiscard]] int tourCount(int side) const { return tourCounts_[side]; }
    /// Deliveries less pickups.
    [[nodiscard]] int engineBalance() const { return tourCounts_[outbound] - tourCounts_[inbound]; }
    /// The cars that come and go, by time; empty unless the hub is tight.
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
    /// For the deliveries and transfers that leave a hub between two times.
    void shiftWishes(int hub, int from, int to, int minutes);

    /// Brings the connections, the times and the yards up to date.
    void schedule();
    /// Lets no delivery wait in a tight yard longer than it must.
    void hurry();

private:
    /// Which times of its pickups a delivery waits for.
    enum class PickupTimes { Soonest, Present };

    /// Leaves out the shipments that already have a train of that sort.
    void add(const Working& working, bool isLocked, int wish);
    [[nodiscard]] bool hasTrain(int shipment, TrainType type) const;
    /// Places a shipment whose trains were added, if it lacks none.
    void completeJourney(int shipment);
    /// Whether it is placed, and its trains keep their limits and meet in time. Needs `connect`.
    [[nodiscard]] bool isSound(int shipment) const;
    [[nodiscard]] bool isSoundOn(int side, int shipment, int lag) const;

    /// Works out the tour's cars, km and soonest time.
    void measure(int side, Tour& tour) const;
    [[nodiscard]] int hubOf(int shipment, int side) const;
    /// When it can be at its hub on that side, on that side's clock.
    [[nodiscard]] int soonestOf(int shipment, int side) const;

    /// Works out what the placed shipments ask of their trains, and counts the tours.
    void connect();
    void connectTransfers();
    void connectTour(int side, Tour& tour) const;
    /// The last arrival that makes all its connections. Needs the times of transfers and deliveries.
    [[nodiscard]] int latestArrivalOf(const Tour& pickup) const;
    /// The first departure that has all its shipments. Needs the times of transfers.
    [[nodiscard]] int earliestDepartureOf(const Tour& delivery, PickupTimes pickupTimes) const;
    void fillYards();
    /// For assertions: whether the trains' cars agree with the journeys.
    [[nodiscard]] bool areLoadsRight() const;

    const Scenario* scenario_;
    std::array<std::vector<Tour>, 2> tours_;
    std::vector<Transfer> transfers_;
    std::vector<Journey> journeys_;
    /// For each hub.
    std::vector<char> isTight_;
    std::array<int, 2> tourCounts_{};
    std::vector<std::vector<Change>> yards_;
};

} // namespace swy::freight
