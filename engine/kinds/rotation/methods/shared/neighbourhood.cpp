#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace swy::rotation {
namespace {

// The mix of moves: more of one sort leaves fewer draws for the others. A draw below `...Lots` gives the first sort
// whose limit it is below, and a plain exchange where that sort does not apply.
constexpr int moveLots = 10;
constexpr int turnVehicleBelow = 1;
constexpr int recomposeBelow = 2;
constexpr int allDaysBelow = 3;
constexpr int copyPatternBelow = 5;
constexpr int exchangeBelow = 6;

// Where an exchange leads: to a forced turn, near the present next trip, to what a nearby arrival does next, or
// anywhere.
constexpr int targetLots = 20;
constexpr int forcedTargetBelow = 4;
constexpr int nearDepartureBelow = 9;
constexpr int nearArrivalBelow = 18;

// A maintenance is switched on or off after an exchange, switched alone, or else moved.
constexpr int maintenanceLots = 8;
constexpr int exchangeAndSwitchBelow = 2;
constexpr int switchBelow = 4;

// The rarer variants of moves, each drawn once in so many times.
constexpr int singleVehicleOdds = 6;
constexpr int secondExchangeOdds = 4;
constexpr int presentTurnOdds = 3;
constexpr int distantWorkshopOdds = 8;
constexpr int singleMaintenanceOdds = 4;
constexpr int relayOdds = 4;
/// Relays are drawn only where a connection with its two trips takes this share of the range. Elsewhere they are hardly
/// ever of use, and cost the search its moves.
constexpr double leastShareForRelay = 0.5;

// Distances on a board and runs of turned trips are drawn up to one of so many powers of two, which favours the small
// moves that are more often accepted.
constexpr int distanceScales = 4;
constexpr int runScales = 6;

/// A trip this far from the expected time is taken to be that of another day.
constexpr int counterpartMinutes = 180;
// These limit the time of one move: the trips of a train that change together, and how far a maintenance is sought.
constexpr std::size_t mostSiblings = 14;
constexpr int mostTripsToMaintenance = 60;

} // namespace

Neighbourhood::Neighbourhood(const Draft& draft, Random& random)
    : draft_(draft), scenario_(draft.context().scenario), random_(random), rewiring_(draft), arrivals_(boardOf(true)),
      departures_(boardOf(false)), tripsOfTrain_(scenario_.trains.size()), forced_(scenario_.trips.size()) {
    for (int trip = 0; trip < std::ssize(scenario_.trips); ++trip) {
        tripsOfTrain_[scenario_.trips[trip].train].push_back(trip);
    }
    for (const TurnLock& lock : scenario_.turnLocks) {
        if (lock.isForced) {
            forced_[lock.from].push_back(lock.to);
        }
    }
}

Neighbourhood::Board Neighbourhood::boardOf(bool isOfArrivals) const {
    const std::vector<Trip>& trips = scenario_.trips;
    const auto timeOf = [&](int trip) {
        return isOfArrivals ? trips[trip].arrival() % scenario_.period : trips[trip].departure;
    };
    std::vector<int> order(trips.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int one, int other) { return timeOf(one) < timeOf(other); });

    Board board{std::vector<std::vector<int>>(scenario_.stations.size() * scenario_.fleets.size()),
                std::vector<std::vector<std::pair<int, int>>>(trips.size())};
    for (const int trip : order) {
        for (int seat = draft_.firstSeat(trip); seat < draft_.firstSeat(trip + 1); ++seat) {
            const int fleet = draft_.vehicle(seat).fleet;
            std::vector<int>& list =
                board.trips[(isOfArrivals ? trips[trip].to : trips[trip].from) * scenario_.fleets.size() + fleet];
            if (list.empty() || list.back() != trip) {
                board.places[trip].emplace_back(fleet, list.size());
                list.push_back(trip);
            }
        }
    }
    return board;
}

