#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <algorithm>
#include <numeric>

namespace swy::rotation {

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
    const int distance = 1 + random_.below(std::size_t{2} << static_cast<unsigned>(random_.below(4)));
    return list[wrapped(place + (random_.below(2) == 0 ? distance : -distance), static_cast<int>(list.size()))];
}

int Neighbourhood::seatOfFleet(int trip, int fleet) {
    const int size = draft_.sizeOf(trip);
    for (int step = 0, start = random_.below(size); step < size; ++step) {
        if (const int seat = draft_.firstSeat(trip) + (start + step) % size; draft_.vehicle(seat).fleet == fleet) {
            return seat;
        }
    }
    return none;
}

int Neighbourhood::drawTarget(int seat) {
    const int fleet = draft_.vehicle(seat).fleet;
    const int trip = draft_.tripOf(seat);
    const int next = draft_.tripOf(draft_.link(seat).next);
    const int sort = random_.below(20);
    if (sort < 4 && !forced_[trip].empty()) {
        return seatOfFleet(forced_[trip][random_.below(forced_[trip].size())], fleet);
    }
    if (sort < 9) {
        return seatOfFleet(tripNear(departures_, scenario_.trips[next].from, next, fleet), fleet);
    }
    if (sort < 18) {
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
    if (isWhole &&
        catalogue[draft_.compositions()[from]].configuration == catalogue[draft_.compositions()[to]].configuration) {
        rewiring_.handOver(from, to, (bits & 1U) != 0, (bits & 2U) != 0);
    } else {
        rewiring_.exchange(seat, target, (bits & 2U) != 0);
    }
}

const Rewiring& Neighbourhood::drawExchange(int seat) {
    rewiring_.clear();
    connect(seat, drawTarget(seat), random_.below(6) > 0);
    if (random_.below(4) == 0) {
        connect(seat, drawTarget(seat), random_.below(6) > 0);
    }
    return rewiring_;
}

int Neighbourhood::counterpart(int from, int to, int other) const {
    const std::vector<Trip>& trips = scenario_.trips;
    const int wanted = trips[to].departure - trips[from].departure + trips[other].departure;
    int best = none;
    int least = 180;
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
    const int target = random_.below(3) == 0 ? draft_.link(seat).next : drawTarget(seat);
    const std::vector<int>& siblings = tripsOfTrain_[scenario_.trips[trip].train];
    for (std::size_t index = 0; index < std::min<std::size_t>(siblings.size(), 14) && target != none; ++index) {
        const int own = draft_.firstSeat(siblings[index]) + random_.below(draft_.sizeOf(siblings[index]));
        if (const int other = counterpart(trip, draft_.tripOf(target), siblings[index]); other != none) {
            connect(own, seatOfFleet(other, draft_.vehicle(own).fleet), true);
        }
    }
}

int Neighbourhood::drawWorkshop(int seat) {
    const std::vector<int>& workshops = scenario_.fleets[draft_.vehicle(seat).fleet].maintenance->stations;
    for (const int station :
         {scenario_.trips[draft_.tripOf(seat)].to, scenario_.trips[draft_.tripOf(rewiring_.linkOf(seat).next)].from}) {
        if (std::count(workshops.begin(), workshops.end(), station) > 0 && random_.below(8) > 0) {
            return station;
        }
    }
    return workshops.empty() ? none : workshops[random_.below(workshops.size())];
}

void Neighbourhood::setWorkshop(int seat, int workshop, bool isWhole) {
    const int trip = draft_.tripOf(seat);
    for (int other = draft_.firstSeat(trip); other < draft_.firstSeat(trip + 1); ++other) {
        if (other == seat || (isWhole && scenario_.fleets[draft_.vehicle(other).fleet].maintenance)) {
            rewiring_.setWorkshop(other, workshop);
        }
    }
}

void Neighbourhood::changeMaintenance(int seat) {
    const bool isWhole = random_.below(4) > 0;
    const int sort = random_.below(8);
    if (sort < 2) {
        drawExchange(seat);
    }
    if (sort < 4) {
        setWorkshop(seat, rewiring_.linkOf(seat).workshop == none ? drawWorkshop(seat) : none, isWhole);
        return;
    }
    // The nearest maintenance in one direction comes here.
    const bool looksAhead = random_.below(2) == 0;
    int other = seat;
    for (int step = 0; step < 60 && (step == 0 || draft_.link(other).workshop == none); ++step) {
        other = looksAhead ? draft_.link(other).next : draft_.previous(other);
    }
    setWorkshop(other, none, isWhole);
    setWorkshop(seat, drawWorkshop(seat), isWhole);
}

/// Turns the vehicle, or each train that it is in, on a run of trips.
void Neighbourhood::turnVehicle(int seat) {
    const Catalogue& catalogue = draft_.context().catalogue;
    const bool isWhole = random_.below(2) == 0;
    const bool looksAhead = random_.below(2) == 0;
    std::vector<int> done;
    for (int left = 1 + random_.below(std::size_t{1} << static_cast<unsigned>(random_.below(6))); left > 0; --left) {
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
        seat = looksAhead ? draft_.link(seat).next : draft_.previous(seat);
    }
}

void Neighbourhood::recompose(int trip) {
    const Catalogue& catalogue = draft_.context().catalogue;
    const std::vector<int>& admitted = catalogue.menuOf(trip).compositions;
    const int drawn = admitted[random_.below(admitted.size())];
    const Catalogue::Entry& own = catalogue.compositions()[draft_.compositions()[trip]];
    if (catalogue.compositions()[drawn].configuration == own.configuration) {
        const bool reverses = random_.below(2) == 0;
        Composition vehicles = own.vehicles;
        std::reverse(vehicles.begin(), reverses ? vehicles.end() : vehicles.begin());
        std::vector<int> positions = matchVehicles(vehicles, catalogue.compositions()[drawn].vehicles);
        std::reverse(positions.begin(), reverses ? positions.end() : positions.begin());
        rewiring_.recompose(trip, drawn, positions);
    }
}

const Rewiring& Neighbourhood::draw(int seat) {
    rewiring_.clear();
    const int sort = random_.below(10);
    if (sort < 2 && draft_.layer() == Layer::Fine) {
        sort == 0 ? turnVehicle(seat) : recompose(draft_.tripOf(seat));
    } else if (sort >= 2 && sort < 5 && scenario_.patternCost > 0) {
        sort == 2 ? exchangeOnAllDays(seat) : copyPattern(seat);
    } else if (sort >= 6 && scenario_.fleets[draft_.vehicle(seat).fleet].maintenance) {
        changeMaintenance(seat);
    } else {
        drawExchange(seat);
    }
    return rewiring_;
}

} // namespace swy::rotation
