#include "ui/charts/progress_plot.h"

#include <QLabel>
#include <QStackedLayout>
#include <qcustomplot.h>

namespace swy::ui {
namespace {

/// Writes large costs with the locale's thousands marks, which QCustomPlot leaves out.
class GroupedTicker final : public QCPAxisTicker {
protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return QLocale().toString(tick, 'g', 12);
    }
};

void extend(QCPGraph* graph, double seconds, std::optional<double> value) {
    if (!value) {
        return;
    }
    // A level stretch needs only its two ends, however long the solve runs.
    QCPGraphDataContainer& points = *graph->data();
    if (points.size() >= 2 && (points.end() - 1)->value == *value && (points.end() - 2)->value == *value) {
        (points.end() - 1)->key = seconds;
    } else {
        graph->addData(seconds, *value);
    }
}

} // namespace

ProgressPlot::ProgressPlot(const QString& costLabel) : pages_(new QStackedLayout(this)), plot_(new QCustomPlot) {
    auto* hint = new QLabel(tr("Press Solve to see the cost fall and the bound rise."));
    hint->setAlignment(Qt::AlignCenter);
    hint->setEnabled(false);
    pages_->addWidget(hint);
    pages_->addWidget(plot_);

    QCPGraph* cost = plot_->addGraph();
    cost->setName(costLabel);
    cost->setPen(QPen(QColor(0x2B, 0x83, 0xC4), 2));
    cost->setScatterStyle({QCPScatterStyle::ssDisc, 5});
    QCPGraph* bound = plot_->addGraph();
    bound->setName(tr("Proven bound"));
    bound->setPen(QPen(QColor(0xE6, 0x9F, 0x00), 2, Qt::DashLine));
    for (QCPGraph* graph : {cost, bound}) {
        graph->setLineStyle(QCPGraph::lsStepLeft);
    }
    plot_->xAxis->setLabel(tr("Seconds"));
    plot_->yAxis->setTicker(QSharedPointer<GroupedTicker>::create());
    plot_->yAxis->ticker()->setTickCount(4);
    plot_->legend->setVisible(true);
    plot_->legend->setBorderPen(Qt::NoPen);
    plot_->legend->setBrush(Qt::NoBrush);
    auto* side = new QCPLayoutGrid;
    plot_->plotLayout()->addElement(0, 1, side);
    side->addElement(0, 0, plot_->legend);
    side->addElement(1, 0, new QCPLayoutElement(plot_));
    side->setRowStretchFactor(0, 0.001);
    plot_->plotLayout()->setColumnStretchFactor(1, 0.001);
    applyPalette();
}

void ProgressPlot::clear() {
    plot_->graph(0)->data()->clear();
    plot_->graph(1)->data()->clear();
}

void ProgressPlot::addSample(double seconds, std::optional<double> cost, std::optional<double> bound) {
    extend(plot_->graph(0), seconds, cost);
    extend(plot_->graph(1), seconds, bound);
    plot_->xAxis->setRange(0, std::max(0.1, seconds * 1.02));
    plot_->yAxis->rescale();
    plot_->yAxis->scaleRange(1.2);
    plot_->yAxis->setRangeLower(std::max(0.0, plot_->yAxis->range().lower));
    pages_->setCurrentWidget(plot_);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ProgressPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPalette();
    }
    QWidget::changeEvent(event);
}

void ProgressPlot::applyPalette() {
    const QColor ink = palette().text().color();
    QColor faint = ink;
    faint.setAlpha(40);
    plot_->setBackground(palette().base());
    plot_->legend->setTextColor(ink);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setBasePen(ink);
        axis->setTickPen(ink);
        axis->setSubTicks(false);
        axis->setTickLabelColor(ink);
        axis->setLabelColor(ink);
        axis->grid()->setPen(faint);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace swy::ui
