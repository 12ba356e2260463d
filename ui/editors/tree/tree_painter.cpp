#include "ui/editors/tree/tree_painter.h"

#include "ui/editors/canvas/label_placer.h"

#include <QPainter>
#include <QPainterPath>
#include <bit>
#include <cmath>

namespace swy::ui {
namespace {

using Node = Tree::Node;

constexpr QColor freeColour(0x00, 0x9E, 0x73);
/// Pixels from one node to the next.
constexpr double spacingForNodes = 6;
constexpr double greatestRadius = 10;
constexpr double stripHeight = 10;

enum class State { Taken, Blocked, Free };

void paintNode(QPainter& painter, QPointF centre, double radius, State state, const QColor& colour, const Look& look) {
    if (state == State::Taken) {
        painter.setPen(QPen(look.shade(0.8), radius > 4 ? 1 : 0.5));
        painter.setBrush(colour);
        painter.drawRoundedRect(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), radius / 4,
                                radius / 4);
        return;
    }
    const bool isFree = state == State::Free;
    const QPen outline(freeColour, radius > 4 ? 1.6 : 1);
    painter.setPen(isFree ? outline : QPen(Qt::NoPen));
    painter.setBrush(isFree ? look.paper : look.shade(0.4));
    painter.drawEllipse(centre, radius * (isFree ? 0.8 : 0.45), radius * (isFree ? 0.8 : 0.45));
}

void paintArrow(QPainter& painter, QPointF from, QPointF to, double rise, const Look& look) {
    const QPointF bend = (from + to) / 2 - QPointF(0, rise);
    QPainterPath curve(from);
    curve.quadTo(bend, to);
    painter.strokePath(curve, QPen(faded(look.paper, 200), 4));
    painter.strokePath(curve, QPen(look.ink, 1.5));
    const QLineF back = QLineF(to, bend).unitVector();
    const QPointF along(back.dx(), back.dy());
    const QPointF across(-back.dy(), back.dx());
    const std::array head{to, to + 9 * along + 3.5 * across, to + 9 * along - 3.5 * across};
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.ink);
    painter.drawConvexPolygon(head.data(), head.size());
}

class TreePainter {
public:
    TreePainter(QPainter& painter, const Tree& tree, const Viewport& viewport, const Look& look)
        : painter_(painter), tree_(tree), viewport_(viewport), look_(look),
          firstLeaf_(static_cast<int>(std::max(0.0, viewport.toScene(QPointF(treeFrame().left(), 0)).x()))),
          endLeaf_(static_cast<int>(
              std::min(std::ldexp(1, tree.height), viewport.toScene(QPointF(viewport.size.width(), 0)).x() + 1))),
          lastPixel_(2 * (tree.height + 1), -1e9) {}

    void paint() {
        paintWedges();
        for (int level = tree_.height; level > 0 && spacingOf(level - 1) >= spacingForNodes; --level) {
            paintEdges(level - 1);
        }
        for (int level = tree_.height; level >= 0 && spacingOf(level) >= spacingForNodes; --level) {
            paintUntakenNodes(level);
        }
        paintTaken();
        paintMarks();
        paintFrame();
    }

private:
    [[nodiscard]] double spacingOf(int level) const { return std::ldexp(viewport_.scaleX, level); }
    [[nodiscard]] double radiusOf(int level) const {
        return std::min({greatestRadius, 0.42 * spacingOf(level), 0.3 * viewport_.scaleY});
    }
    [[nodiscard]] double xOf(double leaf) const { return viewport_.origin.x() + leaf * viewport_.scaleX; }
    [[nodiscard]] double yOf(int level) const {
        return viewport_.origin.y() + (tree_.height - level + 0.5) * viewport_.scaleY;
    }
    [[nodiscard]] double floor() const { return yOf(0) + viewport_.scaleY / 2; }
    [[nodiscard]] QPointF centreOf(Node node) const {
        return {xOf(std::ldexp(node.index + 0.5, node.level)), yOf(node.level)};
    }

    [[nodiscard]] State stateOf(Node node) const {
        const auto taken = firstEndingAfter(tree_, firstLeafOf(node));
        if (taken == tree_.taken.end() || firstLeafOf(taken->node) >= firstLeafOf(node) + (1 << node.level)) {
            return State::Free;
        }
        return taken->node == node ? State::Taken : State::Blocked;
    }

    template <class Visit>
    void forEachTaken(const Visit& visit) const {
        for (auto taken = firstEndingAfter(tree_, firstLeaf_);
             taken != tree_.taken.end() && firstLeafOf(taken->node) < endLeaf_; ++taken) {
            visit(*taken);
        }
    }

