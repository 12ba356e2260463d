#include "ui/editors/map/map.h"
#include "ui/kinds/basestation/views.h"
#include "ui/panels/views/point_edits.h"

#include <QPainter>

namespace swy::ui {
namespace {

using basestation::none;
using Site = ShownSchedule::Site;

constexpr double labelWidth = 78;
constexpr double stationLevel = TimeAxis::height + 26;
constexpr double userLevel = stationLevel + 17;
constexpr double headHeight = userLevel + 26;
constexpr double laneHeight = 26;

const Map::MarkStyle stationStyle{{}, Map::Symbol::Triangle};
const Map::MarkStyle userStyle{{}, Map::Symbol::Dot};

/// An arrow from the far end of the interference through the station to the user, and on by the margin.
void paintArrow(QPainter& painter, QPointF station, double user, double margin, const QColor& colour,
                const Look& look) {
    const QPointF reach(user - station.x(), 0);
    painter.setPen(QPen(faded(colour, 110), 1.5, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(station - (1 + margin) * reach, station + (1 + margin) * reach);
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::FlatCap));
    const double head = std::min(9.0, std::abs(reach.x()));
    painter.drawLine(station, station + reach - QPointF(std::copysign(head / 2, reach.x()), 0));
    if (head > 2) {
        paintArrowHead(painter, {station, station + reach}, station + reach, head, colour);
    }
    paintSymbol(painter, userStyle, station, 2.4, colour, look);
}

class RoadScene final : public Scene {
    Q_DECLARE_TR_FUNCTIONS(RoadScene)

public:
    RoadScene(ShownSchedule::Pointer shown, const CheckedRecord& scenario, int round, std::optional<QRectF> extent)
        : shown_(std::move(shown)), round_(round - 1), margin_(scenario["margin"].number()) {
        for (const char* list : {"stations", "users"}) {
            for (const CheckedRecord& row : scenario.rows(list)) {
                xs_.push_back(scenePositionOf(row).x());
            }
        }
        const double least = xs_.empty() ? 500 : *std::min_element(xs_.begin(), xs_.end());
        const double most = xs_.empty() ? 500 : *std::max_element(xs_.begin(), xs_.end());
        const double border = most - least > 1e-9 ? 0.05 * (most - least) : 500;
        const bool keeps = extent && extent->left() <= least && most <= extent->right() &&
                           (xs_.size() < 50 || 3 * (most - least) > extent->width());
        axis_ = {keeps ? extent->width() : most - least + 2 * border, QString::fromStdString(scenario["unit"].text()),
                 TimeAxis::Ticks::Decimal, keeps ? extent->left() : least - border};
    }

    [[nodiscard]] Scaling scaling() const override { return Scaling::Rows; }
    [[nodiscard]] QRectF bounds() const override {
        return {axis_.start, 0, axis_.length, std::max(1, shown_->roundCount()) * laneHeight};
    }
    [[nodiscard]] QSizeF naturalSize() const override { return {1100, bounds().height()}; }
    [[nodiscard]] QMarginsF frame() const override { return {labelWidth, headHeight, 20, 0}; }
    [[nodiscard]] double cutAbove(double y) const override {
        return std::min(bounds().height(), std::floor(y / laneHeight) * laneHeight);
    }

    void paint(QPainter& painter, const Viewport& viewport, const Look& look) const override {
        const QRectF visible = viewport.toScene(viewport.surface().marginsRemoved(frame()));
        for (int round = std::max(0, static_cast<int>(visible.top() / laneHeight));
             round < shown_->roundCount() && round * laneHeight < visible.bottom(); ++round) {
            paintRound(painter, round, viewport, look);
        }
        if (shown_->roundCount() == 0) {
            painter.setFont(sceneFont(14));
            painter.setPen(look.shade(0.6));
            painter.drawText(viewport.surface().adjusted(0, headHeight, 0, 0), Qt::AlignCenter,
                             xs_.empty() ? tr("Choose Station or User above, and click to place some along the line.")
                                         : tr("Press Solve to see the transmissions of each round."));
        }
        paintSites(painter, viewport, look);
        axis_.paintLabels(painter, viewport, frame(), look);
    }

