#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// Which transmission, of those that still fit a round, comes next.
enum class GreedyRule { StationOrder, SmallestDisk, FewestUsersInDisk };

/// Fills one round after the other until nothing more fits. After a stop, each user left gets a round of its own.
[[nodiscard]] Schedule serveGreedily(const Scenario& scenario, GreedyRule rule, const StopTest& shouldStop);

/// Offers that schedule. Returns its rounds, or none after a stop, which it remarks on.
std::optional<int> offerGreedily(const Scenario& scenario, GreedyRule rule, ScheduleReporter& reporter);

/// Says that a schedule is not the method's own to the end.
[[nodiscard]] Diagnostic noteOfUnfinishedRule();

/// The factor by which any such schedule can exceed the optimum, without locks.
[[nodiscard]] double greedyGuarantee(const Scenario& scenario);

/// The method `greedy`. Its guarantee turns a finished schedule into a bound.
void serveWithGuarantee(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter);

/// Appends a round for each user that `schedule` lacks.
[[nodiscard]] Schedule completedAlone(const Scenario& scenario, Schedule schedule);

} // namespace swy::basestation
