#pragma once

#include "engine/timetable/plan.h"
#include "ui/editors/timeline/timeline.h"

#include <QCoreApplication>

namespace swy::ui {

/// A timetable as a timeline: a row for each chain of events, which wraps into a new lane at the end of the period.
class PlanTimeline {
    Q_DECLARE_TR_FUNCTIONS(PlanTimeline)

public:
    /// `scenario` must outlive the result.
    [[nodiscard]] static Timeline build(const timetable::Scenario& scenario, const timetable::Timetable& plan);

private:
    PlanTimeline(const timetable::Scenario& scenario, timetable::Timetable plan);

    void addActivity(Timeline::Row& row, int index, std::int64_t& clock) const;
    void addEvent(Timeline::Row& row, int index, std::int64_t clock) const;
    void addWrapped(Timeline::Row& row, Timeline::Item item, std::int64_t start, std::int64_t length) const;
    [[nodiscard]] QString describeActivity(int index) const;
    [[nodiscard]] QString describeEvent(int index) const;

    const timetable::Scenario& scenario_;
    timetable::Timetable plan_;
    /// For each event, the activities that end at it and are in no chain: transfers, headways and turns.
    std::vector<std::vector<int>> linksInto_;
};

} // namespace swy::ui
