#pragma once

#include "engine/timetable/methods/context.h"

namespace swy::timetable {

/// Reports a quick lower bound, from sharing each arc's weight among cycles that cannot close without slack.
void raiseCycleBound(const Context& context);

} // namespace swy::timetable
