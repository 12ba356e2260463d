#include "engine/core/editing.h"
#include "engine/core/random.h"
#include "engine/kinds/freight/adjust.h"
#include "engine/kinds/freight/check.h"
#include "engine/kinds/freight/kind.h"
#include "engine/kinds/freight/methods/automatic/train_pool.h"
#include "engine/kinds/freight/methods/column_generation/timed_master.h"
#include "engine/kinds/freight/methods/route_then_schedule/yard_schedule.h"
#include "engine/kinds/freight/methods/shared/relaxation.h"
#include "engine/kinds/freight/timing.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>

namespace swy::freight {
namespace {

using Record = Value::Record;
using testing::AllOf;
using testing::HasSubstr;

/// The first nodes are the hubs, and may be ends of shipments.
Value randomScenario(int seed, int hubCount, int shipmentCount) {
    constexpr int nodeCount = 6;
    Random random(seed);
    const auto name = [](int number) { return std::to_string(number); };
    Value::List nodes;
    Value::List tracks;
    Value::List hubs;
    Value::List shipments;
    for (int node = 0; node < nodeCount; ++node) {
        nodes.emplace_back(Record{{"id", name(node)}});
        tracks.emplace_back(Record{{"id", name(node)},
                                   {"from", name(node)},
                                   {"to", name(node > 0 ? random.below(node) : nodeCount - 1)},
                                   {"km", 5.5 + random.below(40)}});
        if (node < hubCount) {
            hubs.emplace_back(Record{{"node", name(node)}, {"shuntMinutes", 10 * random.below(3)}});
        }
    }
    for (int index = 0; index < shipmentCount; ++index) {
        const int from = random.below(nodeCount);
        const int ready = 20 * random.below(4);
        shipments.emplace_back(Record{{"id", name(index)},
                                      {"from", name(from)},
                                      {"to", name((from + 1 + random.below(nodeCount - 1)) % nodeCount)},
                                      {"cars", 1 + random.below(6)},
                                      {"ready", ready},
                                      {"due", ready + 140 + 30 * random.below(6)}});
    }
    return Record{{"maxCars", 10},  {"coupleMinutes", 10}, {"speed", 60},  {"engineCost", 150},
                  {"nodes", nodes}, {"tracks", tracks},    {"hubs", hubs}, {"shipments", shipments}};
}

/// For one hub without a capacity: every choice of direct trains, and every way to cut every order of the rest into
/// trains.
class BruteForce {
public:
    explicit BruteForce(const Scenario& scenario) : scenario_(scenario) {}

    double optimum() {
        double best = unlimited;
        for (unsigned directs = 0; directs < 1U << scenario_.shipments.size(); ++directs) {
            Trains fixed;
            std::vector<int> picked;
            std::vector<int> delivered;
            for (unsigned index = 0; index < scenario_.shipments.size(); ++index) {
                const Shipment& shipment = scenario_.shipments[index];
                if (((directs >> index) & 1U) != 0) {
                    setTimes(scenario_,
                             fixed.emplace_back(
                                 trainOf(scenario_, {TrainType::Direct, none, none, {static_cast<int>(index)}})),
                             shipment.ready + scenario_.coupleMinutes);
                } else {
                    if (shipment.from != 0) {
                        picked.push_back(static_cast<int>(index));
                    }
                    if (shipment.to != 0) {
                        delivered.push_back(static_cast<int>(index));
                    }
                }
            }
            const std::vector<Trains> allDeliveries = allWays(TrainType::Delivery, delivered);
            for (const Trains& pickups : allWays(TrainType::Pickup, picked)) {
                for (Trains trains : allDeliveries) {
                    trains.insert(trains.end(), pickups.begin(), pickups.end());
                    trains.insert(trains.end(), fixed.begin(), fixed.end());
                    const Verdict verdict = check(scenario_, trains);
                    best = std::min(best, verdict.isValid() ? verdict.objective.value_or(0) : unlimited);
                }
            }
        }
        return best;
    }

private:
    /// Pickups run as early as they can, and deliveries as late.
    [[nodiscard]] Train timed(const Working& working) const {
        Train train = trainOf(scenario_, working);
        setTimes(scenario_, train, 0);
        const bool isPickup = working.type == TrainType::Pickup;
        int time = isPickup ? 0 : 10'000;
        for (const Stop& stop : train.stops) {
            for (const int shipment : isPickup ? stop.load : stop.unload) {
                time = isPickup ? std::max(time, scenario_.shipments[shipment].ready - stop.arrive)
                                : std::min(time, scenario_.shipments[shipment].due - stop.depart);
            }
        }
        setTimes(scenario_, train, time);
        return train;
    }

