#include "engine/core/editing.h"
#include "engine/io/json.h"
#include "engine/kinds/basestation/kind.h"
#include "tests/support/places.h"
#include "tests/support/public_data.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <cmath>
#include <gmock/gmock.h>

namespace swy::basestation {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Value json(const std::string& text) {
    return parseJson({"test", text});
}

const Value pair = json(R"({"stations": [{"id": "A", "x": 0}, {"id": "B", "x": 0.6}],
                            "users": [{"id": "p", "x": -0.3}, {"id": "q", "x": 0.30000000000000004}]})");
const Value together = json(R"({"rounds": [[{"station": "A", "user": "p"}, {"station": "B", "user": "q"}]]})");

TEST(BasestationChecker, TheEdgeOfADiskIsDisturbed) {
    EXPECT_THAT(test::textOf(kind().compile(pair)->check(together).violations),
                HasSubstr("In round 1, A serves p and so disturbs q."));
    const Value apart = applyEdits(pair, scenarioFields(), {{{"users", "q"}, "x", 0.301}});
    EXPECT_TRUE(kind().compile(apart)->check(together).isValid());
    EXPECT_FALSE(kind().compile(apart.with("margin", 0.01))->check(together).isValid());
}

TEST(BasestationChecker, ListsEveryBrokenRule) {
    const auto problem = kind().compile(applyEdits(pair.with("range", 0.5), scenarioFields(),
                                                   {{{"users", "p"}, "station", "A"}, {{"users", "p"}, "round", 1}}));
    const Value twice = json(R"({"rounds": [[{"station": "A", "user": "p"}], [{"station": "B", "user": "p"}]]})");
    EXPECT_THAT(test::textOf(problem->check(twice).violations),
                AllOf(HasSubstr("p is 0.9 from B, beyond the range of 0.5"), HasSubstr("locked to A, but served by B"),
                      HasSubstr("locked to round 1, but served in round 2"), HasSubstr("p is served 2 times"),
                      HasSubstr("q is not served")));
    EXPECT_THAT(test::textOf(problem->check(json(R"({"rounds": [{"station": "A"}]})")).violations),
                HasSubstr("a list of lists"));
}

TEST(BasestationScenario, AUserOutOfRangeIsNamedAndTheRemedyWorks) {
    const Value scenario = applyEdits(pair.with("range", 1), scenarioFields(), {{{"users", "q"}, "x", 2.83456}});
    const Plan plan = test::solve(*kind().compile(scenario));
    EXPECT_EQ(plan.status, Status::Infeasible);
    EXPECT_THAT(plan.reason, HasSubstr("q is out of every station's range of 1. The nearest, B, is 2.23456 away."));
    EXPECT_TRUE(
        test::solve(*kind().compile(applyEdits(scenario, scenarioFields(), plan.findings.back().mend))).isValid());
}

TEST(BasestationScenario, EmptyListsAreOrdinaryInput) {
    const Plan withoutUsers = test::solve(*kind().compile(pair.with("users", Value::List{})));
    EXPECT_EQ(withoutUsers.status, Status::Optimal);
    EXPECT_EQ(withoutUsers.objective, 0);
    EXPECT_THAT(test::solve(*kind().compile(pair.with("stations", Value::List{}))).reason, HasSubstr("no station"));
}

TEST(BasestationScenario, TheBottleneckIsSavedWithThePlan) {
    OpenedDocument opened = openFiles({test::inExamples("valley-road.swy")});
    opened.document.addPlan(test::solve(*opened.problem));
    const Diagnostic before = opened.document.plans.front().remarks.at(0);
    const Diagnostic after = openSources({{"saved.swy", documentText(opened)}}).document.plans.front().remarks.at(0);
    EXPECT_FALSE(before.related.empty());
    EXPECT_EQ(after.related, before.related);
    EXPECT_EQ(after.english(), before.english());
}

double kilometresBetween(const Value& one, const Value& other) {
    return std::hypot(one["x"].number() - other["x"].number(), one["y"].number() - other["y"].number());
}

TEST(BasestationImport, TwoFilesInDegreesMakeOneScenario) {
    const Value scenario = openSources({{"users.csv", "Lng;Lat\n179,99;60\n-179,99;60\n"},
                                        {"a.csv", "SITE_ID,LATITUDE,LONGITUDE,NAME\n7,60.01,179.99,\"Hill, north\"\n"}})
                               .document.scenario;
    ASSERT_EQ(scenario["users"].list().size(), 2U);
    EXPECT_EQ(scenario["stations"].list().at(0)["name"], Value("Hill, north"));
    // At 60° north, 0.02° of longitude are as long as 0.01° of latitude.
    EXPECT_NEAR(kilometresBetween(scenario["users"].list()[0], scenario["users"].list()[1]), 1.112, 0.001);
    EXPECT_NEAR(kilometresBetween(scenario["users"].list()[0], scenario["stations"].list()[0]), 1.112, 0.001);
}

TEST(BasestationImport, ReadsRolesOpenCellIdRowsAndGeoJson) {
    const auto read = [](const char* name, const char* text) { return openSources({{name, text}}).document.scenario; };
    EXPECT_EQ(read("all.csv", "Road survey\nid,type,x\nm,Mast,0\nm,station,9\nk,User,4.5\n"),
              json(R"json({"stations": [{"id": "m", "x": 0, "y": 0}, {"id": "m (2)", "x": 9, "y": 0}],
                       "users": [{"id": "k", "x": 4.5, "y": 0}]})json"));
    const Value cells = read("262.csv", "GSM,262,2,801,86355,0,13.28,52.52,1000,7,1,1282569574,1300155341,0\n");
    EXPECT_EQ(cells["stations"].list().at(0)["id"], Value("86355"));
    EXPECT_EQ(cells["latitude"], Value(52.52));
    const Value map = read("map.json", R"({"type": "FeatureCollection", "features": [
        {"type": "Feature", "id": 4, "properties": {"Role": "tower"}, "geometry": {"type": "Point", "coordinates": [8, 47]}},
        {"type": "Feature", "properties": {"role": "user"}, "geometry": {"type": "MultiPoint", "coordinates": [[8, 47.1], [8.1, 47]]}}]})");
    EXPECT_EQ(map["stations"].list().at(0)["id"], Value("4"));
    EXPECT_EQ(map["users"].list().size(), 2U);
}

TEST(BasestationImport, BadRowsAreNamedAllAtOnce) {
    const auto refusal = [](const char* text) {
        return test::refusalOf([&] { return openSources({{"s.csv", text}}); });
    };
    EXPECT_THAT(refusal("x,y\n1,2\nfar,3\n4,?\n"), AllOf(HasSubstr("s.csv:3"), HasSubstr("s.csv:4")));
    EXPECT_THAT(refusal("lat,lon\n144.9,-37.8\n"), HasSubstr("swapped"));
}

TEST(BasestationImport, PublicFilesHaveTheirKnownCounts) {
    const auto files = test::publicFiles("basestation", ".csv");
    if (files.empty()) {
        GTEST_SKIP() << test::withoutData;
    }
    EXPECT_EQ(openFiles({files.at(0)}).document.scenario["stations"].list().size(), 2231U);
    const OpenedDocument melbourne = openFiles({files.at(2), files.at(1)});
    EXPECT_EQ(scenarioOf(*melbourne.problem).stations.size(), 125U);
    EXPECT_EQ(scenarioOf(*melbourne.problem).users.size(), 816U);
}

} // namespace
} // namespace swy::basestation
