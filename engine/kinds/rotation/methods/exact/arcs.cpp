// Why no optimum is lost. Take any plan, and replace the steps of one unit, or of one vehicle that goes apart, by those
// of an arc that beats them: between the same trips, with the same flip, no more periods, no more cost, and no more km
// before and after its maintenances. Patterns, locks and orientations stay as they are, and no fleet, cost or stretch
// between maintenances grows. A unit stays one, as its steps are replaced for all its vehicles.
//
// But vehicles that went apart may now have the same steps, and so become a unit. That saves the coupling, and does
// harm only if `unitsCanHurt` and the steps hold a maintenance. There, steps are left out only if two arcs beat them:
// at most one of these has the steps of the other vehicles.

#include "engine/kinds/rotation/methods/exact/arcs.h"

#include <algorithm>
#include <set>

namespace swy::rotation {
namespace {

/// Each is a column of the LP, whose solves take seconds at this size.
constexpr std::size_t mostArcs = 300'000;

class ArcFinder {
public:
    explicit ArcFinder(const Context& context)
        : context_(context), scenario_(context.scenario), unitsCanHurt_(unitsCanHurt(context)),
          vehiclesOf_(scenario_.trips.size()), hasOnlySingles_(scenario_.trips.size(), true) {
        for (int trip = 0; trip < std::ssize(scenario_.trips); ++trip) {
            for (const int composition : context.catalogue.menuOf(trip).compositions) {
                const Composition& vehicles = context.catalogue.compositions()[composition].vehicles;
                vehiclesOf_[trip].insert(vehicles.begin(), vehicles.end());
                hasOnlySingles_[trip] = hasOnlySingles_[trip] && vehicles.size() == 1;
            }
        }
        for (const TurnLock& lock : scenario_.turnLocks) {
            if (!lock.isForced) {
                forbidden_.emplace(lock.from, lock.to);
            }
        }
    }

    std::optional<std::vector<Arc>> run() {
        for (int from = 0; from < std::ssize(scenario_.trips); ++from) {
            for (const int composition : context_.catalogue.menuOf(from).compositions) {
                if (!addArcsOf(from, context_.catalogue.compositions()[composition].vehicles, true)) {
                    return std::nullopt;
                }
            }
            for (const Vehicle& vehicle : vehiclesOf_[from]) {
                if (!addArcsOf(from, {vehicle}, false)) {
                    return std::nullopt;
                }
            }
        }
        return std::move(arcs_);
    }

private:
    /// For each station that they lead to.
    using Transfers = std::vector<std::vector<Transfer>>;

    /// Null if the search for them has failed.
    std::shared_ptr<const Transfers> transfersOf(const Configuration& fleets, int station, int rivals) {
        std::shared_ptr<const Transfers>& known = transfers_[{fleets, station, rivals}];
        if (!known) {
            if (auto found = findTransfers(scenario_, fleets, station, rivals, context_.shouldStop)) {
                known = std::make_shared<const Transfers>(std::move(*found));
            }
        }
        return known;
    }

    /// Returns whether the work can go on.
    bool addArcsOf(int from, const Composition& vehicles, bool isUnit) {
        const int rivals = unitsCanHurt_ && !isUnit ? 2 : 1;
        const auto transfers = transfersOf(configurationOf(vehicles), scenario_.trips[from].to, rivals);
        if (!transfers) {
            return false;
        }

        for (int to = 0; to < std::ssize(scenario_.trips); ++to) {
            // One vehicle that follows itself is always a unit.
            if (forbidden_.contains({from, to}) || (!isUnit && hasOnlySingles_[from] && hasOnlySingles_[to])) {
                continue;
            }
            std::vector<Arc> candidates;
            for (const Transfer& transfer : (*transfers)[scenario_.trips[to].from]) {
                Arc arc{.from = from, .to = to, .vehicles = vehicles, .isUnit = isUnit};
                arc.transfer = {transfers, &transfer};
                price(arc);
                if (fitsNextTrip(arc) && isWithinRange(arc)) {
                    candidates.push_back(std::move(arc));
                }
            }
            keepUnbeaten(std::move(candidates), rivals);
        }
        return arcs_.size() <= mostArcs && !context_.shouldStop();
    }