int Neighbourhood::tripNear(const Board& board, int station, int trip, int fleet) {
    const std::vector<int>& list = board.trips[station * scenario_.fleets.size() + fleet];
    const auto& places = board.places[trip];
    const int place =
        std::find_if(places.begin(), places.end(), [fleet](const auto& entry) { return entry.first == fleet; })->second;

    const int distance = 1 + random_.below(std::size_t{2} << static_cast<unsigned>(random_.below(distanceScales)));
    return list[wrapped(place + (random_.below(2) == 0 ? distance : -distance), static_cast<int>(list.size()))];
}

int Neighbourhood::seatOfFleet(int trip, int fleet) {
    const int size = draft_.sizeOf(trip);
    const int start = random_.below(size);
    for (int step = 0; step < size; ++step) {
        if (const int seat = draft_.firstSeat(trip) + (start + step) % size; draft_.vehicle(seat).fleet == fleet) {
            return seat;
        }
    }
    return none;
}

int Neighbourhood::neighbourOf(int seat, bool looksAhead) const {
    return looksAhead ? draft_.link(seat).next : draft_.previous(seat);
}

int Neighbourhood::drawTarget(int seat) {
    const int fleet = draft_.vehicle(seat).fleet;
    const int trip = draft_.tripOf(seat);
    const int next = draft_.tripOf(draft_.link(seat).next);

    const int sort = random_.below(targetLots);
    if (sort < forcedTargetBelow && !forced_[trip].empty()) {
        return seatOfFleet(forced_[trip][random_.below(forced_[trip].size())], fleet);
    }
    if (sort < nearDepartureBelow) {
        return seatOfFleet(tripNear(departures_, scenario_.trips[next].from, next, fleet), fleet);
    }
    if (sort < nearArrivalBelow) {
        return draft_.link(seatOfFleet(tripNear(arrivals_, scenario_.trips[trip].to, trip, fleet), fleet)).next;
    }
    return seatOfFleet(random_.below(scenario_.trips.size()), fleet);
}

void Neighbourhood::connect(int seat, int target, bool isWhole) {
    if (target == none) {
        return;
    }

    const std::vector<Catalogue::Entry>& catalogue = draft_.context().catalogue.compositions();
    const int from = draft_.tripOf(seat);
    const int to = draft_.tripOf(target);
    const std::uint64_t bits = random_.next();
    const bool prefersMirror = (bits & 1U) != 0;
    const bool movesWorkshops = (bits & 2U) != 0;
    if (isWhole &&
        catalogue[draft_.compositions()[from]].configuration == catalogue[draft_.compositions()[to]].configuration) {
        rewiring_.handOver(from, to, prefersMirror, movesWorkshops);
    } else {
        rewiring_.exchange(seat, target, movesWorkshops);
    }
}

const Rewiring& Neighbourhood::drawExchange(int seat) {
    const auto exchangeOnce = [&] {
        const bool isWhole = random_.below(singleVehicleOdds) > 0;
        connect(seat, drawTarget(seat), isWhole);
    };

    rewiring_.clear();
    exchangeOnce();
    // A second exchange from the same seat makes three vehicles change in a ring.
    if (random_.below(secondExchangeOdds) == 0) {
        exchangeOnce();
    }
    return rewiring_;
}

int Neighbourhood::counterpart(int from, int to, int other) const {
    const std::vector<Trip>& trips = scenario_.trips;
    const int wanted = trips[to].departure - trips[from].departure + trips[other].departure;
    int best = none;
    int least = counterpartMinutes;
    for (const int candidate : tripsOfTrain_[trips[to].train]) {
        const int late = wrapped(trips[candidate].departure - wanted, scenario_.period);
        if (const int distance = std::min(late, scenario_.period - late); distance < least) {
            least = distance;
            best = candidate;
        }
    }
    return best;
}

void Neighbourhood::copyPattern(int seat) {
    const int trip = draft_.tripOf(seat);
    const int fleet = draft_.vehicle(seat).fleet;
    const std::vector<int>& siblings = tripsOfTrain_[scenario_.trips[trip].train];
    const int model = siblings[random_.below(siblings.size())];
    const int modelSeat = draft_.firstSeat(model) + random_.below(draft_.sizeOf(model));
    if (const int target = counterpart(model, draft_.tripOf(draft_.link(modelSeat).next), trip); target != none) {
        connect(seat, seatOfFleet(target, fleet), true);
    }
}

