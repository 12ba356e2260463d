#pragma once

#include "engine/kinds/basestation/methods/shared/group.h"

namespace swy::basestation {

/// Asks CaDiCaL whether the group fits into as many rounds as the reporter's bound. A no raises the bound, and the
/// question is asked again; a yes for all users is an optimal schedule. Formulas that would be too large are left out.
void settleBySat(const Scenario& scenario, const Group& group, int conflictLimit, ScheduleReporter& reporter);

} // namespace swy::basestation
