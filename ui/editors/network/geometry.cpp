#include "ui/editors/network/geometry.h"

#include <QFontMetricsF>
#include <QLineF>
#include <QPolygonF>
#include <cmath>
#include <numeric>

namespace swy::ui {
namespace {

/// Room for two labels.
constexpr double straightLength = 70;
constexpr double gapBetweenBeds = 6;

enum Side { Left, Right, Top, Bottom };

/// One end of a link at a node.
struct Port {
    int link = 0;
    bool isFrom = true;
    /// How far the link leans along the side for each unit that it leads away.
    double lean = 0;
    double offset = 0;
};

using Ports = std::array<std::vector<Port>, 4>;

QPointF outwards(int side) {
    return std::array{QPointF(-1, 0), QPointF(1, 0), QPointF(0, -1), QPointF(0, 1)}[side];
}

/// Lines the ports of a side up, with a link that leads straight on in the middle. Returns the stretch that they take.
std::pair<double, double> lineUp(std::vector<Port>& ports, const std::vector<NetworkGeometry::Bed>& beds) {
    std::stable_sort(ports.begin(), ports.end(),
                     [](const Port& one, const Port& other) { return one.lean < other.lean; });
    double length = 0;
    std::optional<double> straight;
    for (Port& port : ports) {
        port.offset = length + beds[port.link].width() / 2;
        length += beds[port.link].width() + gapBetweenBeds;
        if (!straight && std::abs(port.lean) < 0.03) {
            straight = port.offset;
        }
    }
    length = std::max(0.0, length - gapBetweenBeds);
    const double middle = straight.value_or(length / 2);
    for (Port& port : ports) {
        port.offset -= middle;
    }
    return {-middle, length - middle};
}

QRectF boxAround(const Network::Node& node, Ports& ports, const std::vector<NetworkGeometry::Bed>& beds,
                 double nameWidth) {
    QRectF box(-nameWidth / 2 - 14, -17, nameWidth + 28, 34);
    for (const Side side : {Left, Right, Top, Bottom}) {
        const auto [first, last] = lineUp(ports[side], beds);
        box |= side <= Right ? QRectF(0, first - 5, 1, last - first + 10) : QRectF(first - 5, 0, last - first + 10, 1);
    }
    return box.translated(node.position);
}

/// Routes keep one order on all horizontal links and one on all vertical ones, so that corridors stay parallel.
std::vector<int> routesInOrder(const Network& network, bool isHorizontal) {
    std::vector<double> middles;
    for (const Network::Route& route : network.routes) {
        QPointF sum;
        for (const Network::Visit& visit : route.visits) {
            sum += network.nodes[visit.node].position / static_cast<double>(route.visits.size());
        }
        middles.push_back(isHorizontal ? sum.y() : sum.x());
    }
    std::vector<int> order(middles.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int one, int other) { return middles[one] < middles[other]; });
    return order;
}

std::vector<Ports> choosePorts(const Network& network, std::vector<NetworkGeometry::Bed>& beds) {
    std::vector<Ports> ports(network.nodes.size());
    for (int index = 0; index < std::ssize(network.links); ++index) {
        const Network::Link& link = network.links[index];
        const QPointF apart = network.nodes[link.to].position - network.nodes[link.from].position;
        const bool isHorizontal = beds[index].isHorizontal = std::abs(apart.x()) >= std::abs(apart.y());
        const double along = isHorizontal ? apart.x() : apart.y();
        const double lean = (isHorizontal ? apart.y() : apart.x()) / std::max(1.0, std::abs(along));
        const int side = (isHorizontal ? Left : Top) + (along >= 0 ? 1 : 0);
        ports[link.from][side].push_back({index, true, lean});
        ports[link.to][side ^ 1].push_back({index, false, -lean});
    }
    return ports;
}

void attach(const Ports& ports, QPointF position, const QRectF& box, std::vector<NetworkGeometry::Bed>& beds) {
    const std::array edges{box.left(), box.right(), box.top(), box.bottom()};
    for (const Side side : {Left, Right, Top, Bottom}) {
        for (const Port& port : ports[side]) {
            const QPointF point = side <= Right ? QPointF(edges[side], position.y() + port.offset)
                                                : QPointF(position.x() + port.offset, edges[side]);
            beds[port.link].course[port.isFrom ? 0 : 3] = point;
            beds[port.link].course[port.isFrom ? 1 : 2] = outwards(side);
        }
    }
}

void placeStrands(const Network& network, NetworkGeometry& geometry) {
    std::vector<int> placed(network.links.size());
    for (const bool isHorizontal : {true, false}) {
        for (const int route : routesInOrder(network, isHorizontal)) {
            const std::vector<Network::Visit>& visits = network.routes[route].visits;
            geometry.strands[route].resize(visits.size());
            for (std::size_t index = 1; index < visits.size(); ++index) {
                const int link = visits[index].link;
                if (const NetworkGeometry::Bed& bed = geometry.beds[link]; bed.isHorizontal == isHorizontal) {
                    NetworkGeometry::Course& course = geometry.strands[route][index];
                    course = bed.shifted((placed[link]++ - (bed.strandCount - 1) / 2.0) * NetworkGeometry::pitch + 2);
                    if (network.links[link].to != visits[index].node) {
                        std::reverse(course.begin(), course.end());
                    }
                }
            }
        }
    }
}

} // namespace

