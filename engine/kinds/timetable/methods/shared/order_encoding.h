#pragma once

#include "engine/kinds/timetable/plan.h"

#include <cadical.hpp>
#include <functional>

namespace swy::timetable {

/// A bound or a fixed time: the time from event `from`, or from 0 without one, to event `to`. In a mirror, the two
/// times add up to `lower`.
struct Requirement {
    std::optional<int> from;
    int to = 0;
    int lower = 0;
    int span = 0;
    /// The requirements of a group are switched on and off together.
    int group = 0;
    bool isMirror = false;
};

/// All that restricts the scenario. Group numbers run through its rules, then its activities, then its events.
[[nodiscard]] std::vector<Requirement> requirementsOf(const Scenario& scenario);

/// Whether the formula, which grows with the period, is small enough to build.
[[nodiscard]] bool fitsSat(const Scenario& scenario);
/// Throws InputError unless it is.
void requireFitsSat(const Scenario& scenario);

enum class Satisfiability { Yes, No, Unknown };

/// Requirements as a SAT formula with a variable "the event is at or before k" for each event and time. Each clause
/// rules out a rectangle of the times of two events, so the formula's models are exactly the valid timetables.
class OrderEncoding final : CaDiCaL::Terminator {
public:
    /// Unless `isSwitchable`, all requirements always hold, which is faster.
    OrderEncoding(const Scenario& scenario, const std::vector<Requirement>& requirements, bool isSwitchable,
                  std::function<bool()> shouldStop);
    ~OrderEncoding() override { solver_.disconnect_terminator(); }

    /// `active` lists the groups that hold in a switchable encoding. A negative limit is none.
    Satisfiability solve(const std::vector<int>& active = {}, int conflictLimit = -1);

    /// After Yes.
    [[nodiscard]] Timetable timetable();
    /// After No: those of `active` that the proof used.
    [[nodiscard]] std::vector<int> core(std::vector<int> active);

private:
    bool terminate() override { return shouldStop_(); }

    /// Gives the event its variables, unless it has them.
    void declare(int event);
    void encode(const Requirement& requirement, int selector);
    void encodeMirror(const Requirement& mirror, int selector);
    /// Rules out that `from` lies in `fromTimes` while `to` lies in `toTimes`.
    void forbid(const Requirement& requirement, int selector, Duration fromTimes, Duration toTimes);
    /// Adds to the open clause that `event` is not within `times`.
    void addOutside(int event, Duration times);

    int period_;
    std::function<bool()> shouldStop_;
    CaDiCaL::Solver solver_;
    /// 0 for an event that no requirement names. Group g has the selector g + 1.
    std::vector<int> firstVariable_;
    int variableCount_ = 0;
    /// False if a stop cut the encoding short; a model would then prove nothing.
    bool isComplete_ = false;
};

} // namespace swy::timetable
