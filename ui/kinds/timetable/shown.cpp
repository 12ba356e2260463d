#include "ui/kinds/timetable/shown.h"

#include "engine/kinds/timetable/adjust.h"
#include "engine/kinds/timetable/kind.h"
#include "ui/panels/views/plan_drag.h"
#include "ui/reading/wording.h"

#include <QLocale>
#include <numeric>

namespace swy::ui {
namespace {

constexpr int minutesPerHour = 60;

QString paddedMinutes(double minutes) {
    return (minutes < 10 ? "0" : "") + QLocale().toString(std::round(minutes * 100) / 100, 'g', 4);
}

} // namespace

Shown::Shown(const ShownDocument& document)
    : problem_(document.problem()),
      isImpossible_(document.plan() != nullptr && document.plan()->status == Status::Infeasible) {
    if (const Plan* plan = document.plan(); plan != nullptr && !plan->solution.isNull()) {
        timetable_ = std::make_shared<const timetable::Timetable>(timetable::adapt(scenario(), plan->solution));
    }
}

const timetable::Scenario& Shown::scenario() const {
    return timetable::scenarioOf(*problem_);
}

CheckedRows Shown::rows(std::string_view list) const {
    return CheckedRecord(scenario().source, timetable::scenarioFields()).rows(list);
}

std::optional<QString> Shown::obstacle(bool needsLines) const {
    if (!hasScenario()) {
        return Wording::scenarioHasErrors();
    }
    if (scenario().events.empty()) {
        return tr("Draw stations and a line in the network graphic first.");
    }
    if (needsLines && derived().trips.empty()) {
        return tr("This view is for lines, and the scenario has events only. See the timeline.");
    }
    if (isImpossible_) {
        return tr("No timetable keeps every rule. The Problems list says why.");
    }
    return hasTimetable() ? std::nullopt : std::optional(tr("Press Solve (F5), and the timetable appears here."));
}

QString Shown::minuteText(int time, int cycle) const {
    const int within = timetable::wrap(time, cycle);
    return railway().minutes(cycle) > minutesPerHour ? clockText(within) : paddedMinutes(railway().minutes(within));
}

QString Shown::clockText(int time) const {
    const int hour = minutesPerHour * railway().stepsPerMinute;
    return QString::number(time / hour) + ":" + paddedMinutes(railway().minutes(time % hour));
}

int Shown::cycleOf(const std::vector<int>& lines) const {
    int cycle = 1;
    for (const int line : lines) {
        cycle = std::lcm(cycle, railway().lines[line].every);
    }
    const int hour = minutesPerHour * railway().stepsPerMinute;
    return hour % cycle == 0 && scenario().period % hour == 0 ? hour : cycle;
}

QColor Shown::colourOf(int line) const {
    return lineColour(rows("lines")[line], line);
}

QColor lineColour(const CheckedRecord& line, int index) {
    const QColor chosen(QString::fromStdString(line["colour"].text()));
    return chosen.isValid() ? chosen : seriesColour(index);
}

std::unique_ptr<Drag> shiftDrag(Session& session, std::vector<int> events, bool isLocked, QPointF start,
                                double sceneUnit) {
    if (session.isSolving() || isLocked) {
        emit session.refused(isLocked ? Shown::tr("This train is locked. Unlock it to move it.")
                                      : Shown::tr("Stop the solve to move a train."));
        return nullptr;
    }
    return std::make_unique<PlanDrag>(
        session, Shown::tr("Shift train"),
        [shown = Shown(session.shown()), events = std::move(events), start, sceneUnit](QPointF point) {
            const int shift = qRound((point.x() - start.x()) * sceneUnit) % shown.scenario().period;
            return shift == 0 ? Value()
                              : encode(shown.scenario(), shifted(shown.scenario(), shown.timetable(), events, shift));
        });
}

} // namespace swy::ui
