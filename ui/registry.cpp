#include "ui/registry.h"

#include "ui/timetable/timetable_ui.h"

namespace swy::ui {

const KindUis& kindUis() {
    static const KindUis all{
        timetableUi(),
    };
    return all;
}

} // namespace swy::ui
