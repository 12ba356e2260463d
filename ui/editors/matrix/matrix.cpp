#include "ui/editors/matrix/matrix.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPainter>
#include <cmath>

namespace swy::ui {
namespace {

constexpr double rowHeight = 24;
constexpr double rowLabelWidth = 120;
constexpr double headHeight = 58;

QString textOf(double value) {
    return QLocale().toString(value, 'g', value < 1000 ? 4 : 12);
}

class MatrixScene final : public Scene {
    Q_DECLARE_TR_FUNCTIONS(MatrixScene)

public:
    explicit MatrixScene(Matrix matrix)
        : matrix_(std::move(matrix)), rowCount_(static_cast<int>(matrix_.rowLabels.size())),
          columnCount_(static_cast<int>(matrix_.columnLabels.size())),
          hasDiagonal_(matrix_.rowLabels == matrix_.columnLabels) {
        for (const auto& entry : matrix_.cells) {
            highest_ = std::max(highest_, entry.second.value);
        }
    }

    [[nodiscard]] Scaling scaling() const override { return Scaling::Rows; }
    /// A column is 1 wide. A few of them keep to the left.
    [[nodiscard]] QRectF bounds() const override {
        return {0, 0, std::max(8.0, 1.0 * columnCount_), rowHeight * rowCount_};
    }
    [[nodiscard]] QSizeF naturalSize() const override {
        return {std::max(640.0, 36.0 * columnCount_), bounds().height()};
    }
    [[nodiscard]] QMarginsF frame() const override { return {rowLabelWidth, headHeight, 40, 0}; }
    [[nodiscard]] double cutAbove(double y) const override {
        return std::min(bounds().height(), std::floor(y / rowHeight) * rowHeight);
    }

    void paint(QPainter& painter, const Viewport& viewport, const Look& look) const override {
        const QRect range = cellsIn(viewport.surface().marginsRemoved(frame()), viewport);
        painter.setFont(sceneFont(11));
        paintGrid(painter, viewport, range, look);
        for (auto entry = matrix_.cells.lower_bound({range.top(), 0});
             entry != matrix_.cells.end() && entry->first.first <= range.bottom(); ++entry) {
            paintCell(painter, viewport.toSurface(rectOf(entry->first)), entry->second, look);
        }
        paintLabels(painter, viewport, range, look);
    }

    [[nodiscard]] std::vector<LegendEntry> legend() const override {
        return {{matrix_.valueLabel, [](QPainter& painter, const QRectF& rect, const Look& look) {
                     painter.fillRect(rect, colourOf(0.1, look));
                     painter.fillRect(rect.adjusted(rect.width() / 2, 0, 0, 0), colourOf(1, look));
                 }}};
    }

    [[nodiscard]] std::optional<Hit> hitAt(QPointF point, const Viewport& viewport) const override {
        const QPointF inScene = viewport.toScene(point);
        const int row = qFloor(inScene.y() / rowHeight);
        const int column = qFloor(inScene.x());
        if (point.x() < rowLabelWidth || point.y() < headHeight || std::min(row, column) < 0 || row >= rowCount_ ||
            column >= columnCount_) {
            return std::nullopt;
        }
        const auto cell = matrix_.cells.find({row, column});
        return Hit{cell != matrix_.cells.end() ? cell->second.entities.front() : EntityRef{}, row, column};
    }

    [[nodiscard]] std::vector<EntityRef> entitiesIn(const QRectF& rect, const Viewport& viewport) const override {
        const QRect range = cellsIn(rect, viewport);
        std::vector<EntityRef> found;
        for (const auto& [place, cell] : matrix_.cells) {
            if (range.contains(place.second, place.first)) {
                found.insert(found.end(), cell.entities.begin(), cell.entities.end());
            }
        }
        return found;
    }

