#include "tests/engine/properties.h"

#include "engine/core/editing.h"
#include "engine/io/json.h"
#include "tests/support/solving.h"

#include <cmath>
#include <cstdlib>
#include <gtest/gtest.h>
#include <span>

namespace swy::test {
namespace {

enum CostStyle { Small, Tied, Fractional, Tiny, Huge, NearlyEqual, OfAllSizes, CostStyleCount };

/// As in files, but with no absolute part, so that tiny costs are held to it too.
constexpr double sameCostShare = 1e-6;
/// Only a method that hangs takes this long on these scenarios.
constexpr double secondsForASolve = 60;

int numberFromEnvironment(const char* name, int fallback) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoi(text) : fallback;
}

bool isAtMost(double one, double other) {
    return one <= other * (1 + sameCostShare);
}

/// What some answers say about the optimum.
struct Bracket {
    double bound = 0;
    std::string prover = "nobody";
    double cost = noPlan;
    std::string finder = "nobody";

    void add(const std::string& who, double provenBound, double foundCost) {
        if (provenBound > bound) {
            bound = provenBound;
            prover = who;
        }
        if (foundCost < cost) {
            cost = foundCost;
            finder = who;
        }
    }

    void add(const std::string& who, const Plan& plan, double factor = 1) {
        add(who, boundOf(plan) / factor, costOf(plan) / factor);
    }

    static double boundOf(const Plan& plan) {
        return plan.status == Status::Infeasible ? noPlan : plan.bound.value_or(0);
    }
    static double costOf(const Plan& plan) { return plan.isValid() ? plan.objective.value_or(noPlan) : noPlan; }
};

Value shuffled(Value scenario, const std::vector<std::string>& lists, Random& random) {
    for (const std::string& list : lists) {
        if (Value::List rows = scenario[list].list(); !rows.empty()) {
            random.shuffle(rows);
            scenario = scenario.with(list, std::move(rows));
        }
    }
    return scenario;
}

/// The new ids sort in the opposite order of the rows.
Value renamed(const Value& scenario, const Fields& fields) {
    Edits edits;
    for (const Field& list : fields) {
        int number = 999;
        for (const Value& row : scenario[list.name].list()) {
            if (findField(list.columns, "id") != nullptr) {
                edits.push_back({{list.name, row["id"].text()}, "id", "é " + list.name + std::to_string(number--)});
            }
        }
    }
    return applyEdits(scenario, fields, edits);
}

Value scaledField(const Value& record, const Fields& fields, const std::string& path, double factor) {
    if (const Field* field = findField(fields, path)) {
        const Value& cost = valueOf(record, path).isNull() ? field->fallback : valueOf(record, path);
        const bool isInAbsentGroup = path.find('.') != std::string::npos && valueOf(record, path).isNull();
        return cost.isNumber() && !isInAbsentGroup ? withValue(record, path, cost.number() * factor) : record;
    }
    const std::string list = path.substr(0, path.find('.'));
    const Field* table = findField(fields, list);
    if (table == nullptr) {
        throw std::logic_error("there is no field " + path);
    }
    Value::List rows = record[list].list();
    for (Value& row : rows) {
        row = scaledField(row, table->columns, path.substr(list.size() + 1), factor);
    }
    return rows.empty() ? record : record.with(list, std::move(rows));
}

class Trial {
public:
    Trial(const Properties& properties, int seed)
        : properties_(properties), kind_(*properties.kind), random_(seed), scenario_(properties.draw(random_)) {}

    [[nodiscard]] const Value& scenario() const { return scenario_; }

