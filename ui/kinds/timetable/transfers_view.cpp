#include "engine/kinds/timetable/railway/figures.h"
#include "ui/editors/canvas/hint_scene.h"
#include "ui/editors/timeline/timeline.h"
#include "ui/kinds/timetable/station_board.h"
#include "ui/kinds/timetable/views.h"
#include "ui/reading/wording.h"

namespace swy::ui {
namespace {

using namespace timetable;

class TransfersView final : public View {
    Q_DECLARE_TR_FUNCTIONS(TransfersView)

public:
    explicit TransfersView(Session& session) : View(session) {
        setSelectHint(tr("Select a transfer to change its passengers, or to require it with a longest time."));
    }

private:
    [[nodiscard]] ScenePointer buildScene() override {
        const Shown shown(session().shown());
        if (const auto obstacle = shown.obstacle(true); obstacle || shown.railway().transfers.empty()) {
            return hintScene(obstacle.value_or(
                tr("There are no transfers yet. Use Plan ▸ Add likely transfers, or draw them on the station clock.")));
        }
        const Railway& railway = shown.railway();
        Timeline chart{.axis = {1, tr("Passenger-minutes lost in a period"), TimeAxis::Ticks::Decimal},
                       .styles = {{tr("Transfer"), Timeline::Shape::Bar, seriesColour(0)},
                                  {tr("Required connection"), Timeline::Shape::HatchedBar, seriesColour(4)}},
                       .labelPlace = Timeline::LabelPlace::After};
        for (const int index : rankedTransfers(shown)) {
            const Transfer& transfer = railway.transfers[index];
            const EntityRef entity{"transfers", transfer.id};
            const int wait = waitOf(shown.derived().rules[shown.derived().transferRules[index]], shown.scenario(),
                                    shown.timetable());
            const double loss = lossAtTransfer(shown.scenario(), shown.timetable(), index);
            const QString label =
                tr("%1 × %2 min extra")
                    .arg(Wording::of(transfer.passengers), Wording::of(railway.minutes(wait - transfer.least)));
            chart.rows.push_back({.label = transferTitle(shown, index),
                                  .entity = entity,
                                  .items = {{0, 0, loss, transfer.longest ? 1 : 0, label, entity}}});
            chart.axis.length = std::max(chart.axis.length, 1.5 * loss);
        }
        return timelineScene(std::move(chart));
    }
};

} // namespace

View* createTransfersView(Session& session) {
    return new TransfersView(session);
}

} // namespace swy::ui