    [[nodiscard]] std::vector<LegendEntry> legend() const override {
        const auto symbol = [](const Map::MarkStyle& style, double radius, const QColor& colour) {
            return [=](QPainter& painter, const QRectF& rect, const Look& look) {
                paintSymbol(painter, style, rect.center() + QPointF(5, 0), radius,
                            colour.isValid() ? colour : look.shade(0.8), look);
            };
        };
        std::vector<LegendEntry> entries{{tr("Station"), symbol(stationStyle, 6.5, {})},
                                         {tr("User"), symbol(userStyle, 4, {})},
                                         {tr("From station to user, with its interference"),
                                          [](QPainter& painter, const QRectF& rect, const Look& look) {
                                              paintArrow(painter, rect.center(), rect.right(), 0, seriesColour(0),
                                                         look);
                                          }}};
        if (std::any_of(shown_->users().begin(), shown_->users().end(), std::mem_fn(&Site::forcesBound))) {
            entries.push_back({tr("Bottleneck"), symbol(userStyle, 6.5, highlightColour)});
        }
        return entries;
    }

    /// Its key counts the stations, and then the users.
    [[nodiscard]] std::optional<Hit> hitAt(QPointF point, const Viewport& viewport) const override {
        const bool seeksStation = point.y() < (stationLevel + userLevel) / 2 + 2;
        const int round = point.y() < headHeight ? none : static_cast<int>(viewport.toScene(point).y() / laneHeight);
        std::optional<Hit> nearest;
        double least = 8;
        for (int key = seeksStation ? 0 : stationCount(); key < (seeksStation ? stationCount() : std::ssize(xs_));
             ++key) {
            if (const double distance = std::abs(xOf(key, viewport) - point.x());
                distance <= least && (round == none || siteOf(key).slot.round == round)) {
                least = distance;
                nearest = {siteOf(key).entity, key};
            }
        }
        return nearest;
    }

    [[nodiscard]] std::vector<EntityRef> entitiesIn(const QRectF& rect, const Viewport& viewport) const override {
        std::vector<EntityRef> entities;
        for (int key = 0; key < std::ssize(xs_); ++key) {
            const int round = siteOf(key).slot.round;
            if (rect.contains(xOf(key, viewport), key < stationCount() ? stationLevel : userLevel) ||
                (round != none && rect.contains(xOf(key, viewport), levelOf(round, viewport)))) {
                entities.push_back(siteOf(key).entity);
            }
        }
        return entities;
    }

