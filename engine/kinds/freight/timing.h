#pragma once

#include "engine/kinds/freight/plan.h"

namespace swy::freight {

/// Gives all stops their times, without waiting on the way. `time` is when the train reaches its hub if it is a pickup,
/// and when it leaves its first stop otherwise.
void setTimes(const Scenario& scenario, Train& train, int time);

/// The working's train, with its times set in that way.
[[nodiscard]] Train timedTrainOf(const Scenario& scenario, const Working& working, int time);

/// That time, of a train that has its times.
[[nodiscard]] int timeOf(const Train& train);

/// The first and the last such time that its shipments allow, whatever other trains do.
[[nodiscard]] std::pair<int, int> windowOf(const Scenario& scenario, Train train);

/// A valid plan's trains at other times, with no more engines, and yard peaks as low as a search of `moves` finds.
[[nodiscard]] Trains retimed(const Scenario& scenario, const Trains& trains, int moves);

} // namespace swy::freight
