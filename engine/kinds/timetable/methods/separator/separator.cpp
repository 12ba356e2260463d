#include "engine/core/field_builder.h"
#include "engine/kinds/timetable/check.h"
#include "engine/kinds/timetable/methods/automatic/automatic.h"
#include "engine/kinds/timetable/methods/separator/bisection.h"
#include "engine/kinds/timetable/methods/shared/contraction.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/solvers.h"

#include <future>

namespace swy::timetable {
namespace {

void divide(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter, int depth);

/// One side as a scenario of its own, with its own solve.
class Side {
public:
    Side(const Scenario& whole, const std::vector<bool>& isLeft, bool takesLeft, const Timetable& start,
         SolveOptions options)
        : options_(std::move(options)), scenario_{whole.period}, control_(options_),
          reporter_(
              control_, [this](const Timetable& timetable) { return check(scenario_, timetable); },
              [](const Timetable& /*timetable*/) { return Value(); }) {
        std::vector<int> places(isLeft.size(), -1);
        Timetable own;
        for (int event = 0; event < std::ssize(places); ++event) {
            if (isLeft[event] == takesLeft) {
                places[event] = static_cast<int>(events_.size());
                scenario_.events.push_back({{}, whole.events[events_.emplace_back(event)].fixed});
                own.times.push_back(start.times[event]);
            }
        }
        for (const Activity& activity : whole.activities) {
            if (places[activity.from] >= 0 && places[activity.to] >= 0) {
                scenario_.activities.push_back(
                    {{}, places[activity.from], places[activity.to], activity.lower, activity.upper, activity.weight});
            }
        }
        reporter_.offer(std::move(own));
    }

    void solve(int depth) { divide(scenario_, options_, reporter_, depth); }
    void stop() { control_.requestStop(); }
    [[nodiscard]] double bound() const { return control_.bound(); }

