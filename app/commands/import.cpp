#include "app/console.h"

#include <iostream>

namespace swy::app {

Exit importFiles(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments, {arguments.format, arguments.options});
    requireSeparateOutput(arguments);
    save(opened, arguments.output);
    for (const Plan& plan : opened.document.plans) {
        std::cout << "Plan “" << plan.name << "”: " << describe(plan, opened) << std::endl;
        print(plan.findings);
    }
    return Exit::Success;
}

} // namespace swy::app
