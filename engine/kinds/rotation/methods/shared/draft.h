#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"

#include <limits>

namespace swy::rotation {

/// A plan under local search. It stores who follows whom and where maintenance is done; the steps in between are always
/// the cheapest that fit. Broken rules are counted, not refused. In the configuration layer, the order and orientation
/// of a composition mean nothing.
class Draft {
public:
    enum class Flip : char { Either, No, Yes };

    /// Where a vehicle is maintained on its way: nowhere, in one workshop, or in two with a Relay between them.
    struct Service {
        int first = none;
        int last = none;

        [[nodiscard]] bool isDone() const { return first != none; }
        bool operator==(const Service&) const = default;
    };

    /// What is decided about the connection out of a seat, which is one position of one trip.
    struct Link {
        int next = 0;
        Service service{};
        /// For the configuration layer.
        Flip flip = Flip::Either;
    };

    /// What follows from that.
    struct Leg {
        /// With that of its time.
        double cost = 0;
        /// From the trip's departure to the next.
        int minutes = 0;
        bool flips = false;
        /// The whole train goes on as it is, so nothing is coupled.
        bool isUnit = false;
        /// Up to the first workshop, or all the way; null if there is no way. Then on from the last workshop.
        const Path* path = nullptr;
        const Path* onward = nullptr;
        /// Between these workshops; it has no legs where they are one.
        const Relay* relay = nullptr;
    };

    struct Score {
        double cost = 0;
        /// Falls as turns gather on fewer patterns, which shows the way across the plateaus of the cost.
        double scatter = 0;
        /// Connections without a way, broken locks, and vehicles too many.
        int faults = 0;
        /// Stretches that are too long for one maintenance, and by how many intervals in all.
        int overruns = 0;
        double excess = 0;

        [[nodiscard]] bool isValid() const { return faults == 0 && overruns == 0; }
    };

    /// Seats with their new links.
    struct Change {
        std::vector<std::pair<int, Link>> links{};
        /// Trips with other compositions of the same size.
        std::vector<std::pair<int, int>> compositions{};
    };

    /// Seats are numbered trip by trip.
    Draft(const Context& context, Layer layer, std::vector<int> compositions, const std::vector<Link>& links);
    /// Takes a plan in which every position has its connections; none if a composition is not in the catalogue.
    [[nodiscard]] static std::optional<Draft> of(const Context& context, Layer layer, const Rotations& rotations);

    [[nodiscard]] const Context& context() const { return *context_; }
    [[nodiscard]] Layer layer() const { return layer_; }
    [[nodiscard]] const Score& score() const { return score_; }
    [[nodiscard]] const std::vector<int>& compositions() const { return compositions_; }

    [[nodiscard]] int seatCount() const { return static_cast<int>(seats_.size()); }
    [[nodiscard]] int firstSeat(int trip) const { return firstSeats_[trip]; }
    [[nodiscard]] int sizeOf(int trip) const { return firstSeats_[trip + 1] - firstSeats_[trip]; }
    [[nodiscard]] int tripOf(int seat) const { return seats_[seat].trip; }
    [[nodiscard]] int previous(int seat) const { return seats_[seat].previous; }
    [[nodiscard]] const Link& link(int seat) const { return seats_[seat].link; }
    [[nodiscard]] const Leg& leg(int seat) const { return seats_[seat].leg; }
    [[nodiscard]] const Vehicle& vehicle(int seat) const {
        return context_->catalogue.compositions()[compositions_[tripOf(seat)]].vehicles[seat - firstSeat(tripOf(seat))];
    }
    [[nodiscard]] std::vector<Link> links() const;

    /// Each seat must keep one before it, of its own fleet. Only what the change touches is priced again.
    void apply(const Change& change);
    /// Takes back the last change.
    void undo();
    /// Whether the score, which is kept up change by change, is that of a draft made from scratch. For assertions.
    [[nodiscard]] bool hasTrueScore() const;

    /// For the composition layer. A connection without a way has no steps.
    [[nodiscard]] Rotations rotations() const;

private:
    struct Seat {
        int trip = 0;
        int previous = 0;
        Link link{};
        Leg leg{};
    };

    /// What vehicles that go together pay and wait, whichever path they take.
    struct Tariff {
        double perMinute = 0;
        double perKm = 0;
        double fixed = 0;
        int workshopMinutes = 0;
        /// The most km from one maintenance to the next.
        double range = std::numeric_limits<double>::infinity();
        /// False if they cannot have the link's service together.
        bool isPossible = true;
    };

    [[nodiscard]] Tariff tariffOf(int seat, int count, bool isCoupled) const;
    /// The ways for the three parts of a leg. Those that its service does not have are one empty way.
    struct Parts {
        std::span<const Path> firsts{};
        std::span<const Relay> relays{};
        std::span<const Path> onwards{};
    };

    [[nodiscard]] Parts partsOf(int seat) const;
    /// For `count` seats from `seat` on, which go together. Its cost is that of all of them. A leg that is
    /// out of range with just the trips at its ends is taken only if all are.
    [[nodiscard]] Leg cheapestLeg(int seat, int count, Flip flip, bool isCoupled) const;
    /// None if the vehicles of the trip do not go on together.
    [[nodiscard]] std::optional<Flip> flipAsUnit(int trip) const;
    /// What a vehicle that goes on alone must do to fit its next seat.
    [[nodiscard]] Flip flipAlone(int seat) const;
    /// Prices the connections out of the trip, as a unit or one by one, whichever is cheaper.
    void findLegs(int trip);

    /// With a `sign` of 1 it adds, and with -1 it removes, all that depends on the touched trips' connections.
    void account(int sign);
    void accountTrip(int trip, int sign);
    void accountStretch(int seat, int sign);
    void accountFleets(int sign);
    void accountPattern(int from, int to, int sign);
    /// Notes that the change affects the connections out of the trip, and saves them for `undo`.
    void touch(int trip);

    const Context* context_;
    Layer layer_;
    std::vector<int> compositions_;
    /// For each trip, and once more for the end.
    std::vector<int> firstSeats_{0};
    std::vector<Seat> seats_;
    /// For each trip.
    std::vector<std::vector<const TurnLock*>> locks_;
    /// For each train, those that follow it and how often.
    std::vector<std::vector<std::pair<int, int>>> patterns_;
    std::vector<std::int64_t> fleetMinutes_;
    Score score_;
    /// That the score has had, which says how much rounding it may hold.
    double largestCost_ = 0;

    // What the last change replaced.
    std::vector<int> touched_;
    std::vector<std::pair<int, Seat>> oldSeats_;
    std::vector<std::pair<int, int>> oldCompositions_;
    Score oldScore_;

    /// For each seat, the call of `account` that last counted its stretch; `visit_` is the present one.
    std::vector<std::int64_t> visits_;
    std::int64_t visit_ = 0;
};

} // namespace swy::rotation
