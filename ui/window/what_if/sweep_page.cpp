#include "engine/core/editing.h"
#include "engine/core/text.h"
#include "ui/document/session.h"
#include "ui/editors/canvas/canvas.h"
#include "ui/editors/canvas/hint_scene.h"
#include "ui/reading/wording.h"
#include "ui/window/what_if/pages.h"
#include "ui/window/what_if/study_reports.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QSplitter>
#include <QVBoxLayout>

namespace swy::ui {
namespace {

/// The controls of one variation, in a row of a grid.
class VariationRow {
    Q_DECLARE_TR_FUNCTIONS(VariationRow)

public:
    VariationRow(const Session& session, QGridLayout& grid, int row) {
        for (const Variation& variation : variables(session.kind(), session.scenario())) {
            choices_.push_back(variation);
            field_->addItem(Wording::of(variation.label), QString::fromStdString(variation.path()));
            // A single selected row can be varied by itself.
            if (const Selection& selection = session.selection();
                selection.size() == 1 && selection.front().list == variation.list) {
                choices_.emplace_back(variation).row = selection.front().id;
                field_->addItem(tr("%1, only of %2")
                                    .arg(Wording::of(variation.label),
                                         QString::fromStdString(session.titles().of(selection.front()))));
            }
        }

        if (row > 0) {
            choices_.insert(choices_.begin(), Variation{});
            field_->insertItem(0, tr("nothing else"));
            field_->setCurrentIndex(0);
            for (QWidget* widget : std::array<QWidget*, 2>{mode_, values_}) {
                widget->setEnabled(false);
                QObject::connect(field_, &QComboBox::currentIndexChanged, widget,
                                 [widget](int index) { widget->setEnabled(index > 0); });
            }
        }

        mode_->addItems({tr("set to"), tr("times"), tr("plus")});
        values_->setPlaceholderText(tr("5; 10; 20 or 10..50:5"));
        field_->setMaximumWidth(20 * field_->fontMetrics().height());
        values_->setMinimumWidth(11 * field_->fontMetrics().height());

        grid.addWidget(new QLabel(row == 0 ? tr("Vary") : tr("and")), row, 0);
        int column = 0;
        for (const auto& [widget, name, label] : {std::tuple<QWidget*, QString, QString>(field_, "field", tr("Field")),
                                                  {mode_, "mode", tr("How")},
                                                  {values_, "values", tr("Values")}}) {
            widget->setObjectName(name + QString::number(row + 1));
            widget->setAccessibleName(label);
            grid.addWidget(widget, row, ++column);
        }
    }