    [[nodiscard]] std::vector<Trains> allWays(TrainType type, std::vector<int> order) const {
        std::set<std::set<std::vector<int>>> ways;
        do {
            for (unsigned cuts = 0; cuts < 1U << order.size(); ++cuts) {
                std::vector<std::vector<int>> groups;
                for (unsigned place = 0; place < order.size(); ++place) {
                    (place == 0 || ((cuts >> place) & 1U) != 0 ? groups.emplace_back() : groups.back())
                        .push_back(order[place]);
                }
                ways.emplace(groups.begin(), groups.end());
            }
        } while (std::next_permutation(order.begin(), order.end()));
        std::vector<Trains> all;
        for (const auto& groups : ways) {
            Trains& trains = all.emplace_back();
            for (const std::vector<int>& group : groups) {
                trains.push_back(timed({type, 0, 0, group}));
            }
        }
        return all;
    }

    const Scenario& scenario_;
};

Plan solveBriefly(const Problem& problem, const Value& start = {}) {
    return test::solve(problem, "auto", {.iterationLimit = 4000}, start);
}

/// Without a plan to cut it off.
double relaxationBound(const Scenario& scenario) {
    const auto never = [] { return false; };
    const auto noPlan = [] { return unlimited; };
    double bound = 0;
    Relaxation relaxation(scenario, {never, noPlan, [](double /*bound*/) {}});
    lp::Tree({noPlan, never, [&bound](double value) { bound = value; }}).work(relaxation, 200);
    return bound;
}

TEST(FreightMethods, AgreeWithBruteForceAndTheBoundHolds) {
    int tightCount = 0;
    int exactCount = 0;
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        const Value scenario = randomScenario(seed, 1, 4);
        const auto problem = openNew(kind(), seed % 3 == 0 ? scenario.with("maxKm", 75) : scenario).problem;
        const double optimum = BruteForce(scenarioOf(*problem)).optimum();
        const Plan plan = solveBriefly(*problem);
        if (optimum == unlimited) {
            EXPECT_EQ(plan.status, Status::Infeasible);
            continue;
        }
        EXPECT_NEAR(plan.objective.value_or(0), optimum, 1e-6);
        const Plan compact = test::solve(*problem, "compact");
        EXPECT_EQ(compact.status, Status::Optimal);
        EXPECT_NEAR(compact.objective.value_or(0), optimum, 1e-6);
        EXPECT_GE(test::solve(*problem, "route-then-schedule").objective.value_or(0), optimum - 1e-6);
        const Plan generated = test::solve(*problem, "column-generation");
        EXPECT_GE(generated.objective.value_or(0), optimum - 1e-6);
        exactCount += generated.objective < optimum + 1e-6 ? 1 : 0;
        const double bound = relaxationBound(scenarioOf(*problem));
        EXPECT_LE(bound, optimum + 1e-3);
        tightCount += bound > optimum - 1e-3 ? 1 : 0;
    }
    EXPECT_GT(tightCount, 12);
    EXPECT_GT(exactCount, 12);
}

TEST(FreightMethods, WithSeveralHubsPlansAreValidAndAboveTheBound) {
    int planCount = 0;
    for (int seed = 0; seed < 24; ++seed) {
        SCOPED_TRACE(seed);
        Value scenario = randomScenario(seed, 2 + seed % 2, 8);
        scenario = seed % 4 < 2 ? applyEdits(scenario, scenarioFields(), {{{"hubs", "#1"}, "capacity", 6}}) : scenario;
        const auto problem = openNew(kind(), scenario).problem;
        const Plan plan = solveBriefly(*problem);
        if (plan.status != Status::Infeasible) {
            ASSERT_TRUE(plan.isValid());
            EXPECT_LE(relaxationBound(scenarioOf(*problem)), plan.objective.value_or(0) + 1e-3);
            EXPECT_EQ(std::ssize(engineDuties(scenarioOf(*problem), decode(scenarioOf(*problem), plan.solution))),
                      problem->summarise(plan.solution).front().value);
            ++planCount;
        }
    }
    EXPECT_GT(planCount, 15);
}

TEST(FreightMethods, WithTwoHubsTheSearchMeetsTheCompactModel) {
    for (int seed = 0; seed < 6; ++seed) {
        const auto problem = openNew(kind(), randomScenario(seed, 2, 3)).problem;
        EXPECT_NEAR(solveBriefly(*problem).objective.value_or(0),
                    test::solve(*problem, "compact").objective.value_or(0), 1e-6)
            << seed;
    }
}

TEST(FreightMethods, BranchAndCutFindsTheCheapestRoutes) {
    for (int seed = 0; seed < 12; ++seed) {
        // With all bound for the hub, ready at once and due together, the routes are the whole problem.
        Value scenario = randomScenario(seed, 1, 6);
        Value::List shipments;
        for (const Value& row : scenario["shipments"].list()) {
            shipments.push_back(row.with("from", row[row["from"] == Value("0") ? "to" : "from"])
                                    .with("to", "0")
                                    .with("ready", 0)
                                    .with("due", 130));
        }
        const auto problem = openNew(kind(), scenario.with("shipments", shipments)).problem;
        const Plan plan = test::solve(*problem, "route-then-schedule");
        EXPECT_NEAR(plan.objective.value_or(0), solveBriefly(*problem).objective.value_or(0), 1e-6) << seed;
        EXPECT_TRUE(!plan.isValid() || test::textOf(plan.remarks).find("are the cheapest") != std::string::npos)
            << seed;
    }
}

TEST(FreightMethods, ASeedRepeatsARunWithTightYards) {
    const auto problem = openGenerated(kind(), Record{{"hubs", 2}, {"capacity", 30}}, 1).problem;
    const Plan plan = solveBriefly(*problem);
    EXPECT_TRUE(plan.isValid());
    EXPECT_EQ(solveBriefly(*problem).solution, plan.solution);
}

/// A, B and C are 30 km from the hub H. Two shipments of 10 cars go from A to the others.
class FreightStar : public testing::Test {
protected:
    static Value track(const char* node) { return Record{{"id", node}, {"from", node}, {"to", "H"}, {"km", 30}}; }
    static Value shipment(const char* to) {
        return Record{{"id", to}, {"from", "A"}, {"to", to}, {"cars", 10}, {"ready", 0}, {"due", 600}};
    }