    /// False for all but the first of the subtrees of one level and sort that share a pixel.
    bool claimsPixel(Node node, bool isTaken) {
        const double x = std::floor(centreOf(node).x());
        return std::exchange(lastPixel_[2 * node.level + (isTaken ? 1 : 0)], x) != x;
    }

    void paintWedge(Node node, const QColor& colour, bool isTaken) {
        if (!claimsPixel(node, isTaken)) {
            return;
        }
        const QPointF tip = centreOf(node);
        const double half = spacingOf(node.level) / 2;
        if (half >= 1.5) {
            const std::array corners{tip, QPointF(tip.x() + half, yOf(0)), QPointF(tip.x() + half, floor()),
                                     QPointF(tip.x() - half, floor()), QPointF(tip.x() - half, yOf(0))};
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(faded(colour, isTaken ? 60 : 34));
            painter_.drawConvexPolygon(corners.data(), corners.size());
        }
        if (isTaken) {
            painter_.fillRect(
                QRectF(tip.x() - half, floor() + 2, half > 2 ? 2 * half - 1 : std::max(1.0, 2 * half), stripHeight),
                colour);
        }
        if (spacingOf(node.level) < spacingForNodes) {
            const double width = std::max(1.0, 1.5 * half);
            const double height = std::min(isTaken ? 12.0 : 4.0, 0.7 * viewport_.scaleY);
            painter_.fillRect(QRectF(tip.x() - width / 2, tip.y() - height / 2, width, height), colour);
        }
    }

    /// Cuts the free leaves from `first` up to `end` into the largest subtrees.
    void paintFreeSubtrees(int first, int end) {
        while (first < end) {
            const int level = std::min(std::countr_zero(static_cast<unsigned>(first)),
                                       static_cast<int>(std::bit_width(static_cast<unsigned>(end - first))) - 1);
            paintWedge({level, first >> level}, freeColour, false);
            first += 1 << level;
        }
    }

    void paintWedges() {
        painter_.fillRect(
            QRectF(QPointF(xOf(firstLeaf_), floor() + 2), QPointF(xOf(endLeaf_), floor() + 2 + stripHeight)),
            look_.shade(0.07));
        auto taken = firstEndingAfter(tree_, firstLeaf_);
        const auto endOf = [](Node node) { return firstLeafOf(node) + (1 << node.level); };
        int next = taken == tree_.taken.begin() ? 0 : endOf(std::prev(taken)->node);
        for (; taken != tree_.taken.end() && next < endLeaf_; ++taken) {
            paintFreeSubtrees(next, firstLeafOf(taken->node));
            paintWedge(taken->node, taken->colour, true);
            next = std::max(next, endOf(taken->node));
        }
        paintFreeSubtrees(next, taken == tree_.taken.end() ? 1 << tree_.height : next);
    }

    void paintEdges(int level) {
        QList<QLineF> edges;
        for (int index = (firstLeaf_ >> level) & ~1; index <= ((endLeaf_ - 1) >> level | 1); ++index) {
            edges.append({centreOf({level, index}), centreOf({level + 1, index / 2})});
        }
        painter_.setPen(QPen(look_.shade(spacingOf(level) > 20 ? 0.35 : 0.2), 1));
        painter_.drawLines(edges);
    }

    void paintUntakenNodes(int level) {
        for (int index = firstLeaf_ >> level; index <= (endLeaf_ - 1) >> level; ++index) {
            if (const State state = stateOf({level, index}); state != State::Taken) {
                paintNode(painter_, centreOf({level, index}), radiusOf(level), state, {}, look_);
            }
        }
    }

