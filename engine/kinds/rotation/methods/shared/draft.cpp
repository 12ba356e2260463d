#include "engine/kinds/rotation/methods/shared/draft.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace swy::rotation {
namespace {

/// The n-th turn on one pattern adds the pattern cost over n times this to the scatter. More makes the pull towards
/// common patterns weaker.
constexpr double scatterDamping = 1.5;
/// Keeps the sum of faults within an int.
constexpr std::int64_t mostFaultsOfFleet = 1'000'000;

} // namespace

Draft::Draft(const Context& context, Layer layer, std::vector<int> compositions, const std::vector<Link>& links)
    : context_(&context), layer_(layer), compositions_(std::move(compositions)), locks_(compositions_.size()),
      patterns_(context.scenario.trains.size()), fleetMinutes_(context.scenario.fleets.size()), visits_(links.size()) {
    for (int trip = 0; trip < std::ssize(compositions_); ++trip) {
        for (const Vehicle& vehicle : context.catalogue.compositions()[compositions_[trip]].vehicles) {
            seats_.push_back({trip, 0, links[seats_.size()]});
            score_.cost += context.scenario.trips[trip].km * context.scenario.fleets[vehicle.fleet].kmCost;
        }
        firstSeats_.push_back(seatCount());
        touched_.push_back(trip);
    }

    for (int seat = 0; seat < seatCount(); ++seat) {
        seats_[link(seat).next].previous = seat;
    }
    for (const TurnLock& lock : context.scenario.turnLocks) {
        locks_[lock.from].push_back(&lock);
    }

    for (const int trip : touched_) {
        findLegs(trip);
    }
    account(1);
}

std::optional<Draft> Draft::of(const Context& context, Layer layer, const Rotations& rotations) {
    std::vector<int> compositions;
    std::vector<int> firstSeats{0};
    for (const Composition& composition : rotations.compositions) {
        compositions.push_back(context.catalogue.find(composition));
        firstSeats.push_back(firstSeats.back() + static_cast<int>(composition.size()));
        if (compositions.back() == none) {
            return std::nullopt;
        }
    }

    std::vector<Link> links(firstSeats.back());
    for (const Connection& connection : rotations.connections) {
        Link& link = links[firstSeats[connection.from] + connection.fromPosition];
        link.next = firstSeats[connection.to] + connection.toPosition;
        int here = context.scenario.trips[connection.from].to;
        for (const Step& step : connection.steps) {
            if (step.type == Step::Type::EmptyRun) {
                here = context.scenario.emptyRuns[step.run].to;
            } else if (step.type == Step::Type::Maintenance) {
                link.service = {link.service.isDone() ? link.service.first : here, here};
            }
        }
    }
    return Draft(context, layer, std::move(compositions), links);
}

std::vector<Draft::Link> Draft::links() const {
    std::vector<Link> all;
    for (const Seat& seat : seats_) {
        all.push_back(seat.link);
    }
    return all;
}

Draft::Tariff Draft::tariffOf(int seat, int count, bool isCoupled) const {
    const Scenario& scenario = context_->scenario;
    const Service service = link(seat).service;
    Tariff tariff{.fixed = context_->couplingCostIf(isCoupled)};
    for (int member = seat; member < seat + count; ++member) {
        const Fleet& fleet = scenario.fleets[vehicle(member).fleet];
        tariff.perMinute += context_->rates[vehicle(member).fleet].perMinute;
        tariff.perKm += fleet.emptyKmCost;
        const auto& rule = fleet.maintenance;
        if (rule) {
            tariff.range = std::min(tariff.range, rule->everyKm + kmTolerance);
        }
        if (!service.isDone()) {
            continue;
        }

        const auto takes = [&rule](int workshop) { return std::ranges::count(rule->stations, workshop) > 0; };
        // A relay is made for one fleet.
        const bool isOfSameFleet = vehicle(member).fleet == vehicle(seat).fleet;
        if (!rule || !takes(service.first) ||
            (service.last != service.first && !(isOfSameFleet && takes(service.last)))) {
            tariff.isPossible = false;
            break;
        }
        tariff.fixed += rule->cost;
        tariff.workshopMinutes = std::max(tariff.workshopMinutes, rule->minutes);
    }
    return tariff;
}

