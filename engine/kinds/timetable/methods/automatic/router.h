#pragma once

#include "engine/kinds/timetable/plan.h"

#include <functional>

namespace swy::timetable {

/// Sends all passengers along their quickest routes, many times over.
class Router {
public:
    Router(const Scenario& scenario, std::function<bool()> shouldStop);

    /// Returns the passengers' time in steps. Waits above the least times count by the share `realism`, so that below
    /// 1, routes are taken that a better timetable would make quick. Infinite after a stop.
    double route(const Timetable& timetable, double realism = 1);
    /// Of the last call, for each leg.
    [[nodiscard]] const std::vector<double>& loads() const { return loads_; }

private:
    struct Step {
        int to = 0;
        int duration = 0;
    };

    void setDurations(const Timetable& timetable, double realism);
    /// Finds the quickest way to every event from the station's departures.
    void search(int station);
    /// After a search: puts the station's passengers at their earliest arrivals, and adds their time to `total`.
    void alight(int station, double& total);
    /// Takes them back along their routes.
    void loadLegs();
    /// The passengers' time, recomputed from the loads.
    [[nodiscard]] double timeOnLegs() const;

    void push(std::int64_t time, int event);
    /// The next event by time, or -1.
    int pop();

    const Travel& travel_;
    std::function<bool()> shouldStop_;
    /// Indices of the legs, by their first events.
    std::vector<int> legs_;
    /// The same legs, as the search needs them.
    std::vector<Step> steps_;
    /// For each event, where its steps begin.
    std::vector<int> firstSteps_;
    /// For each station, where its passengers go and how many they are.
    std::vector<std::vector<std::pair<int, double>>> destinations_;

    // For each event, of the last search. The last leg is -1 at the start.
    std::vector<std::int64_t> times_;
    std::vector<int> lastLegs_;
    /// The events that are reached, by time.
    std::vector<int> order_;
    /// A radix heap: an entry lies by the highest bit in which its time differs from `now_`.
    std::array<std::vector<std::pair<std::int64_t, int>>, 64> buckets_;
    std::int64_t now_ = 0;
    /// For each event, the passengers whose way is still to be traced back from there.
    std::vector<double> leaving_;
    std::vector<double> loads_;
};

} // namespace swy::timetable
