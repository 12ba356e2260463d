// Take a set of trips. The fleet's vehicles that come to one of them from outside or from a maintenance begin a run
// within the set, and each such run is within the range. So these entries are at least the set's load, which is its km
// in ranges, rounded up. Which seats the fleet has is itself open: the cut counts those that the LP leans to, and gives
// way for each that is not taken, by mixed-integer rounding.

#include "engine/kinds/rotation/methods/exact/stretch_cuts.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace swy::rotation {
namespace {

constexpr std::size_t mostTripsForCuts = 16;
/// A cut that is broken by less is not worth its row.
constexpr double leastViolation = 0.05;
/// A load this little above a whole number is not rounded up, as that may be an error of rounding.
constexpr double loadRounding = 1e-9;

class CutFinder {
public:
    CutFinder(const ArcModel& model, int fleet, std::span<const double> values)
        : model_(model), fleet_(fleet), tripCount_(static_cast<int>(model.context().scenario.trips.size())),
          arrivals_(tripCount_), passes_(tripCount_, std::vector<double>(tripCount_)) {
        for (std::size_t index = 0; index < model.arcs().size(); ++index) {
            if (const Arc& arc = model.arcs()[index]; values[index] > 0) {
                const double amount = values[index] * arc.countOf(fleet);
                arrivals_[arc.to] += amount;
                passes_[arc.from][arc.to] += arc.transfer->isMaintained ? 0 : amount;
            }
        }

        const Scenario& scenario = model.context().scenario;
        for (int trip = 0; trip < tripCount_; ++trip) {
            for (int count = 1;; ++count) {
                Seat seat{trip, scenario.trips[trip].km / rangeOf(scenario, {fleet}),
                          model.columnsWithAtLeast(trip, count, fleet)};
                for (const int column : seat.columns) {
                    seat.share += values[column];
                }
                if (seat.share < 0.5) {
                    break;
                }
                seats_.push_back(std::move(seat));
            }
        }
    }

    [[nodiscard]] std::optional<lp::Row> run() const {
        std::vector<double> entries(TripSet{1} << tripCount_);
        TripSet best = 0;
        double bestViolation = leastViolation;
        for (TripSet set = 1; set < entries.size(); ++set) {
            // From the set without its first trip.
            const int added = std::countr_zero(set);
            entries[set] = entries[set & (set - 1)] + arrivals_[added] - passes_[added][added];
            for (int other = added + 1; other < tripCount_; ++other) {
                if (has(set, other)) {
                    entries[set] -= passes_[added][other] + passes_[other][added];
                }
            }

            if (const double violation = neededEntries(set) - entries[set]; violation > bestViolation) {
                bestViolation = violation;
                best = set;
            }
        }
        return best != 0 ? std::optional(cutOf(best)) : std::nullopt;
    }

private:
    using TripSet = std::uint32_t;

    /// The n-th vehicle of the fleet on a trip.
    struct Seat {
        int trip = 0;
        double load = 0;
        /// Their sum says whether it is taken, and `share` is that sum in the LP.
        std::vector<int> columns{};
        double share = 0;
    };

    struct Need {
        double entries = 0;
        /// The load of the last entry.
        double rest = 0;

        [[nodiscard]] double reliefWithout(const Seat& seat) const { return std::min(1.0, seat.load / rest); }
    };

    static bool has(TripSet set, int trip) { return (set >> trip & 1U) != 0; }

    [[nodiscard]] Need needOf(TripSet set) const {
        double load = -loadRounding;
        for (const Seat& seat : seats_) {
            load += has(set, seat.trip) ? seat.load : 0;
        }
        return {std::ceil(load), load - (std::ceil(load) - 1)};
    }

    [[nodiscard]] double neededEntries(TripSet set) const {
        const Need need = needOf(set);
        double entries = need.entries;
        for (const Seat& seat : seats_) {
            if (seat.share < 1 && has(set, seat.trip)) {
                entries -= need.reliefWithout(seat) * (1 - seat.share);
            }
        }
        return entries;
    }

    /// The entries are written as all the fleet's vehicles on the set less its passes, which takes fewer terms.
    [[nodiscard]] lp::Row cutOf(TripSet set) const {
        const Need need = needOf(set);
        lp::Row row{.terms = {}, .lower = need.entries};
        for (int index = 0; index < std::ssize(model_.arcs()); ++index) {
            const Arc& arc = model_.arcs()[index];
            if (has(set, arc.from) && has(set, arc.to) && !arc.transfer->isMaintained && arc.countOf(fleet_) > 0) {
                row.terms.push_back({index, -static_cast<double>(arc.countOf(fleet_))});
            }
        }

        std::map<int, double> factors;
        for (int trip = 0; trip < tripCount_; ++trip) {
            for (int count = 1; has(set, trip) && !model_.columnsWithAtLeast(trip, count, fleet_).empty(); ++count) {
                for (const int column : model_.columnsWithAtLeast(trip, count, fleet_)) {
                    ++factors[column];
                }
            }
        }
        for (const Seat& seat : seats_) {
            if (has(set, seat.trip)) {
                row.lower -= need.reliefWithout(seat);
                for (const int column : seat.columns) {
                    factors[column] -= need.reliefWithout(seat);
                }
            }
        }
        for (const auto& [column, factor] : factors) {
            if (factor != 0) {
                row.terms.push_back({column, factor});
            }
        }
        return row;
    }

    const ArcModel& model_;
    int fleet_;
    int tripCount_;
    // In the LP: the fleet's vehicles that come to each trip, and those from trip to trip without a maintenance.
    std::vector<double> arrivals_;
    std::vector<std::vector<double>> passes_;
    std::vector<Seat> seats_;
};

} // namespace

std::optional<lp::Row> findStretchCut(const ArcModel& model, int fleet, std::span<const double> values) {
    if (model.context().scenario.trips.size() > mostTripsForCuts) {
        return std::nullopt;
    }
    return CutFinder(model, fleet, values).run();
}

} // namespace swy::rotation
