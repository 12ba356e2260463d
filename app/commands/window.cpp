#include "app/commands/commands.h"
#include "engine/io/file.h"
#include "ui/launch/launch.h"

namespace swy::app {

Exit showWindow(const Arguments& arguments) {
    for (const std::string& file : arguments.files) {
        if (std::error_code ignored; !std::filesystem::exists(pathFromUtf8(file), ignored)) {
            throw InputError(msg("“%1” is neither a command nor a file. See switchyard --help.", file));
        }
    }
    ui::runWindow(arguments.files);
    return Exit::Success;
}

} // namespace swy::app
