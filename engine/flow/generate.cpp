#include "engine/flow/generate.h"

#include "engine/core/field_builder.h"
#include "engine/core/random.h"
#include "engine/graph/graph.h"
#include "engine/graph/point.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace swy::flow {
namespace {

using Record = Value::Record;

std::string nodeId(int node) {
    return "N" + std::to_string(node + 1);
}

/// Each node is joined to its nearest ones, and to the nearest before it, which connects them all.
std::vector<graph::Edge> edgesBetween(const std::vector<graph::Point>& places, int neighbours) {
    std::map<std::pair<int, int>, double> lengths;
    std::vector<int> order(places.size());
    for (int node = 0; node < std::ssize(places); ++node) {
        const auto distanceTo = [&](int other) {
            return std::ceil(std::hypot(places[node].x - places[other].x, places[node].y - places[other].y));
        };
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](int one, int other) { return distanceTo(one) < distanceTo(other); });
        bool isJoined = node == 0;
        for (int rank = 1; rank < std::ssize(order) && (rank <= neighbours || !isJoined); ++rank) {
            if (const int other = order[rank]; rank <= neighbours || other < node) {
                lengths[std::minmax(node, other)] = distanceTo(other);
                isJoined = isJoined || other < node;
            }
        }
    }
    std::vector<graph::Edge> edges;
    edges.reserve(lengths.size());
    for (const auto& [ends, length] : lengths) {
        edges.push_back({ends.first, ends.second, length});
    }
    return edges;
}

} // namespace

const Fields& generatorOptions() {
    static const Fields fields{
        integerField("nodes", msg("Nodes"), msg("About 100 apart.")).within(2, 1000).orElse(12),
        integerField("neighbours", msg("Neighbours"), msg("Each node has arcs to and from this many nearest ones."))
            .within(1, 100)
            .orElse(4),
        integerField("commodities", msg("Commodities"), msg("With quantities from 5 to 25."))
            .within(1, 10'000)
            .orElse(25),
        numberField("capacity", msg("Capacity"), msg("Of an arc, or more where the fastest paths need it."))
            .within(1, 1e9)
            .orElse(80),
        numberField("fixed-cost", msg("Fixed cost"),
                    msg("Opening an arc costs as much as carrying this quantity along it."))
            .within(0, 1e6)
            .orElse(50),
        numberField("slack", msg("Time limit"), msg("As a multiple of the fastest time; 0 for none."))
            .within(0, 100)
            .orElse(1.4),
    };
    return fields;
}

Value generate(const Value& options, std::uint32_t seed) {
    const RecordReader reader(options, generatorOptions());
    Random random(seed);
    const int count = reader.integer("nodes");
    const int columns = static_cast<int>(std::ceil(std::sqrt(count * 1.3)));
    std::vector<graph::Point> places;
    Value::List nodes;
    for (int node = 0; node < count; ++node) {
        const int row = node / columns;
        places.push_back({std::round(100 * (node % columns + 0.7 * random.fraction())),
                          std::round(100 * (row + 0.7 * random.fraction()))});
        nodes.emplace_back(Record{{"id", nodeId(node)}, {"x", places.back().x}, {"y", places.back().y}});
    }
    const graph::Graph graph(count, edgesBetween(places, reader.integer("neighbours")));

    std::map<std::pair<int, int>, double> loads;
    Value::List commodities;
    for (int index = 0; index < reader.integer("commodities"); ++index) {
        const int from = random.below(count);
        const int to = (from + 1 + random.below(count - 1)) % count;
        const int quantity = 5 + random.below(21);
        const std::vector<int> path = graph.shortestPath(from, to);
        for (std::size_t step = 1; step < path.size(); ++step) {
            loads[{path[step - 1], path[step]}] += quantity;
        }
        Record row{{"id", "k" + std::to_string(index + 1)},
                   {"from", nodeId(from)},
                   {"to", nodeId(to)},
                   {"quantity", quantity}};
        if (reader.number("slack") > 0) {
            row.emplace_back("maxTime",
                             std::ceil(std::max(1.0, reader.number("slack")) * graph.distancesFrom(from)[to]));
        }
        commodities.emplace_back(std::move(row));
    }

    Value::List arcs;
    for (const graph::Edge& edge : graph.edges()) {
        for (const auto& [from, to] : {std::pair(edge.from, edge.to), std::pair(edge.to, edge.from)}) {
            arcs.emplace_back(Record{{"id", "a" + std::to_string(arcs.size() + 1)},
                                     {"from", nodeId(from)},
                                     {"to", nodeId(to)},
                                     {"capacity", std::max(reader.number("capacity"), loads[{from, to}])},
                                     {"fixedCost", std::round(edge.length / 10 * reader.number("fixed-cost"))},
                                     {"unitCost", edge.length / 10},
                                     {"time", edge.length}});
        }
    }
    return Record{{"nodes", std::move(nodes)}, {"arcs", std::move(arcs)}, {"commodities", std::move(commodities)}};
}

} // namespace swy::flow
