#include "engine/core/random.h"
#include "engine/kinds/packing/check.h"
#include "engine/kinds/packing/curve.h"
#include "engine/kinds/packing/kind.h"
#include "engine/kinds/packing/methods/automatic/box_tree.h"
#include "engine/kinds/packing/methods/shared/compositions.h"
#include "engine/kinds/packing/methods/shared/greedy_bins.h"
#include "tests/engine/kinds/packing/brute_force.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>

namespace swy::packing {
namespace {

using Record = Value::Record;
using testing::AllOf;
using testing::HasSubstr;

/// By turns with needs of 1, whole ones, quarters, and thirds of odd sizes.
Value randomScenario(int seed, int itemCount) {
    Random random(seed);
    const int resources = 1 + random.below(4);
    const double unit = std::array{1.0, 1.0, 0.25, 1 / 3.0}[seed % 4];
    Value::List names;
    for (int resource = 0; resource < resources; ++resource) {
        names.emplace_back(std::to_string(resource));
    }
    Value::List items;
    for (int item = 0; item < itemCount; ++item) {
        Value demand = Record{};
        for (int count = seed % 4 == 0 ? 1 : random.below(3); count > 0; --count) {
            demand =
                demand.with(names[random.below(resources)].text(), seed % 4 == 0 ? 1 : unit * (1 + random.below(4)));
        }
        items.emplace_back(Record{{"demand", demand}, {"breakBefore", random.below(12) == 0}});
    }
    const Value scenario =
        Record{{"size", resources * unit * (seed % 4 == 0 ? 1 + 2 * random.fraction() : 3 + 6 * random.fraction())},
               {"resources", names},
               {"items", items}};
    return seed % 7 == 0 ? scenario.with("locks", Record{{"0", 4 * unit}}) : scenario;
}

void expectGuarantees(const Problem& problem, double optimum) {
    for (const auto& [epsilon, factor] : {std::pair(0.0, 1.0), {0.25, 4}, {0.5, 2}}) {
        const Plan plan = test::solve(problem, epsilon > 0 ? "round-epsilon" : "round-double",
                                      {.methodOptions = epsilon > 0 ? Record{{"epsilon", epsilon}} : Record{}});
        EXPECT_LE(plan.objective.value_or(1e9), factor * optimum);
        EXPECT_LE(plan.solution["size"].number(),
                  scenarioOf(problem).size * (epsilon > 0 ? 1 / (1 - epsilon) : 2) + 1e-6);
        EXPECT_EQ(plan.status == Status::Relaxed, plan.solution["size"].isNumber());
    }
}

TEST(PackingMethods, AllAgreeWithBruteForceAndRoundingKeepsItsGuarantees) {
    int infeasibleCount = 0;
    for (int seed = 0; seed < 160; ++seed) {
        SCOPED_TRACE(seed);
        const auto problem = kind().compile(randomScenario(seed, 10));
        const double optimum = bruteForce(scenarioOf(*problem));
        for (const auto& [method, options] : std::vector<std::pair<const char*, Record>>{
                 {"auto", {}}, {"enumerate", {}}, {"mip", {}}, {"mip", {{"model", "flow"}}}}) {
            const Plan plan = test::solve(*problem, method, {.threads = 1 + seed % 2, .methodOptions = options});
            EXPECT_EQ(plan.objective.value_or(-1), optimum) << method;
            EXPECT_EQ(plan.status, optimum < 0 ? Status::Infeasible : Status::Optimal) << method;
        }
        for (const char* method : {"greedy-grow", "greedy-shrink", "rhe"}) {
            const Plan plan = test::solve(*problem, method, {.iterationLimit = 300});
            EXPECT_EQ(plan.isValid(), optimum > 0) << method;
            EXPECT_LE(plan.bound.value_or(-1), optimum) << method;
        }
        optimum > 0 ? expectGuarantees(*problem, optimum) : static_cast<void>(++infeasibleCount);
    }
    EXPECT_THAT(infeasibleCount, AllOf(testing::Gt(3), testing::Lt(60)));
}

// The search would hide a bound that is too high.
TEST(PackingMethods, TheTreeAloneFindsWhatEnumerationDoes) {
    for (int seed = 0; seed < 120; ++seed) {
        const auto problem = kind().compile(randomScenario(seed, 120));
        const Scenario& scenario = scenarioOf(*problem);
        const Plan best = test::solve(*problem, "enumerate");
        if (!best.isValid()) {
            continue;
        }
        const Sequence sequence(scenario);
        const SolveOptions options;
        SolveControl control(options);
        Reporter<Packing> reporter(control, [&scenario](const Packing& packing) { return check(scenario, packing); },
                                   {});
        const Context context{sequence, options, reporter};
        context.offer(sequence.least());
        BoxTree tree(context);
        for (BoxTree::Worker worker(tree); tree.solveNode(worker);) {
        }
        EXPECT_EQ(reporter.bestObjective(), best.objective) << seed;
        EXPECT_EQ(control.bound(), best.objective) << seed;
    }
}

TEST(PackingEvaluator, LongBatchesEndWhereAScanEndsThem) {
    for (const bool isFractional : {false, true}) {
        const Scenario scenario = readScenario(kind().generate(
            Record{{"items", 5000}, {"resources", 5}, {"window", 900}, {"size", 1e4}, {"fractional", isFractional}},
            1));
        const Sequence sequence(scenario);
        Random random(1);
        for (int trial = 0; trial < 20; ++trial) {
            Amounts bin;
            std::vector<double> amounts;
            for (int resource = 0; resource < 5; ++resource) {
                bin.push_back(static_cast<Amount>(amounts.emplace_back(1 + random.below(5 * trial + 1))) *
                              (isFractional ? 100 : 1));
            }
            EXPECT_EQ(Evaluator(sequence).startsOf(bin), packingFor(scenario, amounts).starts);
            EXPECT_EQ(Evaluator(sequence).count(bin), packingFor(scenario, amounts).starts.size());
        }
    }
}

TEST(PackingEnumeration, EachCompositionComesOnce) {
    for (Amount total = 0; total < 14; ++total) {
        std::multiset<Amounts> found;
        forEachComposition({1, 0, 2, 0}, {3, 4, 2, 2}, total,
                           [&found](const Amounts& parts) { return found.insert(parts) != found.end(); });
        std::multiset<Amounts> all;
        for (int code = 0; code < 45; ++code) {
            if (const Amounts parts{1 + code % 3, code / 3 % 5, 2, code / 15}; sumOf(parts) == total) {
                all.insert(parts);
            }
        }
        EXPECT_EQ(found, all) << total;
    }
}

OpenedDocument letters(const std::string& text, int size) {
    return openSources({{"a.txt", text}}, {"letters", {"size=" + std::to_string(size)}});
}

TEST(PackingGreedy, OnADoubledSequenceGrowingDependsOnTiesAlone) {
    Value::List items;
    const OpenedDocument plain = letters("aaaaaaaabc", 6);
    for (const Value& item : plain.document.scenario["items"].list()) {
        const std::string& name = item["demand"].record().front().first;
        items.emplace_back(Record{{"demand", Record{{name, 1}, {name + "'", 1}}}});
    }
    items.insert(items.end(), 4, items.back());
    const Scenario scenario = readScenario(withNamedResources(Record{{"size", 8}, {"items", items}}));
    const Sequence sequence(scenario);
    const auto countWith = [&](const TieBreak& breakTie) {
        return Evaluator(sequence).count(grown(sequence, breakTie, [] { return false; }));
    };
    EXPECT_EQ(countWith([](const std::vector<int>& tied) { return tied.front(); }), 8);
    EXPECT_EQ(countWith([](const std::vector<int>& tied) { return tied.back(); }), 10);
}

TEST(PackingGreedy, TiesCanMakeShrinkingWorseByHalfTheResources) {
    const OpenedDocument opened = letters("abcdeabcde ffgghhiijj", 15);
    const Sequence sequence(scenarioOf(*opened.problem));
    const Amounts bin = shrunk(
        sequence, [](const std::vector<int>& tied) { return tied.back(); }, [] { return false; });
    EXPECT_EQ(Evaluator(sequence).count(bin) - 1, 5);
    EXPECT_EQ(test::solve(*opened.problem).objective, 1 + 1);

    const TieBreak next = roundRobin();
    EXPECT_EQ((std::array{next({1, 4}), next({0, 1, 3}), next({0, 2})}), (std::array{1, 3, 0}));
}

TEST(Packing, TooSmallAMagazineIsToldWhatItNeeds) {
    const Plan plan = test::solve(*letters("abcabc", 2).problem);
    EXPECT_THAT(plan.reason, HasSubstr("at least 3"));
    EXPECT_EQ(plan.findings.at(0).mend, (Edits{{{}, "size", 3}}));
}

TEST(Packing, ThirdsThatAreRoundedUpStillFit) {
    const Value third = Value::Record{{"demand", Value::Record{{"a", 0.666667}}}};
    const Plan plan = test::solve(
        *kind().compile(Value::Record{{"size", 2}, {"resources", Value::List{"a"}}, {"items", Value::List(3, third)}}));
    EXPECT_EQ(plan.objective, 1);
    EXPECT_TRUE(plan.isValid());
}

TEST(Packing, TheCurveFallsThroughTheOptimumAndADraggedAmountTakesFromOthers) {
    const OpenedDocument opened = letters("aaaaaabbbb", 4);
    const Scenario& scenario = scenarioOf(*opened.problem);
    for (const auto& [size, batches] : sizeCurve(scenario, nullptr)) {
        EXPECT_EQ(batches, test::solve(*letters("aaaaaabbbb", static_cast<int>(size)).problem).objective);
    }
    EXPECT_EQ(withAmount(scenario, packingFor(scenario, {2, 2}), 0, 9).bin, (std::vector<double>{3, 1}));
}

TEST(PackingFormats, BothTablesAndTextAreRead) {
    const auto itemsOf = [](const SourceFile& file) { return openSources({file}).document.scenario["items"]; };
    const Value wide = itemsOf({"a.csv", "Week 12\nJob;Drill;Tap;Break\nA;1,5;;\nB;1;2;x\n"});
    EXPECT_EQ(wide, itemsOf({"a.csv", "job,tool,amount,break\nA,Drill,1.5,\nB,Drill,,yes\nB,Tap,2,\n"}));
    EXPECT_EQ(wide.list().at(1)["demand"], Value(Record{{"Drill", 1}, {"Tap", 2}}));
    EXPECT_EQ(itemsOf({"a.csv", "Tool\nDrill\nTap\nDrill\n"}).list().size(), 3U);
    EXPECT_EQ(openSources({{"a.txt", "Grüße aus\nGraubünden"}}).document.scenario["resources"].list().size(), 11U);
    EXPECT_THAT(test::refusalOf([&] {
                    return itemsOf({"a.csv", "Job,Drill\nA,-1\nB,few\n"});
                }),
                AllOf(HasSubstr("a.csv:2"), HasSubstr("a.csv:3")));
}

TEST(PackingMethods, TheBoundOfMipHoldsWhereNeedsAreFarApart) {
    Value::List items;
    for (const auto& [small, one, other] : std::vector<std::array<double, 3>>{{0.25, 0, 3e7},
                                                                              {0, 0, 3e7},
                                                                              {0.75, 1e7, 0},
                                                                              {0.5, 2e7, 1e7},
                                                                              {0.25, 0, 0},
                                                                              {0, 0, 0},
                                                                              {0.75, 3e7, 0},
                                                                              {0, 2e7, 1e7}}) {
        items.emplace_back(Record{{"demand", Record{{"small", small}, {"one", one}, {"other", other}}}});
    }
    const auto problem = kind().compile(
        Record{{"size", 1e8 + 1}, {"resources", Value::List{"small", "one", "other"}}, {"items", items}});
    EXPECT_EQ(test::solve(*problem).objective, 3);
    EXPECT_LE(test::solve(*problem, "mip").bound.value_or(0), 3);
}

TEST(PackingMethods, MipSaysWhenCbcFoundNoPlan) {
    const auto problem = kind().compile(randomScenario(4, 20));
    EXPECT_THAT(test::textOf(test::solve(*problem, "mip", {.timeLimit = 1e-9}).remarks),
                HasSubstr("CBC found no plan"));
    EXPECT_THAT(test::textOf(test::solve(*problem, "mip").remarks), testing::Not(HasSubstr("CBC found no plan")));
}

} // namespace
} // namespace swy::packing
