#include "ui/panels/views/network_lists.h"

#include "engine/core/editing.h"
#include "engine/graph/layout.h"

#include <cmath>

namespace swy::ui {
namespace {

constexpr double gridStep = 20;
constexpr double linkLength = 340;
constexpr double farthestCoordinate = 1e8;

std::optional<graph::Point> positionOf(const CheckedRecord& row) {
    const auto isUsable = [](const Value& value) {
        return value.isNumber() && std::abs(value.number()) <= farthestCoordinate;
    };
    return isUsable(row["x"]) && isUsable(row["y"]) ? std::optional(graph::Point{row["x"].number(), row["y"].number()})
                                                    : std::nullopt;
}

/// Positions in another unit, such as degrees or kilometres, would put all boxes on top of each other.
double spreadFor(const std::vector<std::optional<graph::Point>>& given, const std::vector<graph::Edge>& edges) {
    std::vector<double> lengths;
    for (const graph::Edge& edge : edges) {
        const std::optional<graph::Point>& from = given[edge.from];
        const std::optional<graph::Point>& to = given[edge.to];
        if (from && to && (from->x != to->x || from->y != to->y)) {
            lengths.push_back(std::hypot(from->x - to->x, from->y - to->y));
        }
    }
    std::sort(lengths.begin(), lengths.end());
    const double median = lengths.empty() ? linkLength : std::max(1e-3, lengths[lengths.size() / 2]);
    return median < 3 * gridStep ? linkLength / median : 1;
}

} // namespace

Network readNetwork(const CheckedRecord& scenario, const NetworkLists& lists, const Titles& titles) {
    Network network;
    const CheckedRows nodes = scenario.rows(lists.nodes);
    std::unordered_map<std::string, int> indexOf;
    std::vector<std::optional<graph::Point>> given;
    for (std::string& id : nodes.ids()) {
        given.push_back(positionOf(nodes[given.size()]));
        network.nodes.push_back({{lists.nodes, id}, QString::fromStdString(titles.of({lists.nodes, id})), {}});
        indexOf.emplace(std::move(id), static_cast<int>(indexOf.size()));
    }

    const CheckedRows links = scenario.rows(lists.links);
    const std::vector<std::string> linkIds = links.ids();
    std::vector<graph::Edge> edges;
    for (std::size_t index = 0; index < links.size(); ++index) {
        const auto from = indexOf.find(links[index]["from"].text());
        const auto to = indexOf.find(links[index]["to"].text());
        if (from != indexOf.end() && to != indexOf.end() && from != to) {
            network.links.push_back({{lists.links, linkIds[index]}, from->second, to->second});
            edges.push_back({from->second, to->second, linkLength});
        }
    }

    const double spread = spreadFor(given, edges);
    for (std::optional<graph::Point>& point : given) {
        if (point) {
            point = graph::Point{point->x * spread, point->y * spread};
        }
    }
    const std::vector<graph::Point> points = graph::layOut({static_cast<int>(nodes.size()), edges}, given);
    for (std::size_t index = 0; index < points.size(); ++index) {
        const QPointF point(points[index].x, points[index].y);
        network.nodes[index].position = given[index] ? point : snappedToGrid(point);
    }
    return network;
}

Value withPositions(const CheckedRecord& scenario, const NetworkLists& lists, const Network& network) {
    const CheckedRows given = scenario.rows(lists.nodes);
    Value::List rows = given.values();
    for (std::size_t index = 0; index < std::min(rows.size(), network.nodes.size()); ++index) {
        const QPointF position = network.nodes[index].position;
        if (given[index]["x"] != Value(position.x()) || given[index]["y"] != Value(position.y())) {
            rows[index] = rows[index].with("x", position.x()).with("y", position.y());
        }
    }
    return scenario.value().with(lists.nodes, std::move(rows));
}

Value withoutPositions(const CheckedRecord& scenario, const NetworkLists& lists) {
    Value::List rows = scenario.rows(lists.nodes).values();
    for (Value& row : rows) {
        row = row.without("x").without("y");
    }
    return scenario.value().with(lists.nodes, std::move(rows));
}

QPointF snappedToGrid(QPointF point) {
    return {std::round(point.x() / gridStep) * gridStep, std::round(point.y() / gridStep) * gridStep};
}

} // namespace swy::ui