    /// Throws InputError.
    void addTo(std::vector<Variation>& variations) const {
        if (field_->currentIndex() >= 0 && !choices_[field_->currentIndex()].field.empty()) {
            Variation& variation = variations.emplace_back(choices_[field_->currentIndex()]);
            variation.mode = static_cast<Variation::Mode>(mode_->currentIndex());
            variation.values = parseValues(values_->text().toStdString());
        }
    }

private:
    std::vector<Variation> choices_;
    QComboBox* field_ = new QComboBox;
    QComboBox* mode_ = new QComboBox;
    QLineEdit* values_ = new QLineEdit;
};

class SweepPage final : public StudyPage {
    Q_DECLARE_TR_FUNCTIONS(SweepPage)

public:
    explicit SweepPage(Session& session)
        : StudyPage(tr("Sweep: %1").arg(session.title())),
          followed_(session), rows_{VariationRow(session, *grid_, 0), VariationRow(session, *grid_, 1)} {
        for (const MethodInfo& method : session.kind().methods) {
            method_->addItem(QString::fromStdString(method.name));
        }
        method_->setAccessibleName(tr("Method"));
        grid_->addWidget(seconds_, 0, 4);
        grid_->addWidget(method_, 1, 4);
        controls().addLayout(grid_);
        addStartButton([this] { return prepare(); });

        chart_->setScene(hintScene(tr("Choose a field and its values, and press Start. Each is solved in turn.")));
        table_->setObjectName("results");
        measure_->setObjectName("measure");
        measure_->setAccessibleName(tr("Figure in the chart"));
        measure_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        progress_->setFormat(tr("%v of %m"));

        auto* middle = new QHBoxLayout;
        middle->addWidget(measure_);
        middle->addWidget(progress_, 1);
        measure_->hide();
        progress_->hide();
        auto* results = new QSplitter(Qt::Vertical);
        results->addWidget(chart_);
        results->addWidget(table_);
        results->setSizes({3000, 2000});
        body().addLayout(middle);
        body().addWidget(results, 1);

        connect(measure_, &QComboBox::activated, this, [this] { show(); });
        connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) { open(index.row()); });
        connect(chart_, &Canvas::clicked, this, [this](const Hit& hit) {
            open(sweep_ ? SweepReport(*sweep_).pointAt(hit, measure_->currentIndex()) : 0);
        });
    }

private:
    /// A start with the same settings goes on with the points that are left.
    Work prepare() {
        std::vector<Variation> variations;
        for (const VariationRow& row : rows_) {
            row.addTo(variations);
        }
        const OpenedDocument& opened = followed_.current();
        Sweep fresh(*opened.kind, opened.document, std::move(variations));
        const std::pair settings(method_->currentText().toStdString(), seconds_->value());

        std::map<std::string, std::optional<Attempt>> finished;
        if (sweep_ && settings == settings_ &&
            sameInSubstance(sweep_->source.scenario, fresh.source.scenario, opened.kind->scenarioFields)) {
            for (const SweepPoint& point : sweep_->points) {
                finished.emplace(sweep_->nameOf(point), point.outcome);
            }
        }
        for (SweepPoint& point : fresh.points) {
            point.outcome = finished[fresh.nameOf(point)];
        }
        settings_ = settings;
        sweep_ = fresh;
        show();

        const SolveOptions options = readSolveOptions(Value::Record{{"time-limit", settings.second}}, Value::Record{});
        return [this, fresh, options, method = settings.first](const std::function<bool()>& shouldStop) {
            for (std::size_t index = 0; index < fresh.points.size() && !shouldStop(); ++index) {
                if (!fresh.points[index].outcome) {
                    post([this, index, outcome = fresh.solve(fresh.points[index], method, options, shouldStop)] {
                        take(index, outcome);
                    });
                }
            }
        };
    }

    void take(std::size_t index, const Attempt& outcome) {
        if (sweep_ && !outcome.wasStopped) {
            sweep_->points[index].outcome = outcome;
            show();
        }
    }

    void show() {
        if (!sweep_) {
            return;
        }
        const SweepReport report(*sweep_);
        const QString measure = measure_->currentText();
        measure_->clear();
        measure_->addItems(report.measures());
        measure_->setCurrentText(measure);
        progress_->setMaximum(static_cast<int>(sweep_->points.size()));
        progress_->setValue(
            static_cast<int>(std::count_if(sweep_->points.begin(), sweep_->points.end(),
                                           [](const SweepPoint& point) { return point.outcome.has_value(); })));
        measure_->show();
        progress_->show();
        table_->setTable(report.table());
        chart_->setScene(report.chart(measure_->currentIndex()));
        setStatus(tr("Click a point to open its plan."));
    }

    void open(std::size_t point) {
        if (sweep_) {
            const Document document = sweep_->documentOf(sweep_->points.at(point));
            OpenedDocument opened = openNew(*sweep_->kind, document.scenario);
            opened.document = document;
            emit documentMade(opened);
        }
    }

    [[nodiscard]] Report report() const override {
        return sweep_ ? SweepReport(*sweep_).report(measure_->currentIndex())
                      : throw InputError(msg("Press Start first."));
    }

    FollowedDocument followed_;
    QGridLayout* grid_ = new QGridLayout;
    std::array<VariationRow, 2> rows_;
    std::optional<Sweep> sweep_;
    /// The method and the seconds of `sweep_`.
    std::pair<std::string, double> settings_;
    QComboBox* method_ = new QComboBox;
    QComboBox* measure_ = new QComboBox;
    QDoubleSpinBox* seconds_ = newSecondsBox();
    QProgressBar* progress_ = new QProgressBar;
    Canvas* chart_ = newCanvas();
    ResultTable* table_ = new ResultTable;
};

} // namespace

StudyPage* createSweepPage(Session& session) {
    return new SweepPage(session);
}

} // namespace swy::ui
