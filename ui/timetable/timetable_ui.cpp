#include "ui/timetable/timetable_ui.h"

#include "engine/timetable/kind.h"
#include "ui/editors/timeline/timeline_view.h"
#include "ui/shell/session.h"
#include "ui/timetable/plan_timeline.h"

namespace swy::ui {
namespace {

class TimetableUi {
    Q_DECLARE_TR_FUNCTIONS(TimetableUi)

public:
    static KindUi describe() {
        return {.kind = &timetable::kind(),
                .picture = ":/icons/timetable.svg",
                .examples = {{tr("Lake valley"), tr("Three hourly lines and a single-track branch."),
                              ":/examples/lake-valley.swy"},
                             {tr("Harbour trams"), tr("Four lines every ten minutes through one tunnel."),
                              ":/examples/harbour-trams.swy"},
                             {tr("Upland region"), tr("Eight lines that meet at many junctions."),
                              ":/examples/upland-region.swy"}},
                .views = {{"timeline", tr("Timeline"), createTimeline}}};
    }

private:
    static Timeline timelineOf(const Session& session) {
        if (!session.opened().problem) {
            return {.hint = tr("The scenario has errors. The Problems list names them.")};
        }
        const Plan* plan = session.shownPlan();
        if (plan == nullptr) {
            return {.hint = tr("Press Solve (F5), and the timetable appears here.")};
        }
        if (!plan->objective || plan->solution.isNull()) {
            return {.hint = tr("There is no timetable to show. See Result and Problems.")};
        }
        const timetable::Scenario& scenario = timetable::scenarioOf(*session.opened().problem);
        return PlanTimeline::build(scenario, timetable::decode(scenario, plan->solution));
    }

    static QWidget* createTimeline(Session& session) {
        auto* view = new TimelineView;
        const auto refresh = [view, &session] { view->setTimeline(timelineOf(session)); };
        QObject::connect(&session, &Session::shownPlanChanged, view, refresh);
        QObject::connect(&session, &Session::entityRequested, view, &TimelineView::reveal);
        refresh();
        return view;
    }
};

} // namespace

KindUi timetableUi() {
    return TimetableUi::describe();
}

} // namespace swy::ui
