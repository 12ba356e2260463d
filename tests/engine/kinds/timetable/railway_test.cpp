#include "engine/core/editing.h"
#include "engine/core/random.h"
#include "engine/io/json.h"
#include "engine/kinds/timetable/adjust.h"
#include "engine/kinds/timetable/check.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/locks.h"
#include "engine/kinds/timetable/railway/figures.h"
#include "tests/engine/kinds/timetable/small_railways.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>
#include <numeric>

namespace swy::timetable {
namespace {

using test::solve;
using test::textOf;
using testing::HasSubstr;
using Record = Value::Record;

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