void Neighbourhood::exchangeOnAllDays(int seat) {
    const int trip = draft_.tripOf(seat);
    const int target = random_.below(presentTurnOdds) == 0 ? draft_.link(seat).next : drawTarget(seat);
    if (target == none) {
        return;
    }

    const std::vector<int>& siblings = tripsOfTrain_[scenario_.trips[trip].train];
    for (std::size_t index = 0; index < std::min(siblings.size(), mostSiblings); ++index) {
        const int own = draft_.firstSeat(siblings[index]) + random_.below(draft_.sizeOf(siblings[index]));
        if (const int other = counterpart(trip, draft_.tripOf(target), siblings[index]); other != none) {
            connect(own, seatOfFleet(other, draft_.vehicle(own).fleet), true);
        }
    }
}

int Neighbourhood::drawWorkshop(int seat) {
    const std::vector<int>& workshops = scenario_.fleets[draft_.vehicle(seat).fleet].maintenance->stations;
    // One at either end of the connection needs no empty run.
    for (const int station :
         {scenario_.trips[draft_.tripOf(seat)].to, scenario_.trips[draft_.tripOf(rewiring_.linkOf(seat).next)].from}) {
        if (std::count(workshops.begin(), workshops.end(), station) > 0 && random_.below(distantWorkshopOdds) > 0) {
            return station;
        }
    }
    return workshops.empty() ? none : workshops[random_.below(workshops.size())];
}

int Neighbourhood::drawWorkshopNear(int station, int fleet, bool isFromStation) {
    const std::vector<int>& workshops = scenario_.fleets[fleet].maintenance->stations;
    if (random_.below(distantWorkshopOdds) == 0) {
        return workshops[random_.below(workshops.size())];
    }
    const Paths& paths = draft_.context().paths;
    return std::ranges::min(workshops, {}, [&](int workshop) {
        double least = std::numeric_limits<double>::infinity();
        for (const Path& path : isFromStation ? paths.between(station, workshop) : paths.between(workshop, station)) {
            least = std::min(least, path.km);
        }
        return least;
    });
}

std::optional<Draft::Service> Neighbourhood::drawRelay(int seat) {
    const int fleet = draft_.vehicle(seat).fleet;
    const Maintenance& rule = scenario_.fleets[fleet].maintenance.value();
    if (draft_.score().overruns == 0 || rule.stations.size() < 2) {
        return std::nullopt;
    }

    const Trip& from = scenario_.trips[draft_.tripOf(seat)];
    const Trip& to = scenario_.trips[draft_.tripOf(rewiring_.linkOf(seat).next)];
    const std::span<const Path> paths = draft_.context().paths.between(from.to, to.from);
    if (paths.empty() || from.km + paths.front().km + to.km < leastShareForRelay * rule.everyKm ||
        random_.below(relayOdds) > 0) {
        return std::nullopt;
    }
    return Draft::Service{drawWorkshopNear(from.to, fleet, true), drawWorkshopNear(to.from, fleet, false)};
}

Draft::Service Neighbourhood::drawService(int seat) {
    const int workshop = drawWorkshop(seat);
    return {workshop, workshop};
}

void Neighbourhood::setService(int seat, Draft::Service service, bool isWhole) {
    const int trip = draft_.tripOf(seat);
    for (int other = draft_.firstSeat(trip); other < draft_.firstSeat(trip + 1); ++other) {
        if (other == seat || (isWhole && scenario_.fleets[draft_.vehicle(other).fleet].maintenance)) {
            rewiring_.setService(other, service);
        }
    }
}