    void run() {
        const auto problem = kind_.compile(scenario_);
        if (properties_.bruteForce) {
            if (const std::optional<double> optimum = properties_.bruteForce(*problem)) {
                all_.add("brute force", *optimum, *optimum);
            }
        }
        const Plan automatic = answerOf(*problem, kind_.methods.front());
        all_.add("auto", automatic);
        for (const MethodInfo& method : std::span(kind_.methods).subspan(1)) {
            try {
                all_.add(method.name, answerOf(*problem, method));
            } catch (const InputError& refusal) {
                EXPECT_FALSE(refusal.diagnostics().empty()) << method.name;
            }
        }
        checkRelations();

        EXPECT_TRUE(isAtMost(all_.bound, all_.cost))
            << all_.prover << " proves " << all_.bound << ", but " << all_.finder << " has " << all_.cost;
        EXPECT_TRUE(isAtMost(Bracket::costOf(automatic), all_.cost))
            << "auto ends at " << Bracket::costOf(automatic) << ", but " << all_.finder << " has " << all_.cost;
    }

private:
    void checkRelations() {
        all_.add("auto when shuffled", automaticAnswer(shuffled(scenario_, properties_.unorderedLists, random_)));

        const Value withOtherIds = renamed(scenario_, kind_.scenarioFields);
        all_.add("auto when renamed",
                 automaticAnswer(properties_.renameRest ? properties_.renameRest(withOtherIds) : withOtherIds));

        if (!properties_.costFields.empty()) {
            const double factor = oneOf(random_, {1e-3, 0.3, 7.0, 100.0});
            Value scaled = scenario_;
            for (const std::string& path : properties_.costFields) {
                scaled = scaledField(scaled, kind_.scenarioFields, path, factor);
            }
            all_.add("auto with costs times " + std::to_string(factor), automaticAnswer(scaled), factor);
        }

        // Its bound holds for the stricter scenario too, and its plans need not.
        const Plan looser = automaticAnswer(properties_.loosen(scenario_, random_));
        all_.add("auto when loosened", Bracket::boundOf(looser), noPlan);
    }

    [[nodiscard]] Plan automaticAnswer(const Value& scenario) const {
        return answerOf(*kind_.compile(scenario), kind_.methods.front());
    }

    [[nodiscard]] Plan answerOf(const Problem& problem, const MethodInfo& method) const {
        SCOPED_TRACE(method.name);
        const bool mustProve = properties_.autoProves && &method == &kind_.methods.front();
        SolveOptions options{.timeLimit = secondsForASolve};
        if (!mustProve && findField(method.options, "iterations") != nullptr) {
            options.iterationLimit = properties_.iterations;
        }

        Plan plan;
        try {
            plan = solve(problem, method.name, options);
        } catch (const std::logic_error& fault) {
            ADD_FAILURE() << fault.what();
        }
        if (plan.isUsable()) {
            const Verdict verdict = problem.check(plan.solution);
            EXPECT_TRUE(verdict.isValid()) << textOf(verdict.violations);
            EXPECT_TRUE(sameObjective(verdict.objective.value_or(-1), plan.objective.value_or(0)));
        }
        if (mustProve) {
            EXPECT_TRUE(plan.status == Status::Optimal || plan.status == Status::Infeasible)
                << "no proof: cost " << Bracket::costOf(plan) << ", bound " << Bracket::boundOf(plan);
        }
        return plan;
    }

    const Properties& properties_;
    const Kind& kind_;
    Random random_;
    Value scenario_;
    Bracket all_;
};

} // namespace

CostSource::CostSource(Random& random) : random_(&random), style_(random.below(CostStyleCount)) {}

double CostSource::operator()() {
    Random& random = *random_;
    switch (style_) {
    case Small: return random.below(25);
    case Tied: return oneOf(random, {0, 3, 3, 3, 6});
    case Fractional: return random.below(8) * random.below(1000) / 700.0;
    case Tiny: return random.below(25) * 1e-6;
    case Huge: return random.below(11) * 1e8;
    case NearlyEqual: return withChance(random, 0.5) ? 1e9 - random.below(8) : random.below(8);
    default: return oneOf(random, {0.0, 1e-6, 2e-3, 0.75, 4.0, 900.0, 1e6, 1e9});
    }
}

void checkProperties(const Properties& properties) {
    const int first = numberFromEnvironment("SWITCHYARD_FIRST_SEED", 0);
    const int count = numberFromEnvironment("SWITCHYARD_SEEDS", properties.seedsInCi);
    const testing::TestResult& result = *testing::UnitTest::GetInstance()->current_test_info()->result();
    for (int seed = first; seed < first + count; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const int faultsBefore = result.total_part_count();
        Trial trial(properties, seed);
        EXPECT_NO_THROW(trial.run());
        if (result.total_part_count() > faultsBefore) {
            ADD_FAILURE() << "The document:\n"
                          << writeJson(Value::Record{{"format", "switchyard"},
                                                     {"version", 1},
                                                     {"kind", properties.kind->name},
                                                     {"scenario", trial.scenario()}});
        }
    }
}

} // namespace swy::test
