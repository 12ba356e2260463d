#include "engine/graph/layout.h"

#include "engine/core/random.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::graph {
namespace {

constexpr int passes = 60;
/// Bounds the pairs of far nodes that are kept at their distance; small graphs have all of theirs.
constexpr int mostFarPairs = 120'000;
constexpr int leastPivots = 8;
/// In a large graph, each node also keeps its distance from about so many nodes around it.
constexpr int nearestKept = 24;
constexpr double lengthWithoutEdges = 200;
/// In the last pass, only springs below this share of the usual length are relaxed fully.
constexpr double finalReach = 0.1;
/// Nodes on one spot have no direction between them.
constexpr double leastDistance = 1e-6;

struct Spring {
    int first = 0;
    int second = 0;
    double length = 0;
};

void addNearSprings(const Graph& graph, int source, std::vector<Spring>& springs) {
    std::vector<std::pair<int, double>> near{{source, 0}};
    for (std::size_t next = 0; next < near.size() && (next == 0 || near.size() < nearestKept); ++next) {
        const auto [node, distance] = near[next];
        for (const int edge : graph.edgesAt(node)) {
            if (next > 0 && near.size() >= 2 * nearestKept) {
                break;
            }
            const int other = graph.across(edge, node);
            if (std::none_of(near.begin(), near.end(), [other](const auto& known) { return known.first == other; })) {
                near.emplace_back(other, distance + graph.edges()[edge].length);
                springs.push_back({source, other, near.back().second});
            }
        }
    }
}

std::vector<Spring> springsOf(const Graph& graph, double usualLength, Random& random) {
    std::vector<int> pivots(graph.nodeCount());
    std::iota(pivots.begin(), pivots.end(), 0);
    random.shuffle(pivots);
    pivots.resize(std::min(graph.nodeCount(), std::max(leastPivots, mostFarPairs / graph.nodeCount())));

    const double betweenParts = usualLength * std::sqrt(graph.nodeCount());
    std::vector<Spring> springs;
    for (const int pivot : pivots) {
        const std::vector<double> distances = graph.distancesFrom(pivot);
        for (int node = 0; node < graph.nodeCount(); ++node) {
            if (node != pivot) {
                springs.push_back({pivot, node, std::isfinite(distances[node]) ? distances[node] : betweenParts});
            }
        }
    }

    if (std::ssize(pivots) < graph.nodeCount()) {
        for (int node = 0; node < graph.nodeCount(); ++node) {
            addNearSprings(graph, node, springs);
        }
    }
    return springs;
}

/// Turns the drawing so that it is wider than tall, like screens and pages.
void turnToLandscape(std::vector<Point>& points) {
    const double share = 1 / static_cast<double>(points.size());
    Point centre;
    for (const Point& point : points) {
        centre = {centre.x + point.x * share, centre.y + point.y * share};
    }
    double spread = 0;
    double skew = 0;
    for (Point& point : points) {
        point = {point.x - centre.x, point.y - centre.y};
        spread += point.x * point.x - point.y * point.y;
        skew += 2 * point.x * point.y;
    }
    const double angle = std::atan2(skew, spread) / 2;
    for (Point& point : points) {
        point = {point.x * std::cos(angle) + point.y * std::sin(angle),
                 point.y * std::cos(angle) - point.x * std::sin(angle)};
    }
}

} // namespace

// Stress is lowered by stochastic gradient descent: each spring in turn is relaxed by a shrinking share.
std::vector<Point> layOut(const Graph& graph, const std::vector<std::optional<Point>>& given) {
    Random random(1);
    const double usualLength = graph.edges().empty() ? lengthWithoutEdges : graph.edges().front().length;
    std::vector<Point> points;
    for (const std::optional<Point>& point : given) {
        points.push_back(point.value_or(Point{random.fraction() * usualLength, random.fraction() * usualLength}));
    }
    const auto loose = std::count(given.begin(), given.end(), std::nullopt);
    if (loose == 0) {
        return points;
    }

    std::vector<Spring> springs = springsOf(graph, usualLength, random);
    random.shuffle(springs);
    double longest = usualLength;
    for (const Spring& spring : springs) {
        longest = std::max(longest, spring.length);
    }

    for (int pass = 0; pass < passes; ++pass) {
        const double reach = longest * std::pow(finalReach * usualLength / longest, pass / (passes - 1.0));
        for (const auto& [first, second, length] : springs) {
            const Point apart{points[second].x - points[first].x, points[second].y - points[first].y};
            const double distance = std::max(leastDistance, std::sqrt(apart.x * apart.x + apart.y * apart.y));
            const double share = std::min(1.0, reach * reach / (length * length)) * (distance - length) / distance / 2;
            for (const auto& [node, factor] : {std::pair(first, share), std::pair(second, -share)}) {
                if (!given[node]) {
                    points[node] = {points[node].x + factor * apart.x, points[node].y + factor * apart.y};
                }
            }
        }
    }

    if (loose == graph.nodeCount()) {
        turnToLandscape(points);
    }
    return points;
}

} // namespace swy::graph
