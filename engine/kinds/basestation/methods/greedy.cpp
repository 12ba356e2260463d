#include "engine/kinds/basestation/methods/greedy.h"

#include "engine/core/tolerance.h"
#include "engine/graph/point_index.h"
#include "engine/kinds/basestation/methods/shared/reachability.h"
#include "engine/kinds/basestation/methods/shared/serve_together.h"

#include <cmath>
#include <queue>
#include <set>

namespace swy::basestation {
namespace {

using graph::PointIndex;

/// Under every rule, a station's best offer is its nearest user that is neither served nor disturbed. So a queue of
/// stations stands in for the list of all pairs.
class Greedy {
public:
    Greedy(const Scenario& scenario, GreedyRule rule)
        : scenario_(scenario), rule_(rule), stations_(distinctStations(scenario)),
          unserved_(positionsOf(scenario.users)), open_(unserved_), inRound_(unserved_),
          firstOffers_(scenario.stations.size()) {
        for (int user = 0; user < std::ssize(scenario.users); ++user) {
            inRound_.setActive(user, false);
            open_.setActive(user, scenario.users[user].lockedRound == none);
        }
    }

    Schedule run(const StopTest& shouldStop) {
        Diagnostics noClashes;
        Schedule schedule = lockedRounds(scenario_, noClashes);
        for (std::size_t index = 0; open_.activeCount() > 0 && !shouldStop(); ++index) {
            schedule.resize(std::max(schedule.size(), index + 1));
            fill(schedule[index]);
        }
        return completedAlone(scenario_, std::move(schedule));
    }

private:
    struct Offer {
        /// What the rule ranks by; the shorter transmission wins a tie.
        double key = 0;
        double squaredLength = 0;
        int station = none;
        int user = none;

        auto operator<=>(const Offer&) const = default;
    };

    /// Without a user if the station can serve none of those that are open.
    [[nodiscard]] Offer offerOf(int station) const {
        const auto nearest = open_.nearest(scenario_.stations[station].position, 1, squaredRange(scenario_),
                                           [&](int user) { return lockAdmits(scenario_, station, user); });
        if (nearest.empty()) {
            return {.station = station};
        }
        return keyed({0, nearest.front().squaredDistance, station, nearest.front().point});
    }

    [[nodiscard]] Offer keyed(Offer offer) const {
        if (rule_ == GreedyRule::FewestUsersInDisk) {
            offer.key = unserved_.countWithin(scenario_.stations[offer.station].position,
                                              squaredReach(scenario_, offer.squaredLength));
        } else if (rule_ == GreedyRule::StationOrder) {
            offer.key = offer.station;
        }
        return offer;
    }

    /// The nearest unserved user changes seldom from one round to the next.
    [[nodiscard]] std::vector<Offer> firstOffers() {
        std::vector<Offer> offers;
        for (const int station : stations_) {
            Offer& known = firstOffers_[station];
            const bool isOutdated = known.station == none || (known.user != none && !open_.isActive(known.user));
            if (isOutdated) {
                known = offerOf(station);
            }
            if (known.user != none) {
                offers.push_back(keyed(known));
            }
        }
        return offers;
    }

    void serve(const Transmission& transmission) {
        const auto [station, user] = transmission;
        inRound_.setActive(user, true);
        unserved_.setActive(user, false);
        open_.setActive(user, false);

        const double reach = squaredReach(scenario_, squaredLength(scenario_, station, user));
        for (const auto& disturbed : open_.within(scenario_.stations[station].position, reach)) {
            open_.setActive(disturbed.point, false);
            waiting_.push_back(disturbed.point);
        }
    }

