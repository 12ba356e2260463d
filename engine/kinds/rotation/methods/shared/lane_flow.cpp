#include "engine/kinds/rotation/methods/shared/lane_flow.h"

#include "engine/core/assertion.h"
#include "engine/graph/min_cost_flow.h"

namespace swy::rotation {
namespace {

// A queue's moves are cut to a number that falls with the trips, which limits the network's memory at the price of the
// flow's exactness.
constexpr double moveBudget = 12e6;
constexpr std::size_t leastMovesOfQueue = 10;
/// A network up to this size is built in a moment, so a stop does not interrupt that.
constexpr std::size_t arcsOfAMoment = 500'000;

/// Alike leavers of a station wait in a queue of their own before they move. So only the last one that reaches a
/// departure by some path needs an arc to it. Vehicles are paid for where they pass the end of the period.
class Network {
public:
    Network(const Lanes& lanes, const std::vector<Lanes::Way>& ways)
        : lanes_(lanes), scenario_(lanes.context().scenario), period_(scenario_.period),
          departures_(lanes.lanes().size()), firstNodes_(departures_.size()) {
        // By station, group and being split off. A trip with a forced turn has queues of its own.
        std::map<std::tuple<int, int, bool, int>, std::vector<Source>> queues;
        for (int index = 0; index < std::ssize(ways); ++index) {
            const Trip& trip = scenario_.trips[index];
            for (const int lane : lanes.lanesBefore(index, ways[index])) {
                departures_[lane].push_back(trip.departure);
            }

            Lanes::Run& run = result_.runs.emplace_back(Lanes::Run{ways[index]});
            const int ready = lanes.context().readyAfter(index);
            for (const Lanes::Leaver& leaver : lanes.leaversOf(index, ways[index])) {
                queues[{trip.to, leaver.group, leaver.isSplitOff, lanes.isBound(index) ? index : none}].push_back(
                    {ready % period_, leaver, static_cast<int>(run.moves.size())});
                run.moves.emplace_back();
            }
            const Context::Rates& rates = lanes.trainOf(ways[index].shape).rates;
            // The arcs pay for the ends of periods that are passed after this.
            result_.cost += trip.km * rates.perKm + (ready - ready % period_) * rates.perMinute;
        }

        addLanes();
        for (auto& entry : queues) {
            queues_.push_back({std::move(entry.second)});
        }
    }

    std::optional<LaneFlow> solve(std::size_t mostMoves) {
        const std::function<bool()>& shouldStop = lanes_.context().shouldStop;
        const double tripCount = std::max<double>(1, static_cast<double>(scenario_.trips.size()));
        const std::size_t affordable = static_cast<std::size_t>(moveBudget / tripCount) + leastMovesOfQueue;
        for (Queue& queue : queues_) {
            if (arcs_.size() > arcsOfAMoment && shouldStop()) {
                return std::nullopt;
            }
            addQueue(queue, std::min(mostMoves, affordable));
        }

        const std::optional<graph::Flow> flow = graph::cheapestFlow(std::move(supplies_), std::move(arcs_), shouldStop);
        if (!flow) {
            return std::nullopt;
        }

        result_.cost += flow->leastCost;
        for (const Queue& queue : queues_) {
            assignMoves(queue, flow->amounts);
        }
        return std::move(result_);
    }

private:
    /// One leaver, which is number `slot` of its trip.
    struct Source {
        /// Within the period.
        int time = 0;
        Lanes::Leaver leaver;
        int slot = 0;
    };

    /// An arc from a source's node in its queue to a lane.
    struct Exit {
        int arc = 0;
        int source = 0;
        int move = 0;
    };

    struct Queue {
        std::vector<Source> sources;
        /// Their times count from the moment of leaving.
        std::vector<Lanes::Move> moves{};
        std::vector<Exit> exits{};
    };

    /// Nodes in a ring of waiting arcs. Returns the first.
    int addCycle(std::size_t size, int supply, double vehicleCost) {
        const auto first = static_cast<int>(supplies_.size());
        supplies_.resize(supplies_.size() + size, supply);
        if (size > 1) {
            const int last = static_cast<int>(supplies_.size()) - 1;
            for (int node = first; node < last; ++node) {
                arcs_.push_back({node, node + 1, 0});
            }
            arcs_.push_back({last, first, vehicleCost});
        }
        return first;
    }

