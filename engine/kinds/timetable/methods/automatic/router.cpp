#include "engine/kinds/timetable/methods/automatic/router.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace swy::timetable {
namespace {

constexpr std::int64_t unreached = std::numeric_limits<std::int64_t>::max();
/// The total and the loads are summed in different orders.
constexpr double loadTolerance = 1e-9;

} // namespace

Router::Router(const Scenario& scenario, std::function<bool()> shouldStop)
    : travel_(scenario.travel), shouldStop_(std::move(shouldStop)), legs_(travel_.legs.size()),
      firstSteps_(scenario.events.size() + 1), destinations_(travel_.departures.size()),
      lastLegs_(scenario.events.size()), leaving_(scenario.events.size()) {
    std::iota(legs_.begin(), legs_.end(), 0);
    std::stable_sort(legs_.begin(), legs_.end(),
                     [this](int one, int other) { return travel_.legs[one].from < travel_.legs[other].from; });
    for (const int leg : legs_) {
        steps_.push_back({travel_.legs[leg].to});
        ++firstSteps_[travel_.legs[leg].from + 1];
    }
    std::partial_sum(firstSteps_.begin(), firstSteps_.end(), firstSteps_.begin());

    for (const Demand& demand : travel_.demands) {
        if (demand.from != demand.to && demand.passengers > 0) {
            destinations_[demand.from].emplace_back(demand.to, demand.passengers);
        }
    }
}

void Router::push(std::int64_t time, int event) {
    SWY_ASSERT(time >= now_);
    buckets_[std::bit_width(static_cast<std::uint64_t>(time ^ now_))].emplace_back(time, event);
}

int Router::pop() {
    while (buckets_[0].empty()) {
        auto* const next =
            std::find_if(buckets_.begin(), buckets_.end(), [](const auto& bucket) { return !bucket.empty(); });
        if (next == buckets_.end()) {
            return -1;
        }

        // The earliest entry becomes the present, and all move to lower buckets. Overtaken ones are dropped.
        now_ = std::min_element(next->begin(), next->end())->first;
        for (const auto& [time, event] : *next) {
            if (time == times_[event]) {
                push(time, event);
            }
        }
        next->clear();
    }

    const int event = buckets_[0].back().second;
    buckets_[0].pop_back();
    return event;
}

// Whole times allow a radix heap, with which routing takes about half as long as with graph::ShortestPaths. It also
// settles equal times in another order, which decides between equally quick routes.
void Router::search(int station) {
    times_.assign(lastLegs_.size(), unreached);
    order_.clear();
    now_ = 0;
    for (const int event : travel_.departures[station]) {
        lastLegs_[event] = -1;
        times_[event] = 0;
        push(0, event);
    }

    for (int event = pop(); event >= 0; event = pop()) {
        order_.push_back(event);
        for (int index = firstSteps_[event]; index < firstSteps_[event + 1]; ++index) {
            if (const Step step = steps_[index]; now_ + step.duration < times_[step.to]) {
                lastLegs_[step.to] = legs_[index];
                times_[step.to] = now_ + step.duration;
                push(times_[step.to], step.to);
            }
        }
    }
}

void Router::setDurations(const Timetable& timetable, double realism) {
    for (std::size_t index = 0; index < legs_.size(); ++index) {
        const Leg& leg = travel_.legs[legs_[index]];
        const int wait = wrap(timetable.times[leg.to] - timetable.times[leg.from] - leg.least, leg.step);
        steps_[index].duration =
            leg.least + static_cast<int>(std::ceil(realism * wait)) + (leg.isChange ? travel_.changePenalty : 0);
    }
}

void Router::alight(int station, double& total) {
    for (const auto& [destination, passengers] : destinations_[station]) {
        const std::vector<int>& ends = travel_.arrivals[destination];
        const auto end = std::min_element(ends.begin(), ends.end(),
                                          [this](int one, int other) { return times_[one] < times_[other]; });
        if (end != ends.end() && times_[*end] < unreached) {
            total += passengers * static_cast<double>(times_[*end]);
            leaving_[*end] += passengers;
        }
    }
}

// From the last event to the first, so that each leg is loaded once for all destinations beyond it.
void Router::loadLegs() {
    for (auto event = order_.rbegin(); event != order_.rend(); ++event) {
        const double passengers = std::exchange(leaving_[*event], 0);
        const int leg = lastLegs_[*event];
        if (passengers > 0 && leg >= 0) {
            loads_[leg] += passengers;
            leaving_[travel_.legs[leg].from] += passengers;
        }
    }
}

double Router::timeOnLegs() const {
    double total = 0;
    for (std::size_t index = 0; index < legs_.size(); ++index) {
        total += loads_[legs_[index]] * steps_[index].duration;
    }
    return total;
}

double Router::route(const Timetable& timetable, double realism) {
    setDurations(timetable, realism);
    loads_.assign(legs_.size(), 0);
    double total = 0;
    for (int station = 0; station < std::ssize(destinations_); ++station) {
        if (destinations_[station].empty()) {
            continue;
        }
        if (shouldStop_()) {
            return std::numeric_limits<double>::infinity();
        }
        search(station);
        alight(station, total);
        loadLegs();
    }

    SWY_ASSERT(std::abs(timeOnLegs() - total) <= loadTolerance * total);
    return total;
}

} // namespace swy::timetable
