#include "ui/registry.h"

#include "ui/basestation/basestation_ui.h"
#include "ui/flow/flow_ui.h"
#include "ui/freight/freight_ui.h"
#include "ui/ovsf/ovsf_ui.h"
#include "ui/rotation/rotation_ui.h"
#include "ui/timetable/timetable_ui.h"
#include "ui/trench/trench_ui.h"

namespace swy::ui {

const KindUis& kindUis() {
    static const KindUis all{
        timetableUi(), rotationUi(), freightUi(), flowUi(), trenchUi(), ovsfUi(), basestationUi(),
    };
    return all;
}

} // namespace swy::ui
