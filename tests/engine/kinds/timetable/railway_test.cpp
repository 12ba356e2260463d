#include "engine/core/editing.h"
#include "engine/core/random.h"
#include "engine/io/json.h"
#include "engine/kinds/timetable/adjust.h"
#include "engine/kinds/timetable/check.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/locks.h"
#include "engine/kinds/timetable/railway/figures.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>
#include <numeric>

namespace swy::timetable {
namespace {

using test::solve;
using test::textOf;
using testing::HasSubstr;
using Record = Value::Record;

/// Two lines over one section from A to B, with all that the line level has but dwells.
Value randomRailway(Random& random, int period, bool isSmall) {
    Value::List lines;
    Value::List stops;
    for (const std::string id : {"p", "q"}) {
        const bool isReversed = id == "q" && random.below(2) == 0;
        const int run = 1 + random.below(isSmall ? 2 : 7);
        Value line = Record{{"id", id},
                            {"every", period / (1 + random.below(4) / 3)},
                            {"bothWays", id == "p" || random.below(3) > 0},
                            {"passengers", 1 + random.below(5)},
                            {"turn", random.below(3)},
                            {"turnWeight", random.below(2)}};
        lines.push_back(random.below(5) == 0 ? line.with("turnMax", 2 + random.below(period / 2)) : line);
        const Value first = Record{{"id", id + "1"}, {"line", id}, {"station", isReversed ? "B" : "A"}};
        stops.push_back(random.below(6) == 0 ? first.with("departure", random.below(period)) : first);
        stops.emplace_back(Record{{"id", id + "2"},
                                  {"line", id},
                                  {"station", isReversed ? "A" : "B"},
                                  {"run", run},
                                  {"runMax", run + random.below(isSmall ? 3 : 6)}});
    }
    const Value transfer = Record{{"id", "t"},
                                  {"station", "B"},
                                  {"fromLine", "p"},
                                  {"toLine", "q"},
                                  {"toDirection", stops[2]["station"] == Value("B") ? "out" : "back"},
                                  {"minutes", random.below(3)}};
    const Value scenario = Record{
        {"period", period},
        {"stations", Value::List{Record{{"id", "A"}}, Record{{"id", "B"}}}},
        {"sections", Value::List{Record{{"id", "s"},
                                        {"from", "A"},
                                        {"to", "B"},
                                        {"tracks", random.below(3) == 0 ? "single" : "double"},
                                        {"headway", 1 + random.below(2)},
                                        {"crossing", random.below(2)}}}},
        {"lines", lines},
        {"stops", stops},
        {"transfers", Value::List{random.below(4) == 0 ? transfer.with("longest", 2 + random.below(4)) : transfer}}};
    return random.below(3) == 0 ? scenario.with("symmetry", random.below(period) / 2.0) : scenario;
}

/// The rules read straight from the railway, train by train, without any derived activity.
class Dispatcher {
public:
    explicit Dispatcher(const Scenario& scenario) : scenario_(scenario), railway_(scenario.railway) {}

    struct Train {
        int departure = 0;
        int arrival = 0;
    };

    /// One train for each trip.
    [[nodiscard]] std::optional<double> cost(const std::vector<Train>& trains) const {
        double total = 0;
        for (std::size_t index = 0; index < trains.size(); ++index) {
            for (std::size_t other = 0; other < index; ++other) {
                if (!keepApart(trip(index), trains[index], trip(other), trains[other])) {
                    return std::nullopt;
                }
            }
            const auto own = costOfTrip(index, trains);
            if (!own) {
                return std::nullopt;
            }
            total += *own;
        }
        for (const Transfer& transfer : railway_.transfers) {
            const int wait = wrap(trains[scenario_.derived.tripsOfLine[1][transfer.toDirection]].departure -
                                      trains[0].arrival - transfer.least,
                                  std::gcd(railway_.lines[0].every, railway_.lines[1].every));
            if (transfer.longest && transfer.least + wait > *transfer.longest) {
                return std::nullopt;
            }
            total += transfer.passengers * wait;
        }
        return total;
    }

    [[nodiscard]] Duration runOf(std::size_t index) const {
        return railway_.lines[trip(index).line].stops[1].run[trip(index).direction];
    }