Draft::Parts Draft::partsOf(int seat) const {
    static const Path standing;
    static const Relay staying;
    const int from = context_->scenario.trips[tripOf(seat)].to;
    const int to = context_->scenario.trips[tripOf(link(seat).next)].from;
    const Service service = link(seat).service;
    if (!service.isDone()) {
        return {context_->paths.between(from, to), {&staying, 1}, {&standing, 1}};
    }

    Parts parts{context_->paths.between(from, service.first), {&staying, 1}, context_->paths.between(service.last, to)};
    if (service.last != service.first) {
        parts.relays = context_->relays.between(vehicle(seat).fleet, service.first, service.last);
    }
    return parts;
}

Draft::Leg Draft::cheapestLeg(int seat, int count, Flip flip, bool isCoupled) const {
    const Scenario& scenario = context_->scenario;
    const Trip& from = scenario.trips[tripOf(seat)];
    const Trip& to = scenario.trips[tripOf(link(seat).next)];
    const Tariff tariff = tariffOf(seat, count, isCoupled);

    const int ready =
        context_->readyAfter(tripOf(seat)) + tariff.workshopMinutes + context_->couplingMinutesIf(isCoupled);
    const auto minutesVia = [&](int travel) {
        return ready + travel + wrapped(to.departure - ready - travel, scenario.period) - from.departure;
    };

    const auto overruns = [&](const Path& path, const Path& onward) {
        if (link(seat).service.isDone()) {
            return std::max(from.km + path.km, onward.km + to.km) > tariff.range;
        }
        return from.km + path.km + to.km > tariff.range;
    };

    Leg best{std::numeric_limits<double>::infinity()};
    bool bestOverruns = true;
    const auto consider = [&](const Path& path, const Relay& relay, const Path& onward) {
        const bool flipsOnTheWay = (path.flips != relay.flips) != onward.flips;
        const bool flips = (flipsOnArrival(from) != flipsOnDeparture(to)) != flipsOnTheWay;
        if (flip != Flip::Either && flips != (flip == Flip::Yes)) {
            return;
        }
        const int minutes = minutesVia(path.minutes + relay.minutes + onward.minutes);
        const double cost = tariff.fixed + minutes * tariff.perMinute + (path.km + onward.km) * tariff.perKm +
                            (path.turnaroundCost + relay.cost + onward.turnaroundCost) * count;
        if (const bool isTooLong = overruns(path, onward);
            std::pair(isTooLong, cost) < std::pair(bestOverruns, best.cost)) {
            best = {cost, minutes, flips, !isCoupled, &path, &onward, &relay};
            bestOverruns = isTooLong;
        }
    };

    const Parts parts = tariff.isPossible ? partsOf(seat) : Parts{};
    for (const Relay& relay : parts.relays) {
        for (const Path& path : parts.firsts) {
            for (const Path& onward : parts.onwards) {
                consider(path, relay, onward);
            }
        }
    }
    if (best.path != nullptr) {
        return best;
    }

    // A leg without a way is a fault, and pays for its time as if the vehicle were there already.
    return {tariff.fixed + minutesVia(0) * tariff.perMinute, minutesVia(0), flip == Flip::Yes, !isCoupled};
}

std::optional<Draft::Flip> Draft::flipAsUnit(int trip) const {
    const int first = firstSeat(trip);
    const int size = sizeOf(trip);
    const int to = tripOf(link(first).next);
    const Catalogue::Entry& own = context_->catalogue.compositions()[compositions_[trip]];
    bool isKept = compositions_[trip] == compositions_[to];
    bool isMirrored = own.flipped == compositions_[to];
    for (int position = 0; position < size; ++position) {
        const Link& other = link(first + position);
        if (tripOf(other.next) != to || sizeOf(to) != size || other.service != link(first).service ||
            other.flip != link(first).flip) {
            return std::nullopt;
        }
        isKept = isKept && other.next - firstSeat(to) == position;
        isMirrored = isMirrored && other.next - firstSeat(to) == size - 1 - position;
    }

    if (layer_ == Layer::Coarse) {
        return link(first).flip;
    }
    if (isKept && isMirrored) {
        return Flip::Either;
    }
    if (!isKept && !isMirrored) {
        return std::nullopt;
    }
    return isKept ? Flip::No : Flip::Yes;
}

Draft::Flip Draft::flipAlone(int seat) const {
    const Orientation before = vehicle(seat).orientation;
    if (layer_ == Layer::Coarse || before == Orientation::Neither) {
        return link(seat).flip;
    }
    return before != vehicle(link(seat).next).orientation ? Flip::Yes : Flip::No;
}

