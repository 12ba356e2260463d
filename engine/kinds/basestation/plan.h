#pragma once

#include "engine/kinds/basestation/scenario.h"

namespace swy::basestation {

struct Transmission {
    int station = none;
    int user = none;
};

using Round = std::vector<Transmission>;
using Schedule = std::vector<Round>;

/// Where a schedule has a user.
struct Slot {
    int station = none;
    int round = none;

    bool operator==(const Slot&) const = default;
};

[[nodiscard]] const Fields& solutionFields();

/// Throws InputError for a malformed solution.
[[nodiscard]] Schedule decode(const Scenario& scenario, const Value& solution);
[[nodiscard]] Value encode(const Scenario& scenario, const Schedule& schedule);

/// Leaves out the transmissions whose station or user is gone, and the rounds that this empties at the end.
[[nodiscard]] Schedule adapt(const Scenario& scenario, const Value& solution);

/// For each user.
[[nodiscard]] std::vector<Slot> slotsOf(const Scenario& scenario, const Schedule& schedule);
/// Users without a round are left out.
[[nodiscard]] Schedule scheduleOf(const std::vector<Slot>& slots);

} // namespace swy::basestation