    void addLanes() {
        for (int lane = 0; lane < std::ssize(departures_); ++lane) {
            std::sort(departures_[lane].begin(), departures_[lane].end());
            firstNodes_[lane] = addCycle(departures_[lane].size(), -1, lanes_.groupOf(lane).rates.perMinute * period_);
        }
    }

    void addQueue(Queue& queue, std::size_t most) {
        std::stable_sort(queue.sources.begin(), queue.sources.end(),
                         [](const Source& one, const Source& other) { return one.time < other.time; });
        const Lanes::Leaver& leaver = queue.sources.front().leaver;
        lanes_.forEachMove(leaver, [&](Lanes::Move move) {
            if (!departures_[move.lane].empty()) {
                move.time -= lanes_.context().readyAfter(leaver.trip);
                queue.moves.push_back(move);
            }
        });

        if (queue.moves.size() > most) {
            std::stable_sort(queue.moves.begin(), queue.moves.end(),
                             [](const auto& one, const auto& other) { return one.time < other.time; });
            queue.moves.resize(most);
            result_.isExact = false;
        }

        double vehicleCost = 0;
        if (!queue.moves.empty()) {
            vehicleCost = lanes_.groupOf(queue.moves.front().lane).rates.perMinute * period_;
        }
        const int first = addCycle(queue.sources.size(), 1, vehicleCost);
        for (int move = 0; move < std::ssize(queue.moves); ++move) {
            addExits(queue, move, first, vehicleCost);
        }
    }

    /// `first` is the queue's first node.
    void addExits(Queue& queue, int move, int first, double vehicleCost) {
        const int lane = queue.moves[move].lane;
        const std::vector<int>& times = departures_[lane];
        const auto count = std::ssize(times);
        // Departures are counted on from one period to the next.
        const auto reached = [&](int start) {
            const int time = start + queue.moves[move].time;
            return time / period_ * count +
                   (std::lower_bound(times.begin(), times.end(), time % period_) - times.begin());
        };

        auto later = reached(queue.sources.front().time + period_);
        for (auto source = static_cast<int>(queue.sources.size()) - 1; source >= 0; --source) {
            const auto target = reached(queue.sources[source].time);
            if (target != later) {
                const auto periods = target / count;
                queue.exits.push_back({static_cast<int>(arcs_.size()), source, move});
                arcs_.push_back({first + source, firstNodes_[lane] + static_cast<int>(target % count),
                                 queue.moves[move].cost + static_cast<double>(periods) * vehicleCost});
            }
            later = target;
        }
    }

    /// Reads from the flow which move each of the queue's leavers makes.
    void assignMoves(const Queue& queue, const std::vector<int>& amounts) {
        std::vector<int> comingTimes;
        std::vector<int> leavingTimes;
        std::vector<int> moves;
        for (const Source& source : queue.sources) {
            comingTimes.push_back(source.time);
        }
        for (const Exit& exit : queue.exits) {
            leavingTimes.insert(leavingTimes.end(), amounts[exit.arc], queue.sources[exit.source].time);
            moves.insert(moves.end(), amounts[exit.arc], exit.move);
        }

        const std::vector<int> partners = matchInQueue(comingTimes, leavingTimes);
        SWY_ASSERT(partners.size() == moves.size());
        for (std::size_t index = 0; index < partners.size(); ++index) {
            const Source& source = queue.sources[index];
            Lanes::Move move = queue.moves[moves[partners[index]]];
            move.time += lanes_.context().readyAfter(source.leaver.trip);
            result_.runs[source.leaver.trip].moves[source.slot] = move;
        }
    }

    const Lanes& lanes_;
    const Scenario& scenario_;
    int period_;
    /// For each lane, with a node for each.
    std::vector<std::vector<int>> departures_;
    std::vector<int> firstNodes_;
    std::vector<Queue> queues_;
    std::vector<int> supplies_;
    std::vector<graph::FlowArc> arcs_;
    LaneFlow result_;
};

} // namespace

std::optional<LaneFlow> flowFor(const Lanes& lanes, const std::vector<Lanes::Way>& ways, std::size_t mostMoves) {
    return Network(lanes, ways).solve(mostMoves);
}

} // namespace swy::rotation