void Draft::findLegs(int trip) {
    const int first = firstSeat(trip);
    const int size = sizeOf(trip);
    const std::optional<Flip> flip = flipAsUnit(trip);
    Leg unit = flip ? cheapestLeg(first, size, *flip, false) : Leg{};
    const auto goAsUnit = [&] {
        unit.cost /= size;
        for (int seat = first; seat < first + size; ++seat) {
            seats_[seat].leg = unit;
        }
    };

    // A train that must go out of its way to stay whole may do better apart.
    const bool isDirect = unit.path != nullptr && unit.path->label == none && unit.onward->label == none;
    if (flip && (size == 1 || isDirect)) {
        goAsUnit();
        return;
    }

    double apart = 0;
    for (int seat = first; seat < first + size; ++seat) {
        seats_[seat].leg = cheapestLeg(seat, 1, flipAlone(seat), true);
        apart += leg(seat).cost;
        if (leg(seat).path == nullptr) {
            apart = std::numeric_limits<double>::infinity();
        }
    }
    if (unit.path != nullptr && unit.cost <= apart) {
        goAsUnit();
    }
}

void Draft::accountPattern(int from, int to, int sign) {
    std::vector<std::pair<int, int>>& followers = patterns_[from];
    auto entry =
        std::find_if(followers.begin(), followers.end(), [to](const auto& known) { return known.first == to; });
    if (entry == followers.end()) {
        entry = followers.insert(entry, {to, 0});
    }

    // The first turn on a pattern pays for it. Each further one adds less scatter than the one before.
    const int larger = std::max(entry->second, entry->second + sign);
    if (larger == 1) {
        score_.cost += sign * context_->scenario.patternCost;
    } else {
        score_.scatter += sign * context_->scenario.patternCost / (scatterDamping * larger);
    }

    entry->second += sign;
    SWY_ASSERT(entry->second >= 0);
    if (entry->second == 0) {
        *entry = followers.back();
        followers.pop_back();
    }
}

void Draft::accountTrip(int trip, int sign) {
    const Scenario& scenario = context_->scenario;
    for (int seat = firstSeat(trip); seat < firstSeat(trip + 1); ++seat) {
        score_.cost += sign * leg(seat).cost;
        if (leg(seat).path == nullptr) {
            score_.faults += sign;
        }
        fleetMinutes_[vehicle(seat).fleet] += sign * leg(seat).minutes;
        if (scenario.patternCost > 0) {
            accountPattern(scenario.trips[trip].train, scenario.trips[tripOf(link(seat).next)].train, sign);
        }
    }

    for (const TurnLock* lock : locks_[trip]) {
        int count = 0;
        for (int seat = firstSeat(trip); seat < firstSeat(trip + 1); ++seat) {
            if (tripOf(link(seat).next) == lock->to) {
                ++count;
            }
        }
        score_.faults += sign * (lock->isForced ? std::min(sizeOf(trip), sizeOf(lock->to)) - count : count);
    }
}

/// A stretch runs from one maintenance to the next, or around a rotation that has none.
void Draft::accountStretch(int seat, int sign) {
    const auto& rule = context_->scenario.fleets[vehicle(seat).fleet].maintenance;
    if (!rule || visits_[seat] == visit_) {
        return;
    }

    const auto kmOf = [](const Path* path) { return path != nullptr ? path->km : 0; };
    double km = 0;
    const auto count = [&](int member) {
        visits_[member] = visit_;
        km += context_->scenario.trips[tripOf(member)].km + kmOf(leg(member).path);
    };

    // Forwards to the next maintenance, and then backwards to the one before.
    int last = seat;
    count(last);
    while (!link(last).service.isDone() && link(last).next != seat) {
        last = link(last).next;
        count(last);
    }
    const bool isMaintained = link(last).service.isDone();
    if (isMaintained) {
        int before = previous(seat);
        while (!link(before).service.isDone()) {
            count(before);
            before = previous(before);
        }
        km += kmOf(leg(before).onward);
    }

    // Half the checker's tolerance, as it adds the km up in another order.
    const double allowed = isMaintained ? rule->everyKm + kmTolerance / 2 : 0;
    if (const double excess = km - allowed; excess > 0) {
        score_.overruns += sign;
        score_.excess += sign * excess / std::max(1.0, rule->everyKm);
    }
}

