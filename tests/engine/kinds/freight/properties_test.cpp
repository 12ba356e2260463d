#include "engine/kinds/freight/kind.h"
#include "tests/engine/kinds/freight/brute_force.h"
#include "tests/engine/properties.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <numeric>

namespace swy::freight {
namespace {

using test::oneOf;
using test::withChance;

std::string nodeNamed(int number) {
    return "n" + std::to_string(number);
}

/// A line or a tree, and a few more tracks, which may be parallel.
Value::List drawTracks(Random& random, int nodeCount) {
    const bool isLine = withChance(random, 0.5);
    Value::List tracks;
    const auto add = [&](int from, int to) {
        tracks.emplace_back(Value::Record{{"id", "t" + std::to_string(tracks.size())},
                                          {"from", nodeNamed(from)},
                                          {"to", nodeNamed(to)},
                                          {"km", oneOf(random, {0.0, 0.3, 12.0, 20.0, 20.0, 27.5, 30.0})}});
    };
    for (int node = 1; node < nodeCount; ++node) {
        add(node, isLine ? node - 1 : random.below(node));
    }
    for (int count = random.below(3); count > 1; --count) {
        add(0, 1 + random.below(nodeCount - 1));
    }
    return tracks;
}

/// Each shipment is locked to one train at most, and each train carries one shipment at most.
Value::List drawLocks(Random& random, const Value::List& hubs, const Value::List& shipments) {
    Value::List locks;
    const int count = oneOf(random, {0, 0, 0, 1, 1, 2});
    for (int index = 0; index < count; ++index) {
        const std::string type = oneOf(random, {"transfer", "transfer", "transfer", "pickup", "delivery", "direct"});
        const bool isLoaded = index < std::ssize(shipments) && (type != "transfer" || withChance(random, 0.4));
        if (type == "transfer" ? hubs.size() < 2 : !isLoaded) {
            continue;
        }
        const int from = random.below(hubs.size());
        const std::size_t to = (from + 1 + random.below(hubs.size() - 1)) % hubs.size();
        locks.emplace_back(
            Value::Record{{"id", "L" + std::to_string(index)},
                          {"type", type},
                          {"from", hubs[from]["node"]},
                          {"to", hubs[to]["node"]},
                          {"shipments", isLoaded ? Value::List{shipments[index]["id"]} : Value::List{}}});
    }
    return locks;
}

Value drawFreight(Random& random, int mostShipments) {
    const int nodeCount = 4 + random.below(3);
    std::vector<int> order(nodeCount);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);

    Value::List nodes;
    Value::List hubs;
    const int hubCount = oneOf(random, {1, 2, 3, 3, 4});
    for (const int node : order) {
        nodes.emplace_back(Value::Record{{"id", nodeNamed(node)}});
        if (std::ssize(hubs) < hubCount) {
            const Value hub = Value::Record{{"node", nodeNamed(node)}, {"shuntMinutes", oneOf(random, {0, 5, 30})}};
            hubs.push_back(withChance(random, 0.15) ? hub.with("capacity", oneOf(random, {0, 4, 7})) : hub);
        }
    }

    Value::List shipments;
    for (int count = std::min(mostShipments, oneOf(random, {0, 1, 2, 2, 2, 3, 3, 3})); count > 0; --count) {
        const int from = random.below(nodeCount);
        const int ready = oneOf(random, {0, 0, 45, 170});
        shipments.emplace_back(Value::Record{{"id", "s" + std::to_string(count)},
                                             {"from", nodeNamed(from)},
                                             {"to", nodeNamed((from + 1 + random.below(nodeCount - 1)) % nodeCount)},
                                             {"cars", 1 + random.below(5)},
                                             {"ready", ready},
                                             {"due", ready + oneOf(random, {130, 260, 700})}});
    }

    // The fields' limits are 1e10 and 1e8, and costs are scaled by up to 100.
    test::CostSource cost(random);
    const Value scenario = Value::Record{{"maxCars", oneOf(random, {5, 8, 20})},
                                         {"coupleMinutes", oneOf(random, {0, 4, 15})},
                                         {"speed", oneOf(random, {60.0, 52.5})},
                                         {"engineCost", cost() / 10},
                                         {"kmCost", cost() / 1000},
                                         {"nodes", nodes},
                                         {"tracks", drawTracks(random, nodeCount)},
                                         {"hubs", hubs},
                                         {"shipments", shipments},
                                         {"lockedTrains", drawLocks(random, hubs, shipments)}};
    return withChance(random, 0.5) ? scenario.with("maxKm", oneOf(random, {30, 45})) : scenario;
}

Value loosenFreight(const Value& scenario, Random& random) {
    const auto withAll = [&scenario](const char* list, const char* field, int value) {
        Value::List rows;
        for (const Value& row : scenario[list].list()) {
            rows.push_back(row.with(field, value));
        }
        return scenario.with(list, std::move(rows));
    };
    switch (random.below(6)) {
    case 0: return scenario.with("maxCars", 30);
    case 1: return scenario.with("maxKm", 500);
    case 2: return scenario.with("lockedTrains", Value::List{});
    case 3: return withAll("hubs", "capacity", 100);
    case 4: return withAll("hubs", "shuntMinutes", 0);
    default: return withAll("shipments", "due", 2000);
    }
}

std::optional<double> bruteForceOfFreight(const Problem& problem) {
    const Scenario& scenario = scenarioOf(problem);
    const bool hasCapacity =
        std::ranges::any_of(scenario.hubs, [](const Hub& hub) { return hub.capacity.has_value(); });
    if (hasCapacity || scenario.shipments.size() * scenario.hubs.size() > 6) {
        return std::nullopt;
    }
    return optimumOfAllWays(scenario);
}

void checkFreight(const Kind& tested, int mostShipments, int seedsInCi) {
    test::checkProperties({.kind = &tested,
                           .draw = [mostShipments](Random& random) { return drawFreight(random, mostShipments); },
                           .bruteForce = bruteForceOfFreight,
                           .unorderedLists = {"nodes", "tracks", "hubs", "shipments", "lockedTrains"},
                           .costFields = {"engineCost", "kmCost"},
                           .loosen = loosenFreight,
                           .iterations = 4000,
                           .autoProves = false,
                           .seedsInCi = seedsInCi});
}

TEST(FreightProperties, HoldOnRandomScenarios) {
    // With several hubs, `compact` takes seconds for a third shipment.
    checkFreight(kind(), 2, 10);
}

TEST(FreightProperties, HoldForAutoWithMoreShipments) {
    Kind autoAlone = kind();
    autoAlone.methods.resize(1);
    checkFreight(autoAlone, 3, 12);
}

} // namespace
} // namespace swy::freight
