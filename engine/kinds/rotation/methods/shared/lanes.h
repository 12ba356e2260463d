#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"

#include <algorithm>

namespace swy::rotation {

/// Station timelines in place of all pairs of trips. A lane is a cycle over the departures of one station, on which
/// alike vehicles or trains wait; a vehicle joins one straight after its trip, by some path. This is exact for all but
/// maintenance, patterns and most locks, of which it is a relaxation.
class Lanes {
public:
    /// A configuration or a composition, by the layer. A kind is twice a fleet's number, plus 1 for tack.
    struct Shape {
        std::vector<int> kinds;
        int flipped = 0;
    };

    /// What waits on a lane.
    struct Group {
        std::vector<int> fleets;
        Context::Rates rates{};
        /// The group that it becomes in a change of direction.
        int flipped = 0;
        /// Those that are open to any trip.
        std::vector<int> lanes{};
    };

    struct Lane {
        int station = 0;
        int group = 0;
        /// Of its nodes, rising.
        std::vector<int> times{};
        int firstNode = 0;
    };

    /// How a trip is run. One vehicle counts as whole.
    struct Way {
        int shape = 0;
        bool comesWhole = true;
        bool goesWhole = true;

        bool operator==(const Way&) const = default;
    };

    /// What leaves a trip: the whole train, or one of its vehicles.
    struct Leaver {
        int trip = 0;
        /// As it stands in the station. For one vehicle, it is the group of those that will run alone.
        int group = 0;
        bool isSplitOff = false;
    };

    struct Move {
        int lane = 0;
        const Path* path = nullptr;
        /// When it joins the lane, on the clock of the trip's departure.
        int time = 0;
        /// Of all its vehicles, without that of time.
        double cost = 0;
    };

    /// A node of a lane, and when it is next reached.
    struct Stop {
        int node = 0;
        int time = 0;
    };

    /// A trip with all that a plan decides about it, but for who exactly comes next.
    struct Run {
        Way way;
        /// One for each leaver.
        std::vector<Move> moves{};
    };

    Lanes(const Context& context, Layer layer);

    [[nodiscard]] const Context& context() const { return context_; }
    [[nodiscard]] Layer layer() const { return layer_; }
    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }
    [[nodiscard]] const Group& groupOf(int lane) const { return groups_[lanes_[lane].group]; }
    [[nodiscard]] int nodeCount() const { return nodeCount_; }
    [[nodiscard]] int sizeOf(int shape) const { return static_cast<int>(shapes_[shape].kinds.size()); }
    [[nodiscard]] const Group& trainOf(int shape) const { return groups_[shape]; }
    [[nodiscard]] const std::vector<int>& shapesOf(int trip) const;

    /// One, or one for each vehicle in the order of the shape.
    [[nodiscard]] std::vector<int> lanesBefore(int trip, Way way) const;
    [[nodiscard]] std::vector<Leaver> leaversOf(int trip, Way way) const;

    [[nodiscard]] Stop stopAt(int lane, int time) const {
        const std::vector<int>& times = lanes_[lane].times;
        const int period = context_.scenario.period;
        const int within = time % period;
        const auto next = std::lower_bound(times.begin(), times.end(), within);
        if (next == times.end()) {
            return {lanes_[lane].firstNode, time - within + period + times.front()};
        }
        return {lanes_[lane].firstNode + static_cast<int>(next - times.begin()), time - within + *next};
    }

    /// Whether it can go on by a forced turn only.
    [[nodiscard]] bool isBound(int trip) const { return !ownLanes_[trip].empty(); }

    /// Visits each lane that the leaver can join, by each path that brings it there the right way round.
    template <class Visit>
    void forEachMove(const Leaver& leaver, const Visit& visit) const {
        // A single vehicle may also join those that wait to be coupled.
        const int choices = leaver.group >= std::ssize(shapes_) ? 2 : 1;
        for (int coupled = 0; coupled < choices; ++coupled) {
            const int group = leaver.group + coupled * kindCount();
            const int reverse = groups_[group].flipped;
            const bool isCoupled = leaver.isSplitOff || coupled == 1;
            if (reverse == group) {
                visitLanes(leaver.trip, group, std::nullopt, isCoupled, visit);
            } else {
                visitLanes(leaver.trip, group, false, isCoupled, visit);
                visitLanes(leaver.trip, reverse, true, isCoupled, visit);
            }
        }
    }

private:
    [[nodiscard]] int kindCount() const { return 2 * static_cast<int>(context_.scenario.fleets.size()); }

    /// By the paths that flip as given, or by all.
    template <class Visit>
    void visitLanes(int trip, int group, std::optional<bool> flips, bool isCoupled, const Visit& visit) const {
        for (const int lane : isBound(trip) ? ownLanes_[trip] : groups_[group].lanes) {
            if (lanes_[lane].group == group) {
                visitPaths(trip, lane, flips, isCoupled, visit);
            }
        }
    }

    template <class Visit>
    void visitPaths(int trip, int lane, std::optional<bool> flips, bool isCoupled, const Visit& visit) const {
        const Scenario& scenario = context_.scenario;
        const Group& group = groupOf(lane);
        const int ready = context_.readyAfter(trip) + context_.couplingMinutesIf(isCoupled);
        const double couplingCost = context_.couplingCostIf(isCoupled);
        for (const Path& path : context_.paths.between(scenario.trips[trip].to, lanes_[lane].station)) {
            if (!flips || path.flips == *flips) {
                const double cost = path.km * group.rates.perEmptyKm +
                                    path.turnaroundCost * static_cast<double>(group.fleets.size()) + couplingCost;
                visit(Move{lane, &path, ready + path.minutes, cost});
            }
        }
    }

    void addShapesAndGroups();
    void findForcedTurns();
    /// Puts the trip's departure on the group's lane at its station, which it opens if need be.
    void addDeparture(int trip, int group);
    [[nodiscard]] std::vector<int> groupsBefore(int trip, Way way) const;
    [[nodiscard]] int flippedIf(bool flips, int group) const { return flips ? groups_[group].flipped : group; }

    const Context& context_;
    Layer layer_;
    std::vector<Shape> shapes_;
    /// A whole train of each shape; then each kind that will run alone; then each kind that will be coupled.
    std::vector<Group> groups_;
    std::vector<Lane> lanes_;
    /// By station, group and the only trip before.
    std::map<std::tuple<int, int, int>, int> laneNumbers_;
    /// For each trip, the one that is forced to turn into it, or `none`.
    std::vector<int> forcedBefore_;
    /// For each trip, the lanes of its forced turn, which no other may join.
    std::vector<std::vector<int>> ownLanes_;
    int nodeCount_ = 0;
};

/// Pairs what comes to a cyclic queue with what leaves it, first in, first out, with the least waiting. Times lie
/// within the period. Returns for each that comes the index of one that leaves.
[[nodiscard]] std::vector<int> matchInQueue(const std::vector<int>& comingTimes, const std::vector<int>& leavingTimes);

} // namespace swy::rotation