    [[nodiscard]] std::optional<QRectF> boundsOf(const EntityRef& entity) const override {
        for (int key = 0; key < std::ssize(xs_); ++key) {
            if (siteOf(key).entity == entity) {
                return QRectF(xs_[key], std::max(0, siteOf(key).slot.round) * laneHeight, 0, laneHeight);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] QString describe(const Hit& hit) const override {
        return hit.key < stationCount() ? shown_->describeStation(hit.key)
                                        : shown_->describeUser(hit.key - stationCount());
    }

private:
    [[nodiscard]] int stationCount() const { return static_cast<int>(shown_->stations().size()); }
    [[nodiscard]] const Site& siteOf(int key) const {
        return key < stationCount() ? shown_->stations()[key] : shown_->users()[key - stationCount()];
    }
    [[nodiscard]] double xOf(int key, const Viewport& viewport) const {
        return viewport.toSurface(QPointF(xs_[key], 0)).x();
    }
    [[nodiscard]] static double levelOf(int round, const Viewport& viewport) {
        return std::round(viewport.origin.y()) + (round + 0.5) * laneHeight;
    }

    void paintRound(QPainter& painter, int round, const Viewport& viewport, const Look& look) const {
        const double level = levelOf(round, viewport);
        QRectF band(0, level - laneHeight / 2, viewport.size.width(), laneHeight);
        const QColor background =
            round == round_ ? blend(look.paper, look.accent, 0.16) : look.shade(round % 2 * 0.035);
        painter.fillRect(band, background);
        for (const auto& [station, user] : shown_->schedule()[round]) {
            const Site& site = shown_->users()[user];
            const double head = xOf(stationCount() + user, viewport);
            // Tails may overlap, so the two directions keep apart.
            const QPointF middle(xOf(station, viewport), level + (head < xOf(station, viewport) ? 3 : -3));
            if (std::abs(middle.x() - band.center().x()) >
                band.width() / 2 + (1 + margin_) * std::abs(head - middle.x())) {
                continue;
            }
            if (look.isSelected(site.entity)) {
                paintSymbol(painter, userStyle, {head, middle.y()}, 9, faded(look.accent, 90), look);
            }
            const QColor usual = seriesColour(round == round_ || round_ == none ? 0 : 11);
            paintArrow(painter, middle, head, margin_, site.breaksRule ? faultColour : usual, look);
            if (site.breaksRule) {
                paintFaultBadge(painter, {head + std::copysign(8, head - middle.x()), level});
            }
        }
        band.setWidth(labelWidth - 6);
        painter.fillRect(band, background);
        painter.setFont(sceneFont(12));
        painter.setPen(look.ink);
        painter.drawText(band.adjusted(8, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, tr("Round %1").arg(round + 1));
    }

    void paintSites(QPainter& painter, const Viewport& viewport, const Look& look) const {
        painter.fillRect(QRectF(0, 0, viewport.size.width(), headHeight), look.paper);
        painter.fillRect(QRectF(0, userLevel - 0.5, viewport.size.width(), 1), look.shade(0.4));
        painter.fillRect(QRectF(0, headHeight - 1, viewport.size.width(), 1), look.shade(0.15));
        std::vector<std::pair<double, int>> inSight;
        for (int key = 0; key < std::ssize(xs_); ++key) {
            if (const double x = xOf(key, viewport); x > -10 && x < viewport.size.width() + 10) {
                inSight.emplace_back(x, key);
                if (siteOf(key).forcesBound) {
                    painter.fillRect(QRectF(x - 6, userLevel - 7, 12, 14), blend(look.paper, highlightColour, 0.6));
                }
            }
        }
        std::sort(inSight.begin(), inSight.end());
        const double size = std::clamp(viewport.size.width() / 8 / static_cast<double>(inSight.size() + 1), 0.35, 1.0);
        painter.setFont(sceneFont(10));
        std::array labelledUpTo{0.0, 0.0};
        for (const auto& [x, key] : inSight) {
            paintSite(painter, key, x, size, labelledUpTo[key < stationCount() ? 0 : 1], look);
        }
    }

    /// Its name is left out if it would begin before `freeFrom`.
    void paintSite(QPainter& painter, int key, double x, double size, double& freeFrom, const Look& look) const {
        const Site& site = siteOf(key);
        const bool isStation = key < stationCount();
        const QPointF centre(x, isStation ? stationLevel : userLevel);
        const QColor usual = look.isSelected(site.entity) ? look.accent : look.shade(isStation ? 0.9 : 0.6);
        paintSymbol(painter, isStation ? stationStyle : userStyle, centre,
                    (isStation ? 4 + 4 * size : 4 * size) + (look.isSelected(site.entity) ? 2 : 0),
                    look.faulty.contains(site.entity) ? faultColour : usual, look);
        if (site.isLocked) {
            paintLock(painter, centre - QPointF(0, 11), look.ink);
        }
        const double width = isStation || size > 0.5 ? QFontMetricsF(painter.font()).horizontalAdvance(site.title) : 0;
        if (width > 0 && x - width / 2 > freeFrom) {
            painter.setPen(look.shade(0.8));
            painter.drawText(centre + QPointF(-width / 2, isStation ? -12 : 18), site.title);
            freeFrom = x + width / 2 + 4;
        }
    }

    ShownSchedule::Pointer shown_;
    int round_;
    double margin_;
    /// Of the stations, and then the users.
    std::vector<double> xs_;
    TimeAxis axis_;
};

} // namespace

ScenePointer roadScene(const ShownSchedule::Pointer& shown, const CheckedRecord& scenario, int round,
                       std::optional<QRectF> extent) {
    return std::make_shared<RoadScene>(shown, scenario, round, extent);
}

} // namespace swy::ui
