#include "engine/kinds/rotation/methods/shared/flip_mending.h"

#include "engine/kinds/rotation/methods/shared/annealing.h"
#include "engine/kinds/rotation/methods/shared/chains.h"
#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <algorithm>

namespace swy::rotation {
namespace {

bool hasSymmetricComposition(const Draft& draft, int trip) {
    const Catalogue& catalogue = draft.context().catalogue;
    const std::vector<int>& admitted = catalogue.menuOf(trip).compositions;
    const int configuration = catalogue.compositions()[draft.compositions()[trip]].configuration;
    return std::any_of(admitted.begin(), admitted.end(), [&](int composition) {
        return catalogue.compositions()[composition].flipped == composition &&
               catalogue.compositions()[composition].configuration == configuration;
    });
}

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

    void keepIf(bool isFaulty, std::size_t sizeBefore) {
        count += isFaulty ? 1 : 0;
        seats.resize(isFaulty ? seats.size() : sizeBefore);
    }
};

class FlipMender {
public:
    FlipMender(Draft& draft, Random& random, const std::function<bool()>& shouldStop)
        : draft_(draft), random_(random), shouldStop_(shouldStop), neighbourhood_(draft, random), odd_(draft),
          fault_(faultCost(draft)) {}

    void run() {
        do {
            exchangeForFree();
        } while (odd_.count > 0 && !shouldStop_() && payForOne());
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
        const int patience = std::min(4000, 20 * draft_.seatCount());
        for (int idle = 0; idle < patience && odd_.count > 0 && !shouldStop_(); ++idle) {
            const Rewiring& rewiring = neighbourhood_.drawExchange(drawSeat());
            const double before = energy();
            const int count = odd_.count;
            draft_.apply(rewiring.change());
            if (rewiring.isEmpty() || energy() > before + 1e-6) {
                draft_.undo();
            } else {
                idle = keepWith(count) && odd_.count < count ? 0 : idle + 4;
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

    bool payForOne() {
        std::vector<Draft::Change> changes;
        for (const int seat : odd_.seats) {
            changes.push_back(turnaroundAfter(seat));
        }
        for (int draw = std::min(2000, 10 * draft_.seatCount()); draw > 0; --draw) {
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
