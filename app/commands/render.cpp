#include "app/console.h"
#include "ui/launch.h"

namespace swy::app {

Exit render(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    requireSeparateOutput(arguments);
    const Plan* plan = choosePlan(opened.document, arguments.plan);
    const auto index = plan != nullptr ? std::optional<int>(plan - opened.document.plans.data()) : std::nullopt;
    ui::renderOffscreen(opened, index, arguments.view, arguments.output);
    return Exit::Success;
}

} // namespace swy::app