    void fill(Round& round) {
        std::priority_queue queue(std::greater<>{}, firstOffers());
        for (const Transmission& locked : round) {
            serve(locked);
        }

        while (!queue.empty() && open_.activeCount() > 0) {
            const Offer offer = queue.top();
            queue.pop();
            const Point centre = scenario_.stations[offer.station].position;
            // If this disk holds a user of the round, so does every later one of the station.
            if (!inRound_.nearest(centre, 1, squaredReach(scenario_, offer.squaredLength)).empty()) {
                continue;
            }
            if (open_.isActive(offer.user)) {
                round.push_back({offer.station, offer.user});
                serve(round.back());
            } else if (const Offer next = offerOf(offer.station); next.user != none) {
                queue.push(next);
            }
        }

        // Those that were only disturbed are open to the next round.
        for (const Transmission& transmission : round) {
            inRound_.setActive(transmission.user, false);
        }
        for (const int user : std::exchange(waiting_, {})) {
            open_.setActive(user, true);
        }
    }

    const Scenario& scenario_;
    GreedyRule rule_;
    std::vector<int> stations_;
    PointIndex unserved_;
    /// Those that the present round could still take.
    PointIndex open_;
    PointIndex inRound_;
    /// Disturbed in the present round.
    std::vector<int> waiting_;
    std::vector<Offer> firstOffers_;
};

} // namespace

Schedule serveGreedily(const Scenario& scenario, GreedyRule rule, const StopTest& shouldStop) {
    return Greedy(scenario, rule).run(shouldStop);
}

double greedyGuarantee(const Scenario& scenario) {
    const std::vector<Point> all = positionsOf(scenario.stations);
    const std::set<Point> distinct(all.begin(), all.end());
    const std::vector<Point> positions(distinct.begin(), distinct.end());
    const PointIndex index(positions);

    double leastSquared = PointIndex::anywhere;
    for (const Point& position : positions) {
        const auto nearest = index.nearest(position, 2);
        if (nearest.size() == 2) {
            leastSquared = std::min(leastSquared, nearest.back().squaredDistance);
        }
    }

    const auto count = static_cast<double>(positions.size());
    if (std::isinf(scenario.range) || count < 2 || leastSquared == 0) {
        return count;
    }
    // A user's rivals are served from within (3 + margin) ranges of it, where only so many stations have room.
    const double radius = (3 + scenario.margin) * scenario.range * edgeTolerance * edgeTolerance;
    return std::min(count, std::floor(std::pow(2 * radius / std::sqrt(leastSquared) + 1, 2)));
}

Schedule completedAlone(const Scenario& scenario, Schedule schedule) {
    const std::vector<Slot> slots = slotsOf(scenario, schedule);
    std::vector<int> homes;
    for (int user = 0; user < std::ssize(slots); ++user) {
        if (slots[user].round == none) {
            if (homes.empty()) {
                homes = homeStations(scenario);
            }
            schedule.push_back({{homes[user], user}});
        }
    }
    return schedule;
}

std::optional<int> offerGreedily(const Scenario& scenario, GreedyRule rule, ScheduleReporter& reporter) {
    bool wasStopped = false;
    Schedule schedule = serveGreedily(scenario, rule, [&] {
        wasStopped = reporter.shouldStop();
        return wasStopped;
    });
    const auto rounds = static_cast<int>(schedule.size());
    reporter.offer(std::move(schedule));

    if (wasStopped) {
        reporter.remark(noteOfUnfinishedRule());
        return std::nullopt;
    }
    return rounds;
}

Diagnostic noteOfUnfinishedRule() {
    return note(msg("The method was stopped before its end. Each user that was left has a round of its own."));
}

void serveWithGuarantee(const Scenario& scenario, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    const std::optional<int> rounds = offerGreedily(scenario, GreedyRule::StationOrder, reporter);
    if (rounds && scenario.lockedRoundCount() == 0) {
        const double factor = greedyGuarantee(scenario);
        reporter.raiseBound(roundedUpToStep(*rounds / factor));
        reporter.remark(note(msg("With these stations and this range, the greedy rule takes at most %1 times the "
                                 "fewest rounds.",
                                 factor)));
    }
}

} // namespace swy::basestation
