#include "engine/kinds/rotation/methods/shared/orienting.h"

#include "engine/kinds/rotation/methods/shared/chains.h"
#include "engine/kinds/rotation/methods/shared/rewiring.h"

namespace swy::rotation {
namespace {

// How well a composition suits a chain. A vehicle that faces as its rotation brings it, or a closed chain that comes
// back as it left, counts for more than a trip that admits the composition.
constexpr int meritOfOrientation = 2;
constexpr int meritOfClosing = 2;
constexpr int meritOfTrip = 1;

/// Follows each rotation from a random orientation, and then gives each chain the composition that suits it best. "Old"
/// seats are those of the coarse draft, and "new" ones those of the same vehicles in the result.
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
                wanted_[seat] = coarse.vehicle(seat);
                if (wanted_[seat].orientation != Orientation::Neither) {
                    wanted_[seat].orientation = isTurned ? Orientation::Tack : Orientation::Tick;
                }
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
            links[newSeats_[old]] = {newSeats_[coarse_.link(old).next], coarse_.link(old).service};
        }
        for (const Chain& chain : chains) {
            if (chain.isClosed && derived(chain.trips.back()) == compositions_[chain.trips.front()]) {
                close(chain, links);
            }
        }
        return {coarse_.context(), Layer::Fine, compositions_, links};
    }

private:
    [[nodiscard]] bool flipsAfter(int trip) const { return coarse_.leg(coarse_.firstSeat(trip)).flips; }
    [[nodiscard]] int after(int trip, int composition) const {
        return flipsAfter(trip) ? catalogue_.compositions()[composition].flipped : composition;
    }
    /// What the trip's train is on its next trip, if it stays whole.
    [[nodiscard]] int derived(int trip) const { return after(trip, compositions_[trip]); }

    /// The vehicles of a train that comes back reversed have changed places.
    void close(const Chain& chain, std::vector<Draft::Link>& links) const {
        const int last = chain.trips.back();
        const int size = coarse_.sizeOf(last);
        for (int position = 0; position < size; ++position) {
            links[coarse_.firstSeat(last) + position].next =
                coarse_.firstSeat(chain.trips.front()) + positionAfter(flipsAfter(last), position, size);
        }
    }

    [[nodiscard]] Composition wantedOn(int trip) const {
        return {wanted_.begin() + coarse_.firstSeat(trip), wanted_.begin() + coarse_.firstSeat(trip + 1)};
    }

    /// How well a composition at the start of `trips` suits them.
    [[nodiscard]] int meritOf(int first, std::span<const int> trips, bool isClosed) const {
        const Composition wanted = wantedOn(trips.front());
        const Composition& vehicles = catalogue_.compositions()[first].vehicles;
        const std::vector<int> positions = matchVehicles(wanted, vehicles);
        int merit = 0;
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            if (!isClosed && wanted[index] == vehicles[positions[index]]) {
                merit += meritOfOrientation;
            }
        }

        int composition = first;
        for (const int trip : trips) {
            if (catalogue_.admits(trip, composition)) {
                merit += meritOfTrip;
            }
            composition = after(trip, composition);
        }
        if (isClosed && composition == first) {
            merit += meritOfClosing;
        }
        return merit;
    }

    /// Decides the composition and the new seats of the first of `trips`.
    void choose(std::span<const int> trips, bool isClosed) {
        const int trip = trips.front();
        const int configuration = catalogue_.compositions()[compositions_[trip]].configuration;
        int bestMerit = -1;
        for (const int candidate : catalogue_.menuOf(trip).compositions) {
            if (catalogue_.compositions()[candidate].configuration != configuration) {
                continue;
            }
            if (const int merit = meritOf(candidate, trips, isClosed); merit > bestMerit) {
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

    /// Hands the composition down the chain, and chooses anew where a trip does not admit it.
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
                    coarse_.firstSeat(trip) + positionAfter(flipsAfter(before), position, size);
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
