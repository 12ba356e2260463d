#include "app/console.h"
#include "ui/launch/studies.h"

#include <iostream>

namespace swy::app {

Exit compare(const Arguments& arguments) {
    const OpenedDocument first = openValid({.files = {arguments.files.front()}});
    const OpenedDocument second = openValid({.files = {arguments.files.back()}});
    std::vector<std::string> names = arguments.plans;
    if (const std::vector<Plan>& plans = first.document.plans; arguments.files.size() == 1 && names.size() < 2) {
        if (plans.size() < 2 || !names.empty()) {
            throw InputError(msg("Give two files, or one file and --plan twice."));
        }
        names = {plans[plans.size() - 2].name, plans.back().name};
    }
    names.resize(2, names.empty() ? "" : names.front());
    std::cout << ui::reportComparison({first, choosePlan(first.document, names[0])},
                                      {second, choosePlan(second.document, names[1])}, reportOutputs(arguments));
    return Exit::Success;
}

} // namespace swy::app
