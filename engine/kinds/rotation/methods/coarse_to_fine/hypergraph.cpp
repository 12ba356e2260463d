#include "engine/kinds/rotation/methods/coarse_to_fine/hypergraph.h"

#include "engine/core/assertion.h"
#include "engine/graph/min_cost_flow.h"

#include <algorithm>
#include <numeric>

namespace swy::rotation {
namespace {

/// For each seat in the vehicle layer. More give the selection more choice, and a larger flow to solve in each round.
constexpr std::size_t mostVehicleArcs = 24;
/// In units of the largest reduced cost. Shifted arcs cost up to 2, so leaving a seat without one is dearer than any.
constexpr double unmatchedCost = 3;

} // namespace

Hypergraph::Hypergraph(const Context& context)
    : context_(context), scenario_(context.scenario), rows_(scenario_.trips.size(), {{}, 1, 1}), slots_(rows_.size()) {
    for (const Fleet& fleet : scenario_.fleets) {
        rows_.push_back({{}, -lp::infinity, fleet.available ? *fleet.available : lp::infinity});
    }

    std::vector<int> classes(rows_.size());
    std::iota(classes.begin(), classes.end(), 0);
    nodes_.resize(rows_.size());
    slotsByRow_.resize(rows_.size());
    for (int trip = 0; trip < std::ssize(slots_); ++trip) {
        addSlots(trip, classes);
    }
    coarsening_.emplace(std::move(classes));
    vehicleArcs_.resize(firstSeats_.back());
}

void Hypergraph::addSlots(int trip, std::vector<int>& classes) {
    std::map<std::pair<int, int>, std::set<Vehicle>> vehicles;
    int longest = 0;
    for (const int composition : context_.catalogue.menuOf(trip).compositions) {
        const Catalogue::Entry& entry = context_.catalogue.compositions()[composition];
        for (int position = 0; position < std::ssize(entry.vehicles); ++position) {
            vehicles[{entry.configuration, position}].insert(entry.vehicles[position]);
            longest = std::max(longest, position + 1);
        }
    }
    firstSeats_.push_back(firstSeats_.back() + longest);

    // Reserved, since `slotsByRow_` points into it.
    slots_[trip].reserve(vehicles.size());
    for (const auto& [key, choices] : vehicles) {
        Slot& slot = slots_[trip].emplace_back(Slot{key.first, key.second, static_cast<int>(slotsByRow_.size())});
        slotsByRow_.insert(slotsByRow_.end(), 2, &slot);
        for (const Vehicle& vehicle : choices) {
            slot.rows.push_back(static_cast<int>(rows_.size()));
            rows_.insert(rows_.end(), 2, {{}, 0, 0});
            nodes_.insert(nodes_.end(), 2, {slot.position, vehicle});
            classes.insert(classes.end(), {slot.coarseRow, slot.coarseRow + 1});
        }
    }
}

const Hypergraph::Slot& Hypergraph::slotOf(int trip, int configuration, int position) const {
    return *(std::find_if(slots_[trip].begin(), slots_[trip].end(),
                          [configuration](const Slot& slot) { return slot.configuration == configuration; }) +
             position);
}

int Hypergraph::rowOf(int trip, int composition, int position) const {
    const Catalogue::Entry& entry = context_.catalogue.compositions()[composition];
    const std::vector<int>& rows = slotOf(trip, entry.configuration, position).rows;
    const auto found = std::find_if(rows.begin(), rows.end(),
                                    [&](int row) { return nodes_[row].vehicle == entry.vehicles[position]; });
    SWY_ASSERT(found != rows.end());
    return *found;
}

lp::FineColumn Hypergraph::tripColumn(int trip, int composition) const {
    lp::FineColumn column{0, {{trip, 1}}};
    int position = 0;
    for (const Vehicle& vehicle : context_.catalogue.compositions()[composition].vehicles) {
        const int row = rowOf(trip, composition, position++);
        column.cost += scenario_.trips[trip].km * context_.rates[vehicle.fleet].perKm;
        column.entries.insert(column.entries.end(), {{row, -1}, {row + 1, -1}});
    }
    return column;
}

bool Hypergraph::flips(const lp::FineColumn& connection) const {
    const Trip& from = scenario_.trips[connection.key[FromTrip]];
    const Trip& to = scenario_.trips[connection.key[ToTrip]];
    return (flipsOnArrival(from) != flipsOnDeparture(to)) !=
           context_.paths.between(from.to, to.from)[connection.key[PathIndex]].flips;
}

std::vector<double> Hypergraph::blockCapacities() const {
    std::vector<double> sizes(slots_.size());
    std::transform(firstSeats_.begin() + 1, firstSeats_.end(), firstSeats_.begin(), sizes.begin(), std::minus<>());
    return sizes;
}

int Hypergraph::minutesVia(int from, int to, const Path& path, bool isCoupled) const {
    const int ready = context_.readyAfter(from) + path.minutes + context_.couplingMinutesIf(isCoupled);
    return ready + wrapped(scenario_.trips[to].departure - ready, scenario_.period) - scenario_.trips[from].departure;
}

double Hypergraph::costVia(int from, int to, const Path& path, bool isCoupled, int fleet) const {
    const Context::Rates& rates = context_.rates[fleet];
    return minutesVia(from, to, path, isCoupled) * rates.perMinute + path.km * rates.perEmptyKm + path.turnaroundCost +
           context_.couplingCostIf(isCoupled);
}

void Hypergraph::forEachCoarseColumn(int block, const std::function<void(const lp::CoarseColumn&)>& visit) const {
    for (int to = 0; to < std::ssize(slots_); ++to) {
        forEachCoarseColumn(block, to, visit);
    }
}

// The fleets' rows are left out: their duals can only raise a reduced cost.
void Hypergraph::forEachCoarseColumn(int from, int to,
                                     const std::function<void(const lp::CoarseColumn&)>& visit) const {
    const std::span<const Path> paths = context_.paths.between(scenario_.trips[from].to, scenario_.trips[to].from);
    if (paths.empty()) {
        return;
    }

    const auto leastCost = [&](bool isCoupled, int fleet) {
        return std::accumulate(paths.begin(), paths.end(), lp::infinity, [&](double least, const Path& path) {
            return std::min(least, costVia(from, to, path, isCoupled, fleet));
        });
    };
    const std::vector<Configuration>& configurations = context_.catalogue.configurations();

    thread_local lp::CoarseColumn column;
    for (const Slot& out : slots_[from]) {
        const Configuration& own = configurations[out.configuration];
        for (const Slot& in : slots_[to]) {
            const Configuration& theirs = configurations[in.configuration];

            // The whole train, once for each configuration.
            if (in.configuration == out.configuration && in.position == 0 && out.position == 0) {
                column.key = {from, to, out.configuration, in.configuration, 1, 0};
                column.cost = 0;
                column.entries.clear();
                for (int position = 0; position < std::ssize(own); ++position) {
                    column.cost += leastCost(false, own[position]);
                    column.entries.insert(column.entries.end(), {{out.coarseRow + 2 * position, {1, 1}},
                                                                 {in.coarseRow + 2 * position + 1, {1, 1}}});
                }
                visit(column);
            }

            // One vehicle, of the cheapest fleet that both have. Between two single ones, the whole train stands for
            // it.
            column.cost = lp::infinity;
            for (const int fleet : own) {
                if (std::binary_search(theirs.begin(), theirs.end(), fleet)) {
                    column.cost = std::min(column.cost, leastCost(true, fleet));
                }
            }
            if (column.cost < lp::infinity && own.size() + theirs.size() > 2) {
                column.key = {from, to, out.coarseRow, in.coarseRow, 0, 0};
                column.entries.assign({{out.coarseRow, {1, 1}}, {in.coarseRow + 1, {1, 1}}});
                visit(column);
            }
        }
    }
}

void Hypergraph::addFleetEntries(lp::FineColumn& column, std::span<const Vehicle> vehicles, int periods) const {
    for (int fleet = 0; fleet < std::ssize(scenario_.fleets); ++fleet) {
        if (const auto count = std::count_if(vehicles.begin(), vehicles.end(),
                                             [fleet](const Vehicle& one) { return one.fleet == fleet; });
            count > 0) {
            column.entries.push_back({static_cast<int>(slots_.size()) + fleet, static_cast<double>(periods * count)});
        }
    }
}

void Hypergraph::visitPaths(lp::FineColumn& column, std::span<const Vehicle> vehicles, std::optional<bool> wanted,
                            const std::function<void(const lp::FineColumn&)>& visit) const {
    const int from = column.key[FromTrip];
    const int to = column.key[ToTrip];
    const bool isCoupled = column.key[IsWhole] == 0;
    const std::size_t nodeEntries = column.entries.size();
    const std::span<const Path> paths = context_.paths.between(scenario_.trips[from].to, scenario_.trips[to].from);
    // Paths come quickest first, so a later one is of use only if it is cheaper.
    double cheapest = lp::infinity;
    for (int index = 0; index < std::ssize(paths); ++index) {
        column.key[PathIndex] = index;
        column.cost = 0;
        for (const Vehicle& vehicle : vehicles) {
            column.cost += costVia(from, to, paths[index], isCoupled, vehicle.fleet);
        }
        if ((wanted && flips(column) != *wanted) || column.cost >= cheapest) {
            continue;
        }
        cheapest = column.cost;

        column.entries.resize(nodeEntries);
        const int periods =
            (scenario_.trips[from].departure + minutesVia(from, to, paths[index], isCoupled)) / scenario_.period;
        if (periods > 0) {
            addFleetEntries(column, vehicles, periods);
        }
        visit(column);
    }
}

void Hypergraph::refineTrain(const lp::CoarseColumn& coarse,
                             const std::function<void(const lp::FineColumn&)>& visit) const {
    const int from = coarse.key[FromTrip];
    const int to = coarse.key[ToTrip];
    thread_local lp::FineColumn column;
    for (const int own : context_.catalogue.menuOf(from).compositions) {
        const Catalogue::Entry& entry = context_.catalogue.compositions()[own];
        if (entry.configuration != coarse.key[From]) {
            continue;
        }

        // A train that looks the same from both ends may take a path with any flips.
        const bool isSymmetric = entry.flipped == own;
        for (const bool turns : {false, true}) {
            const int theirs = turns ? entry.flipped : own;
            if ((turns && isSymmetric) || !context_.catalogue.admits(to, theirs)) {
                continue;
            }
            column.key = {from, to, own, theirs, 1, 0};
            column.entries.clear();
            for (int position = 0; position < std::ssize(entry.vehicles); ++position) {
                column.entries.insert(column.entries.end(),
                                      {{rowOf(from, own, position), 1}, {rowOf(to, theirs, position) + 1, 1}});
            }
            visitPaths(column, entry.vehicles, isSymmetric ? std::nullopt : std::optional(turns), visit);
        }
    }
}

void Hypergraph::forEachFineColumn(const lp::CoarseColumn& coarse,
                                   const std::function<void(const lp::FineColumn&)>& visit) const {
    if (coarse.key[IsWhole] == 1) {
        refineTrain(coarse, visit);
        return;
    }

    thread_local lp::FineColumn column;
    for (const int out : slotsByRow_[coarse.key[From]]->rows) {
        for (const int in : slotsByRow_[coarse.key[To]]->rows) {
            if (const Vehicle& vehicle = nodes_[out].vehicle; vehicle.fleet == nodes_[in].vehicle.fleet) {
                column.key = {coarse.key[FromTrip], coarse.key[ToTrip], out, in, 0, 0};
                column.entries.assign({{out, 1}, {in + 1, 1}});
                std::optional<bool> wanted;
                if (vehicle.orientation != Orientation::Neither) {
                    wanted = vehicle != nodes_[in].vehicle;
                }
                visitPaths(column, {&vehicle, 1}, wanted, visit);
            }
        }
    }
}

void Hypergraph::keep(int from, int position, VehicleArc arc) {
    const auto isCheaper = [](const VehicleArc& one, const VehicleArc& other) { return one.cost < other.cost; };
    std::vector<VehicleArc>& arcs = vehicleArcs_[firstSeats_[from] + position];
    if (arcs.size() < mostVehicleArcs || isCheaper(arc, arcs.front())) {
        arcs.push_back(arc);
        std::push_heap(arcs.begin(), arcs.end(), isCheaper);
        if (arcs.size() > mostVehicleArcs) {
            std::pop_heap(arcs.begin(), arcs.end(), isCheaper);
            arcs.pop_back();
        }
    }
}

void Hypergraph::observe(const lp::CoarseColumn& column, double reducedCost) {
    // Each vehicle of the column has two entries, and gets an equal part of its reduced cost.
    const std::size_t size = column.entries.size() / 2;
    for (std::size_t arc = 0; arc < size; ++arc) {
        keep(column.key[FromTrip], slotsByRow_[column.entries[2 * arc].row]->position,
             {reducedCost / static_cast<double>(size), column.key[ToTrip],
              slotsByRow_[column.entries[2 * arc + 1].row]->position});
    }
}

std::vector<lp::CoarseColumn> Hypergraph::select() {
    const int seats = firstSeats_.back();
    double largest = 1;
    for (const std::vector<VehicleArc>& own : vehicleArcs_) {
        for (const VehicleArc& arc : own) {
            largest = std::max(largest, std::abs(arc.cost));
        }
    }

    // Each seat sends one unit, so a constant keeps the costs positive. The last node takes what finds no arc.
    std::vector<int> supplies(2 * seats + 1);
    std::vector<graph::FlowArc> arcs;
    std::vector<std::pair<int, int>> tripsOfArcs;
    for (int trip = 0; trip < std::ssize(slots_); ++trip) {
        for (int seat = firstSeats_[trip]; seat < firstSeats_[trip + 1]; ++seat) {
            for (const VehicleArc& arc : std::exchange(vehicleArcs_[seat], {})) {
                arcs.push_back({seat, seats + firstSeats_[arc.toTrip] + arc.toPosition, largest + arc.cost});
                tripsOfArcs.emplace_back(trip, arc.toTrip);
            }
        }
    }
    for (int seat = 0; seat < seats; ++seat) {
        supplies[seat] = 1;
        supplies[seats + seat] = -1;
        arcs.insert(arcs.end(), {{seat, 2 * seats, unmatchedCost * largest}, {2 * seats, seats + seat, 0}});
    }

    const std::vector<int> amounts = graph::cheapestFlow(supplies, arcs).value().amounts;
    // The coarse columns behind the arcs that the flow uses.
    std::vector<lp::CoarseColumn> chosen;
    for (std::size_t index = 0; index < tripsOfArcs.size(); ++index) {
        if (amounts[index] == 0) {
            continue;
        }
        const int from = tripsOfArcs[index].first;
        const int to = tripsOfArcs[index].second;
        forEachCoarseColumn(from, to, [&](const lp::CoarseColumn& column) {
            const auto seatOf = [&](int trip, int coarseRow) {
                return firstSeats_[trip] + slotsByRow_[coarseRow]->position;
            };
            if (column.key[IsWhole] == 1 || (seatOf(from, column.key[From]) == arcs[index].from &&
                                             seats + seatOf(to, column.key[To]) == arcs[index].to)) {
                chosen.push_back(column);
            }
        });
    }
    return chosen;
}

} // namespace swy::rotation