void Draft::accountFleets(int sign) {
    const Scenario& scenario = context_->scenario;
    for (std::size_t fleet = 0; fleet < fleetMinutes_.size(); ++fleet) {
        if (const auto available = scenario.fleets[fleet].available) {
            const std::int64_t tooMany = fleetMinutes_[fleet] / scenario.period - *available;
            score_.faults += sign * static_cast<int>(std::clamp<std::int64_t>(tooMany, 0, mostFaultsOfFleet));
        }
    }
}

void Draft::account(int sign) {
    // The fleets' faults follow from their total minutes, so they go first and come back last.
    if (sign < 0) {
        accountFleets(sign);
    }
    ++visit_;
    for (const int trip : touched_) {
        accountTrip(trip, sign);
        for (int seat = firstSeat(trip); seat < firstSeat(trip + 1); ++seat) {
            accountStretch(seat, sign);
            accountStretch(link(seat).next, sign);
        }
    }
    if (sign > 0) {
        accountFleets(sign);
    }
}

void Draft::touch(int trip) {
    if (std::find(touched_.begin(), touched_.end(), trip) == touched_.end()) {
        touched_.push_back(trip);
        for (int seat = firstSeat(trip); seat < firstSeat(trip + 1); ++seat) {
            oldSeats_.emplace_back(seat, seats_[seat]);
        }
    }
}

void Draft::apply(const Change& change) {
    touched_.clear();
    oldSeats_.clear();
    oldCompositions_.clear();
    oldScore_ = score_;

    for (const auto& entry : change.links) {
        touch(tripOf(entry.first));
    }
    for (const auto& entry : change.compositions) {
        touch(entry.first);
        for (int seat = firstSeat(entry.first); seat < firstSeat(entry.first + 1); ++seat) {
            touch(tripOf(previous(seat)));
        }
    }
    account(-1);

    for (const auto& [seat, link] : change.links) {
        seats_[seat].link = link;
        seats_[link.next].previous = seat;
    }
    for (const auto& [trip, composition] : change.compositions) {
        oldCompositions_.emplace_back(trip, std::exchange(compositions_[trip], composition));
    }

    for (const int trip : touched_) {
        findLegs(trip);
    }
    account(1);
    largestCost_ = std::max({largestCost_, oldScore_.cost, score_.cost});
    SWY_ASSERT(std::all_of(change.links.begin(), change.links.end(),
                           [this](const auto& entry) { return previous(link(entry.first).next) == entry.first; }));
}

void Draft::undo() {
    // The score is simply put back; the accounting is for the patterns and the fleets' minutes.
    for (const int trip : touched_) {
        accountTrip(trip, -1);
    }

    for (const auto& [seat, old] : oldSeats_) {
        seats_[seat].link = old.link;
        seats_[seat].leg = old.leg;
        seats_[old.link.next].previous = seat;
    }
    for (auto entry = oldCompositions_.rbegin(); entry != oldCompositions_.rend(); ++entry) {
        compositions_[entry->first] = entry->second;
    }

    for (const int trip : touched_) {
        accountTrip(trip, 1);
    }
    score_ = oldScore_;
}

bool Draft::hasTrueScore() const {
    const Score fresh = Draft(*context_, layer_, compositions_, links()).score();
    // The excess is counted in intervals, and the scatter in pattern costs.
    return score_.faults == fresh.faults && score_.overruns == fresh.overruns &&
           agrees(score_.cost, fresh.cost, largestCost_) && agrees(score_.excess, fresh.excess, 1) &&
           agrees(score_.scatter, fresh.scatter, context_->scenario.patternCost);
}

Rotations Draft::rotations() const {
    Rotations plan;
    for (const int composition : compositions_) {
        plan.compositions.push_back(context_->catalogue.compositions()[composition].vehicles);
    }

    for (int seat = 0; seat < seatCount(); ++seat) {
        const int next = link(seat).next;
        Connection connection{tripOf(seat), seat - firstSeat(tripOf(seat)), tripOf(next),
                              next - firstSeat(tripOf(next))};
        if (leg(seat).path != nullptr) {
            context_->paths.appendSteps(*leg(seat).path, connection.steps);
            if (link(seat).service.isDone()) {
                connection.steps.push_back({Step::Type::Maintenance});
                for (const Path* path : leg(seat).relay->legs) {
                    context_->paths.appendSteps(*path, connection.steps);
                    connection.steps.push_back({Step::Type::Maintenance});
                }
                context_->paths.appendSteps(*leg(seat).onward, connection.steps);
            }
        }
        plan.connections.push_back(std::move(connection));
    }
    return plan;
}

} // namespace swy::rotation