    [[nodiscard]] std::optional<double> optimum(std::vector<Train>& trains) const {
        const std::size_t index = trains.size();
        if (index == scenario_.derived.trips.size()) {
            return cost(trains);
        }
        std::optional<double> best;
        for (int departure = 0; departure < railway_.lines[trip(index).line].every; ++departure) {
            for (int run = runOf(index).least; run <= runOf(index).most; ++run) {
                trains.push_back({departure, departure + run});
                const auto found = keepApart(trip(0), trains[0], trip(index), trains[index]) || index == 0
                                       ? optimum(trains)
                                       : std::nullopt;
                best = found && (!best || found < best) ? found : best;
                trains.pop_back();
            }
        }
        return best;
    }

private:
    [[nodiscard]] const Trip& trip(std::size_t index) const { return scenario_.derived.trips[index]; }

    [[nodiscard]] std::optional<double> costOfTrip(std::size_t index, const std::vector<Train>& trains) const {
        const Line& line = railway_.lines[trip(index).line];
        const Train& train = trains[index];
        const auto& pin = line.stops[0].departure[Out];
        if (trip(index).direction == Out && pin && (pin->time - train.departure) % line.every != 0) {
            return std::nullopt;
        }
        const double onBoard = line.passengers * (train.arrival - train.departure - runOf(index).least);
        if (!line.runsBothWays) {
            return onBoard;
        }
        const Train& opposite = trains[trip(index).direction == Out ? index + 1 : index - 1];
        const int idle = wrap(opposite.departure - train.arrival - line.leastTurn, line.every);
        const bool mirrors =
            (train.arrival + opposite.departure - railway_.symmetrySum.value_or(0)) % line.every == 0 &&
            train.arrival - train.departure == opposite.arrival - opposite.departure;
        if ((line.longestTurn && line.leastTurn + idle > *line.longestTurn) || (line.isSymmetric && !mirrors)) {
            return std::nullopt;
        }
        return onBoard + line.turnWeight * idle;
    }

    [[nodiscard]] bool keepApart(const Trip& oneTrip, Train one, const Trip& otherTrip, Train other) const {
        const Section& section = railway_.sections[0];
        const int step = std::gcd(railway_.lines[oneTrip.line].every, railway_.lines[otherTrip.line].every);
        for (int shift = -3 * scenario_.period; shift <= 3 * scenario_.period; shift += step) {
            const int atEntry = other.departure + shift - one.departure;
            const int atExit = other.arrival + shift - one.arrival;
            const bool follows =
                std::min(atEntry, atExit) >= section.headway || std::max(atEntry, atExit) <= -section.headway;
            const bool crosses = other.departure + shift >= one.arrival + section.crossing ||
                                 one.departure >= other.arrival + shift + section.crossing;
            if (oneTrip.calls[0].station == otherTrip.calls[0].station ? !follows
                                                                       : section.tracks == Tracks::Single && !crosses) {
                return false;
            }
        }
        return true;
    }

    const Scenario& scenario_;
    const Railway& railway_;
};

TEST(Railway, DerivedActivitiesHoldExactlyWhenTheTrainsKeepTheRules) {
    Random random(1);
    int validCases = 0;
    int withWaypoints = 0;
    for (int trial = 0; trial < 400; ++trial) {
        Diagnostics found;
        const Scenario scenario = readScenario(randomRailway(random, 24, false).without("symmetry"), found);
        const Dispatcher dispatcher(scenario);
        withWaypoints += scenario.derived.waypoints.empty() ? 0 : 1;
        for (int draw = 0; draw < 100 && !hasErrors(found); ++draw) {
            std::vector<Dispatcher::Train> trains;
            Timetable timetable{std::vector<int>(scenario.events.size())};
            for (const Trip& trip : scenario.derived.trips) {
                const Duration run = dispatcher.runOf(trains.size());
                const int departure = random.below(24);
                trains.push_back({departure, departure + run.least + random.below(run.span() + 1)});
                timetable.times[trip.calls[0].departure] = departure;
                timetable.times[trip.calls[1].arrival] = trains.back().arrival % 24;
            }
            settle(scenario, timetable);
            const Verdict verdict = check(scenario, timetable);
            ASSERT_EQ(verdict.isValid() ? verdict.objective : std::nullopt, dispatcher.cost(trains)) << trial;
            validCases += verdict.isValid() ? 1 : 0;
        }
    }
    EXPECT_GT(validCases, 2000);
    EXPECT_GT(withWaypoints, 50);
}

TEST(Railway, MethodsAgreeWithBruteForceOverTrains) {
    Random random(2);
    int infeasibleCases = 0;
    for (int trial = 0; trial < 120; ++trial) {
        Diagnostics found;
        const auto problem = kind().compile(randomRailway(random, 8, true), found);
        if (!problem) {
            continue;
        }
        std::vector<Dispatcher::Train> trains;
        const std::optional<double> optimum = Dispatcher(scenarioOf(*problem)).optimum(trains);
        infeasibleCases += optimum ? 0 : 1;
        for (const std::string method : {"auto", "sat", "textbook-mip"}) {
            SCOPED_TRACE(method + " on case " + std::to_string(trial));
            const Plan plan = solve(*problem, method);
            ASSERT_EQ(plan.status == Status::Infeasible, !optimum);
            if (optimum && method != "sat") {
                EXPECT_EQ(plan.status, Status::Optimal);
                EXPECT_EQ(plan.objective, optimum);
            }
        }
    }
    EXPECT_GT(infeasibleCases, 10);
}

class Branch : public testing::Test {
protected:
    [[nodiscard]] Value changed(const Edits& edits) const { return applyEdits(scenario, scenarioFields(), edits); }

