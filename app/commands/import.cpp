#include "app/console.h"
#include "engine/io/document_file.h"
#include "engine/io/file.h"

#include <iostream>

namespace swy::app {

Exit importFiles(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments, {arguments.format, arguments.options});
    requireSeparateOutput(arguments);
    writeFile(pathFromUtf8(arguments.output), writeDocument(opened.document));
    std::cout << arguments.output << ": " << opened.kind->name;
    for (const Field& field : opened.kind->scenarioFields) {
        if (field.type == FieldType::Table) {
            std::cout << ", " << opened.document.scenario[field.name].list().size() << ' ' << field.name;
        }
    }
    std::cout << '\n';
    for (const Plan& plan : opened.document.plans) {
        std::cout << "Plan “" << plan.name << "”: " << describe(plan, *opened.kind) << std::endl;
        print(plan.findings);
    }
    return Exit::Success;
}

} // namespace swy::app
