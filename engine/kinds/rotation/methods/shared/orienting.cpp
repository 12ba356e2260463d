#include "engine/kinds/rotation/methods/shared/orienting.h"

#include "engine/kinds/rotation/methods/shared/annealing.h"
#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <algorithm>
#include <numeric>

namespace swy::rotation {
namespace {

/// Trips that one train runs in turn without being split.
struct Chain {
    std::vector<int> trips;
    bool isClosed = false;
};

int nextAsUnit(const Draft& draft, int trip) {
    const int seat = draft.firstSeat(trip);
    return draft.sizeOf(trip) > 1 && draft.leg(seat).isUnit ? draft.tripOf(draft.link(seat).next) : none;
}

/// Of the trips with several vehicles.
std::vector<Chain> chainsOf(const Draft& draft, bool wantsOpenOnes) {
    const auto count = static_cast<int>(draft.compositions().size());
    std::vector<bool> isSeen(count);
    std::vector<Chain> chains;
    for (const bool isClosed : {false, true}) {
        for (int start = 0; start < count; ++start) {
            if (isSeen[start] || draft.sizeOf(start) == 1 ||
                (!isClosed && draft.leg(draft.previous(draft.firstSeat(start))).isUnit)) {
                continue;
            }
            Chain* chain = isClosed || wantsOpenOnes ? &chains.emplace_back(Chain{{}, isClosed}) : nullptr;
            for (int trip = start; trip != none && !isSeen[trip]; trip = nextAsUnit(draft, trip)) {
                isSeen[trip] = true;
                if (chain != nullptr) {
                    chain->trips.push_back(trip);
                }
            }
        }
    }
    return chains;
}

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

class Orienter {
public:
    Orienter(const Draft& coarse, Random& random)
        : coarse_(coarse), catalogue_(coarse.context().catalogue), compositions_(coarse.compositions()),
          wanted_(coarse.seatCount()), newSeats_(wanted_.size()) {
        std::vector<bool> isSeen(wanted_.size());
        for (int start = 0; start < coarse.seatCount(); ++start) {
            bool isTurned = random.below(2) == 0;
            for (int seat = start; !isSeen[seat]; seat = coarse.link(seat).next) {
                isSeen[seat] = true;
                const Vehicle& vehicle = coarse.vehicle(seat);
                const Orientation orientation = isTurned ? Orientation::Tack : Orientation::Tick;
                wanted_[seat] = {vehicle.fleet,
                                 vehicle.orientation == Orientation::Neither ? Orientation::Neither : orientation};
                isTurned = isTurned != coarse.leg(seat).flips;
            }
        }
    }

    Draft run() {
        for (int trip = 0; trip < std::ssize(compositions_); ++trip) {
            if (coarse_.sizeOf(trip) == 1) {
                seat({{trip}});
            }
        }
        const std::vector<Chain> chains = chainsOf(coarse_, true);
        for (const Chain& chain : chains) {
            seat(chain);
        }
        std::vector<Draft::Link> links(wanted_.size());
        for (int old = 0; old < coarse_.seatCount(); ++old) {
            links[newSeats_[old]] = {newSeats_[coarse_.link(old).next], coarse_.link(old).workshop};
        }
        for (const Chain& chain : chains) {
            // The vehicles of a train that comes back reversed have changed places.
            const int last = chain.trips.back();
            const int size = coarse_.sizeOf(last);
            for (int position = 0;
                 chain.isClosed && derived(last) == compositions_[chain.trips.front()] && position < size; ++position) {
                links[coarse_.firstSeat(last) + position].next =
                    coarse_.firstSeat(chain.trips.front()) + (flipsAfter(last) ? size - 1 - position : position);
            }
        }
        return {coarse_.context(), Layer::Fine, compositions_, links};
    }

private:
    [[nodiscard]] bool flipsAfter(int trip) const { return coarse_.leg(coarse_.firstSeat(trip)).flips; }
    [[nodiscard]] int after(int trip, int composition) const {
        return flipsAfter(trip) ? catalogue_.compositions()[composition].flipped : composition;
    }
    [[nodiscard]] int derived(int trip) const { return after(trip, compositions_[trip]); }

    [[nodiscard]] Composition wantedOn(int trip) const {
        return {wanted_.begin() + coarse_.firstSeat(trip), wanted_.begin() + coarse_.firstSeat(trip + 1)};
    }

    /// How well a composition at the start of `trips` suits them.
    [[nodiscard]] int meritOf(int first, std::span<const int> trips, bool isClosed) const {
        const Composition wanted = wantedOn(trips.front());
        const Composition& vehicles = catalogue_.compositions()[first].vehicles;
        const std::vector<int> positions = matchVehicles(wanted, vehicles);
        int merit = 0;
        for (std::size_t index = 0; index < wanted.size() && !isClosed; ++index) {
            merit += wanted[index] == vehicles[positions[index]] ? 2 : 0;
        }
        int composition = first;
        for (const int trip : trips) {
            merit += catalogue_.admits(trip, composition) ? 1 : 0;
            composition = after(trip, composition);
        }
        return merit + (isClosed && composition == first ? 2 : 0);
    }

    void choose(std::span<const int> trips, bool isClosed) {
        const int trip = trips.front();
        const int configuration = catalogue_.compositions()[compositions_[trip]].configuration;
        int bestMerit = -1;
        for (const int candidate : catalogue_.menuOf(trip).compositions) {
            if (const int merit = catalogue_.compositions()[candidate].configuration == configuration
                                      ? meritOf(candidate, trips, isClosed)
                                      : -1;
                merit > bestMerit) {
                bestMerit = merit;
                compositions_[trip] = candidate;
            }
        }
        int old = coarse_.firstSeat(trip);
        for (const int position :
             matchVehicles(wantedOn(trip), catalogue_.compositions()[compositions_[trip]].vehicles)) {
            newSeats_[old++] = coarse_.firstSeat(trip) + position;
        }
    }

    void seat(const Chain& chain) {
        choose(chain.trips, chain.isClosed);
        for (std::size_t index = 1; index < chain.trips.size(); ++index) {
            const int before = chain.trips[index - 1];
            const int trip = chain.trips[index];
            if (!catalogue_.admits(trip, derived(before))) {
                choose(std::span(chain.trips).subspan(index), false);
                continue;
            }
            compositions_[trip] = derived(before);
            const int size = coarse_.sizeOf(trip);
            for (int old = coarse_.firstSeat(before); old < coarse_.firstSeat(before + 1); ++old) {
                const int position = newSeats_[old] - coarse_.firstSeat(before);
                newSeats_[coarse_.link(old).next] =
                    coarse_.firstSeat(trip) + (flipsAfter(before) ? size - 1 - position : position);
            }
        }
    }

    const Draft& coarse_;
    const Catalogue& catalogue_;
    std::vector<int> compositions_;
    /// For each old seat, the vehicle as its rotation brings it.
    std::vector<Vehicle> wanted_;
    std::vector<int> newSeats_;
};

} // namespace

void evenOutFlips(Draft& draft, Random& random, const std::function<bool()>& shouldStop) {
    if (draft.context().catalogue.tellsDirections()) {
        FlipMender(draft, random, shouldStop).run();
    }
}

Draft oriented(const Draft& coarse, Random& random) {
    return Orienter(coarse, random).run();
}

} // namespace swy::rotation