    void writeTo(Timetable& whole) const {
        const auto best = reporter_.best();
        for (std::size_t index = 0; index < events_.size(); ++index) {
            whole.times[events_[index]] = best->times[index];
        }
    }

private:
    SolveOptions options_;
    Scenario scenario_;
    std::vector<int> events_;
    SolveControl control_;
    Reporter<Timetable> reporter_;
};

/// Shifts the side that has no fixed times.
Timetable bestShifted(const Scenario& scenario, const std::vector<bool>& isLeft, Timetable timetable) {
    bool movesLeft = true;
    for (std::size_t event = 0; event < isLeft.size(); ++event) {
        movesLeft = scenario.events[event].fixed ? !isLeft[event] : movesLeft;
    }
    // Each slack is a sawtooth in the shift: a slope, and one jump where it wraps.
    std::vector<double> costs(scenario.period + 1);
    double slope = 0;
    for (const Activity& activity : scenario.activities) {
        if (isLeft[activity.from] != isLeft[activity.to]) {
            const int slack = slackOf(activity, timetable, scenario.period);
            const int sign = isLeft[activity.to] == movesLeft ? 1 : -1;
            slope += sign * activity.weight;
            costs[sign > 0 ? scenario.period - slack : slack + 1] -= sign * activity.weight * scenario.period;
        }
    }
    costs.pop_back();
    for (int step = 1; step < scenario.period; ++step) {
        costs[step] += costs[step - 1] + slope;
    }
    const auto shift = std::min_element(costs.begin(), costs.end()) - costs.begin();
    for (std::size_t event = 0; event < isLeft.size(); ++event) {
        timetable.times[event] =
            wrap(timetable.times[event] + (isLeft[event] == movesLeft ? shift : 0), scenario.period);
    }
    return timetable;
}

/// Activities that do not touch the cut keep their slack.
void improveAroundCut(const Context& context, const std::vector<bool>& isLeft, const Timetable& combined) {
    std::vector<bool> isShore(isLeft.size());
    for (const Activity& activity : context.scenario.activities) {
        if (isLeft[activity.from] != isLeft[activity.to]) {
            isShore[activity.from] = isShore[activity.to] = true;
        }
    }
    Scenario tied{context.scenario.period, context.scenario.events, context.scenario.activities};
    for (Activity& activity : tied.activities) {
        if (!isShore[activity.from] && !isShore[activity.to]) {
            activity.upper = activity.lower += slackOf(activity, combined, tied.period);
        }
    }
    Random random(context.options.seed);
    for (const double hottest : {0.1, 0.25, 0.5}) {
        const auto sweeps =
            static_cast<int>(std::min<std::int64_t>(2000, context.options.iterationLimit.value_or(2000)));
        context.reporter.offer(cooled(tied, combined, {hottest, sweeps}, random, context.stopper()));
    }
}

std::vector<bool> findSides(const Context& context, const Blocks& blocks, const RecordReader& settings) {
    Reporter<Timetable>& reporter = context.reporter;
    const SolveOptions& options = context.options;
    const double deadline = reporter.secondsElapsed() + std::min(20.0, 0.1 * reporter.secondsLeft());
    const Bisection bisection = bisect(
        blocks,
        {settings.text("balance") == "cycles" ? Balance::Cycles : Balance::Events, settings.number("imbalance"),
         options.seed, static_cast<int>(std::min<std::int64_t>(1'000'000, options.iterationLimit.value_or(1'000'000))),
         [&] { return reporter.shouldStop() || (!options.iterationLimit && reporter.secondsElapsed() > deadline); }});
    std::vector<bool> isLeft;
    for (const int block : blocks.blockOfEvent) {
        isLeft.push_back(bisection.isLeft[block]);
    }
    reporter.remark(
        note(msg("Contracted, the network has %1 blocks and %2 edges.", blocks.blocks.size(), blocks.edges.size())));
    if (!bisection.isBalanced || bisection.isLightest) {
        reporter.remark(note(bisection.isBalanced ? msg("No cut that is so balanced is lighter.")
                                                  : msg("No cut that is so balanced was found; this is the nearest.")));
    }
    for (Diagnostic& remark : remarksOnSides(context.scenario, isLeft)) {
        reporter.remark(std::move(remark));
    }
    return isLeft;
}

void divide(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter, int depth) {
    const Blocks blocks(scenario);
    if (depth == 0 || blocks.blocks.size() < 2) {
        solveAutomatically(scenario, options, reporter);
        return;
    }
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    if (!findFirstTimetable(context)) {
        return;
    }
    const Fields fields = separatorOptions();
    const RecordReader settings(options.methodOptions, fields);
    const std::vector<bool> isLeft = findSides(context, blocks, settings);
    SolveOptions halved = options;
    halved.threads = std::max(1, options.threads / 2);
    halved.timeLimit = reporter.secondsLeft() * (settings.value("around-cut").boolean() ? 0.9 : 0.99);
    halved.gap = 0;
    Timetable combined = *reporter.best();
    std::array<Side, 2> sides{Side(scenario, isLeft, true, combined, halved),
                              Side(scenario, isLeft, false, combined, halved)};
    const auto combine = [&] {
        std::for_each(sides.begin(), sides.end(), [&combined](const Side& side) { side.writeTo(combined); });
        reporter.offer(combined = bestShifted(scenario, isLeft, combined));
        reporter.raiseBound(sides[0].bound() + sides[1].bound());
    };
    const auto launch = [depth](Side& side) {
        return std::async(std::launch::async, [&side, depth] { side.solve(depth - 1); });
    };
    std::array solves{launch(sides[0]), launch(sides[1])};
    for (std::future<void>& solve : solves) {
        for (int tick = 1; solve.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready; ++tick) {
            if (reporter.shouldStop()) {
                std::for_each(sides.begin(), sides.end(), std::mem_fn(&Side::stop));
            } else if (tick % 25 == 0 && !options.iterationLimit) {
                combine();
            }
        }
        solve.get();
    }
    combine();
    if (settings.value("around-cut").boolean()) {
        improveAroundCut(context, isLeft, combined);
    }
}

} // namespace

Fields separatorOptions() {
    return {
        choiceField("balance", msg("Balance"), msg("What the two sides are to have about equally much of."))
            .of({{"events", msg("Events")}, {"cycles", msg("Cycles")}})
            .orElse("events"),
        numberField("imbalance", msg("Imbalance"), msg("One side may be so many times the other."))
            .within(1, 100)
            .orElse(1.2),
        integerField("depth", msg("Depth"), msg("How often the network is halved.")).within(1, 5).orElse(1),
        booleanField("around-cut", msg("Around the cut"), msg("The events at the cut are optimised again at the end."))
            .orElse(true),
        boundShareOption(),
        iterationsOption()};
}

void solveBySeparator(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    if (Blocks(scenario).blocks.size() < 2) {
        throw InputError(msg("Bounds tie all events of this network together, so it has no separator."));
    }
    const Fields fields = separatorOptions();
    divide(scenario, options, reporter, RecordReader(options.methodOptions, fields).integer("depth"));
}

} // namespace swy::timetable
