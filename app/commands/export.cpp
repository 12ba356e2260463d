#include "app/console.h"
#include "engine/io/archive.h"
#include "engine/io/file.h"
#include "ui/conversion.h"

namespace swy::app {

Exit exportFile(const Arguments& arguments) {
    const OpenedDocument opened = openValid(arguments);
    const Plan* plan = choosePlan(opened.document, arguments.plan);
    const std::filesystem::path output = pathFromUtf8(arguments.output);
    Diagnostics losses;
    const std::string bytes = arguments.format == "rotation" ? documentText(ui::rotationsFor(opened, plan))
                                                             : exportText(opened, arguments.format, plan, losses);
    const bool isFolder = bytes.starts_with("PK\x03\x04") && (!output.has_extension() || is_directory(output));
    requireSeparateOutput(arguments, isFolder);
    isFolder ? writeFolder(output, bytes) : writeFile(output, bytes);
    print(losses);
    return Exit::Success;
}

} // namespace swy::app
