// Backtracking over the vehicles that go apart. Alike vehicles of a train may change names all the way from where it is
// made up to where it is split, so it is enough to try their positions where they join. Even those matter for the km
// between maintenances only. Neither holds if units can hurt, since positions decide what is a unit.

#include "engine/kinds/rotation/methods/exact/seating.h"

#include "engine/core/assertion.h"
#include "engine/kinds/rotation/check.h"

namespace swy::rotation {
namespace {

/// The checker adds up the same costs in another order.
constexpr double costRounding = 1e-12;

class Seating {
public:
    Seating(const Context& context, const ArcChoice& choice, RotationReporter& reporter)
        : scenario_(context.scenario), choice_(choice), reporter_(reporter), unitsCanHurt_(unitsCanHurt(context)) {
        for (int trip = 0; trip < std::ssize(choice.compositions); ++trip) {
            firstSeats_.push_back(static_cast<int>(seats_.size()));
            for (const Vehicle& vehicle : choice.compositions[trip]) {
                seats_.push_back({trip, vehicle});
            }
        }
        firstSeats_.push_back(static_cast<int>(seats_.size()));

        for (const Arc* arc : choice.arcs) {
            if (!arc->isUnit) {
                apart_.push_back(arc);
                continue;
            }
            const auto size = static_cast<int>(arc->vehicles.size());
            for (int position = 0; position < size; ++position) {
                join(firstSeats_[arc->from] + position,
                     firstSeats_[arc->to] + positionAfter(arc->flips, position, size), arc);
            }
        }
    }

    void run() {
        for (int seat = 0; seat < std::ssize(seats_); ++seat) {
            if (overruns(seat)) {
                return;
            }
        }
        seatFrom(0);
    }

private:
    struct Seat {
        int trip = 0;
        Vehicle vehicle{};
        int previous = none;
        int next = none;
        /// To the next.
        const Arc* arc = nullptr;
    };

    void join(int from, int to, const Arc* arc) {
        SWY_ASSERT(seats_[from].next == none && seats_[to].previous == none);
        seats_[from].next = to;
        seats_[from].arc = arc;
        seats_[to].previous = from;
    }

    /// Whether what is known of the stretch through the seat is too long already, or a ring without a maintenance.
    [[nodiscard]] bool overruns(int seat) const {
        const int fleet = seats_[seat].vehicle.fleet;
        if (!scenario_.fleets[fleet].maintenance) {
            return false;
        }

        double km = 0;
        for (int ahead = seat;;) {
            const Seat& here = seats_[ahead];
            km += scenario_.trips[here.trip].km;
            if (here.next == none) {
                break;
            }
            km += here.arc->transfer->kmBefore;
            if (here.arc->transfer->isMaintained) {
                break;
            }
            ahead = here.next;
            if (ahead == seat) {
                return km > 0;
            }
        }

        for (int behind = seats_[seat].previous; behind != none; behind = seats_[behind].previous) {
            const Transfer& transfer = *seats_[behind].arc->transfer;
            if (transfer.isMaintained) {
                km += transfer.kmAfter;
                break;
            }
            km += scenario_.trips[seats_[behind].trip].km + transfer.kmBefore;
        }
        return km > rangeOf(scenario_, {fleet});
    }

    /// The trip's seats for such a vehicle that lack the neighbour `side`: all of them, or the first.
    [[nodiscard]] std::vector<int> openSeats(int trip, Vehicle vehicle, int Seat::*side, bool wantsAll) const {
        std::vector<int> open;
        for (int seat = firstSeats_[trip]; seat < firstSeats_[trip + 1]; ++seat) {
            if (seats_[seat].vehicle == vehicle && seats_[seat].*side == none && (wantsAll || open.empty())) {
                open.push_back(seat);
            }
        }
        SWY_ASSERT(!open.empty());
        return open;
    }

    /// Seats the vehicles of `apart_` from `index` on. Returns whether the search is over.
    bool seatFrom(std::size_t index) {
        if (reporter_.shouldStop()) {
            return true;
        }
        if (index == apart_.size()) {
            return offer();
        }

        const Arc& arc = *apart_[index];
        const Vehicle leaving = arc.vehicles.front();
        const bool seatMatters = unitsCanHurt_ || scenario_.fleets[leaving.fleet].maintenance.has_value();
        for (const int from : openSeats(arc.from, leaving, &Seat::next, unitsCanHurt_)) {
            for (const int to : openSeats(arc.to, arc.arriving().front(), &Seat::previous, seatMatters)) {
                join(from, to, &arc);
                if (!overruns(from) && !overruns(to) && seatFrom(index + 1)) {
                    return true;
                }
                seats_[from].next = none;
                seats_[to].previous = none;
            }
        }
        return false;
    }

    /// Returns whether the plan is valid and costs no more than the choice.
    bool offer() {
        Rotations plan{choice_.compositions};
        for (int index = 0; index < std::ssize(seats_); ++index) {
            const Seat& seat = seats_[index];
            plan.connections.push_back({seat.trip, index - firstSeats_[seat.trip], seat.arc->to,
                                        seat.next - firstSeats_[seat.arc->to], seat.arc->transfer->steps});
        }

        const Assessment assessment = assess(scenario_, plan);
        if (!assessment.violations.empty()) {
            return false;
        }
        reporter_.offer(std::move(plan));
        return assessment.cost() <= choice_.cost * (1 + costRounding);
    }

    const Scenario& scenario_;
    const ArcChoice& choice_;
    RotationReporter& reporter_;
    bool unitsCanHurt_;
    /// For each trip, and once more for the end.
    std::vector<int> firstSeats_;
    std::vector<Seat> seats_;
    std::vector<const Arc*> apart_;
};

} // namespace

void offerSeatings(const Context& context, const ArcChoice& choice, RotationReporter& reporter) {
    Seating(context, choice, reporter).run();
}

} // namespace swy::rotation
