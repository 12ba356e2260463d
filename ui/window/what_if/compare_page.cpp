#include "ui/editors/canvas/canvas.h"
#include "ui/editors/canvas/hint_scene.h"
#include "ui/editors/canvas/marked_scene.h"
#include "ui/reading/wording.h"
#include "ui/window/what_if/comparison.h"
#include "ui/window/what_if/pages.h"

#include <QComboBox>
#include <QLabel>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

namespace swy::ui {
namespace {

class ComparePage final : public StudyPage {
    Q_DECLARE_TR_FUNCTIONS(ComparePage)

public:
    ComparePage(std::function<std::vector<Session*>()> sessions, Session& first, Session& second)
        : StudyPage(tr("Compare")), sessions_(std::move(sessions)), kindUi_(first.kindUi()) {
        const int other = first.selectedPlan() > 0 ? first.selectedPlan() - 1 : 1;
        sides_[0].choice = {&first,
                            &first == &second && other < std::ssize(first.document().plans) ? other : shownPlan};
        sides_[1].choice = {&second, shownPlan};

        auto* pictures = new QSplitter;
        for (Side& side : sides_) {
            pictures->addWidget(createSide(side, &side == sides_.data() ? tr("A") : tr("B")));
        }

        for (const ViewInfo& view : kindUi_.views) {
            view_->addItem(view.label);
        }
        view_->setAccessibleName(tr("View"));
        view_->setCurrentIndex(kindUi_.firstView(second.shown()));
        connect(view_, &QComboBox::activated, this, [this] { showPictures(true); });
        controls().addWidget(view_);

        figures_->setObjectName("figures");
        for (ResultTable* table : {ofScenario_, ofPlan_}) {
            changes_->addTab(table, {});
            connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                    [this, table](const QModelIndex& index) { reveal(*table, index.row()); });
        }
        ofScenario_->setObjectName("scenarioChanges");
        ofPlan_->setObjectName("planChanges");
        changes_->setDocumentMode(true);

        auto* tables = new QSplitter;
        tables->addWidget(figures_);
        tables->addWidget(changes_);
        auto* all = new QSplitter(Qt::Vertical);
        all->addWidget(pictures);
        all->addWidget(tables);
        all->setSizes({3000, 2000});
        pictures->setSizes({1000, 1000});
        tables->setSizes({1000, 1000});
        body().addWidget(all, 1);
    }

private:
    /// Whichever plan its document shows.
    static constexpr int shownPlan = -1;

    struct Choice {
        QPointer<Session> session;
        int plan = shownPlan;
    };

    struct Side {
        Choice choice;
        QComboBox* chooser = new QComboBox;
        Canvas* canvas = nullptr;
        /// So that nothing here touches the document.
        std::unique_ptr<Session> copy;
    };

    QWidget* createSide(Side& side, const QString& letter) {
        auto* widget = new QWidget;
        auto* layout = new QGridLayout(widget);
        layout->setContentsMargins({});
        layout->addWidget(new QLabel("<b>" + letter + "</b>"), 0, 0);
        layout->addWidget(side.chooser, 0, 1);
        layout->addWidget(side.canvas = newCanvas(), 1, 0, 1, 2);
        layout->setColumnStretch(1, 1);
        side.chooser->setAccessibleName(letter);
        side.chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(side.chooser, &QComboBox::activated, this, [this, &side](int index) {
            side.choice = choices_.at(index);
            compare();
        });
        return widget;
    }

    void showEvent(QShowEvent* /*event*/) override {
        choices_.clear();
        QStringList labels;
        for (Session* session : sessions_()) {
            for (int plan = shownPlan; plan < std::ssize(session->document().plans) && &session->kindUi() == &kindUi_;
                 ++plan) {
                choices_.push_back({session, plan});
                labels << (plan == shownPlan ? tr("%1, as it is shown").arg(session->title())
                                             : tr("%1, plan “%2”")
                                                   .arg(session->title(),
                                                        QString::fromStdString(session->document().plans[plan].name)));
            }
        }
        for (Side& side : sides_) {
            const auto chosen = std::find_if(choices_.begin(), choices_.end(), [&side](const Choice& choice) {
                return choice.session == side.choice.session && choice.plan == side.choice.plan;
            });
            side.chooser->clear();
            side.chooser->addItems(labels);
            side.chooser->setCurrentIndex(chosen != choices_.end() ? static_cast<int>(chosen - choices_.begin()) : -1);
        }
        compare();
    }