    std::shared_ptr<const Problem> problemAfter(const Edits& edits = {}) {
        return openNew(kind(), applyEdits(scenario, scenarioFields(), edits)).problem;
    }

    Value scenario = Record{
        {"maxCars", 25},
        {"coupleMinutes", 10},
        {"speed", 60},
        {"engineCost", 1000},
        {"nodes", Value::List{Record{{"id", "A"}}, Record{{"id", "B"}}, Record{{"id", "C"}}, Record{{"id", "H"}}}},
        {"tracks", Value::List{track("A"), track("B"), track("C")}},
        {"hubs", Value::List{Record{{"node", "H"}, {"shuntMinutes", 20}}}},
        {"shipments", Value::List{shipment("B"), shipment("C")}}};
};

TEST_F(FreightStar, ASmallYardOrALockCostsAnEngine) {
    EXPECT_EQ(solveBriefly(*problemAfter()).objective, 1000 + 4 * 30);
    EXPECT_EQ(solveBriefly(*problemAfter({{{"hubs", "#1"}, "capacity", 15}})).objective, 2000 + 4 * 30);
    scenario = scenario.with(
        "lockedTrains",
        Value::List{Record{{"id", "L"}, {"type", "delivery"}, {"from", "H"}, {"shipments", Value::List{"B"}}}});
    const Plan plan = solveBriefly(*problemAfter());
    EXPECT_TRUE(plan.isValid());
    EXPECT_EQ(plan.objective, 2000 + 3 * 30);
}

TEST_F(FreightStar, LocksThatLeaveNoPlanAreNamed) {
    const Value pickup = Record{{"id", "P"}, {"type", "pickup"}, {"to", "H"}, {"shipments", Value::List{"B"}}};
    const Value direct = Record{{"id", "X"}, {"type", "direct"}, {"shipments", Value::List{"B"}}};
    EXPECT_THAT(test::textOf(openNew(kind(), scenario.with("lockedTrains", Value::List{pickup, direct})).diagnostics),
                HasSubstr("to a direct train and to another"));
    scenario = scenario.with("lockedTrains", Value::List{pickup});
    EXPECT_THAT(solveBriefly(*problemAfter({{{"shipments", "B"}, "due", 85}})).reason, HasSubstr("no way in time"));
}

TEST_F(FreightStar, LegsThatTakeNoTimeKeepTheirOrder) {
    scenario =
        scenario
            .with("hubs",
                  Value::List{Record{{"node", "H"}, {"shuntMinutes", 0}}, Record{{"node", "C"}, {"shuntMinutes", 0}}})
            .with("shipments", Value::List{shipment("B")})
            .with("lockedTrains",
                  Value::List{Record{
                      {"id", "T"}, {"type", "transfer"}, {"from", "H"}, {"to", "C"}, {"shipments", Value::List{"B"}}}});
    EXPECT_TRUE(solveBriefly(*problemAfter({{{"tracks", "B"}, "km", 0}, {{"tracks", "C"}, "km", 0}})).isValid());
}

TEST_F(FreightStar, ThePoolJoinsTheBetterHalvesOfTwoPlans) {
    const auto problem = problemAfter();
    const Scenario& typed = scenarioOf(*problem);
    const auto planOf = [&typed](TrainType joined) {
        Trains trains;
        for (const TrainType type : {TrainType::Pickup, TrainType::Delivery}) {
            for (const auto& shipments :
                 type == joined ? std::vector<std::vector<int>>{{0, 1}} : std::vector<std::vector<int>>{{0}, {1}}) {
                setTimes(typed, trains.emplace_back(trainOf(typed, {type, 0, 0, shipments})),
                         type == TrainType::Pickup ? 40 : 60);
            }
        }
        return trains;
    };
    TrainPool pool(typed);
    pool.add(planOf(TrainType::Pickup));
    EXPECT_EQ(check(typed, pool.recombine(planOf(TrainType::Delivery), [] { return false; })).objective, 1120);
}

TEST_F(FreightStar, TheTimedMasterKeepsTheYardAndFindsAWayWithoutDirectTrains) {
    // No train may run from A to B, so the first LP has no solution. With room for 10 cars, each needs its own pickup.
    const auto problem = problemAfter({{{}, "maxKm", 40}, {{"hubs", "#1"}, "capacity", 10}});
    TimedMaster master(scenarioOf(*problem), 8, [] { return false; });
    ASSERT_TRUE(master.solve(1000));
    EXPECT_GE(master.objective(), 2090 - 1e-6);
    EXPECT_EQ(test::solve(*problem, "column-generation").objective, 2120);
}

TEST_F(FreightStar, WhatLeavesNoPlanIsNamed) {
    EXPECT_THAT(solveBriefly(*problemAfter({{{"shipments", "B"}, "due", 70}})).reason,
                HasSubstr("before Mon 01:20, and is due at Mon 01:10"));
    EXPECT_THAT(solveBriefly(*problemAfter({{{"tracks", "B"}, "forbidden", true}})).reason,
                HasSubstr("lead from A to B"));
    EXPECT_THAT(solveBriefly(*problemAfter({{{}, "maxKm", 20}})).reason, HasSubstr("more than 20 km"));
    scenario = scenario.with("maxCars", 4);
    EXPECT_THAT(solveBriefly(*problemAfter()).reason, HasSubstr("10 cars, and a train takes 4"));
    scenario = withShipmentsSplit(scenario, {"B", "C"});
    EXPECT_EQ(scenario["shipments"].list().size(), 6U);
    EXPECT_TRUE(solveBriefly(*problemAfter()).isValid());
}

TEST_F(FreightStar, APlanIsCheckedRetimedAndChangedByHand) {
    const auto problem = problemAfter();
    const Scenario& typed = scenarioOf(*problem);
    Trains trains;
    for (const auto& [type, index, time] :
         {std::tuple(TrainType::Pickup, 0, 40), std::tuple(TrainType::Pickup, 1, 40),
          std::tuple(TrainType::Delivery, 0, 300), std::tuple(TrainType::Delivery, 1, 300)}) {
        setTimes(typed, trains.emplace_back(trainOf(typed, {type, 0, 0, {index}})), time);
    }
    EXPECT_EQ(assess(typed, trains).yards[0].peak, 20);
    const Trains staggered = retimed(typed, trains, 2000);
    EXPECT_EQ(assess(typed, staggered).yards[0].peak, 10);
    EXPECT_TRUE(check(typed, staggered).isValid());
    EXPECT_EQ(check(typed, staggered).objective, 2120);
    EXPECT_EQ(assess(typed, withLeastYard(typed, trains, [] { return false; })).yards[0].peak, 10);

    const Trains merged = withShipmentOn(typed, trains, 1, 0);
    EXPECT_TRUE(check(typed, merged).isValid());
    EXPECT_EQ(check(typed, merged).objective, 2090);
    Scenario shorter = typed;
    shorter.maxCars = 15;
    EXPECT_THAT(test::refusalOf([&] { return withShipmentOn(shorter, trains, 1, 0); }), HasSubstr("cannot take it"));

    setTimes(typed, trains[2], 50);
    setTimes(typed, trains[3], 590);
    trains[0].stops[0].depart = 15;
    EXPECT_THAT(test::textOf(check(typed, trains).violations),
                AllOf(HasSubstr("shunting takes 20"), HasSubstr("due at Mon 10:00"), HasSubstr("running time is 30")));
}

} // namespace
} // namespace swy::freight
