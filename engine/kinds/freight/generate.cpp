#include "engine/kinds/freight/generate.h"

#include "engine/core/field_builder.h"
#include "engine/core/random.h"
#include "engine/graph/random_network.h"
#include "engine/kinds/freight/kind.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {
namespace {

// A regional network, as the options' help describes it.
constexpr int neighboursOfNode = 3;
constexpr double nodeSpacingKm = 40;
constexpr int generatedShuntMinutes = 45;
constexpr int longestShipment = 8;
// Shipments are ready from 18:00 to 20:30, and due from 05:00 to 08:00, at quarters of an hour.
constexpr int quarterHour = 15;
constexpr int firstReady = 18 * 60;
constexpr int readyChoices = 11;
constexpr int firstDue = 29 * 60;
constexpr int dueChoices = 13;
/// A far shipment is due later: it gets a minute for each km, and these for its stops.
constexpr int stopAllowance = 40;
/// More than any distance, and finite so that sums can be compared.
constexpr double farAway = 1e9;

using Record = Value::Record;

std::string nodeId(int node) {
    return "N" + std::to_string(node + 1);
}

/// Each in turn is the node that brings all nodes nearest to a hub.
std::vector<int> centralNodes(const std::vector<std::vector<double>>& distances, int count) {
    std::vector<int> chosen;
    std::vector<double> nearest(distances.size(), farAway);
    while (std::ssize(chosen) < std::min<std::ptrdiff_t>(count, std::ssize(distances))) {
        std::pair best(unlimited, 0);
        for (int node = 0; node < std::ssize(distances); ++node) {
            double sum = 0;
            for (std::size_t other = 0; other < nearest.size(); ++other) {
                sum += std::min(nearest[other], distances[node][other]);
            }
            best = std::min(best, {sum, node});
        }

        chosen.push_back(best.second);
        const std::vector<double>& own = distances[best.second];
        std::transform(own.begin(), own.end(), nearest.begin(), nearest.begin(),
                       [](double one, double other) { return std::min(one, other); });
    }
    return chosen;
}

} // namespace

const Fields& generatorOptions() {
    static const Fields fields{
        integerField("nodes", msg("Nodes"), msg("About 40 km apart.")).within(2, 1000).orElse(20),
        integerField("hubs", msg("Hubs"), msg("At central nodes.")).within(0, 10).orElse(1),
        integerField("shipments", msg("Shipments"), msg("Of 1 to 8 cars, ready in the evening and due in the morning."))
            .within(1, 5000)
            .orElse(30),
        integerField("capacity", msg("Yard capacity"), msg("Of each hub; without it, there is no limit."))
            .within(0, 1e6),
    };
    return fields;
}

Value generate(const Value& options, std::uint32_t seed) {
    const RecordReader reader(options, generatorOptions());
    Random random(seed);
    const int count = reader.integer("nodes");
    const auto [places, graph] = graph::randomNetwork(count, neighboursOfNode, nodeSpacingKm, random.next());

    Value::List nodes;
    std::vector<std::vector<double>> distances;
    for (int node = 0; node < count; ++node) {
        nodes.emplace_back(Record{{"id", nodeId(node)}, {"x", places[node].x}, {"y", places[node].y}});
        distances.push_back(graph.distancesFrom(node));
    }

    Value::List tracks;
    for (const graph::Edge& edge : graph.edges()) {
        tracks.emplace_back(Record{{"id", "t" + std::to_string(tracks.size() + 1)},
                                   {"from", nodeId(edge.from)},
                                   {"to", nodeId(edge.to)},
                                   {"km", edge.length}});
    }

    Value::List hubs;
    for (const int node : centralNodes(distances, reader.integer("hubs"))) {
        const Value hub = Record{{"node", nodeId(node)}, {"shuntMinutes", generatedShuntMinutes}};
        hubs.push_back(reader.value("capacity").isNull() ? hub : hub.with("capacity", reader.value("capacity")));
    }

    Value::List shipments;
    for (int index = 0; index < reader.integer("shipments"); ++index) {
        const int from = random.below(count);
        const int to = (from + 1 + random.below(count - 1)) % count;
        const int ready = firstReady + quarterHour * random.below(readyChoices);
        const double due = std::max<double>(firstDue + quarterHour * random.below(dueChoices),
                                            ready + stopAllowance + distances[from][to]);
        shipments.emplace_back(Record{{"id", "s" + std::to_string(index + 1)},
                                      {"from", nodeId(from)},
                                      {"to", nodeId(to)},
                                      {"cars", 1 + random.below(longestShipment)},
                                      {"ready", ready},
                                      {"due", due}});
    }

    return kind()
        .emptyScenario.with("nodes", std::move(nodes))
        .with("tracks", std::move(tracks))
        .with("hubs", std::move(hubs))
        .with("shipments", std::move(shipments));
}

} // namespace swy::freight
