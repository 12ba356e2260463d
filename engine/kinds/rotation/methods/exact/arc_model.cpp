#include "engine/kinds/rotation/methods/exact/arc_model.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace swy::rotation {
namespace {

/// Of tallies. Totals come first, since a branch on a detail leaves the LP many other ways to the same fractions.
enum TallyRank { OfVehicles, OfFleetTotals, OfTrips, OfTurns, OfColumns };

} // namespace

double sumOf(const std::vector<lp::Term>& terms, std::span<const double> values) {
    double sum = 0;
    for (const auto& [column, factor] : terms) {
        sum += factor * values[column];
    }
    return sum;
}

ArcModel::ArcModel(const Context& context, std::vector<Arc> arcs)
    : context_(context), scenario_(context.scenario), arcs_(std::move(arcs)), columns_(arcs_.size()) {
    addCompositions();
    for (std::size_t index = 0; index < arcs_.size(); ++index) {
        const Arc& arc = arcs_[index];
        const int most = arc.isUnit ? 1 : std::min(mostVehicles_[arc.from], mostVehicles_[arc.to]);
        columns_[index] = {0, static_cast<double>(most), arc.cost};
    }

    addBalances(true);
    addBalances(false);
    if (scenario_.patternCost > 0) {
        addPatterns();
    }
    for (const TurnLock& lock : scenario_.turnLocks) {
        if (lock.isForced) {
            addForcedTurn(lock);
        }
    }
    for (int fleet = 0; fleet < std::ssize(scenario_.fleets); ++fleet) {
        addFleet(fleet);
    }

    addTalliesOfTrips();
    std::ranges::stable_sort(tallies_, {}, &Tally::rank);
    for (int column = 0; column < std::ssize(columns_); ++column) {
        tallies_.push_back({{{column, 1}}, OfColumns});
    }
}

void ArcModel::addCompositions() {
    for (int trip = 0; trip < std::ssize(scenario_.trips); ++trip) {
        std::vector<Option>& options = options_.emplace_back();
        int& most = mostVehicles_.emplace_back();
        lp::Row row{{}, 1, 1};
        for (const int number : context_.catalogue.menuOf(trip).compositions) {
            const Catalogue::Entry& composition = context_.catalogue.compositions()[number];
            double cost = 0;
            for (const Vehicle& vehicle : composition.vehicles) {
                cost += scenario_.trips[trip].km * scenario_.fleets[vehicle.fleet].kmCost;
            }
            options.push_back({static_cast<int>(columns_.size()), &composition});
            columns_.push_back({0, 1, cost});
            row.terms.push_back({options.back().column, 1});
            most = std::max(most, static_cast<int>(composition.vehicles.size()));
        }
        rows_.push_back(std::move(row));
    }
}

void ArcModel::addBalances(bool isLeaving) {
    std::map<std::pair<int, Vehicle>, std::map<int, double>> balances;
    std::map<std::pair<int, Composition>, std::vector<lp::Term>> units;
    for (int index = 0; index < std::ssize(arcs_); ++index) {
        const Arc& arc = arcs_[index];
        const int trip = isLeaving ? arc.from : arc.to;
        const Composition vehicles = isLeaving ? arc.vehicles : arc.arriving();
        for (const Vehicle& vehicle : vehicles) {
            ++balances[{trip, vehicle}][index];
        }
        if (arc.isUnit && mostVehicles_[trip] > 1) {
            units[{trip, vehicles}].push_back({index, 1});
        }
    }

    for (int trip = 0; trip < std::ssize(options_); ++trip) {
        for (const auto& [column, composition] : options_[trip]) {
            for (const Vehicle& vehicle : composition->vehicles) {
                --balances[{trip, vehicle}][column];
            }
            if (const auto unit = units.find({trip, composition->vehicles}); unit != units.end()) {
                unit->second.push_back({column, -1});
                rows_.push_back({.terms = std::move(unit->second), .upper = 0});
            }
        }
    }
    for (const auto& balance : balances) {
        lp::Row& row = rows_.emplace_back(lp::Row{{}, 0, 0});
        for (const auto& [column, factor] : balance.second) {
            row.terms.push_back({column, factor});
        }
    }
}

void ArcModel::addPatterns() {
    // For each pattern, and each trip at its start or its end, the share of that trip's train that follows it.
    std::map<std::pair<int, int>, std::map<std::pair<bool, int>, std::vector<lp::Term>>> shares;
    for (int index = 0; index < std::ssize(arcs_); ++index) {
        const Arc& arc = arcs_[index];
        auto& ofPattern = shares[{scenario_.trips[arc.from].train, scenario_.trips[arc.to].train}];
        for (const std::pair<bool, int>& end : {std::pair(true, arc.from), std::pair(false, arc.to)}) {
            ofPattern[end].push_back({index, arc.isUnit ? 1.0 : 1.0 / mostVehicles_[end.second]});
        }
    }

    Tally total{.rank = OfFleetTotals};
    for (auto& ofPattern : shares) {
        const auto column = static_cast<int>(columns_.size());
        columns_.push_back({0, 1, scenario_.patternCost});
        tallies_.push_back({{{column, 1}}, OfTrips});
        total.terms.push_back({column, 1});
        for (auto& share : ofPattern.second) {
            share.second.push_back({column, -1});
            rows_.push_back({.terms = std::move(share.second), .upper = 0});
        }
    }
    tallies_.push_back(std::move(total));
}

