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

    void search(int station);
    void push(std::int64_t time, int event);
    /// The next event by time, or -1.
    int pop();

    const Travel& travel_;
    std::function<bool()> shouldStop_;
    /// By their first events.
    std::vector<int> legs_;
    std::vector<Step> steps_;
    std::vector<int> firstSteps_;
    std::vector<std::vector<std::pair<int, double>>> destinations_;

    std::vector<std::int64_t> times_;
    std::vector<int> lastLegs_;
    /// The events that are reached, by time.
    std::vector<int> order_;
    /// A radix heap: an entry lies by the highest bit in which its time differs from `now_`.
    std::array<std::vector<std::pair<std::int64_t, int>>, 64> buckets_;
    std::int64_t now_ = 0;
    std::vector<double> leaving_;
    std::vector<double> loads_;
};

} // namespace swy::timetable