    void paintRing(Node node, const QPen& pen) {
        const double radius = std::max(3.0, radiusOf(node.level)) + 3;
        painter_.setPen(pen);
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRoundedRect(QRectF(centreOf(node) - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
                                 radius / 2, radius / 2);
    }

    void paintTaken() {
        const QFont font = sceneFont(11);
        const QFontMetricsF metrics(font);
        painter_.setFont(font);
        LabelPlacer placer;
        forEachTaken([&](const Tree::Taken& taken) {
            const QPointF centre = centreOf(taken.node);
            const double radius = radiusOf(taken.node.level);
            if (spacingOf(taken.node.level) >= spacingForNodes) {
                paintNode(painter_, centre, radius, State::Taken, taken.colour, look_);
            }
            if (taken.isLocked && radius >= 6) {
                paintLock(painter_, centre, Qt::white);
            }
            if (taken.isNew || look_.isSelected(taken.entity)) {
                paintRing(taken.node,
                          QPen(taken.isNew && !look_.isSelected(taken.entity) ? look_.ink : look_.accent, 2));
            }
            if (spacingOf(taken.node.level) < 14 || viewport_.scaleY < 2 * radius + 13) {
                return;
            }
            const double width = metrics.horizontalAdvance(taken.label) + 2;
            if (const QRectF rect(centre.x() - width / 2, centre.y() + radius + 2, width, 12); placer.claim(rect)) {
                painter_.setPen(look_.ink);
                painter_.drawText(rect, Qt::AlignCenter | Qt::TextDontClip, taken.label);
            }
        });
    }

    void paintMarks() {
        const QPen dashed(look_.shade(0.7), 1.2, Qt::DashLine);
        if (tree_.vacated) {
            paintRing(*tree_.vacated, dashed);
        }
        if (tree_.focus) {
            paintRing(*tree_.focus, QPen(look_.accent, 1.5, Qt::DotLine));
        }
        for (const auto& [from, to] : tree_.arrows) {
            const QPointF lift(0, std::max(5.0, radiusOf(to.level)) + 1);
            const double span = std::abs(centreOf(to).x() - centreOf(from).x());
            if (std::max(centreOf(to).x(), centreOf(from).x()) > 0 &&
                std::min(centreOf(to).x(), centreOf(from).x()) < viewport_.size.width()) {
                paintRing(from, dashed);
                paintArrow(painter_, centreOf(from) - lift, centreOf(to) - lift,
                           std::min(24 + span / 4, yOf(to.level) - viewport_.origin.y() + 20), look_);
            }
        }
    }

    void paintFrame() {
        const QMarginsF frame = treeFrame();
        painter_.fillRect(QRectF(0, 0, frame.left() - 2, viewport_.size.height()), look_.paper);
        painter_.fillRect(QRectF(0, 0, viewport_.size.width(), frame.top() - 2), look_.paper);
        painter_.setFont(sceneFont(11));
        painter_.setPen(look_.shade(0.75));
        LabelPlacer placer;
        for (int level = 0; level < tree_.levelLabels.size(); ++level) {
            if (const QRectF rect(8, yOf(level) - 6, frame.left() - 12, 12); placer.claim(rect)) {
                painter_.drawText(rect, Qt::AlignVCenter | Qt::TextDontClip, tree_.levelLabels[level]);
            }
        }
        const auto write = [this](const QString& text, const QFont& font, double baseline) {
            painter_.setFont(font);
            painter_.drawText(QPointF(8, baseline),
                              QFontMetricsF(font).elidedText(text, Qt::ElideRight, viewport_.size.width() - 16));
        };
        write(tree_.detail, sceneFont(12), 35);
        painter_.setPen(look_.ink);
        write(tree_.caption, sceneFont(13, true), 18);
    }

    QPainter& painter_;
    const Tree& tree_;
    const Viewport& viewport_;
    const Look& look_;
    /// Those in sight.
    int firstLeaf_;
    int endLeaf_;
    std::vector<double> lastPixel_;
};

} // namespace

std::vector<Tree::Taken>::const_iterator firstEndingAfter(const Tree& tree, int leaf) {
    const auto after = std::partition_point(tree.taken.begin(), tree.taken.end(), [leaf](const Tree::Taken& taken) {
        return firstLeafOf(taken.node) <= leaf;
    });
    const bool holdsLeaf =
        after != tree.taken.begin() && leaf >> std::prev(after)->node.level == std::prev(after)->node.index;
    return holdsLeaf ? std::prev(after) : after;
}

QMarginsF treeFrame() {
    return {148, 44, 12, stripHeight + 8};
}

void paintTree(QPainter& painter, const Tree& tree, const Viewport& viewport, const Look& look) {
    TreePainter(painter, tree, viewport, look).paint();
}

std::vector<LegendEntry> legendOf(const Tree& tree) {
    const auto nodeEntry = [](const QString& label, State state) {
        return LegendEntry{label, [state](QPainter& painter, const QRectF& rect, const Look& look) {
                               paintNode(painter, rect.center() + QPointF(6, 0), 6, state, seriesColour(0), look);
                           }};
    };
    return {
        nodeEntry(tree.takenLabel, State::Taken),
        nodeEntry(tree.blockedLabel, State::Blocked),
        nodeEntry(tree.freeLabel, State::Free),
        {tree.freeSubtreeLabel,
         [](QPainter& painter, const QRectF& rect, const Look& /*look*/) {
             const std::array corners{QPointF(rect.center().x(), rect.top()), rect.bottomRight(), rect.bottomLeft()};
             painter.setPen(Qt::NoPen);
             painter.setBrush(faded(freeColour, 60));
             painter.drawConvexPolygon(corners.data(), corners.size());
         }},
        {tree.arrowLabel, [](QPainter& painter, const QRectF& rect, const Look& look) {
             paintArrow(painter, rect.bottomLeft() - QPointF(0, 2), rect.bottomRight() - QPointF(0, 2), 12, look);
         }}};
}

} // namespace swy::ui
