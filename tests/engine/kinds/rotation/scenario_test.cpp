#include "engine/core/editing.h"
#include "engine/io/json.h"
#include "engine/kinds/rotation/fields.h"
#include "engine/kinds/rotation/kind.h"
#include "engine/kinds/rotation/roster.h"
#include "engine/kinds/rotation/stations.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>

namespace swy::rotation {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Value json(const std::string& text) {
    return parseJson({"test", text});
}

/// Out and back with two vehicles. Both stations are termini, so each turn flips the train.
const Value shuttle = json(R"({"period": 1440, "couplingMinutes": 30, "couplingCost": 7,
    "stations": [{"id": "A", "turnMinutes": 10}, {"id": "B", "turnMinutes": 10}],
    "fleets": [{"id": "f", "vehicleCost": 1000, "kmCost": 1, "oriented": true}],
    "trips": [{"id": "out", "from": "A", "to": "B", "departure": 360, "duration": 60, "km": 50, "configurations": [["f", "f"]]},
              {"id": "back", "from": "B", "to": "A", "departure": 440, "duration": 60, "km": 50, "configurations": [["f", "f"]]}]})");

Value planFor(const char* backOrientation, int firstGoesTo) {
    const Value out = compositionsNotation().read("f tick + f tick").list().front();
    const Value back =
        compositionsNotation().read(std::string("f ") + backOrientation + " + f " + backOrientation).list().front();
    Value::List connections;
    for (int position = 0; position < 2; ++position) {
        connections.emplace_back(Value::Record{
            {"from", "out"}, {"fromPosition", position}, {"to", "back"}, {"toPosition", position ^ firstGoesTo}});
        connections.emplace_back(
            Value::Record{{"from", "back"}, {"fromPosition", position}, {"to", "out"}, {"toPosition", 1 - position}});
    }
    return Value::Record{{"compositions", Value::Record{{"out", out}, {"back", back}}}, {"connections", connections}};
}

Value edited(const Edits& edits) {
    return applyEdits(shuttle, scenarioFields(), edits);
}

TEST(RotationChecker, AMirroredTrainIsAUnitAndAnyOtherNeedsCoupling) {
    const auto problem = kind().compile(shuttle);
    EXPECT_EQ(problem->check(planFor("tack", 1)).objective, 2 * 1000 + 200);
    // The 20 minutes at B are too few for coupling, so both vehicles wait a day.
    EXPECT_EQ(problem->check(planFor("tack", 0)).objective, 4 * 1000 + 200 + 2 * 7);
    EXPECT_THAT(test::textOf(problem->check(planFor("tick", 1)).violations), HasSubstr("first class at the wrong end"));
}

TEST(RotationChecker, NamesFleetLimitsMaintenanceAndLocks) {
    const Value scenario = edited(
        {{{"fleets", "f"}, "available", 1},
         {{"fleets", "f"}, "maintenance", json(R"({"everyKm": 500, "minutes": 60, "cost": 5, "stations": ["A"]})")},
         {{}, "turns", json(R"([{"id": "L", "from": "out", "to": "back", "rule": "forbid"}])")}});
    EXPECT_THAT(test::textOf(kind().compile(scenario)->check(planFor("tack", 1)).violations),
                AllOf(HasSubstr("needs 2 vehicles of f, and there are 1"), HasSubstr("never maintained"),
                      HasSubstr("out must not turn into back")));
}

TEST(RotationScenario, WhatLeavesNoPlanIsNamedWithTheShortfall) {
    const auto reasonFor = [](const Edits& edits) { return test::solve(*kind().compile(edited(edits))).reason; };
    EXPECT_THAT(reasonFor({{{"trips", "back"}}}),
                AllOf(HasSubstr("At B, 2 more vehicles arrive"), HasSubstr("At A, 2 more vehicles leave")));
    EXPECT_THAT(reasonFor({{{"trips", "out"}, "compositions", compositionsNotation().read("f tick")}}),
                HasSubstr("No composition fits out"));
    EXPECT_THAT(reasonFor({{{"fleets", "f"}, "available", 1}}), HasSubstr("f has 1, and needs about 1 more"));
    EXPECT_THAT(
        reasonFor({{{"trips", "out"}, "reverses", true},
                   {{}, "forbiddenCompositions", compositionsNotation().read("f tick + f tack | f tack + f tick")},
                   {{"trips", "out"}, "compositions", compositionsNotation().read("f tick + f tick")}}),
        HasSubstr("loop"));
}

TEST(RotationScenario, IdsInsideListsFollowRenamingAndDeleting) {
    const Value scenario = edited({{{"fleets", "f"}, "maintenance.stations", Value::List{"A", "B"}},
                                   {{}, "forbiddenCompositions", compositionsNotation().read("f tick")}});
    EXPECT_THAT(test::refusalOf([&] { return kind().compile(scenario); }), HasSubstr("fleets[f].maintenance.everyKm"));
    const Value renamed =
        applyEdits(scenario, scenarioFields(), {{{"fleets", "f"}, "id", "g"}, {{"stations", "B"}, "id", "C"}});
    EXPECT_EQ(renamed["trips"].list()[0]["configurations"], json(R"([["g", "g"]])"));
    EXPECT_EQ(compositionsNotation().write(renamed["forbiddenCompositions"]), "g tick");
    EXPECT_EQ(
        withoutEntities(renamed, scenarioFields(), {{"stations", "A"}})["fleets"].list()[0]["maintenance"]["stations"],
        json(R"(["C"])"));
    const Value merged = withStationsMerged(scenario, {"B", "A"});
    EXPECT_EQ(merged["trips"].list()[0]["from"], Value("B"));
    EXPECT_EQ(merged["stations"].list().size(), 1U);
}

TEST(RotationScenario, TheRosterHasADutyForEachVehicleAndEachTripOnce) {
    const OpenedDocument opened = openGenerated(kind(), Value::Record{{"maintenance-km", 3000}, {"days", 3}}, 1);
    const Scenario& scenario = scenarioOf(*opened.problem);
    const Rotations rotations = decode(scenario, test::solve(*opened.problem, "auto", {.iterationLimit = 2}).solution);
    const Assessment assessment = assess(scenario, rotations);
    const Roster roster = rosterOf(scenario, rotations, assessment);
    EXPECT_EQ(std::ssize(roster.duties), assessment.fleets[0].vehicles + assessment.fleets[1].vehicles);
    std::size_t trips = 0;
    for (const Roster::Duty& duty : roster.duties) {
        for (std::size_t index = 0; index < duty.activities.size(); ++index) {
            const Roster::Activity& activity = duty.activities[index];
            trips += activity.type == Roster::Activity::Type::Trip ? 1 : 0;
            EXPECT_LE(activity.kmSinceMaintenance, 3000);
            EXPECT_TRUE(index == 0 ||
                        (duty.activities[index - 1].to == activity.from &&
                         duty.activities[index - 1].start + duty.activities[index - 1].minutes <= activity.start));
        }
    }
    EXPECT_EQ(trips, rotations.connections.size());
}

TEST(Clock, ReadsWhatItWrites) {
    EXPECT_EQ(weekTime(1865).english(), "Tue 07:05");
    for (const char* text : {"Tue 07:05", "tuesday 7:05", "31:05", "Day 2 7:05"}) {
        EXPECT_EQ(parseWeekTime(text), 1865) << text;
    }
    EXPECT_FALSE(parseWeekTime("Tue 7:65"));
}

} // namespace
} // namespace swy::rotation