    void price(Arc& arc) const {
        const Trip& from = scenario_.trips[arc.from];
        const Trip& to = scenario_.trips[arc.to];
        arc.flips = arc.transfer->flips != (flipsOnArrival(from) != flipsOnDeparture(to));

        const std::int64_t ready =
            arc.transfer->minutes + context_.readyAfter(arc.from) + context_.couplingMinutesIf(!arc.isUnit);
        arc.periods = (ready - to.departure + scenario_.period - 1) / scenario_.period;

        arc.cost = arc.transfer->cost + context_.couplingCostIf(!arc.isUnit);
        for (const Vehicle& vehicle : arc.vehicles) {
            arc.cost += static_cast<double>(arc.periods) * scenario_.fleets[vehicle.fleet].vehicleCost;
        }
    }

    [[nodiscard]] bool fitsNextTrip(const Arc& arc) const {
        if (arc.isUnit) {
            return context_.catalogue.admits(arc.to, context_.catalogue.find(arc.arriving()));
        }
        return vehiclesOf_[arc.to].contains(arc.arriving().front());
    }

    [[nodiscard]] bool isWithinRange(const Arc& arc) const {
        const double before = scenario_.trips[arc.from].km + arc.transfer->kmBefore;
        const double after = arc.transfer->kmAfter + scenario_.trips[arc.to].km;
        const double longest = arc.transfer->isMaintained ? std::max(before, after) : before + after;
        return longest <= rangeOf(scenario_, configurationOf(arc.vehicles));
    }

    /// If not, a flip only makes alike vehicles change places, which they can make up for where the train is split.
    [[nodiscard]] bool flipMatters(const Composition& vehicles) const {
        const auto isOriented = [](const Vehicle& vehicle) { return vehicle.orientation != Orientation::Neither; };
        return std::any_of(vehicles.begin(), vehicles.end(), isOriented) || flipped(vehicles) != vehicles ||
               (unitsCanHurt_ && vehicles.size() > 1);
    }

    /// The candidates differ in their transfers only.
    void keepUnbeaten(std::vector<Arc> candidates, int rivals) {
        const auto order = [](const Arc& arc) {
            return std::tuple(arc.cost, arc.periods, arc.transfer->kmBefore, arc.transfer->kmAfter,
                              arc.transfer->steps.size());
        };
        std::stable_sort(candidates.begin(), candidates.end(),
                         [&](const Arc& one, const Arc& other) { return order(one) < order(other); });

        const auto first = std::ssize(arcs_);
        for (Arc& arc : candidates) {
            const bool keepsBothFlips = flipMatters(arc.vehicles);
            const auto beaters = std::count_if(arcs_.begin() + first, arcs_.end(), [&](const Arc& cheaper) {
                return (!keepsBothFlips || cheaper.flips == arc.flips) && cheaper.periods <= arc.periods &&
                       cheaper.transfer->isAsShortAs(*arc.transfer);
            });
            if (beaters < (arc.transfer->isMaintained ? rivals : 1)) {
                arcs_.push_back(std::move(arc));
            }
        }
    }

    const Context& context_;
    const Scenario& scenario_;
    bool unitsCanHurt_;
    /// For each trip, those of all its compositions.
    std::vector<std::set<Vehicle>> vehiclesOf_;
    std::vector<bool> hasOnlySingles_;
    std::set<std::pair<int, int>> forbidden_;
    /// By fleets, first station and rivals.
    std::map<std::tuple<Configuration, int, int>, std::shared_ptr<const Transfers>> transfers_;
    std::vector<Arc> arcs_;
};

bool differInOneWorkshop(const Fleet& one, const Fleet& other) {
    if (!one.maintenance || !other.maintenance || one.maintenance->minutes == other.maintenance->minutes) {
        return false;
    }
    const std::vector<int>& workshops = one.maintenance->stations;
    return std::ranges::find_first_of(workshops, other.maintenance->stations) != workshops.end();
}

} // namespace

int countOf(const Composition& vehicles, int fleet) {
    return static_cast<int>(std::ranges::count(vehicles, fleet, &Vehicle::fleet));
}

int Arc::countOf(int fleet) const {
    return rotation::countOf(vehicles, fleet);
}

bool unitsCanHurt(const Context& context) {
    for (const Configuration& fleets : context.catalogue.configurations()) {
        for (const int one : fleets) {
            for (const int other : fleets) {
                if (differInOneWorkshop(context.scenario.fleets[one], context.scenario.fleets[other])) {
                    return true;
                }
            }
        }
    }
    return false;
}

std::optional<std::vector<Arc>> findArcs(const Context& context) {
    return ArcFinder(context).run();
}

} // namespace swy::rotation
