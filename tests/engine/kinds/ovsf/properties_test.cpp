#include "engine/kinds/ovsf/kind.h"
#include "tests/engine/kinds/ovsf/brute_force.h"
#include "tests/engine/properties.h"

#include <gtest/gtest.h>

namespace swy::ovsf {
namespace {

using test::oneOf;
using test::withChance;

/// Small codes that lie scattered, so that larger calls are blocked.
Value::List drawCodes(Random& random, int height) {
    Value::List codes;
    int leaf = random.below(2);
    while (leaf < 1 << height) {
        const int level = leaf % 2 == 0 && height > 0 ? random.below(2) : 0;
        codes.emplace_back(Value::Record{{"id", "start" + std::to_string(leaf)},
                                         {"level", level},
                                         {"index", leaf / (1 << level)},
                                         {"reserved", withChance(random, 0.1)}});
        leaf += (1 << level) + random.below(5);
    }
    return codes;
}

Value drawScenario(Random& random) {
    const int height = oneOf(random, {0, 2, 3, 3, 3, 3, 4});
    const Value::List codes = drawCodes(random, height);
    std::vector<std::string> live;
    for (const Value& code : codes) {
        live.push_back(code["id"].text());
    }

    const double lockChance = oneOf(random, {0.0, 0.0, 0.25});
    Value::List requests;
    for (int count = random.below(9); count > 0; --count) {
        if (!live.empty() && withChance(random, 0.35)) {
            random.shuffle(live);
            requests.emplace_back(Value::Record{{"release", live.back()}});
            live.pop_back();
            continue;
        }

        const int level = std::min(height, oneOf(random, {0, 1, 1, 2, 2, height - height / 3}));
        live.push_back("call" + std::to_string(count));
        Value request = Value::Record{{"insert", live.back()}, {"level", level}};
        if (withChance(random, lockChance)) {
            request = request.with("index", random.below(1 << (height - level)));
        }
        requests.push_back(std::move(request));
    }
    return Value::Record{{"height", height}, {"codes", codes}, {"requests", requests}};
}

/// A taller tree or a freed reservation would admit more calls, and so cost more. Fewer requests or locks do not.
Value loosened(const Value& scenario, Random& random) {
    Value::List requests = scenario["requests"].list();
    if (withChance(random, 0.5)) {
        requests.resize(random.below(requests.size() + 1));
    } else {
        for (Value& request : requests) {
            request = request.without("index");
        }
    }
    return scenario.with("requests", requests);
}

std::optional<double> optimumOf(const Problem& problem) {
    constexpr int mostHeight = 3;
    constexpr int mostLeafCalls = 3;
    const Scenario& scenario = scenarioOf(problem);
    const auto isLeaf = [](const Call& call) { return call.level == 0; };
    if (scenario.height > mostHeight ||
        std::count_if(scenario.calls.begin(), scenario.calls.end(), isLeaf) > mostLeafCalls) {
        return std::nullopt;
    }
    return BruteForce(scenario).optimum().value_or(test::noPlan);
}

/// Releases name the starting codes in plain text, which ends in the leaf where the code begins.
Value withReleasesRenamed(const Value& scenario) {
    Value::List requests = scenario["requests"].list();
    for (const Value& code : scenario["codes"].list()) {
        const Code place{static_cast<int>(code["level"].number()), static_cast<int>(code["index"].number())};
        for (Value& request : requests) {
            if (request["release"].text() == "start" + std::to_string(place.firstLeaf())) {
                request = request.with("release", code["id"]);
            }
        }
    }
    return scenario.with("requests", requests);
}

TEST(OvsfProperties, HoldOnRandomScenarios) {
    test::checkProperties({.kind = &kind(),
                           .draw = drawScenario,
                           .bruteForce = optimumOf,
                           .unorderedLists = {"codes"},
                           .loosen = loosened,
                           .renameRest = withReleasesRenamed,
                           .seedsInCi = 150});
}

} // namespace
} // namespace swy::ovsf
