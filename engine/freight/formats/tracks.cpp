#include "engine/core/editing.h"
#include "engine/core/field_builder.h"
#include "engine/freight/formats/formats.h"
#include "engine/freight/kind.h"
#include "engine/graph/point_index.h"
#include "engine/io/geojson.h"

#include <cmath>
#include <numeric>

namespace swy::freight {
namespace {

using Record = Value::Record;

const Fields& importOptions() {
    static const Fields fields{
        numberField("metres", msg("Join within (m)"),
                    msg("Ends of lines and points that are this near become one node."))
            .within(0, 1e5)
            .orElse(30),
    };
    return fields;
}

/// Gathers all positions first, since the nodes that a scenario has and the points of the file attract the ends of
/// lines.
class NetworkReader {
public:
    NetworkReader(const Value& scenario, GeoPoint origin)
        : ids_(scenario, scenarioFields()), origin_(origin), nodes_(scenario["nodes"].list()) {
        for (int node = 0; node < std::ssize(nodes_); ++node) {
            if (nodes_[node]["x"].isNumber() && nodes_[node]["y"].isNumber()) {
                points_.push_back({nodes_[node]["x"].number(), nodes_[node]["y"].number()});
                nodeAt_.push_back(node);
            }
        }
    }

    Value addTo(const Value& scenario, const std::vector<GeoFeature>& features, double km) {
        std::size_t next = points_.size();
        for (const GeoFeature& feature : features) {
            std::for_each(feature.points.begin(), feature.points.end(), [this](GeoPoint point) { add(point); });
        }
        for (const GeoFeature& feature : features) {
            for (const std::vector<GeoPoint>& line : feature.lines) {
                add(line.front());
                add(line.back());
            }
        }
        const graph::PointIndex index(points_);
        for (const GeoFeature& feature : features) {
            for (std::size_t count = feature.points.size(); count > 0; --count) {
                name(nodeNear(index, next++, km, feature.id), feature.property({"name", "label"}));
            }
        }
        Value::List tracks;
        for (const GeoFeature& feature : features) {
            for (const std::vector<GeoPoint>& line : feature.lines) {
                const int from = nodeNear(index, next++, km, {});
                const int to = nodeNear(index, next++, km, {});
                const double length = std::inner_product(line.begin() + 1, line.end(), line.begin(), 0.0, std::plus<>(),
                                                         kilometresBetween);
                if (from != to) {
                    tracks.emplace_back(Record{{"id", ids_.next("tracks")},
                                               {"from", nodes_[from]["id"]},
                                               {"to", nodes_[to]["id"]},
                                               {"km", std::max(0.001, rounded(length))}});
                }
            }
        }
        return withRows(withOrigin(scenario, origin_).with("nodes", nodes_), "tracks", tracks);
    }

private:
    static double rounded(double km) { return std::round(km * 1000) / 1000; }

    void add(GeoPoint point) {
        const auto [x, y] = project(point, origin_);
        points_.push_back({rounded(x), rounded(y)});
        nodeAt_.push_back(none);
    }

    int nodeNear(const graph::PointIndex& index, std::size_t point, double km, const std::string& id) {
        const auto near =
            index.nearest(points_[point], 1, km * km, [this](int other) { return nodeAt_[other] != none; });
        if (!near.empty()) {
            return nodeAt_[near.front().point];
        }
        nodes_.emplace_back(Record{{"id", id.empty() ? ids_.next("nodes") : ids_.like("nodes", id)},
                                   {"x", points_[point].x},
                                   {"y", points_[point].y}});
        return nodeAt_[point] = static_cast<int>(nodes_.size()) - 1;
    }

    void name(int node, const std::string& text) {
        nodes_[node] = text.empty() || nodes_[node]["name"].isText() ? nodes_[node] : nodes_[node].with("name", text);
    }

    IdSource ids_;
    GeoPoint origin_;
    Value::List nodes_;
    std::vector<graph::Point> points_;
    /// For each point, the node that lies there.
    std::vector<int> nodeAt_;
};

/// A few lines among many points are no network.
bool recognises(std::string_view text) {
    const auto countOf = [text](std::string_view word) {
        int count = 0;
        for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
            ++count;
        }
        return count;
    };
    return 2 * countOf("LineString\"") > countOf("Point\"");
}

Diagnostics read(const SourceFile& file, const Value& options, Document& document) {
    const std::vector<GeoFeature> features = readGeoJson(file);
    std::vector<GeoPoint> places;
    for (const GeoFeature& feature : features) {
        places.insert(places.end(), feature.points.begin(), feature.points.end());
        for (const std::vector<GeoPoint>& line : feature.lines) {
            places.push_back(line.front());
        }
    }
    if (places.empty()) {
        throw InputError(msg("This file has neither lines nor points."));
    }
    const Value scenario = document.scenario.record().empty() ? kind().emptyScenario : document.scenario;
    const double km = RecordReader(options, importOptions()).number("metres") / 1000;
    document.scenario =
        NetworkReader(scenario, originOf(scenario).value_or(centreOf(places))).addTo(scenario, features, km);
    return {};
}

} // namespace

Format tracksFormat() {
    return {.name = "tracks-geojson",
            .label = msg("GeoJSON lines as tracks"),
            .content = Format::Content::ScenarioPart,
            .extension = "geojson",
            .importOptions = importOptions(),
            .recognises = recognises,
            .read = read};
}

} // namespace swy::freight