NetworkGeometry::Course NetworkGeometry::Bed::shifted(double offset) const {
    Course result = course;
    for (QPointF& point : result) {
        point += isHorizontal ? QPointF(0, offset) : QPointF(offset, 0);
    }
    // Mitred bends keep the distance between strands on the slanted piece too.
    const QPointF slant = course[2] - course[1];
    const double along = isHorizontal ? slant.x() : slant.y();
    const double across = isHorizontal ? slant.y() : slant.x();
    const double halfTangent = across / std::max(1.0, std::abs(along) + std::hypot(along, across));
    const double room = QLineF(course[0], course[1]).length() - 2;
    const double mitre = std::clamp(-offset * halfTangent * (along < 0 ? -1 : 1), -room, room);
    for (const int bend : {1, 2}) {
        result[bend] += isHorizontal ? QPointF(mitre, 0) : QPointF(0, mitre);
    }
    return result;
}

NetworkGeometry::NetworkGeometry(const Network& network)
    : traffic(network.nodes.size()), beds(network.links.size()), strands(network.routes.size()) {
    for (const Network::Route& route : network.routes) {
        for (const Network::Visit& visit : route.visits) {
            traffic[visit.node] += visit.passes ? 0 : 1;
            if (visit.link >= 0) {
                ++beds[visit.link].strandCount;
            }
        }
    }
    std::vector<Ports> ports = choosePorts(network, beds);
    const QFontMetricsF metrics(sceneFont(nameSize, true));
    for (std::size_t index = 0; index < network.nodes.size(); ++index) {
        const Network::Node& node = network.nodes[index];
        boxes.push_back(boxAround(node, ports[index], beds, metrics.horizontalAdvance(node.label)));
        attach(ports[index], node.position, boxes.back(), beds);
        bounds |= boxes.back();
    }
    for (Bed& bed : beds) {
        auto& [start, afterStart, beforeEnd, end] = bed.course;
        // So far the inner points hold directions.
        const double straight = std::clamp(QPointF::dotProduct(end - start, afterStart) * 0.4, 6.0, straightLength);
        afterStart = start + straight * afterStart;
        beforeEnd = end + straight * beforeEnd;
        const double reach = bed.width() / 2 + pitch;
        bed.extent =
            QPolygonF({start, afterStart, beforeEnd, end}).boundingRect().adjusted(-reach, -reach, reach, reach);
    }
    placeStrands(network, *this);
    bounds.adjust(-12, -12, 12, 12);
}

} // namespace swy::ui
