#include "app/console.h"
#include "engine/io/file.h"

namespace swy::app {

Exit exportFile(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    requireSeparateOutput(arguments);
    Diagnostics losses;
    writeFile(pathFromUtf8(arguments.output),
              exportText(opened, arguments.format, choosePlan(opened.document, arguments.plan), losses));
    print(losses);
    return Exit::Success;
}

} // namespace swy::app
