#pragma once

#include "ui/editors/timeline/timeline.h"
#include "ui/kinds/timetable/chains.h"
#include "ui/kinds/timetable/shown.h"

namespace swy::ui {

/// A timetable as a timeline: a row for each of findChains, which wraps into a new lane at the end of the period. An
/// item's key is twice the position of its event in the chain, plus one for the activity that follows that event.
class PlanTimeline {
    Q_DECLARE_TR_FUNCTIONS(PlanTimeline)

public:
    [[nodiscard]] static Timeline build(const Shown& shown);

private:
    explicit PlanTimeline(Shown shown);

    [[nodiscard]] Timeline::Row rowOf(const Chain& chain) const;
    void addActivity(Timeline::Row& row, int index, Timeline::Item item, std::int64_t& clock) const;
    void addEvent(Timeline::Row& row, int index, Timeline::Item item, std::int64_t clock) const;
    void addWrapped(Timeline::Row& row, Timeline::Item item, std::int64_t start, std::int64_t length) const;
    [[nodiscard]] QString describeActivity(int index) const;
    [[nodiscard]] QString describeEvent(int index) const;

    Shown shown_;
    const timetable::Scenario& scenario_;
    const timetable::Timetable& plan_;
    std::vector<Chain> chains_;
    /// For each event, the activities that end at it and are in no chain: transfers, headways and turns.
    std::vector<std::vector<int>> linksInto_;
};

} // namespace swy::ui