/// For each size: if both trips have at least so many vehicles, so many make the turn.
void ArcModel::addForcedTurn(const TurnLock& lock) {
    for (int size = 1; size <= std::min(mostVehicles_[lock.from], mostVehicles_[lock.to]); ++size) {
        lp::Row row{.terms = {}, .lower = -static_cast<double>(size)};
        for (int index = 0; index < std::ssize(arcs_); ++index) {
            if (arcs_[index].from == lock.from && arcs_[index].to == lock.to) {
                row.terms.push_back({index, static_cast<double>(arcs_[index].vehicles.size())});
            }
        }

        // A trip may turn into itself, and a row names each column once.
        std::map<int, double> factors;
        for (const int trip : {lock.from, lock.to}) {
            for (const int column : columnsWithAtLeast(trip, size, none)) {
                factors[column] -= size;
            }
        }
        for (const auto& [column, factor] : factors) {
            row.terms.push_back({column, factor});
        }
        rows_.push_back(std::move(row));
    }
}

void ArcModel::addFleet(int fleet) {
    Tally vehicles{.rank = OfVehicles};
    Tally maintained{.rank = OfFleetTotals};
    // Each rotation of an oriented fleet flips an even number of times.
    Tally pairsOfFlips{.rank = OfFleetTotals};
    std::map<std::pair<int, int>, std::vector<lp::Term>> turns;
    for (int index = 0; index < std::ssize(arcs_); ++index) {
        const Arc& arc = arcs_[index];
        const double count = arc.countOf(fleet);
        if (count == 0) {
            continue;
        }
        turns[{arc.from, arc.to}].push_back({index, count});
        if (arc.periods > 0) {
            vehicles.terms.push_back({index, count * static_cast<double>(arc.periods)});
        }
        if (arc.transfer->isMaintained) {
            maintained.terms.push_back({index, count});
        }
        if (arc.flips && scenario_.fleets[fleet].isOriented) {
            pairsOfFlips.terms.push_back({index, count / 2});
        }
    }

    if (const auto available = scenario_.fleets[fleet].available) {
        rows_.push_back({.terms = vehicles.terms, .upper = static_cast<double>(*available)});
    }
    tallies_.insert(tallies_.end(), {vehicles, maintained, pairsOfFlips});
    for (auto& turn : turns) {
        tallies_.push_back({std::move(turn.second), OfTurns});
    }
}

/// Whether a trip has a configuration, whether it leaves as a unit, and how many of its vehicles are then maintained.
void ArcModel::addTalliesOfTrips() {
    std::vector<Tally> units(options_.size(), {.rank = OfTrips});
    std::vector<Tally> maintained(options_.size(), {.rank = OfTurns});
    for (int index = 0; index < std::ssize(arcs_); ++index) {
        const Arc& arc = arcs_[index];
        if (arc.isUnit) {
            units[arc.from].terms.push_back({index, 1});
        }
        if (arc.transfer->isMaintained) {
            maintained[arc.from].terms.push_back({index, static_cast<double>(arc.vehicles.size())});
        }
    }
    tallies_.insert(tallies_.end(), units.begin(), units.end());
    tallies_.insert(tallies_.end(), maintained.begin(), maintained.end());

    for (const std::vector<Option>& options : options_) {
        std::map<int, std::vector<lp::Term>> byConfiguration;
        for (const auto& [column, composition] : options) {
            byConfiguration[composition->configuration].push_back({column, 1});
            tallies_.push_back({{{column, 1}}, OfTurns});
        }
        for (auto& entry : byConfiguration) {
            tallies_.push_back({std::move(entry.second), OfTrips});
        }
    }
}

std::vector<int> ArcModel::columnsWithAtLeast(int trip, int count, int fleet) const {
    std::vector<int> found;
    for (const auto& [column, composition] : options_[trip]) {
        if ((fleet == none ? std::ssize(composition->vehicles) : countOf(composition->vehicles, fleet)) >= count) {
            found.push_back(column);
        }
    }
    return found;
}

double ArcModel::mostCost() const {
    std::vector<double> dearestArcs(options_.size());
    for (const Arc& arc : arcs_) {
        dearestArcs[arc.from] = std::max(dearestArcs[arc.from], arc.cost);
    }

    double cost = 0;
    for (std::size_t trip = 0; trip < options_.size(); ++trip) {
        double dearestComposition = 0;
        for (const Option& option : options_[trip]) {
            dearestComposition = std::max(dearestComposition, columns_[option.column].cost);
        }
        cost += dearestComposition + mostVehicles_[trip] * (dearestArcs[trip] + scenario_.patternCost);
    }
    return cost;
}

ArcChoice ArcModel::choiceOf(std::span<const double> values) const {
    ArcChoice choice;
    for (const std::vector<Option>& options : options_) {
        const Option& chosen =
            *std::ranges::max_element(options, {}, [&](const Option& option) { return values[option.column]; });
        choice.compositions.push_back(chosen.composition->vehicles);
        choice.cost += columns_[chosen.column].cost;
    }

    std::set<std::pair<int, int>> patterns;
    for (std::size_t index = 0; index < arcs_.size(); ++index) {
        const Arc& arc = arcs_[index];
        for (auto left = std::lround(values[index]); left > 0; --left) {
            choice.arcs.push_back(&arc);
            choice.cost += arc.cost;
            patterns.emplace(scenario_.trips[arc.from].train, scenario_.trips[arc.to].train);
        }
    }
    choice.cost += scenario_.patternCost * static_cast<double>(patterns.size());
    return choice;
}

} // namespace swy::rotation