    [[nodiscard]] std::optional<QRectF> boundsOf(const EntityRef& entity) const override {
        for (const auto& [place, cell] : matrix_.cells) {
            if (std::count(cell.entities.begin(), cell.entities.end(), entity) > 0) {
                return rectOf(place);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] QString describe(const Hit& hit) const override {
        const auto cell = matrix_.cells.find({hit.key, hit.part});
        const QString pair = tr("%1 → %2").arg(matrix_.rowLabels[hit.key], matrix_.columnLabels[hit.part]);
        return cell == matrix_.cells.end() ? pair
                                           : tr("%1\n%2: %3").arg(pair, matrix_.valueLabel, textOf(cell->second.value));
    }

private:
    static QRectF rectOf(std::pair<int, int> place) {
        return {1.0 * place.second, rowHeight * place.first, 1, rowHeight};
    }
    static QColor colourOf(double share, const Look& look) {
        return blend(look.paper, seriesColour(0), 0.12 + 0.45 * share);
    }

    [[nodiscard]] QRect cellsIn(const QRectF& rect, const Viewport& viewport) const {
        const QRectF inScene = viewport.toScene(rect).normalized().adjusted(1e-6, 0.5, -1e-6, -0.5);
        return QRect(QPoint(qFloor(inScene.left()), qFloor(inScene.top() / rowHeight)),
                     QPoint(qFloor(inScene.right()), qFloor(inScene.bottom() / rowHeight))) &
               QRect(0, 0, columnCount_, rowCount_);
    }

    void paintGrid(QPainter& painter, const Viewport& viewport, const QRect& range, const Look& look) const {
        const QRectF all =
            viewport.toSurface(rectOf({range.top(), range.left()}) | rectOf({range.bottom(), range.right()}));
        painter.setPen(QPen(look.shade(0.12), 1));
        for (int row = range.top(); row <= range.bottom(); ++row) {
            const QRectF own = viewport.toSurface(rectOf({row, row}));
            painter.fillRect(own, hasDiagonal_ ? look.shade(0.08) : QColor(Qt::transparent));
            painter.drawLine(QLineF(all.left(), own.bottom(), all.right(), own.bottom()));
        }
        for (int column = range.left(); column <= range.right() && viewport.scaleX > 5; ++column) {
            const double x = viewport.toSurface(rectOf({0, column})).right();
            painter.drawLine(QLineF(x, all.top(), x, all.bottom()));
        }
    }

    void paintCell(QPainter& painter, const QRectF& rect, const Matrix::Cell& cell, const Look& look) const {
        const auto isAmong = [&cell](const std::set<EntityRef>& entities) {
            return std::any_of(cell.entities.begin(), cell.entities.end(),
                               [&entities](const EntityRef& entity) { return entities.contains(entity); });
        };
        painter.fillRect(rect, colourOf(highest_ > 0 ? cell.value / highest_ : 0, look));
        if (const QString text = textOf(cell.value);
            rect.width() > 12 && QFontMetricsF(painter.font()).horizontalAdvance(text) + 2 < rect.width()) {
            painter.setPen(look.ink);
            painter.drawText(rect, Qt::AlignCenter, text);
        }
        if (isAmong(look.selected) || isAmong(look.faulty)) {
            painter.setPen(QPen(isAmong(look.selected) ? look.accent : faultColour, 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(rect.adjusted(1, 1, -1, -1));
        }
    }

    void paintLabels(QPainter& painter, const Viewport& viewport, const QRect& range, const Look& look) const {
        const QFontMetricsF metrics(painter.font());
        painter.fillRect(QRectF(0, 0, rowLabelWidth, viewport.size.height()), look.paper);
        painter.setPen(look.shade(0.85));
        for (int row = range.top(); row <= range.bottom(); ++row) {
            painter.drawText(QRectF(0, viewport.toSurface(rectOf({row, 0})).top(), rowLabelWidth - 8, rowHeight),
                             Qt::AlignRight | Qt::AlignVCenter,
                             metrics.elidedText(matrix_.rowLabels[row], Qt::ElideRight, rowLabelWidth - 12));
        }
        painter.fillRect(QRectF(0, 0, viewport.size.width(), headHeight), look.shade(0.05));
        painter.drawText(QRectF(0, 0, rowLabelWidth - 8, headHeight - 4), Qt::AlignRight | Qt::AlignBottom,
                         tr("from ↓  to →"));
        const bool isSlanted =
            std::any_of(matrix_.columnLabels.begin(), matrix_.columnLabels.end(),
                        [&](const QString& label) { return metrics.horizontalAdvance(label) + 4 > viewport.scaleX; });
        const int stride = qCeil(18 / viewport.scaleX);
        for (int column = range.left(); column <= range.right(); column += stride) {
            const double x = viewport.toSurface(rectOf({0, column})).center().x();
            painter.save();
            painter.translate(x, headHeight - 5);
            painter.rotate(isSlanted ? -40 : 0);
            const QString label =
                metrics.elidedText(matrix_.columnLabels[column], Qt::ElideRight, isSlanted ? 72 : viewport.scaleX);
            painter.drawText(QPointF(isSlanted ? 0 : -metrics.horizontalAdvance(label) / 2, -1), label);
            painter.restore();
        }
    }

    Matrix matrix_;
    int rowCount_;
    int columnCount_;
    bool hasDiagonal_;
    double highest_ = 0;
};

} // namespace

ScenePointer matrixScene(Matrix matrix) {
    return std::make_shared<MatrixScene>(std::move(matrix));
}

} // namespace swy::ui
