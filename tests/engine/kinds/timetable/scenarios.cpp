#include "tests/engine/kinds/timetable/scenarios.h"

#include "engine/kinds/timetable/kind.h"
#include "tests/engine/kinds/timetable/small_networks.h"
#include "tests/engine/kinds/timetable/small_railways.h"
#include "tests/engine/properties.h"

#include <cmath>

namespace swy::timetable {
namespace {

constexpr double mostTimetablesTried = 4000;
/// Leaves room to scale the passengers up within their range.
constexpr double passengersForCost = 0.01;

Value drawNetwork(Random& random) {
    const int period = test::oneOf(random, {1, 2, 3, 5, 5, 7, 12, 12, 60});
    const Scenario network =
        randomScenario(random, period, 1 + random.below(7), random.below(14), test::withChance(random, 0.3));

    Value::List events;
    for (const Event& event : network.events) {
        const Value row = Value::Record{{"id", event.id}};
        events.push_back(event.fixed ? row.with("fixed", *event.fixed) : row);
    }
    test::CostSource cost(random);
    Value::List activities;
    for (const Activity& activity : network.activities) {
        activities.emplace_back(Value::Record{{"id", activity.id},
                                              {"from", network.events[activity.from].id},
                                              {"to", network.events[activity.to].id},
                                              {"lower", activity.lower},
                                              {"upper", activity.upper + test::oneOf(random, {0, 0, period})},
                                              {"weight", cost()}});
    }
    return Value::Record{{"period", period}, {"events", events}, {"activities", activities}};
}

Value drawLines(Random& random) {
    const int period = test::oneOf(random, {6, 8, 8, 12, 24});
    Value scenario = randomRailway(random, period, period <= 8);
    test::CostSource cost(random);

    Value::List lines = scenario["lines"].list();
    for (Value& line : lines) {
        line = line.with("passengers", passengersForCost * cost()).with("turnWeight", passengersForCost * cost());
        if (const int trains = test::oneOf(random, {3, 4, 6}); period % trains == 0 && test::withChance(random, 0.5)) {
            line = line.with("every", period / trains);
        }
    }
    const Value transfer = scenario["transfers"].list().front().with("passengers", passengersForCost * cost());
    scenario = scenario.with("lines", lines).with("transfers", Value::List{transfer});

    if (test::withChance(random, 0.5)) {
        scenario = scenario.with("sections", Value::List{scenario["sections"].list()[0].with("tracks", "unlimited")});
    }
    if (test::withChance(random, 0.3)) {
        const Value lock = Value::Record{{"id", "l"}, {"stop", "q2"}, {"arrival", random.below(period)}};
        scenario = scenario.with("locks", Value::List{lock});
    }
    return scenario;
}

} // namespace

Value drawScenario(Random& random) {
    if (test::withChance(random, 0.6)) {
        return drawNetwork(random);
    }
    while (true) {
        Value scenario = drawLines(random);
        if (Diagnostics found; kind().compile(scenario, found)) {
            return scenario;
        }
    }
}

std::optional<double> optimumOf(const Problem& problem) {
    const Scenario& scenario = scenarioOf(problem);
    if (scenario.railway.lines.empty()) {
        if (std::pow(scenario.period, scenario.events.size()) > mostTimetablesTried) {
            return std::nullopt;
        }
        return bruteForce(scenario).value_or(test::noPlan);
    }

    const Dispatcher dispatcher(scenario);
    double timetables = 1;
    for (std::size_t trip = 0; trip < scenario.derived.trips.size(); ++trip) {
        timetables *= scenario.railway.lines[scenario.derived.trips[trip].line].every;
        timetables *= dispatcher.runOf(trip).span() + 1;
    }
    // The dispatcher knows no locks.
    if (timetables > mostTimetablesTried || !scenario.source["locks"].list().empty()) {
        return std::nullopt;
    }
    std::vector<Dispatcher::Train> trains;
    return dispatcher.optimum(trains).value_or(test::noPlan);
}

} // namespace swy::timetable
