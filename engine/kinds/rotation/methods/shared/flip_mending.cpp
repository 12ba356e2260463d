#include "engine/kinds/rotation/methods/shared/flip_mending.h"

#include "engine/core/assertion.h"
#include "engine/kinds/rotation/methods/shared/annealing.h"
#include "engine/kinds/rotation/methods/shared/chains.h"
#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <algorithm>

namespace swy::rotation {
namespace {

// How many exchanges are drawn before the mender pays for one, and among how many it then chooses. More take longer,
// and may mend more cheaply.
constexpr int freeTriesPerSeat = 20;
constexpr int mostFreeTries = 4000;
constexpr int paidTriesPerSeat = 10;
constexpr int mostPaidTries = 2000;
/// A free exchange that mends nothing counts as so many more tries, since it took a pass over all seats to see that.
constexpr int triesPerRecount = 4;
/// An exchange that costs no more than this is free.
constexpr double freeTolerance = 1e-6;

bool hasSymmetricComposition(const Draft& draft, int trip) {
    const Catalogue& catalogue = draft.context().catalogue;
    const std::vector<int>& admitted = catalogue.menuOf(trip).compositions;
    const int configuration = catalogue.compositions()[draft.compositions()[trip]].configuration;
    return std::any_of(admitted.begin(), admitted.end(), [&](int composition) {
        return catalogue.compositions()[composition].flipped == composition &&
               catalogue.compositions()[composition].configuration == configuration;
    });
}

/// The rotations that would bring a vehicle back the wrong way round, and the seats on them.
struct OddRotations {
    int count = 0;
    std::vector<int> seats{};

    explicit OddRotations(const Draft& draft) {
        std::vector<bool> isSeen(draft.seatCount());
        // A train that is never split may come back reversed if it looks the same that way.
        for (const Chain& chain : chainsOf(draft, false)) {
            const std::size_t before = seats.size();
            bool isOdd = false;
            for (const int trip : chain.trips) {
                isOdd = isOdd != draft.leg(draft.firstSeat(trip)).flips;
                seats.push_back(draft.firstSeat(trip));
                std::fill(isSeen.begin() + draft.firstSeat(trip), isSeen.begin() + draft.firstSeat(trip + 1), true);
            }
            keepIf(isOdd && !hasSymmetricComposition(draft, chain.trips.front()), before);
        }

        for (int start = 0; start < draft.seatCount(); ++start) {
            const std::size_t before = seats.size();
            bool isOdd = false;
            for (int seat = start; !isSeen[seat]; seat = draft.link(seat).next) {
                isSeen[seat] = true;
                isOdd = isOdd != draft.leg(seat).flips;
                seats.push_back(seat);
            }
            keepIf(isOdd && draft.vehicle(start).orientation != Orientation::Neither, before);
        }
    }

    /// Counts the rotation whose seats were just added, or takes them back.
    void keepIf(bool isFaulty, std::size_t sizeBefore) {
        if (isFaulty) {
            ++count;
        } else {
            seats.resize(sizeBefore);
        }
    }
};

/// An exchange between two odd rotations joins them into an even one; a turnaround mends one alone.
class FlipMender {
public:
    FlipMender(Draft& draft, Random& random, const std::function<bool()>& shouldStop)
        : draft_(draft), random_(random), shouldStop_(shouldStop), neighbourhood_(draft, random), odd_(draft),
          fault_(faultCost(draft)) {}

    void run() {
        do {
            exchangeForFree();
        } while (odd_.count > 0 && !shouldStop_() && payForOne());
        SWY_ASSERT(draft_.hasTrueScore());
    }

private:
    [[nodiscard]] double energy() const {
        return draft_.score().cost + fault_ * (draft_.score().faults + draft_.score().overruns);
    }
    [[nodiscard]] int drawSeat() { return odd_.seats[random_.below(odd_.seats.size())]; }

    /// Keeps the change just made if it leaves at most `most` odd rotations.
    bool keepWith(int most) {
        OddRotations after(draft_);
        if (after.count > most) {
            draft_.undo();
            return false;
        }
        odd_ = std::move(after);
        return true;
    }

    void exchangeForFree() {
        const int patience = std::min(mostFreeTries, freeTriesPerSeat * draft_.seatCount());
        for (int idle = 0; idle < patience && odd_.count > 0 && !shouldStop_(); ++idle) {
            const Rewiring& rewiring = neighbourhood_.drawExchange(drawSeat());
            const double before = energy();
            const int count = odd_.count;
            draft_.apply(rewiring.change());
            if (rewiring.isEmpty() || energy() > before + freeTolerance) {
                draft_.undo();
            } else if (keepWith(count) && odd_.count < count) {
                idle = 0;
            } else {
                idle += triesPerRecount;
            }
        }
    }

    [[nodiscard]] Draft::Change turnaroundAfter(int seat) const {
        Rewiring rewiring(draft_);
        const int trip = draft_.tripOf(seat);
        for (int other = draft_.firstSeat(trip); other < draft_.firstSeat(trip + 1); ++other) {
            if (other == seat || draft_.leg(seat).isUnit) {
                rewiring.setFlip(other, draft_.leg(seat).flips ? Draft::Flip::No : Draft::Flip::Yes);
            }
        }
        return rewiring.change();
    }

    /// Makes the cheapest change that mends a rotation and breaks no rule. Returns whether it found one.
    bool payForOne() {
        std::vector<Draft::Change> changes;
        for (const int seat : odd_.seats) {
            changes.push_back(turnaroundAfter(seat));
        }
        for (int draw = std::min(mostPaidTries, paidTriesPerSeat * draft_.seatCount()); draw > 0; --draw) {
            changes.push_back(neighbourhood_.drawExchange(drawSeat()).change());
        }

        std::vector<std::pair<double, int>> cheapestFirst;
        for (int index = 0; index < std::ssize(changes); ++index) {
            const double before = energy();
            draft_.apply(changes[index]);
            if (const double extra = energy() - before; extra < fault_ / 2 && !changes[index].links.empty()) {
                cheapestFirst.emplace_back(extra, index);
            }
            draft_.undo();
        }

        std::sort(cheapestFirst.begin(), cheapestFirst.end());
        return std::any_of(cheapestFirst.begin(), cheapestFirst.end(), [&](const auto& entry) {
            draft_.apply(changes[entry.second]);
            return keepWith(odd_.count - 1);
        });
    }

    Draft& draft_;
    Random& random_;
    const std::function<bool()>& shouldStop_;
    Neighbourhood neighbourhood_;
    OddRotations odd_;
    double fault_;
};

} // namespace

void evenOutFlips(Draft& draft, Random& random, const std::function<bool()>& shouldStop) {
    if (draft.context().catalogue.tellsDirections()) {
        FlipMender(draft, random, shouldStop).run();
    }
}

} // namespace swy::rotation