    Value scenario = parseJson({"", R"({"period": 60,
        "stations": [{"id": "a", "name": "Ash"}, {"id": "b", "name": "Birch"}, {"id": "c", "name": "Cedar"}],
        "sections": [{"id": "ab", "from": "a", "to": "b", "run": 10},
                     {"id": "bc", "from": "b", "to": "c", "run": 12, "tracks": "single"}],
        "lines": [{"id": "r", "name": "R 1", "every": 30}],
        "stops": [{"id": "1", "line": "r", "station": "a", "departure": 5}, {"id": "2", "line": "r", "station": "b"},
                  {"id": "3", "line": "r", "station": "c"}]})"});
};

TEST_F(Branch, AClashIsToldInThePlannersTermsWithTheLeastRemedy) {
    // At most 11 + 5 + 13 minutes lie between the two fixed minutes, which are 31 apart.
    scenario = changed({{{"lines", "r"}, "every", 60}, {{"stops", "3"}, "arrival", 36}});
    const Plan plan = solve(*kind().compile(scenario));
    ASSERT_EQ(plan.status, Status::Infeasible);
    EXPECT_THAT(plan.reason, HasSubstr("R 1 → Cedar stops at Birch for 1 to 5 min."));
    EXPECT_THAT(plan.reason, HasSubstr("Allow up to 13 min for the run of R 1 between Ash and Birch."));
    EXPECT_THAT(plan.reason, testing::Not(HasSubstr("→ Ash")));
    EXPECT_THAT(plan.findings.front().related, testing::Contains(EntityRef{"stops", "3"}));
    EXPECT_TRUE(solve(*kind().compile(changed(plan.findings.back().mend))).isValid());
}

TEST_F(Branch, TooManyTrainsAreCountedRatherThanSearched) {
    const Value copy = findRow(scenario, {"lines", "r"}).with("id", "s").with("every", 2);
    scenario = withRows(
        withRows(scenario, "lines", {copy}), "stops",
        {Record{{"id", "4"}, {"line", "s"}, {"station", "a"}}, Record{{"id", "5"}, {"line", "s"}, {"station", "b"}}});
    EXPECT_THAT(solve(*kind().compile(scenario)).reason, HasSubstr("32 trains run from Birch to Ash"));
}

TEST_F(Branch, FaultsNameWhatThePlannerEntered) {
    const std::vector<std::pair<Edit, std::string>> cases{{{{"lines", "r"}, "every", 25}, "lines[r].every"},
                                                          {{{"stops", "2"}, "run", 4.5}, "finer time unit"},
                                                          {{{"stops", "2"}, "dwellMax", 0}, "stops[2].dwellMax"},
                                                          {{{"sections", "ab"}}, "No section joins Ash and Birch"},
                                                          {{{}, "unit", "ticks"}, "Lines need the time unit"}};
    for (const auto& [edit, expected] : cases) {
        Diagnostics found;
        EXPECT_EQ(kind().compile(changed({edit}), found), nullptr);
        EXPECT_THAT(textOf(found), HasSubstr(expected));
    }
}

TEST_F(Branch, AShiftedTrainBreaksRulesAndLocksKeepIt) {
    scenario = changed({{{"stops", "1"}, "departure"}});
    const auto problem = kind().compile(scenario);
    const Scenario& typed = scenarioOf(*problem);
    const Timetable solved = decode(typed, solve(*problem).solution);
    EXPECT_THAT(textOf(check(typed, shifted(typed, solved, eventsOf(typed.derived.trips[0]), 12)).violations),
                HasSubstr("meet on the single track between Birch and Cedar"));
    const Timetable later = shifted(typed, shifted(typed, solved, eventsOf(typed.derived.trips[0]), 7),
                                    eventsOf(typed.derived.trips[1]), 7);
    const auto locked = kind().compile(withLocks(typed, later, {{"lines", "r"}}));
    EXPECT_EQ(solve(*locked).solution, encode(typed, later));
    EXPECT_TRUE(withoutLocks(scenarioOf(*locked), {{"lines", "r"}})["locks"].list().empty());
}

TEST_F(Branch, CountsTrainSets) {
    // 23 minutes each way with the fixed departures 26 and 34 minutes apart: turns of 33 and 11.
    scenario = changed({{{"stops", "3"}, "departureBack", 1}, {{"sections", "bc"}, "tracks", "double"}});
    const auto problem = kind().compile(scenario);
    EXPECT_EQ(trainSets(scenarioOf(*problem), decode(scenarioOf(*problem), solve(*problem).solution), 0), 3);
}

TEST_F(Branch, AnOutdatedPlanLosesItsProofAndGetsTimesForNewEvents) {
    Plan plan = solve(*kind().compile(changed({{{"stops", "3"}}})));
    ASSERT_EQ(plan.status, Status::Optimal);
    outdate(plan, kind().compile(changed({{{"sections", "bc"}, "tracks", "double"}})).get());
    EXPECT_EQ(plan.status, Status::Feasible);
    EXPECT_EQ(plan.objective, 0);
    EXPECT_TRUE(plan.isOutdated);
}

TEST_F(Branch, AFileHoldsDerivedRowsAndMeansTheSameWithoutItsLines) {
    OpenedDocument opened = openNew(kind(), scenario);
    opened.document.addPlan(solve(*opened.problem));
    const std::string text = documentText(opened);
    const OpenedDocument again = openSources({{"a.swy", text}});
    EXPECT_EQ(textOf(again.diagnostics), "");
    EXPECT_EQ(documentText(again), text);

    const Value file = parseJson({"", text});
    const Value bare = file["scenario"].without("stations").without("sections").without("lines").without("stops");
    const OpenedDocument events = openSources({{"a.swy", writeJson(file.with("scenario", bare))}});
    EXPECT_EQ(scenarioOf(*events.problem).activities.size(), scenarioOf(*opened.problem).activities.size());
    EXPECT_TRUE(events.document.plans.at(0).isValid());
}

TEST(Railway, GeneratedScenariosAreValidAndHaveTimetables) {
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
        const Value options = Record{{"stations", 2 + 7 * static_cast<int>(seed)}, {"symmetric", seed % 2 == 1}};
        const OpenedDocument opened = openGenerated(kind(), options, seed);
        ASSERT_EQ(textOf(opened.diagnostics), "");
        EXPECT_EQ(opened.document.scenario["stations"].list().size(), 2 + 7 * seed);
        EXPECT_TRUE(solve(*opened.problem, "auto", {.iterationLimit = 30}).isValid()) << seed;
    }
}

TEST(Railway, APesplibSolutionOfASymmetricTimetableStaysValid) {
    Random random(5);
    int symmetric = 0;
    for (int trial = 0; trial < 200; ++trial) {
        const OpenedDocument opened = openNew(kind(), randomRailway(random, 24, false));
        if (!opened.problem || opened.document.scenario["symmetry"].isNull()) {
            continue;
        }
        if (const Plan plan = solve(*opened.problem, "sat"); plan.objective) {
            Diagnostics losses;
            OpenedDocument copy = opened;
            importPlan({"s.txt", exportText(opened, "pesplib-solution", &plan, losses)}, copy);
            EXPECT_TRUE(copy.document.plans.at(0).isValid()) << trial;
            EXPECT_EQ(copy.document.plans[0].objective, plan.objective) << trial;
            ++symmetric;
        }
    }
    EXPECT_GT(symmetric, 10);
}

} // namespace
} // namespace swy::timetable
