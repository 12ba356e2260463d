#include "engine/core/editing.h"
#include "engine/core/random.h"
#include "engine/kinds/rotation/fields.h"
#include "engine/kinds/rotation/kind.h"
#include "engine/kinds/rotation/methods/coarse_to_fine/hypergraph.h"
#include "engine/kinds/rotation/methods/shared/neighbourhood.h"
#include "engine/kinds/rotation/model.h"
#include "tests/engine/kinds/rotation/brute_force.h"
#include "tests/support/public_data.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>
#include <numeric>

namespace swy::rotation {
namespace {

using List = Value::List;
using Record = Value::Record;

constexpr double noPlan = std::numeric_limits<double>::infinity();

struct Recipe {
    int trips = 3;
    int doubles = 1;
    int stations = 2;
    bool hasSideRules = false;
};

Value movement(Random& random, const std::string& id, int from, int to) {
    return Record{{"id", id},
                  {"from", std::to_string(from)},
                  {"to", std::to_string(to)},
                  {"km", 20 + random.below(200)},
                  {"fromSide", random.below(2) == 0 ? "a" : "b"},
                  {"toSide", random.below(2) == 0 ? "a" : "b"},
                  {"reverses", random.below(4) == 0}};
}

Value randomFleet(Random& random, const char* id, const Recipe& recipe) {
    Value fleet = Record{{"id", id},
                         {"vehicleCost", 1000 * (1 + random.below(4))},
                         {"kmCost", 1 + random.below(3)},
                         {"emptyKmCost", 1 + random.below(5)},
                         {"oriented", random.below(2) == 0}};
    fleet = random.below(4) == 0 ? fleet.with("available", 1 + random.below(3)) : fleet;
    return recipe.hasSideRules && random.below(2) == 0
               ? fleet.with("maintenance", Record{{"everyKm", 450 + random.below(400)},
                                                  {"minutes", 60 + random.below(200)},
                                                  {"cost", 300},
                                                  {"stations", List{"0"}}})
               : fleet;
}

Value randomScenario(Random& random, const Recipe& recipe) {
    List stations;
    List runs;
    for (int from = 0; from < recipe.stations; ++from) {
        const Value station = Record{{"id", std::to_string(from)}, {"turnMinutes", 10 * random.below(4)}};
        stations.push_back(from == 0 && random.below(4) > 0
                               ? station.with("turnaroundMinutes", 40).with("turnaroundCost", 90)
                               : station);
        for (int to = 0; to < recipe.stations; ++to) {
            if (to != from && random.below(8) > 0) {
                runs.push_back(movement(random, "e" + std::to_string(runs.size()), from, to)
                                   .with("minutes", 30 + random.below(300)));
            }
        }
    }
    const List fleets{randomFleet(random, "r", recipe), randomFleet(random, "b", recipe)};
    const std::array singles{"r", "r | b", "r | b", "b"};
    const std::array doubles{"r + r", "r + b", "r + r | b", "r + r | r + b"};
    const Notation& notation = *findField(findField(scenarioFields(), "trips")->columns, "configurations")->notation;
    List trips;
    for (int index = 0; index < recipe.trips; ++index) {
        const int from = random.below(recipe.stations);
        const int to = random.below(recipe.stations);
        trips.push_back(
            movement(random, "t" + std::to_string(index), from, to)
                .with("train", std::to_string(index % 2))
                .with("departure", random.below(1440))
                .with("duration", 30 + random.below(600))
                .with("configurations", notation.read((index < recipe.doubles ? doubles : singles)[random.below(4)])));
    }
    if (fleets[0]["oriented"].boolean() && random.below(2) == 0) {
        trips.back() = trips.back().with(
            "compositions",
            compositionsNotation().read(fleets[1]["oriented"].boolean() ? "r tick | b tack" : "r tick | b"));
    }
    List turns;
    if (recipe.hasSideRules && random.below(2) == 0) {
        turns.emplace_back(Record{{"id", "lock"},
                                  {"from", "t" + std::to_string(random.below(recipe.trips))},
                                  {"to", "t1"},
                                  {"rule", random.below(2) == 0 ? "force" : "forbid"}});
    }
    return Record{{"period", 1440},
                  {"couplingMinutes", 25},
                  {"couplingCost", 60},
                  {"patternCost", recipe.hasSideRules ? 400 * random.below(2) : 0},
                  {"forbiddenCompositions",
                   compositionsNotation().read(fleets[0]["oriented"].boolean() ? "r tack + r tick" : "b + r")},
                  {"stations", stations},
                  {"fleets", fleets},
                  {"trips", trips},
                  {"emptyRuns", runs},
                  {"turns", turns}};
}

Plan solveBriefly(const Problem& problem, const std::string& method = "auto", const Value& options = Record{}) {
    return test::solve(problem, method, {.iterationLimit = 40, .methodOptions = options});
}

TEST(RotationMethods, AutoIsAsGoodAsBruteForceAndItsProofsHold) {
    std::map<Status, int> counts;
    for (int seed = 0; seed < 160; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const bool hasSideRules = seed % 2 == 1;
        const auto problem = kind().compile(randomScenario(random, {.hasSideRules = hasSideRules}));
        const double best = BruteForce(scenarioOf(*problem), 2).best();
        const Plan plan = solveBriefly(*problem);
        ++counts[plan.status];
        EXPECT_LE(plan.objective.value_or(noPlan), best + 1e-6);
        EXPECT_LE(plan.bound.value_or(0), best + 1e-6);
        EXPECT_TRUE(plan.status == Status::Optimal || plan.status == Status::Infeasible) << statusName(plan.status);
        EXPECT_LE(solveBriefly(*problem, "coarse-to-fine").bound.value_or(0), plan.objective.value_or(noPlan) + 1e-6);
    }
    EXPECT_GT(counts[Status::Optimal], 50);
    EXPECT_GT(counts[Status::Infeasible], 5);
}

TEST(RotationMethods, ADozenTripsEndWithAProofUnderAllRules) {
    for (int seed = 0; seed < 12; ++seed) {
        Random random(seed);
        const Recipe recipe{.trips = 12, .doubles = seed % 6, .stations = 3, .hasSideRules = true};
        const Plan plan = test::solve(*kind().compile(randomScenario(random, recipe)), "auto", {.timeLimit = 250});
        EXPECT_TRUE(plan.status == Status::Optimal || plan.status == Status::Infeasible) << seed;
    }
}

/// Trips of 100 km from the first station of a line to its last, one after the other. The way back is by empty runs of
/// 100 km, each station has a workshop, and the range is 150 km. So each vehicle is maintained at each station.
std::shared_ptr<const Problem> lineOfWorkshops(int stationCount, int tripCount) {
    List ids;
    List stations;
    List runs;
    for (int index = 0; index < stationCount; ++index) {
        const std::string id = std::to_string(index);
        ids.emplace_back(id);
        stations.emplace_back(Record{{"id", id}});
        if (index > 0) {
            runs.emplace_back(Record{{"id", id}, {"from", id}, {"to", ids[index - 1]}, {"minutes", 1}, {"km", 100}});
        }
    }
    List trips;
    for (int index = 0; index < tripCount; ++index) {
        trips.emplace_back(Record{{"id", std::to_string(index)},
                                  {"from", ids.front()},
                                  {"to", ids.back()},
                                  {"departure", 20 * index},
                                  {"duration", 1},
                                  {"km", 100},
                                  {"configurations", List(1, List{"red"})}});
    }
    const Value rule = Record{{"everyKm", 150}, {"minutes", 1}, {"cost", 10}, {"stations", ids}};
    const Value fleet = Record{{"id", "red"}, {"vehicleCost", 1000}, {"maintenance", rule}};
    return kind().compile(
        Record{{"stations", stations}, {"fleets", List(1, fleet)}, {"trips", trips}, {"emptyRuns", runs}});
}

TEST(RotationMethods, AVehicleIsMaintainedAsOftenBetweenTwoTripsAsItNeeds) {
    for (const int stations : {2, 5}) {
        const Plan plan = test::solve(*lineOfWorkshops(stations, 1));
        EXPECT_EQ(plan.status, Status::Optimal);
        EXPECT_EQ(plan.objective, 1000 + 10 * stations);

        // This method has the local search alone for maintenance.
        const Plan annealed = solveBriefly(*lineOfWorkshops(stations, 1), "coarse-to-fine");
        EXPECT_EQ(annealed.objective, plan.objective);
    }
    const Plan large = test::solve(*lineOfWorkshops(4, 100), "auto", {.iterationLimit = 3});
    EXPECT_EQ(large.objective, 1000 + 100 * 4 * 10);
}

TEST(RotationMethods, AVehicleTakesANeedlessStepSoAsNotToWaitForItsUnit) {
    // Both vehicles need a maintenance after the trip, and only red then takes a whole period. On the same steps they
    // would be a unit, and blue would wait for red. So one of them is maintained twice.
    const auto fleet = [](const char* id, int minutes) {
        const Value rule = Record{{"everyKm", 150}, {"minutes", minutes}, {"cost", 10}, {"stations", List{"A"}}};
        return Record{{"id", id}, {"vehicleCost", 1000}, {"maintenance", rule}};
    };
    const Value trip =
        Record{{"id", "t"},      {"from", "A"},    {"to", "A"}, {"toSide", "b"},
               {"departure", 0}, {"duration", 10}, {"km", 100}, {"configurations", List(1, List{"red", "blue"})}};
    const auto problem = kind().compile(Record{{"period", 100},
                                               {"stations", List(1, Record{{"id", "A"}})},
                                               {"fleets", List{fleet("red", 100), fleet("blue", 5)}},
                                               {"trips", List(1, trip)}});
    const Plan plan = test::solve(*problem);
    EXPECT_EQ(plan.status, Status::Optimal);
    EXPECT_EQ(plan.objective, 3 * 1000 + 3 * 10);
    EXPECT_EQ(plan.objective, BruteForce(scenarioOf(*problem), 3).best());
}

TEST(RotationMethods, CoarseToFineSaysWhenItsPlanIsOnlyTheStartingFlow) {
    const OpenedDocument opened = openGenerated(kind(), Record{{"days", 1}}, 0);
    const SolveOptions options{.timeLimit = 250};
    std::function<void()> onImprovement;
    SolveControl control(options, [&onImprovement] { onImprovement(); });
    onImprovement = [&control] { control.requestStop(); };
    const Plan stopped = opened.problem->solve("coarse-to-fine", options, {}, control);
    EXPECT_THAT(test::textOf(stopped.remarks), testing::HasSubstr("The LP did not end, so this plan is only the"));

    const Plan withLp = solveBriefly(*opened.problem, "coarse-to-fine", Record{{"integer", false}});
    EXPECT_THAT(test::textOf(withLp.remarks), testing::HasSubstr("only the starting flow"));

    const Plan whole = solveBriefly(*opened.problem, "coarse-to-fine");
    EXPECT_LT(whole.objective, stopped.objective);
    EXPECT_THAT(test::textOf(whole.remarks), testing::Not(testing::HasSubstr("starting flow")));
}

TEST(RotationMethods, TimelinesAgreeWithTheWholeHypergraph) {
    int proven = 0;
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const auto problem = kind().compile(randomScenario(random, {.trips = 7, .doubles = 3, .stations = 3}));
        const Plan whole = solveBriefly(*problem, "coarse-to-fine", Record{{"variant", 4}});
        const Plan plan = solveBriefly(*problem);
        EXPECT_NEAR(plan.objective.value_or(-1), whole.objective.value_or(-1), 1e-4) << seed;
        proven += plan.status == Status::Optimal && whole.status == Status::Optimal ? 1 : 0;
    }
    EXPECT_GT(proven, 20);
}

TEST(RotationMethods, TheFourVariantsGiveOneLpValueAndPruningSavesWork) {
    for (int seed = 0; seed < 4; ++seed) {
        const OpenedDocument opened = openGenerated(kind(), Record{{"days", 1}, {"interval", 300}}, seed);
        std::vector<Message> remarks;
        for (int variant = 1; variant <= 4; ++variant) {
            remarks.push_back(
                solveBriefly(*opened.problem, "coarse-to-fine", Record{{"variant", variant}, {"integer", false}})
                    .remarks.at(0)
                    .message);
            EXPECT_NEAR(std::get<double>(remarks.back().arguments[0]), std::get<double>(remarks.front().arguments[0]),
                        0.02);
        }
        EXPECT_LT(std::get<std::int64_t>(remarks[1].arguments[3]), std::get<std::int64_t>(remarks[2].arguments[3]));
        EXPECT_LT(std::get<std::int64_t>(remarks[0].arguments[4]), std::get<std::int64_t>(remarks[3].arguments[4]));
    }
}

TEST(RotationMethods, NoHyperarcIsCheaperThanItsCoarseOne) {
    for (int seed = 0; seed < 20; ++seed) {
        Random random(seed);
        const auto problem = kind().compile(randomScenario(random, {.trips = 6, .doubles = 3, .stations = 3}));
        const Context context(scenarioOf(*problem));
        const Hypergraph graph(context);
        std::vector<double> duals;
        for (const lp::Row& row : graph.rows()) {
            duals.push_back(row.lower == row.upper ? 2000 * (random.fraction() - 0.5) : -100 * random.fraction());
        }
        const std::vector<lp::Interval> coarseDuals = graph.coarsening().coarsenDuals(duals);
        graph.forEachCoarseColumn(0, [&](const lp::CoarseColumn& coarse) {
            graph.forEachFineColumn(coarse, [&](const lp::FineColumn& fine) {
                EXPECT_LE(lp::reducedCost(coarse, coarseDuals), lp::reducedCost(fine, duals) + 1e-7);
            });
        });
    }
}

TEST(RotationSearch, ScoresKeptUpByChangesMatchAFreshCountAndTheChecker) {
    const Value options = Record{{"days", 2}, {"maintenance-km", 1500}, {"pattern-cost", 80}};
    const OpenedDocument opened = openGenerated(kind(), options, 2);
    const Scenario& scenario = scenarioOf(*opened.problem);
    const Context context(scenario);
    const Rotations start = decode(scenario, test::solve(*opened.problem, "auto", {.iterationLimit = 2}).solution);
    for (const Layer layer : {Layer::Coarse, Layer::Fine}) {
        Draft draft = Draft::of(context, layer, start).value();
        Random random(1);
        Neighbourhood neighbourhood(draft, random);
        for (int move = 0; move < 3000; ++move) {
            const int faults = draft.score().faults;
            draft.apply(neighbourhood.draw(random.below(draft.seatCount())).change());
            if (random.below(2) == 0 || draft.score().faults > faults) {
                draft.undo();
            }
            const Draft::Score fresh = Draft(context, layer, draft.compositions(), draft.links()).score();
            ASSERT_NEAR(draft.score().cost, fresh.cost, 1e-4) << move;
            ASSERT_NEAR(draft.score().excess, fresh.excess, 1e-6) << move;
            ASSERT_EQ(std::pair(draft.score().faults, draft.score().overruns), std::pair(fresh.faults, fresh.overruns))
                << move;
        }
        if (const Verdict verdict = check(scenario, draft.rotations()); layer == Layer::Fine) {
            EXPECT_EQ(std::ssize(verdict.violations), draft.score().overruns);
            EXPECT_LE(verdict.objective, draft.score().cost + 1e-4);
        }
    }
}

TEST(RotationMethods, ASeedReproducesARun) {
    const OpenedDocument opened = openGenerated(kind(), Record{{"days", 2}, {"pattern-cost", 80}}, 1);
    const SolveOptions options{.seed = 3, .iterationLimit = 4};
    EXPECT_EQ(test::solve(*opened.problem, "auto", options).solution,
              test::solve(*opened.problem, "auto", options).solution);
}

TEST(RotationMethods, APublicWeekIsProvenAndALargerOneComesCloseByRoughDives) {
    const auto files = test::publicFiles("rotation/derived", ".swy");
    if (files.empty()) {
        GTEST_SKIP() << test::withoutData;
    }
    EXPECT_EQ(
        test::solve(*openFiles({files.front().parent_path() / "week-310.swy"}).problem, "auto", {.timeLimit = 250})
            .status,
        Status::Optimal);
    const Plan plan = test::solve(*openFiles({files.front().parent_path() / "week-1100.swy"}).problem, "auto",
                                  {.timeLimit = 250, .iterationLimit = 1});
    EXPECT_LT(plan.gap().value_or(1), 0.015);
    // The value of its LP, by the simplex method.
    EXPECT_LE(plan.bound, 8'328'093.1);
}

} // namespace
} // namespace swy::rotation
