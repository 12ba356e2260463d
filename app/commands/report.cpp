#include "app/console.h"
#include "ui/launch/launch.h"

namespace swy::app {

Exit report(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    const std::string output = reportOutputs(arguments).at(0);
    ui::reportOffscreen(opened, choosePlan(opened.document, arguments.plan), output);
    return Exit::Success;
}

} // namespace swy::app
