#pragma once

#include "engine/kinds/rotation/check.h"
#include "engine/kinds/rotation/methods/shared/catalogue.h"

#include <algorithm>
#include <limits>

namespace swy::rotation {

/// Tries all compositions, all connections and up to `mostSteps` steps for each, and lets the checker judge.
class BruteForce {
public:
    BruteForce(const Scenario& scenario, std::size_t mostSteps,
               std::int64_t mostPlans = std::numeric_limits<std::int64_t>::max())
        : scenario_(scenario), catalogue_(scenario), mostSteps_(mostSteps), plansLeft_(mostPlans) {
        compose();
    }

    /// Infinite if none of the plans tried is valid.
    [[nodiscard]] double best() const { return best_; }
    [[nodiscard]] bool hasTriedAll() const { return plansLeft_ > 0; }

private:
    void compose() {
        const auto trip = static_cast<int>(plan_.compositions.size());
        if (plansLeft_ <= 0) {
            return;
        }
        if (trip == std::ssize(scenario_.trips)) {
            connect();
            return;
        }
        for (const int composition : catalogue_.menuOf(trip).compositions) {
            plan_.compositions.push_back(catalogue_.compositions()[composition].vehicles);
            compose();
            plan_.compositions.pop_back();
        }
    }

    void connect() {
        std::vector<std::pair<int, int>> seats;
        for (int trip = 0; trip < std::ssize(scenario_.trips); ++trip) {
            for (int position = 0; position < std::ssize(plan_.compositions[trip]); ++position) {
                seats.emplace_back(trip, position);
            }
        }
        std::vector<std::pair<int, int>> targets = seats;
        do {
            plan_.connections.clear();
            for (std::size_t index = 0; index < seats.size(); ++index) {
                plan_.connections.push_back(
                    {seats[index].first, seats[index].second, targets[index].first, targets[index].second});
            }
            if (std::all_of(plan_.connections.begin(), plan_.connections.end(),
                            [this](const Connection& one) { return before(one).fleet == after(one).fleet; })) {
                begin(0);
            }
        } while (plansLeft_ > 0 && std::next_permutation(targets.begin(), targets.end()));
    }

    [[nodiscard]] const Vehicle& before(const Connection& one) const {
        return plan_.compositions[one.from][one.fromPosition];
    }
    [[nodiscard]] const Vehicle& after(const Connection& one) const {
        return plan_.compositions[one.to][one.toPosition];
    }

    void begin(std::size_t index) {
        if (index < plan_.connections.size()) {
            const Trip& trip = scenario_.trips[plan_.connections[index].from];
            walk(index, trip.to, trip.toSide, trip.reverses);
            return;
        }
        --plansLeft_;
        if (const Verdict verdict = check(scenario_, plan_); verdict.isValid()) {
            best_ = std::min(best_, verdict.objective.value_or(best_));
        }
    }

    void walk(std::size_t index, int here, Side entered, bool flips) {
        Connection& connection = plan_.connections[index];
        const Trip& next = scenario_.trips[connection.to];
        if (here == next.from && (before(connection).orientation == Orientation::Neither ||
                                  (before(connection) != after(connection)) == (flips != (next.fromSide == entered)))) {
            begin(index + 1);
        }
        const auto take = [&](Step step, int to, Side side, bool flipsToo) {
            if (connection.steps.size() < mostSteps_ && plansLeft_ > 0) {
                connection.steps.push_back(step);
                walk(index, to, side, flips != flipsToo);
                connection.steps.pop_back();
            }
        };
        for (int number = 0; number < std::ssize(scenario_.emptyRuns); ++number) {
            if (const Movement& run = scenario_.emptyRuns[number]; run.from == here) {
                take({Step::Type::EmptyRun, number}, run.to, run.toSide, (run.fromSide == entered) != run.reverses);
            }
        }
        if (scenario_.stations[here].turnaroundMinutes) {
            take({Step::Type::Turnaround}, here, entered, true);
        }
        const auto& rule = scenario_.fleets[before(connection).fleet].maintenance;
        if (rule && std::ranges::count(rule->stations, here) > 0) {
            take({Step::Type::Maintenance}, here, entered, false);
        }
    }

    const Scenario& scenario_;
    Catalogue catalogue_;
    std::size_t mostSteps_;
    std::int64_t plansLeft_;
    Rotations plan_;
    double best_ = std::numeric_limits<double>::infinity();
};

} // namespace swy::rotation
