#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"

namespace swy::rotation {

/// A plan under local search. It stores who follows whom and where maintenance is done; the steps in between are always
/// the cheapest that fit. Broken rules are counted, not refused. In the configuration layer, the order and orientation
/// of a composition mean nothing.
class Draft {
public:
    enum class Flip : char { Either, No, Yes };

    /// What is decided about the connection out of a seat, which is one position of one trip.
    struct Link {
        int next = 0;
        int workshop = none;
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
        bool isUnit = false;
        /// Up to the workshop, or all the way; null if there is no way. Then on from the workshop.
        const Path* path = nullptr;
        const Path* onward = nullptr;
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

    /// Each seat must keep one before it, of its own fleet.
    void apply(const Change& change);
    /// Takes back the last change.
    void undo();

    /// For the composition layer. A connection without a way has no steps.
    [[nodiscard]] Rotations rotations() const;

private:
    struct Seat {
        int trip = 0;
        int previous = 0;
        Link link{};
        Leg leg{};
    };

    [[nodiscard]] Leg cheapestLeg(int seat, int count, Flip flip, bool isCoupled) const;
    /// None if the vehicles of the trip do not go on together.
    [[nodiscard]] std::optional<Flip> flipAsUnit(int trip) const;
    void findLegs(int trip);
    /// Adds or removes all that depends on the touched trips' connections.
    void account(int sign);
    void accountTrip(int trip, int sign);
    void accountStretch(int seat, int sign);
    void accountFleets(int sign);
    void accountPattern(int from, int to, int sign);
    void touch(int trip);

    const Context* context_;
    Layer layer_;
    std::vector<int> compositions_;
    std::vector<int> firstSeats_{0};
    std::vector<Seat> seats_;
    /// For each trip.
    std::vector<std::vector<const TurnLock*>> locks_;
    /// For each train, those that follow it and how often.
    std::vector<std::vector<std::pair<int, int>>> patterns_;
    std::vector<std::int64_t> fleetMinutes_;
    Score score_;

    std::vector<int> touched_;
    std::vector<std::pair<int, Seat>> oldSeats_;
    std::vector<std::pair<int, int>> oldCompositions_;
    Score oldScore_;
    std::vector<std::int64_t> visits_;
    std::int64_t visit_ = 0;
};

} // namespace swy::rotation
