#include "engine/kinds/basestation/kind.h"
#include "engine/kinds/basestation/methods/automatic/clique_bound.h"
#include "engine/kinds/basestation/methods/automatic/sat.h"
#include "engine/kinds/basestation/methods/greedy.h"
#include "engine/kinds/basestation/methods/line/heaviest_cliques.h"
#include "engine/kinds/basestation/model.h"
#include "tests/engine/kinds/basestation/brute_force.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <bit>
#include <cmath>
#include <gmock/gmock.h>
#include <numeric>

namespace swy::basestation {
namespace {

using testing::HasSubstr;
using Record = Value::Record;

Value sites(const char* prefix, const std::vector<Point>& points) {
    Value::List rows;
    for (const Point& point : points) {
        rows.emplace_back(Record{{"id", prefix + std::to_string(rows.size())}, {"x", point.x}, {"y", point.y}});
    }
    return rows;
}

Value scenarioWith(const std::vector<Point>& stations, const std::vector<Point>& users) {
    return Record{{"stations", sites("b", stations)}, {"users", sites("u", users)}};
}

/// On a small grid, so that ties and coincident points are common.
std::vector<Point> randomPoints(Random& random, int count, int width, int height) {
    std::vector<Point> points(count);
    for (Point& point : points) {
        point = {1.0 * random.below(width), 1.0 * random.below(height)};
    }
    return points;
}

Value randomScenario(Random& random, bool isOnLine, bool locksRounds) {
    const int width = isOnLine ? 40 : 9;
    const int height = isOnLine ? 1 : 9;
    const int stations = 1 + random.below(5);
    Value scenario = scenarioWith(randomPoints(random, stations, width, height),
                                  randomPoints(random, 3 + random.below(7), width, height));
    scenario = random.below(3) == 0 ? scenario.with("margin", 0.25 * (1 + random.below(4))) : scenario;
    scenario = random.below(4) == 0 ? scenario.with("range", width / 2 + random.below(4)) : scenario;
    Value::List users = scenario["users"].list();
    for (Value& user : users) {
        user = random.below(12) == 0 ? user.with("station", "b" + std::to_string(random.below(stations))) : user;
        user = locksRounds && random.below(6) == 0 ? user.with("round", 1 + random.below(3)) : user;
    }
    return scenario.with("users", users);
}

/// Calls `test` with each feasible random case and its optimum.
void forRandomCases(int count, bool isOnLine, bool locksRounds, const std::function<void(const Problem&, int)>& test) {
    for (int seed = 0; seed < count; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const auto problem = kind().compile(randomScenario(random, isOnLine, locksRounds));
        if (const int optimum = fewestRounds(scenarioOf(*problem)); optimum != impossible) {
            test(*problem, optimum);
        } else {
            EXPECT_EQ(test::solve(*problem).status, Status::Infeasible);
        }
    }
}

void expectProven(const Plan& plan, int optimum) {
    EXPECT_EQ(plan.status, Status::Optimal) << plan.method;
    EXPECT_EQ(plan.objective, optimum) << plan.method;
}

TEST(BasestationMethods, AutoProvesTheOptimumWithRangesMarginsAndLocks) {
    for (const bool isOnLine : {false, true}) {
        forRandomCases(150, isOnLine, true,
                       [](const Problem& problem, int optimum) { expectProven(test::solve(problem), optimum); });
    }
}

TEST(BasestationMethods, EachProofOnItsOwnStaysAtOrBelowTheOptimum) {
    std::array<int, 3> exact{};
    int cases = 0;
    forRandomCases(200, false, false, [&](const Problem& problem, int optimum) {
        const Scenario& scenario = scenarioOf(problem);
        std::vector<int> all(scenario.users.size());
        std::iota(all.begin(), all.end(), 0);
        const Group group = Group::of(scenario, all, [] { return false; }).value();
        ++cases;
        for (int proof = 0; proof < 3; ++proof) {
            SolveControl control({});
            ScheduleReporter reporter(
                control, [&](const Schedule& schedule) { return check(scenario, schedule); },
                [](const Schedule& /*schedule*/) { return Value(); });
            reporter.offer(completedAlone(scenario, {}));
            reporter.raiseBound(1);
            Random random(0);
            if (proof == 0) {
                boundByCliques(scenario, group, random, reporter);
            } else if (proof == 1) {
                boundByGroup(scenario, group, 1'000'000, random, reporter);
            } else {
                settleBySat(scenario, group, 1'000'000, reporter);
                EXPECT_EQ(reporter.bestObjective(), optimum);
            }
            EXPECT_LE(reporter.bound(), optimum);
            exact[proof] += reporter.bound() == optimum ? 1 : 0;
        }
    });
    EXPECT_GT(exact[0], cases * 8 / 10);
    EXPECT_GT(exact[1], cases * 9 / 10);
    EXPECT_EQ(exact[2], cases);
}

TEST(BasestationMethods, TheUsersThatForceTheBoundNeedThatManyRoundsAlone) {
    int groups = 0;
    for (const bool isOnLine : {false, true}) {
        forRandomCases(100, isOnLine, false, [&](const Problem& problem, int /*optimum*/) {
            for (const Diagnostic& remark : test::solve(problem).remarks) {
                Scenario part = scenarioOf(problem);
                std::erase_if(part.users, [&remark](const User& user) {
                    return std::count(remark.related.begin(), remark.related.end(), entityOf(user)) == 0;
                });
                if (!part.users.empty()) {
                    ++groups;
                    EXPECT_GE(fewestRounds(part), std::get<std::int64_t>(remark.message.arguments[1]));
                }
            }
        });
    }
    EXPECT_GT(groups, 50);
}

/// Follows a rule over the list of all pairs, with ties broken as the method does.
std::vector<Slot> byAllPairs(const Scenario& scenario, bool countsUsers) {
    std::vector<Slot> places(scenario.users.size());
    const auto disturbs = [&](int station, int user, int other) {
        return squaredLength(scenario, station, other) <=
               squaredReach(scenario, squaredLength(scenario, station, user));
    };
    const int count = static_cast<int>(places.size());
    for (int round = 0, left = count; left > 0;) {
        std::vector<std::tuple<int, double, int, int>> fitting;
        for (int pair = 0; pair < count * std::ssize(scenario.stations); ++pair) {
            const auto [station, user] = std::div(pair, count);
            bool fits = places[user].round == none;
            int inside = 0;
            for (int other = 0; other < count; ++other) {
                inside += countsUsers && places[other].round == none && disturbs(station, user, other) ? 1 : 0;
                fits = fits && (places[other].round != round ||
                                !(disturbs(station, user, other) || disturbs(places[other].station, other, user)));
            }
            if (fits) {
                fitting.emplace_back(inside, squaredLength(scenario, station, user), station, user);
            }
        }
        if (fitting.empty()) {
            ++round;
            continue;
        }
        const auto [inside, length, station, user] = *std::min_element(fitting.begin(), fitting.end());
        places[user] = {station, round};
        --left;
    }
    return places;
}

TEST(BasestationMethods, TheDiskRulesChooseAsAScanOfAllPairsWould) {
    for (int seed = 0; seed < 20; ++seed) {
        Random random(seed);
        const auto problem = kind().compile(
            scenarioWith(randomPoints(random, 6, 100'000, 100'000), randomPoints(random, 30, 100'000, 100'000))
                .with("margin", 0.2 * (seed % 3)));
        const Scenario& scenario = scenarioOf(*problem);
        for (const bool countsUsers : {false, true}) {
            const Plan plan = test::solve(*problem, countsUsers ? "fewest-users-in-disk" : "smallest-disk-first");
            EXPECT_EQ(slotsOf(scenario, decode(scenario, plan.solution)), byAllPairs(scenario, countsUsers)) << seed;
        }
    }
}

TEST(BasestationMethods, ThePlaneRulesKeepLocksAndTheirGuarantees) {
    forRandomCases(200, false, true, [](const Problem& problem, int optimum) {
        const Scenario& scenario = scenarioOf(problem);
        for (const char* method : {"greedy", "smallest-disk-first", "fewest-users-in-disk", "max-independent-set"}) {
            const Plan plan = test::solve(problem, method);
            ASSERT_TRUE(plan.isValid());
            EXPECT_LE(plan.bound, optimum);
            EXPECT_TRUE(scenario.lockedRoundCount() > 0 || plan.objective <= greedyGuarantee(scenario) * optimum);
        }
        EXPECT_EQ(test::solve(problem, "one-round").isValid(), optimum == 1);
    });
}

TEST(BasestationMethods, TheGreedyGuaranteeFollowsRangeAndSpacing) {
    const Value options = Record{{"stations", 100}, {"spacing", 1000}, {"range", 750}, {"users", 50}};
    const Plan plan = test::solve(*openGenerated(kind(), options, 1).problem, "greedy");
    // ((6 × 750 + 1000) / 1000)² is 30.25.
    EXPECT_THAT(test::textOf(plan.remarks), HasSubstr("at most 30 times"));
}

TEST(BasestationMethods, MaxIndependentSetBeginsWithALargestRound) {
    forRandomCases(100, false, false, [](const Problem& problem, int /*optimum*/) {
        const std::vector<bool> isValid = validRounds(scenarioOf(problem));
        int largest = 0;
        for (unsigned set = 0; set < isValid.size(); ++set) {
            largest = std::max(largest, isValid[set] ? std::popcount(set) : 0);
        }
        EXPECT_EQ(test::solve(problem, "max-independent-set").solution["rounds"].list().front().list().size(), largest);
    });
}

TEST(BasestationLine, TheExactMethodsAgreeWithBruteForceAndRoundingWithinTwice) {
    forRandomCases(400, true, false, [](const Problem& problem, int optimum) {
        expectProven(test::solve(problem, "clique-ilp"), optimum);
        expectProven(test::solve(problem, "k-rounds"), optimum);
        const Value fewer = Record{{"rounds", std::max(1, optimum - 1)}};
        EXPECT_EQ(test::solve(problem, "k-rounds", {.methodOptions = fewer}).isValid(), optimum == 1);
        const Plan rounded = test::solve(problem, "lp-rounding");
        EXPECT_LE(rounded.bound, optimum);
        EXPECT_LE(rounded.objective, 2 * rounded.bound.value_or(0));
    });
}

TEST(BasestationLine, ColouringIsOptimalAndMeetsTheHeaviestClique) {
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        Value stored = randomScenario(random, true, false).without("range");
        Value::List users = stored["users"].list();
        for (Value& user : users) {
            user = user.with("station", "b" + std::to_string(random.below(stored["stations"].list().size())));
        }
        const auto problem = kind().compile(stored.with("users", users));
        const int optimum = fewestRounds(scenarioOf(*problem));
        expectProven(test::solve(*problem, "arrow-colouring"), optimum);
        const Line line(scenarioOf(*problem));
        EXPECT_EQ(HeaviestCliques(line).above(0, std::vector<double>(users.size())).front().weight, optimum);
    }
}

TEST(BasestationLine, EvenSpacingIsExact) {
    for (int seed = 0; seed < 400; ++seed) {
        Random random(seed);
        std::vector<Point> stations(1 + random.below(6));
        for (std::size_t index = 0; index < stations.size(); ++index) {
            stations[index].x = 8.0 * static_cast<double>(index + 1);
        }
        const int users = seed % 2 == 0 ? 9 : 40;
        const Value stored =
            scenarioWith(stations, randomPoints(random, users, 8 * static_cast<int>(stations.size()) + 9, 1));
        const auto problem = kind().compile(seed % 5 == 0 ? stored.with("range", 6) : stored);
        const Plan other = test::solve(*problem, "clique-ilp");
        EXPECT_EQ(test::solve(*problem, "even-spacing").objective, other.objective) << seed;
        EXPECT_TRUE(users > 9 || other.objective.value_or(impossible) == fewestRounds(scenarioOf(*problem))) << seed;
    }
}

TEST(BasestationLine, ThreeStationsFindAScheduleExactlyWhenThereIsOne) {
    std::array<int, 2> answers{};
    for (int seed = 0; seed < 600; ++seed) {
        Random random(seed);
        const int rounds = 1 + random.below(3);
        std::vector<Point> users;
        for (int round = 0; round < rounds; ++round) {
            const double side = random.below(2) == 0 ? -1 : 1;
            users.push_back({side * (40 + random.below(8))});
            users.push_back({-side * (1 + random.below(16))});
            users.push_back({-side * (8 + random.below(28))});
        }
        const auto problem = kind().compile(scenarioWith({{-20}, {0}, {20}}, users));
        const Plan plan = test::solve(*problem, "three-stations");
        EXPECT_EQ(plan.isValid(), fewestRounds(scenarioOf(*problem)) == rounds) << seed;
        ++answers[plan.isValid() ? 1 : 0];
    }
    EXPECT_GT(std::min(answers[0], answers[1]), 50);
}

TEST(BasestationLine, AMethodThatDoesNotApplySaysWhy) {
    const auto refusal = [](const Value& scenario, const char* method) {
        return test::refusalOf([&] { return test::solve(*kind().compile(scenario), method); });
    };
    const Value uneven = scenarioWith({{0}, {10}, {25}}, {{3}, {12}});
    EXPECT_THAT(refusal(scenarioWith({{0, 1}}, {{3, 0}}), "clique-ilp"), HasSubstr("same y"));
    EXPECT_THAT(refusal(uneven, "even-spacing"), HasSubstr("this one is 15 from the one before"));
    EXPECT_THAT(refusal(uneven.with("margin", 0.1), "even-spacing"), HasSubstr("margin"));
    EXPECT_THAT(refusal(scenarioWith({{0}, {10}}, {{21}}), "even-spacing"), HasSubstr("within one spacing"));
    EXPECT_THAT(refusal(uneven, "three-stations"), HasSubstr("0 of 2 are"));
}

TEST(BasestationMethods, ASeedReproducesARun) {
    const OpenedDocument opened = openGenerated(kind(), Record{{"users", 300}, {"layout", "hot-spots"}}, 3);
    const SolveOptions options{.seed = 7, .iterationLimit = 3000};
    const Plan plan = test::solve(*opened.problem, "auto", options);
    EXPECT_EQ(plan.solution, test::solve(*opened.problem, "auto", options).solution);
    EXPECT_LT(plan.objective, test::solve(*opened.problem, "smallest-disk-first").objective);
}

TEST(BasestationMethods, ARuleThatIsStoppedSaysThatItDidNotFinish) {
    const auto problem = kind().compile(scenarioWith({{0, 0}, {10, 0}}, {{1, 0}, {11, 0}}));
    for (const char* method : {"greedy", "smallest-disk-first", "fewest-users-in-disk", "max-independent-set"}) {
        EXPECT_THAT(test::textOf(test::solve(*problem, method, {.timeLimit = 1e-9}).remarks),
                    HasSubstr("stopped before its end"))
            << method;
        EXPECT_THAT(test::textOf(test::solve(*problem, method).remarks), testing::Not(HasSubstr("stopped"))) << method;
    }
}

} // namespace
} // namespace swy::basestation
