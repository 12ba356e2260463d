#include "app/console.h"
#include "ui/launch/launch.h"

namespace swy::app {

Exit render(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    requireSeparateOutput(arguments);
    ui::renderOffscreen(opened, choosePlan(opened.document, arguments.plan), arguments.view, arguments.output);
    return Exit::Success;
}

} // namespace swy::app
