#pragma once

#include "engine/timetable/plan.h"

#include <cadical.hpp>
#include <functional>

namespace swy::timetable {

/// A bound or a fixed time: the time from event `from`, or from 0 without one, to event `to`.
struct Requirement {
    std::optional<int> from;
    int to = 0;
    int lower = 0;
    int span = 0;
    /// The activity that it stands for; none for a fixed time.
    std::optional<int> activity;
};

enum class Satisfiability { Yes, No, Unknown };

/// Requirements as a SAT formula with a variable "the event is at or before k" for each event and time.
class OrderEncoding final : CaDiCaL::Terminator {
public:
    /// Unless `isSwitchable`, all requirements always hold, which is faster.
    OrderEncoding(const Scenario& scenario, const std::vector<Requirement>& requirements, bool isSwitchable,
                  std::function<bool()> shouldStop);
    ~OrderEncoding() override { solver_.disconnect_terminator(); }

    /// `active` lists the requirements that hold in a switchable encoding. A negative limit is none.
    Satisfiability solve(const std::vector<int>& active = {}, int conflictLimit = -1);

    /// After Yes.
    [[nodiscard]] Timetable timetable();
    /// After No: those of `active` that the proof used.
    [[nodiscard]] std::vector<int> core(std::vector<int> active);

private:
    bool terminate() override { return shouldStop_(); }

    void declare(int event);
    void encode(const Requirement& requirement, int selector);
    /// Adds to the open clause that `event` is not within [first, last].
    void addOutside(int event, int first, int last);

    int period_;
    std::function<bool()> shouldStop_;
    CaDiCaL::Solver solver_;
    /// 0 for an event that no requirement names. Requirement r has the selector r + 1.
    std::vector<int> firstVariable_;
    int variableCount_;
    bool isComplete_ = false;
};

} // namespace swy::timetable
