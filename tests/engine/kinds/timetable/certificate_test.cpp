#include "engine/io/json.h"
#include "engine/kinds/timetable/certificate.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/methods/shared/cycles/cycle_bound.h"
#include "tests/engine/kinds/timetable/scenarios.h"
#include "tests/engine/properties.h"
#include "tests/support/solving.h"

#include <cmath>
#include <gmock/gmock.h>

namespace swy::timetable {
namespace {

constexpr std::array stepListNames{"forward", "backward", "forwardFlipped", "backwardFlipped"};

struct CertifiedBound {
    double bound = 0;
    Value certificate;
};

/// The cutting planes alone, so that no branching adds to the bound.
CertifiedBound cuttingPlaneBoundOf(const Scenario& scenario) {
    const SolveOptions options{.wantsCertificate = true};
    SolveControl control(options);
    Reporter<Timetable> reporter(control, {}, {});
    const Context context{scenario, options, reporter, Network(scenario, Reduction::WithoutSymmetry)};
    CycleBound bound(context);
    for (int step = 0; step < 600; ++step) {
        bound.step();
    }
    return {control.bound(), control.certificate()};
}

/// Calls `use` with random scenarios that have a timetable, and their optima.
template <class Use>
void forSolvableScenarios(int count, Use use) {
    for (int seed = 0; seed < count; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Random random(seed);
        const auto problem = kind().compile(drawScenario(random));
        std::optional<double> optimum = optimumOf(*problem);
        if (!optimum) {
            // The few scenarios that need more nodes would take most of the test's time.
            constexpr int mostNodes = 500;
            const Plan plan = test::solve(*problem, "textbook-mip", {.iterationLimit = mostNodes});
            if (plan.status == Status::Optimal) {
                optimum = plan.objective;
            }
        }
        if (optimum && *optimum < test::noPlan) {
            use(scenarioOf(*problem), *optimum, random);
        }
    }
}

/// None if it fails.
std::optional<double> provenBy(const Scenario& scenario, const Value& certificate) {
    try {
        return checkCertificate(scenario, certificate);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// An optimum is a sum in floating point.
double withRounding(double optimum) {
    return optimum * (1 + 1e-14);
}

Value withStepAdded(const Value& entry, const char* list, const Value& id) {
    Value::List ids = entry[list].list();
    ids.push_back(id);
    return entry.with(list, std::move(ids));
}

/// A cycle or a bundle with one thing changed.
Value alteredEntry(Value entry, const Scenario& scenario, Random& random) {
    const auto anyList = [&] {
        return entry.find("activities") != nullptr ? "activities" : stepListNames[random.below(stepListNames.size())];
    };
    const Value anyId = scenario.activities[random.below(scenario.activities.size())].id;
    const char* list = anyList();
    Value::List ids = entry[list].list();

    switch (random.below(ids.empty() ? 3 : 6)) {
    case 0:
        return entry.with("multiplier", std::floor(entry["multiplier"].number() *
                                                   test::oneOf(random, {-1.0, 0.0, 0.5, 0.99, 1.01, 2.0, 1000.0})));
    case 1: return withStepAdded(entry, list, anyId);
    case 2:
        // There and back again, which keeps a cycle closed.
        entry = withStepAdded(entry, test::oneOf(random, {"forward", "forwardFlipped"}), anyId);
        return withStepAdded(entry, test::oneOf(random, {"backward", "backwardFlipped"}), anyId);
    case 3: ids.back() = anyId; return entry.with(list, ids);
    case 4: ids.pop_back(); return entry.with(list, ids);
    default:
        // Flips the step, turns it round, or both.
        const Value moved = ids.back();
        ids.pop_back();
        return withStepAdded(entry.with(list, ids), anyList(), moved);
    }
}

Value alteredCertificate(const Value& certificate, const Scenario& scenario, Random& random) {
    const char* list = test::oneOf(random, {"cycles", "cycles", "cycles", "bundles"});
    Value::List entries = certificate[list].list();
    if (entries.empty()) {
        return certificate.with("precision", certificate["precision"].number() + test::oneOf(random, {-9, -1, 1}));
    }

    random.shuffle(entries);
    switch (random.below(8)) {
    case 0: entries.pop_back(); break;
    case 1: entries.push_back(Value(entries.back())); break;
    default: entries.back() = alteredEntry(entries.back(), scenario, random);
    }
    return certificate.with(list, std::move(entries));
}

TEST(TimetableCertificates, ProveTheCuttingPlaneBoundThroughEveryReduction) {
    int withBounds = 0;
    int withBundles = 0;
    forSolvableScenarios(500, [&](const Scenario& scenario, double optimum, Random& /*random*/) {
        const auto [bound, certificate] = cuttingPlaneBoundOf(scenario);
        const double proven = checkCertificate(scenario, parseJson({"", writeJson(certificate)}));
        EXPECT_LE(proven, withRounding(optimum));

        // Each multiplier is rounded down to a unit, which costs at most its inequality's largest right side.
        const auto entries =
            static_cast<double>(certificate["cycles"].list().size() + certificate["bundles"].list().size());
        const double unit = std::ldexp(1, -static_cast<int>(certificate["precision"].number()));
        const double largestSide = static_cast<double>(scenario.activities.size()) * std::pow(scenario.period, 2);
        EXPECT_GE(proven, bound * (1 - 1e-12) - (entries + 1) * unit * largestSide);
        withBounds += static_cast<int>(proven > 0);
        withBundles += static_cast<int>(proven > 0 && !certificate["bundles"].list().empty());
    });
    EXPECT_GT(withBounds, 200);
    EXPECT_GT(withBundles, 30);
}

TEST(TimetableCertificates, NoAlterationProvesMoreThanTheOptimumOrThanIsStated) {
    int failures = 0;
    int losses = 0;
    forSolvableScenarios(200, [&](const Scenario& scenario, double optimum, Random& random) {
        const Value original = cuttingPlaneBoundOf(scenario).certificate;
        const double bound = checkCertificate(scenario, original);
        Value climbed = original;
        for (int trial = 0; trial < 100; ++trial) {
            // Alterations that hold are built upon, as a forger would.
            const Value altered = alteredCertificate(climbed, scenario, random);
            const std::optional<double> proven = provenBy(scenario, altered);
            ASSERT_LE(proven.value_or(0), withRounding(optimum)) << writeJson(altered);
            ASSERT_EQ(provenBy(scenario, altered.with("bound", bound)).has_value(), proven == bound);
            if (proven >= provenBy(scenario, climbed)) {
                climbed = altered;
            }
            failures += static_cast<int>(!proven);
            losses += static_cast<int>(proven && proven < bound);
        }
    });
    EXPECT_GT(failures, 1000);
    EXPECT_GT(losses, 1000);
}

TEST(TimetableCertificates, OneForAnotherScenarioNeverPassesThatOnesOptimum) {
    int accepted = 0;
    forSolvableScenarios(200, [&](const Scenario& scenario, double optimum, Random& random) {
        Scenario other = scenario;
        for (Activity& activity : other.activities) {
            activity.weight *= test::oneOf(random, {1.0, 1.0, 1.1, 2.0});
            if (scenario.railway.lines.empty() && test::withChance(random, 0.1)) {
                activity.lower += 1;
                activity.upper = std::max(activity.lower, activity.upper - random.below(3));
            }
        }
        if (Event& event = other.events.front(); test::withChance(random, 0.3)) {
            event.fixed = random.below(other.period);
        }
        if (!Network(other, Reduction::Exact).isContradictory()) {
            const std::optional<double> proven = provenBy(scenario, cuttingPlaneBoundOf(other).certificate);
            EXPECT_LE(proven.value_or(0), withRounding(optimum));
            accepted += static_cast<int>(proven > 0);
        }
    });
    EXPECT_GT(accepted, 30);
}

/// The example of docs/certificates.md.
class Shuttle : public testing::Test {
protected:
    [[nodiscard]] std::string faultOf(const Value& altered) const {
        try {
            return "proves " + std::to_string(checkCertificate(scenario, altered));
        } catch (const InputError& fault) {
            return fault.what();
        }
    }

    [[nodiscard]] Value withCycle(const char* member, const Value& value) const {
        return certificate.with("cycles", Value::List{certificate["cycles"].list()[0].with(member, value)});
    }

    Scenario scenario{10, {{"a"}, {"b"}}, {{"out", 0, 1, 3, 5, 1}, {"back", 1, 0, 4, 8, 5}}};
    Value certificate = parseJson({"", R"({"format": "switchyard-certificate", "version": 1, "kind": "timetable",
        "precision": 3, "cycles": [{"multiplier": 5, "forward": ["out", "back"]}]})"});
};

TEST_F(Shuttle, ProvesWhatTheManualWorksOut) {
    EXPECT_EQ(checkCertificate(scenario, certificate), 6.375);
    EXPECT_EQ(checkCertificate(scenario, certificate.with("bound", 6.375)), 6.375);
    EXPECT_THAT(faultOf(certificate.with("bound", 7)), testing::HasSubstr("gives 6.375"));
}

TEST_F(Shuttle, AFractionalWeightIsRoundedDown) {
    scenario.activities[0].weight = 1.12;
    EXPECT_EQ(checkCertificate(scenario, certificate), 6.375);
    scenario.activities[0].weight = 1.125;
    EXPECT_EQ(checkCertificate(scenario, certificate), 6.625);
}

TEST_F(Shuttle, EachFaultIsNamed) {
    using testing::HasSubstr;
    EXPECT_THAT(faultOf({}), HasSubstr("not a timetable certificate"));
    EXPECT_THAT(faultOf(certificate.with("version", 2)), HasSubstr("not a timetable certificate"));
    EXPECT_THAT(faultOf(certificate.with("precision", 101)), HasSubstr("“precision” must be"));
    EXPECT_THAT(faultOf(certificate.with("cycles", 1)), HasSubstr("“cycles” must be a list"));
    for (const Value& multiplier : {Value(-1), Value(0.5), Value(0x1p53), Value("5"), Value()}) {
        EXPECT_THAT(faultOf(withCycle("multiplier", multiplier)), HasSubstr("Entry 1 of “cycles”: “multiplier”"));
    }
    EXPECT_THAT(faultOf(withCycle("forward", Value::List{"out"})), HasSubstr("does not close"));
    EXPECT_THAT(faultOf(withCycle("forward", Value::List{"out", "home"})), HasSubstr("no “home”"));
    EXPECT_THAT(faultOf(withCycle("forward", Value::List{1})), HasSubstr("must be a text"));
    const Value bundle = Value::Record{{"multiplier", 1}, {"activities", Value::List{"out", "back"}}};
    EXPECT_THAT(faultOf(certificate.with("bundles", Value::List{bundle})), HasSubstr("not parallel"));

    scenario.activities[0].weight = 1e12;
    EXPECT_THAT(faultOf(certificate.with("precision", 100)), HasSubstr("128 bits"));
    scenario.travel.choosesRoutes = true;
    EXPECT_THAT(faultOf(certificate), HasSubstr("fixed weights"));
}

} // namespace
} // namespace swy::timetable