    /// A side whose document has been closed stays as it was.
    static void copy(Side& side, const KindUi& kindUi) {
        if (const Session* session = side.choice.session) {
            OpenedDocument opened = session->opened();
            const Plan* plan = side.choice.plan >= 0 && side.choice.plan < std::ssize(opened.document.plans)
                                   ? &session->document().plans[side.choice.plan]
                                   : session->shownPlan();
            opened.document.plans = plan != nullptr ? std::vector{*plan} : std::vector<Plan>{};
            opened.document.name = session->title().toStdString();
            side.copy = std::make_unique<Session>(std::move(opened), kindUi);
        }
    }

    void compare() {
        comparison_.reset();
        for (Side& side : sides_) {
            copy(side, kindUi_);
        }
        const auto isValid = [](const Side& side) { return side.copy && side.copy->opened().problem; };
        if (isValid(sides_[0]) && isValid(sides_[1])) {
            comparison_.emplace(*sides_[0].copy, *sides_[1].copy);
        }
        figures_->setTable(comparison_ ? comparison_->figures() : Report::Table{});
        ofScenario_->setTable(comparison_ ? comparison_->scenarioTable() : Report::Table{});
        ofPlan_->setTable(comparison_ ? comparison_->planTable() : Report::Table{});
        changes_->setTabText(0, tr("Changes in the scenario (%1)").arg(ofScenario_->model()->rowCount()));
        changes_->setTabText(1, tr("Changes in the plan (%1)").arg(ofPlan_->model()->rowCount()));
        changes_->setCurrentIndex(ofScenario_->model()->rowCount() > 0 ? 0 : 1);
        showPictures(false);
    }

    void showPictures(bool fits) {
        setStatus(tr("What has changed is marked. Click a change to see it alone."));
        for (const int index : {0, 1}) {
            scenes_[index] = comparison_ ? comparison_->sceneOf(index, view_->currentIndex())
                                         : hintScene(tr("Choose two scenarios without errors."));
            sides_[index].canvas->setScene(
                markedScene(scenes_[index], comparison_ ? comparison_->changedEntities() : std::set<EntityRef>{}));
            if (fits) {
                sides_[index].canvas->fit();
            }
        }
    }

    void reveal(const ResultTable& table, int row) {
        if (comparison_ && row >= 0) {
            const EntityRef& entity =
                (&table == ofPlan_ ? comparison_->planChanges() : comparison_->scenarioChanges())[row].entity;
            for (const int index : {0, 1}) {
                sides_[index].canvas->setScene(markedScene(scenes_[index], {entity}));
                sides_[index].canvas->reveal({entity});
            }
        }
    }

    [[nodiscard]] Report report() const override {
        return comparison_ ? comparison_->report() : throw InputError(msg("Choose two scenarios without errors."));
    }

    std::function<std::vector<Session*>()> sessions_;
    const KindUi& kindUi_;
    std::vector<Choice> choices_;
    std::array<Side, 2> sides_;
    std::array<ScenePointer, 2> scenes_;
    std::optional<Comparison> comparison_;
    QComboBox* view_ = new QComboBox;
    QTabWidget* changes_ = new QTabWidget;
    ResultTable* figures_ = new ResultTable;
    ResultTable* ofScenario_ = new ResultTable;
    ResultTable* ofPlan_ = new ResultTable;
};

} // namespace

StudyPage* createComparePage(std::function<std::vector<Session*>()> sessions, Session& first, Session& second) {
    return new ComparePage(std::move(sessions), first, second);
}

} // namespace swy::ui
