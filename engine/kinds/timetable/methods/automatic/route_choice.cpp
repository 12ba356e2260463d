#include "engine/kinds/timetable/methods/automatic/route_choice.h"

#include "engine/core/parallel.h"
#include "engine/graph/disjoint_sets.h"
#include "engine/kinds/timetable/methods/automatic/router.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/sweeper.h"

#include <cmath>
#include <map>

namespace swy::timetable {
namespace {

/// The scenario with a weight for each leg, as passengers load it.
class Weighting {
public:
    explicit Weighting(const Scenario& scenario) : travel_(scenario.travel), weighted_(scenario) {
        graph::DisjointSets calls(scenario.events.size());
        for (const auto& [one, other] : travel_.repeats) {
            calls.join(one, other);
        }
        // What follows the same call is the same call.
        std::map<int, int> followers;
        for (const Leg& leg : travel_.legs) {
            calls.join(leg.to, leg.isChange ? leg.to : followers.emplace(calls.find(leg.from), leg.to).first->second);
        }
        std::map<std::pair<int, int>, int> pools;
        for (const Leg& leg : travel_.legs) {
            poolOf_.push_back(
                pools.emplace(std::pair(calls.find(leg.from), calls.find(leg.to)), pools.size()).first->second);
            poolSizes_.resize(pools.size());
            ++poolSizes_[poolOf_.back()];
            // The slacks to all trains of the period add up to as many times the least, plus a constant.
            firstActivities_.push_back(leg.activity >= 0 ? leg.activity
                                                         : static_cast<int>(weighted_.activities.size()));
            for (int shift = 0; shift < scenario.period && leg.activity < 0; shift += leg.step) {
                weighted_.activities.push_back(
                    {{}, leg.from, leg.to, leg.least + shift, leg.least + shift + scenario.period - 1});
            }
        }
    }

    /// By the share `pooling`, legs between the same calls of two lines get equal loads, so that the search need not
    /// keep to the pair of trains that connects best at present.
    const Scenario& with(const std::vector<double>& loads, double pooling) {
        std::vector<double> pooled(poolSizes_.size());
        for (std::size_t leg = 0; leg < loads.size(); ++leg) {
            pooled[poolOf_[leg]] += loads[leg] / poolSizes_[poolOf_[leg]];
        }
        for (std::size_t leg = 0; leg < loads.size(); ++leg) {
            const int count = weighted_.period / travel_.legs[leg].step;
            for (int index = 0; index < count; ++index) {
                weighted_.activities[firstActivities_[leg] + index].weight =
                    std::lerp(loads[leg], pooled[poolOf_[leg]], pooling) / count / weighted_.railway.stepsPerMinute;
            }
        }
        return weighted_;
    }

private:
    const Travel& travel_;
    Scenario weighted_;
    std::vector<int> firstActivities_;
    std::vector<int> poolOf_;
    std::vector<int> poolSizes_;
};

struct Candidate {
    Timetable timetable;
    double cost = std::numeric_limits<double>::infinity();
};

/// One thread's search.
class RouteSearch {
public:
    RouteSearch(const Context& context, std::uint64_t seed)
        : context_(context), scenario_(context.scenario), random_(seed), router_(scenario_, context.stopper()),
          weighting_(scenario_), current_{*context.reporter.best()} {}

