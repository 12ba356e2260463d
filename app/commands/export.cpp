#include "app/console.h"
#include "engine/exchange/timetable_to_rotation.h"
#include "engine/io/archive.h"
#include "engine/io/file.h"

namespace swy::app {

Exit exportFile(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    const Plan* plan = choosePlan(opened.document, arguments.plan);
    const std::filesystem::path output = pathFromUtf8(arguments.output);
    Diagnostics losses;
    const std::string bytes = arguments.format == "rotation" ? documentText(rotationsFor(opened, plan))
                                                             : exportText(opened, arguments.format, plan, losses);
    const bool isFolder = bytes.starts_with("PK\x03\x04") && (!output.has_extension() || is_directory(output));
    requireSeparateOutput(arguments, isFolder);
    if (isFolder) {
        writeFolder(output, bytes);
    } else {
        writeFile(output, bytes);
    }
    print(losses);
    return Exit::Success;
}

} // namespace swy::app
