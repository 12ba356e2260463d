#pragma once

#include "engine/kinds/rotation/methods/exact/arc_model.h"
#include "engine/kinds/rotation/methods/exact/arc_programme.h"

namespace swy::rotation {

/// Brings the km between one fleet's maintenances into the LP of an ArcModel as a flow: vehicles take their km along
/// from trip to trip, as far as the range leaves room, and get rid of them in a maintenance. Vehicles of one trip may
/// trade km, so this is a relaxation. It is weaker than Stretches, but as quick for a long range as for a short one.
void addKmFlow(const ArcModel& model, int fleet, ArcProgramme& programme);

} // namespace swy::rotation