    void run(std::int64_t trials) {
        settle(current_);
        for (std::int64_t trial = 0; trial < trials && !context_.reporter.shouldStop(); ++trial) {
            if (const double best = context_.reporter.bestObjective().value_or(0);
                trial % 50 == 0 && best < current_.cost) {
                current_ = {*context_.reporter.best(), best};
            }
            const double heat = trial == 0 ? 1 : 0.03 * std::pow(20, random_.fraction());
            const int stages = trial == 0 ? 40 : 2 + random_.below(20);
            // Now and then all connections count as perfect, which finds routes that nobody takes at present.
            const double realism = trial % 20 == 1 ? 0 : 1 - 0.7 * random_.fraction();
            const double pooling = random_.fraction() < 0.7 ? 1 : 0;
            Candidate next{cooled(heat, stages, realism, pooling)};
            settle(next);
            if (next.cost <= current_.cost * (1 + 0.0002 * random_.exponential())) {
                current_ = std::move(next);
            }
        }
    }

private:
    /// The temperature and the penalty are multiples of the spread of a move's costs.
    void sweep(Timetable& timetable, const Scenario& weighted, Climate climate, int sweeps) {
        const Network network(weighted, Reduction::Exact);
        const MoveBuilder builder(network);
        Sweeper sweeper(network, builder, random_.next(), context_.stopper());
        Times times = network.project(timetable);
        const float spread = climate.temperature > 0 ? sweeper.costSpread(times) : 1;
        for (int count = 0; count < sweeps && !context_.reporter.shouldStop(); ++count) {
            sweeper.sweep(times, {climate.temperature * spread, std::min(forbidden, climate.penalty * spread)});
        }
        timetable = network.lift(times);
    }

    /// The weights are a running mean of the routes, which grow more realistic as it cools.
    Timetable cooled(double heat, int stages, double realism, double pooling) {
        Timetable timetable = current_.timetable;
        std::vector<double> loads(scenario_.travel.legs.size());
        for (int stage = 0; stage < stages && !context_.reporter.shouldStop(); ++stage) {
            const double progress = stage / (stages - 1.0);
            router_.route(timetable, std::lerp(realism, 1.0, progress));
            const double news = std::max(0.3, 1.0 / (stage + 1));
            std::transform(loads.begin(), loads.end(), router_.loads().begin(), loads.begin(),
                           [news](double before, double now) { return std::lerp(before, now, news); });
            sweep(timetable, weighting_.with(loads, pooling),
                  {static_cast<float>(heat * std::pow(0.02 / heat, progress)),
                   static_cast<float>(3 * std::pow(30, progress))},
                  12);
        }
        return timetable;
    }

    /// Infinite for a timetable that breaks a bound, and after a stop.
    double costOf(const Timetable& timetable) {
        const double travelTime = router_.route(timetable) / scenario_.railway.stepsPerMinute;
        const Evaluation rest = context_.network.evaluate(context_.network.project(timetable));
        return rest.violations > 0 ? std::numeric_limits<double>::infinity()
                                   : travelTime + rest.cost + context_.network.constantCost();
    }

    /// Routing and descending by turns; neither can raise the cost.
    void settle(Candidate& candidate) {
        candidate.timetable = context_.network.lift(context_.network.project(candidate.timetable));
        candidate.cost = costOf(candidate.timetable);
        for (Timetable next = candidate.timetable; !context_.reporter.shouldStop();) {
            sweep(next, weighting_.with(router_.loads(), 0), {0, 1e6F}, 4);
            const double cost = costOf(next);
            if (cost >= candidate.cost * (1 - 1e-9)) {
                break;
            }
            candidate = {next, cost};
        }
        if (candidate.cost < context_.reporter.bestObjective().value_or(0) * (1 - 1e-9)) {
            context_.reporter.offer(candidate.timetable);
        }
    }

    const Context& context_;
    const Scenario& scenario_;
    Random random_;
    Router router_;
    Weighting weighting_;
    Candidate current_;
};

} // namespace

void solveWithRouteChoice(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    // Unreduced, since a part that only passengers weigh would be dropped.
    const Context context{scenario, options, reporter, Network(scenario, Reduction::None)};
    if (!findFirstTimetable(context)) {
        return;
    }
    const double withoutWaits = Router(scenario, context.stopper()).route(*reporter.best(), 0);
    if (std::isinf(withoutWaits)) {
        return;
    }
    reporter.raiseBound(withoutWaits / scenario.railway.stepsPerMinute);
    runInParallel(options.threads, [&](int thread) {
        RouteSearch(context, options.seed + (std::uint64_t{1} << 32U) * thread)
            .run(options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max()));
    });
}

} // namespace swy::timetable