void Neighbourhood::changeMaintenance(int seat) {
    const bool isWhole = random_.below(singleMaintenanceOdds) > 0;
    const int sort = random_.below(maintenanceLots);
    if (sort < exchangeAndSwitchBelow) {
        drawExchange(seat);
    }
    if (sort < switchBelow) {
        if (const std::optional<Draft::Service> relay = drawRelay(seat)) {
            setService(seat, *relay, isWhole);
        } else if (rewiring_.linkOf(seat).service.isDone()) {
            setService(seat, {}, isWhole);
        } else {
            setService(seat, drawService(seat), isWhole);
        }
        return;
    }

    // The nearest maintenance in one direction comes here.
    const bool looksAhead = random_.below(2) == 0;
    int other = seat;
    for (int step = 0; step < mostTripsToMaintenance; ++step) {
        other = neighbourOf(other, looksAhead);
        if (draft_.link(other).service.isDone()) {
            break;
        }
    }
    setService(other, {}, isWhole);
    setService(seat, drawService(seat), isWhole);
}

void Neighbourhood::turnVehicle(int seat) {
    const Catalogue& catalogue = draft_.context().catalogue;
    const bool isWhole = random_.below(2) == 0;
    const bool looksAhead = random_.below(2) == 0;

    std::vector<int> done;
    const int length = 1 + random_.below(std::size_t{1} << static_cast<unsigned>(random_.below(runScales)));
    for (int step = 0; step < length; ++step) {
        const int trip = draft_.tripOf(seat);
        Composition turned = catalogue.compositions()[draft_.compositions()[trip]].vehicles;
        std::vector<int> positions(turned.size());
        if (isWhole) {
            turned = flipped(std::move(turned));
            std::iota(positions.rbegin(), positions.rend(), 0);
        } else {
            turned[seat - draft_.firstSeat(trip)] = flipped({draft_.vehicle(seat)}).front();
            std::iota(positions.begin(), positions.end(), 0);
        }

        const int composition = catalogue.find(turned);
        if (!catalogue.admits(trip, composition) || std::count(done.begin(), done.end(), trip) > 0) {
            return;
        }
        done.push_back(trip);
        rewiring_.recompose(trip, composition, positions);
        seat = neighbourOf(seat, looksAhead);
    }
}

void Neighbourhood::recompose(int trip) {
    const Catalogue& catalogue = draft_.context().catalogue;
    const std::vector<int>& admitted = catalogue.menuOf(trip).compositions;
    const int drawn = admitted[random_.below(admitted.size())];
    const Catalogue::Entry& own = catalogue.compositions()[draft_.compositions()[trip]];
    if (catalogue.compositions()[drawn].configuration != own.configuration) {
        return;
    }

    // Alike vehicles take their new places from the front or from the rear.
    const Composition& wanted = catalogue.compositions()[drawn].vehicles;
    std::vector<int> positions;
    if (random_.below(2) == 0) {
        positions = matchVehicles(Composition(own.vehicles.rbegin(), own.vehicles.rend()), wanted);
        std::reverse(positions.begin(), positions.end());
    } else {
        positions = matchVehicles(own.vehicles, wanted);
    }
    rewiring_.recompose(trip, drawn, positions);
}

const Rewiring& Neighbourhood::draw(int seat) {
    rewiring_.clear();
    const int sort = random_.below(moveLots);
    const bool changesComposition = sort < recomposeBelow && draft_.layer() == Layer::Fine;
    const bool changesPattern = sort >= recomposeBelow && sort < copyPatternBelow && scenario_.patternCost > 0;

    if (changesComposition && sort < turnVehicleBelow) {
        turnVehicle(seat);
    } else if (changesComposition) {
        recompose(draft_.tripOf(seat));
    } else if (changesPattern && sort < allDaysBelow) {
        exchangeOnAllDays(seat);
    } else if (changesPattern) {
        copyPattern(seat);
    } else if (sort >= exchangeBelow && scenario_.fleets[draft_.vehicle(seat).fleet].maintenance) {
        changeMaintenance(seat);
    } else {
        drawExchange(seat);
    }
    return rewiring_;
}

} // namespace swy::rotation
