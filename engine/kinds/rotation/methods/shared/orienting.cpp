#include "engine/kinds/rotation/methods/shared/orienting.h"

#include "engine/kinds/rotation/methods/shared/chains.h"
#include "engine/kinds/rotation/methods/shared/rewiring.h"

namespace swy::rotation {
namespace {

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

Draft oriented(const Draft& coarse, Random& random) {
    return Orienter(coarse, random).run();
}

} // namespace swy::rotation
