#include "ui/kinds/rotation/shown_rotations.h"

#include "engine/kinds/rotation/kind.h"
#include "ui/editors/canvas/look.h"
#include "ui/reading/wording.h"

namespace swy::ui {

using namespace rotation;

ShownRotations::Pointer ShownRotations::of(const ShownDocument& document, Pointer last) {
    const Plan* plan = document.plan();
    if (plan == nullptr || !plan->objective || plan->solution.isNull()) {
        return nullptr;
    }
    if (last && last->problem_ == document.problem() && last->solution_ == plan->solution) {
        return last;
    }

    auto shown = std::make_shared<ShownRotations>();
    shown->problem_ = document.problem();
    shown->solution_ = plan->solution;
    try {
        shown->rotations_ = decode(shown->scenario(), plan->solution);
        shown->assessment_ = assess(shown->scenario(), shown->rotations_);
        shown->roster_ = rosterOf(shown->scenario(), shown->rotations_, shown->assessment_);
    } catch (const InputError&) {
        return nullptr;
    }

    shown->dutiesOfConnections_.resize(shown->rotations_.connections.size());
    for (int duty = 0; duty < std::ssize(shown->duties()); ++duty) {
        for (const Activity& activity : shown->duties()[duty].activities) {
            if (activity.type == Activity::Type::Trip) {
                shown->dutiesOfConnections_[activity.connection] = duty;
            }
        }
    }
    for (const TurnLock& lock : shown->scenario().turnLocks) {
        if (lock.isForced) {
            shown->locked_.emplace(lock.from, lock.to);
        }
    }
    return shown->duties().empty() ? nullptr : shown;
}

QString ShownRotations::hintFor(const ShownDocument& document) {
    if (!document.problem()) {
        return Wording::scenarioHasErrors();
    }
    if (document.rows("trips").empty()) {
        return tr("Draw stations and trips in the Network view, or open a GTFS feed.");
    }
    const Plan* plan = document.plan();
    return plan != nullptr && plan->isOutdated ? tr("The plan no longer covers the trips. Solve again.")
                                               : tr("Press Solve to see what each vehicle does.");
}

const Scenario& ShownRotations::scenario() const {
    return scenarioOf(*problem_);
}

QString ShownRotations::dutyName(int duty) const {
    return QString("%1 %2")
        .arg(QString::fromStdString(scenario().fleets[duties()[duty].fleet].name))
        .arg(duties()[duty].number);
}

QString ShownRotations::timeText(int minutes) const {
    const int time = wrapped(minutes, scenario().period);
    return scenario().period <= minutesPerDay ? QString::fromStdString(formatTimeOfDay(time))
                                              : Wording::of(weekTime(time));
}

QString ShownRotations::compositionText(int trip) const {
    QStringList vehicles;
    for (const auto& [fleet, orientation] : rotations_.compositions[trip]) {
        const QString name = QString::fromStdString(scenario().fleets[fleet].name);
        const QString turned = orientation == Orientation::Tick ? tr("%1 tick") : tr("%1 tack");
        vehicles.append(orientation == Orientation::Neither ? name : turned.arg(name));
    }
    return vehicles.join(" + ");
}

QString ShownRotations::title(const Activity& activity) const {
    switch (activity.type) {
    case Activity::Type::EmptyRun: return tr("Empty run");
    case Activity::Type::Maintenance: return tr("Maintenance");
    case Activity::Type::Turnaround: return tr("Turnaround");
    case Activity::Type::Trip: break;
    }
    return trainName(tripOf(activity));
}

QString ShownRotations::stepsText(int connection) const {
    QStringList parts;
    for (const swy::rotation::Step& step : rotations_.connections[connection].steps) {
        if (step.type == rotation::Step::Type::EmptyRun) {
            parts.append(tr("empty to %1").arg(stationName(scenario().emptyRuns[step.run].to)));
        } else {
            parts.append(step.type == rotation::Step::Type::Maintenance ? tr("maintenance") : tr("turnaround"));
        }
    }
    if (!assessment_.turns[connection].isUnit) {
        parts.append(tr("coupling"));
    }
    return parts.join(", ");
}

QString ShownRotations::describe(const Activity& activity) const {
    QStringList lines{title(activity), tr("%1 %2 → %3 %4")
                                           .arg(stationName(activity.from), timeText(activity.start),
                                                stationName(activity.to), timeText(activity.start + activity.minutes))};
    if (activity.km > 0) {
        lines.append(tr("%1 km").arg(Wording::of(activity.km)));
    }
    if (activity.type == Activity::Type::Trip) {
        const Connection& connection = connectionOf(activity);
        const Assessment::Turn& turn = assessment_.turns[activity.connection];
        lines.append(tr("position %1 of %2").arg(connection.fromPosition + 1).arg(compositionText(connection.from)));
        lines.append(tr("then %1 after %2 min, of which %3 are needed")
                         .arg(trainName(scenario().trips[connection.to]))
                         .arg(turn.minutes)
                         .arg(turn.neededMinutes));
        lines.append(stepsText(activity.connection));
    }
    lines.removeAll({});
    return lines.join('\n');
}

QColor fleetColour(int fleet) {
    // Without the colours of empty runs and maintenance.
    constexpr std::array series{0, 3, 4, 5, 7, 8, 6, 10};
    return seriesColour(series[fleet % series.size()]);
}

} // namespace swy::ui
