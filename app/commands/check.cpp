#include "app/certificate.h"
#include "app/console.h"

#include <iostream>

namespace swy::app {

Exit check(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    std::optional<Value> certificate;
    if (!arguments.certificate.empty()) {
        certificate = readCertificate(arguments.certificate, *opened.kind);
    }

    std::cout << "The scenario is valid.\n";
    Exit exit = Exit::Success;
    for (const Plan& plan : opened.document.plans) {
        std::cout << "Plan “" << plan.name << "”: " << describe(plan, opened) << std::endl;
        if (!plan.findings.empty() && plan.status != Status::Infeasible) {
            print(inFile(plan.findings, arguments.files.front()));
            exit = Exit::NoPlan;
        }
    }
    if (certificate && !reviewCertificate(*certificate, opened, arguments.certificate)) {
        exit = Exit::NoPlan;
    }
    return exit;
}

} // namespace swy::app
