#pragma once

#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/methods/shared/sides.h"

namespace swy::freight {

/// A plan under search. Its trains keep all rules but the yards' capacities.
///
/// A shipment goes direct, or has a tour on each side (see sides.h), with a chain of transfers between them if their
/// hubs differ. Times are not edited: each train has a time that it wishes for at its hub, and `schedule` gives it the
/// nearest that its connections allow. Transfers are timed first, each after those that feed it, then deliveries, then
/// pickups, each within what the earlier ones leave.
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
        /// For each side, its cars that change trains there.
        std::array<int, 2> standingCars{};
        bool isLocked = false;

        /// If not, it is a free place in its list.
        [[nodiscard]] bool isRun() const { return cars > 0 || isLocked; }
    };

    /// The trains of one shipment. One that is not placed may keep some of them.
    struct Journey {
        /// For each side: a tour, `atHub` or `none`.
        std::array<int, 2> tours{none, none};
        /// In the order in which it rides them, if it is placed.
        std::vector<int> transfers{};
        bool isDirect = false;
        bool isPlaced = false;
        bool isLocked = false;

        /// The first transfer or the last; it must have one.
        [[nodiscard]] int transferOn(int side) const { return side == inbound ? transfers.front() : transfers.back(); }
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
    /// Whether all connections can be made.
    [[nodiscard]] bool isInTime() const;
    /// Whether a shipment takes several transfers, so that one transfer can hold up another.
    [[nodiscard]] bool hasChains() const { return !changes_.empty(); }
    /// When the tour would reach its hub with `shipment`, unless that is `none`, before `position`.
    [[nodiscard]] int soonestWith(int side, const Tour& tour, int shipment, int position) const;

    // Times and yards are out of date after these, until `schedule`.
    [[nodiscard]] int openTour(int side, int hub);
    [[nodiscard]] int openTransfer(int from, int to);
    void board(int shipment, int side, int tour, int position);
    /// As its last so far, even if it is on it already.
    void boardTransfer(int shipment, int transfer);
    void place(int shipment, bool isDirect);
    /// Takes it off its tour on that side and off its transfers, unless they are locked.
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

    /// For each side, the transfer that is nearer to it, of two that a shipment takes in a row.
    using TransferChange = std::array<int, 2>;

    /// Leaves out the shipments that already have a train of that sort.
    void add(const Working& working, bool isLocked, int wish);
    [[nodiscard]] bool hasTrain(int shipment, const Working& working) const;
    /// Gives each locked train that `trains` have their time as its wish.
    void adoptTimesOfLocks(const Trains& trains);
    /// Places a shipment whose trains were added, if it lacks none.
    void completeJourney(int shipment);
    /// Whether it is placed, and its trains keep their limits and meet in time. Needs `connect`.
    [[nodiscard]] bool isSound(int shipment) const;
    /// Whether its transfers keep their limits, and lead from its first hub to its last without a forbidden stop.
    [[nodiscard]] bool areHubsJoined(int shipment) const;
    [[nodiscard]] bool isSoundOn(int side, int shipment) const;

    /// Works out the tour's cars, km and soonest time.
    void measure(int side, Tour& tour) const;
    [[nodiscard]] int hubOf(int shipment, int side) const;
    /// When it can be at its hub on that side, on that side's clock.
    [[nodiscard]] int soonestOf(int shipment, int side) const;

    /// What its trains beyond its tour on that side add to that tour's soonest time. Needs `connectTransfers`.
    [[nodiscard]] int oppositeOf(int shipment, int side) const;

    /// Works out what the placed shipments ask of their trains, and counts the tours.
    void connect();
    void connectTransfers();
    /// Hands the soonest times on from transfer to transfer. Those that wait for each other get `never`.
    void passOnSoonest(int side);
    void timeTransfers();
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
    /// Of the placed shipments.
    std::vector<TransferChange> changes_;
    /// For each hub.
    std::vector<char> isTight_;
    std::array<int, 2> tourCounts_{};
    std::vector<std::vector<Change>> yards_;
};

} // namespace swy::freight
