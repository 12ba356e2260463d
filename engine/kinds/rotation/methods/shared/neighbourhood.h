#pragma once

#include "engine/core/random.h"
#include "engine/kinds/rotation/methods/shared/rewiring.h"

namespace swy::rotation {

/// Draws random changes of a draft. Each starts from one seat, and may come out empty.
class Neighbourhood {
public:
    Neighbourhood(const Draft& draft, Random& random);

    /// Another next trip, from about the same place and time.
    const Rewiring& drawExchange(int seat);
    /// Of any sort that the scenario and the layer give a reason for.
    const Rewiring& draw(int seat);

private:
    /// The trips of each station and fleet by time, and each seat's place among them.
    struct Board {
        std::vector<std::vector<int>> trips;
        /// For each trip, its fleets with their places.
        std::vector<std::vector<std::pair<int, int>>> places;
    };

    [[nodiscard]] Board boardOf(bool isOfArrivals) const;
    /// Another trip of the board's list for that station and fleet, mostly a close one in time.
    [[nodiscard]] int tripNear(const Board& board, int station, int trip, int fleet);
    /// Any of them; `none` if the trip has no vehicle of the fleet.
    [[nodiscard]] int seatOfFleet(int trip, int fleet);
    /// The next or the previous seat of its rotation.
    [[nodiscard]] int neighbourOf(int seat, bool looksAhead) const;
    /// A seat for this one to go on to, or `none`.
    [[nodiscard]] int drawTarget(int seat);
    [[nodiscard]] int drawWorkshop(int seat);
    /// The trip of the train of `to` that follows `other` as `to` follows `from`.
    [[nodiscard]] int counterpart(int from, int to, int other) const;

    /// With `isWhole`, the whole train is handed over where the configurations allow it.
    void connect(int seat, int target, bool isWhole);
    /// With `isWhole`, for all vehicles of the trip that need maintenance.
    /// The fleet's workshop with the fewest km from the station, or to it; now and then any other.
    [[nodiscard]] int drawWorkshopNear(int station, int fleet, bool isFromStation);
    /// Mostly none, and always where no stretch is too long.
    [[nodiscard]] std::optional<Draft::Service> drawRelay(int seat);
    [[nodiscard]] Draft::Service drawService(int seat);
    void setService(int seat, Draft::Service service, bool isWhole);
    /// Turns as another trip of the same train does.
    void copyPattern(int seat);
    /// Makes one turn, the present one or another, for all trips of the train.
    void exchangeOnAllDays(int seat);
    /// Adds, removes or moves a maintenance.
    void changeMaintenance(int seat);
    /// Turns the vehicle, or each train that it is in, on a run of trips.
    void turnVehicle(int seat);
    /// Another order or orientation of the same vehicles.
    void recompose(int trip);

    const Draft& draft_;
    const Scenario& scenario_;
    Random& random_;
    Rewiring rewiring_;
    Board arrivals_;
    Board departures_;
    std::vector<std::vector<int>> tripsOfTrain_;
    /// For each trip, those that it is locked to turn into.
    std::vector<std::vector<int>> forced_;
};

} // namespace swy::rotation
