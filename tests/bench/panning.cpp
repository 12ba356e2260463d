// Times one frame of panning in the editors, beside Qt's QGraphicsView with the same items as the baseline.

#include "engine/core/random.h"
#include "engine/kinds/registry.h"
#include "ui/document/session.h"
#include "ui/editors/canvas/tools.h"
#include "ui/editors/timeline/timeline.h"
#include "ui/kinds/registry.h"
#include "ui/panels/views/network_lists.h"
#include "ui/panels/views/view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QGraphicsSimpleTextItem>
#include <QGraphicsView>
#include <QScrollBar>
#include <cstdio>

namespace swy::ui {
namespace {

constexpr QSize screen(1366, 768);
constexpr int frames = 120;
constexpr double targetMilliseconds = 33;

/// The mean and the worst frame, in milliseconds.
std::pair<double, double> timeFrames(QWidget& viewport, const std::function<void(QPoint)>& pan) {
    QApplication::processEvents();
    viewport.repaint();
    double total = 0;
    double worst = 0;
    for (int frame = 0; frame < frames; ++frame) {
        QElapsedTimer timer;
        timer.start();
        pan(frame % 60 < 30 ? QPoint(-7, -5) : QPoint(7, 5));
        viewport.repaint();
        const double milliseconds = static_cast<double>(timer.nsecsElapsed()) / 1e6;
        total += milliseconds;
        worst = std::max(worst, milliseconds);
    }
    return {total / frames, worst};
}

bool compare(const char* name, const ScenePointer& scene, QGraphicsScene& items, double zoom) {
    Canvas canvas;
    const std::unique_ptr<Tool> tool = panTool();
    canvas.setTool(*tool);
    canvas.resize(screen);
    canvas.show();
    canvas.setScene(scene);
    canvas.zoomBy(zoom);
    const auto [mean, worst] = timeFrames(*canvas.viewport(), [&canvas](QPoint pixels) { canvas.panBy(pixels); });

    QGraphicsView baseline(&items);
    baseline.setRenderHint(QPainter::Antialiasing);
    baseline.resize(screen);
    baseline.show();
    baseline.scale(canvas.view().scaleX, canvas.view().scaleY);
    baseline.centerOn(canvas.view().toScene(canvas.view().surface().center()));
    const double baselineMean =
        timeFrames(*baseline.viewport(), [&baseline](QPoint pixels) {
            baseline.horizontalScrollBar()->setValue(baseline.horizontalScrollBar()->value() - pixels.x());
            baseline.verticalScrollBar()->setValue(baseline.verticalScrollBar()->value() - pixels.y());
        }).first;
    std::printf("| %s | %g× | %.1f | %.1f | %.1f |\n", name, zoom, mean, worst, baselineMean);
    return worst < targetMilliseconds;
}

bool panNetwork() {
    OpenedDocument opened = openGenerated(kindNamed("timetable"), Value::Record{{"stations", 2000}}, 1);
    // Any times will do for the minutes at the stations, and these break rules, which adds their marks.
    opened.document.plans.push_back({.status = Status::Feasible, .solution = opened.problem->adapt({})});
    Session session(opened, uiOf(kindUis(), *opened.kind));
    const ScenePointer scene = std::unique_ptr<View>(session.kindUi().views.front().create(session))->scene();

    const Network network = readNetwork(session.checked(), {"stations", "sections"}, session.titles());
    QGraphicsScene items;
    for (const Network::Link& link : network.links) {
        items.addLine({network.nodes[link.from].position, network.nodes[link.to].position}, QPen(Qt::blue, 3));
    }
    for (const Network::Node& node : network.nodes) {
        items.addRect({node.position - QPointF(50, 17), QSizeF(100, 34)}, QPen(Qt::black), Qt::white);
        items.addSimpleText(node.label)->setPos(node.position - QPointF(40, 8));
    }
    bool meetsTarget = true;
    for (const double zoom : {1, 2, 3, 4, 6, 10, 20, 40}) {
        meetsTarget = compare("network, 2 000 stations", scene, items, zoom) && meetsTarget;
    }
    return meetsTarget;
}

bool panTimeline(const char* name, int rowCount) {
    constexpr int itemCount = 20'000;
    Random random(1);
    Timeline timeline{.axis = {10'080},
                      .styles = {{"a", Timeline::Shape::Bar, Qt::blue}, {"b", Timeline::Shape::HatchedBar, Qt::red}}};
    QGraphicsScene items;
    const double step = timeline.axis.length * rowCount / itemCount;
    for (int row = 0; row < rowCount; ++row) {
        timeline.rows.push_back({QString("row %1").arg(row)});
        for (int index = 0; index < itemCount / rowCount; ++index) {
            const Timeline::Item item{0,         index * step,           step * random.fraction(),
                                      index % 2, QString::number(index), {"items", std::to_string(index)}};
            timeline.rows.back().items.push_back(item);
            items.addRect(item.start, 35 * row + 20, item.length, 10, Qt::NoPen, Qt::blue);
            QGraphicsItem* label = items.addSimpleText(item.label);
            label->setPos(item.start, 35 * row);
            label->setFlag(QGraphicsItem::ItemIgnoresTransformations);
        }
    }
    const ScenePointer scene = timelineScene(timeline);
    const bool whole = compare(name, scene, items, 1);
    return compare(name, scene, items, 10) && whole;
}

/// The baseline has only a box for each code.
bool panTree() {
    const Value options = Value::Record{{"height", 16}, {"calls", 0}, {"fill", 0.9}, {"mix", "8:4:2:1"}};
    Session session(openGenerated(kindNamed("ovsf"), options, 1), uiOf(kindUis(), kindNamed("ovsf")));
    const ScenePointer scene = std::unique_ptr<View>(session.kindUi().views.front().create(session))->scene();
    QGraphicsScene items;
    for (const Value& code : session.scenario()["codes"].list()) {
        const double width = 1 << static_cast<int>(code["level"].number());
        items.addRect(code["index"].number() * width, 16 - code["level"].number(), width, 0.5, Qt::NoPen, Qt::blue);
    }
    bool meetsTarget = true;
    for (const double zoom : {1, 30, 300}) {
        meetsTarget = compare("code tree, height 16", scene, items, zoom) && meetsTarget;
    }
    return meetsTarget;
}

} // namespace
} // namespace swy::ui

int main(int argc, char** argv) {
    using namespace swy::ui;
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    std::puts("| scene | zoom | mean ms | worst ms | QGraphicsView, mean ms |\n|---|---:|---:|---:|---:|");
    const std::array results{panNetwork(), panTimeline("timeline, 500 rows of 40", 500),
                             panTimeline("timeline, 20 rows of 1 000", 20), panTree()};
    return std::count(results.begin(), results.end(), false) == 0 ? 0 : 1;
}
