#include "ui/launch.h"

#include "engine/core/text.h"
#include "ui/registry.h"
#include "ui/shell/main_window.h"
#include "ui/shell/picture.h"
#include "ui/shell/session.h"

#include <QApplication>
#include <QIcon>
#include <QTemporaryDir>
#include <clocale>

namespace swy::ui {
namespace {

std::unique_ptr<QApplication> createApplication() {
    // Qt keeps references to both.
    static int argumentCount = 1;
    static std::string programName = "switchyard";
    static std::array<char*, 2> arguments{programName.data(), nullptr};
    auto application = std::make_unique<QApplication>(argumentCount, arguments.data());
    // Qt has just adopted the user's locale, but the solver libraries parse numbers with strtod.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("Switchyard");
    QApplication::setApplicationName("Switchyard");
    QApplication::setWindowIcon(QIcon(":/icons/switchyard.svg"));
    return application;
}

} // namespace

void runWindow(const std::vector<std::string>& files) {
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw InputError(msg("There is no display for the window. The commands need none: see switchyard --help."));
    }
#endif
    const auto application = createApplication();
    MainWindow window(kindUis());
    window.restoreLayout();
    window.show();
    for (const std::string& file : files) {
        window.openFile(QString::fromStdString(file));
    }
    QApplication::exec();
}

void renderOffscreen(const OpenedDocument& opened, std::optional<int> plan, const std::string& view,
                     const std::string& output) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QTemporaryDir runtimeFolder;
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR")) {
        qputenv("XDG_RUNTIME_DIR", runtimeFolder.path().toLocal8Bit());
    }
    const auto application = createApplication();
    auto session = std::make_unique<Session>(opened, QString());
    if (plan) {
        session->selectPlan(*plan);
    }
    const QString path = QString::fromStdString(output);
    if (view == "window") {
        MainWindow window(kindUis());
        window.addSession(std::move(session));
        savePicture(window, window.size(), path);
        return;
    }
    std::vector<std::string> names;
    for (const ViewInfo& info : uiOf(kindUis(), *opened.kind).views) {
        if (view.empty() || view == info.name) {
            saveViewPicture(info, *session, path);
            return;
        }
        names.push_back(info.name);
    }
    throw InputError(msg("There is no view “%1”. Choose from: %2, window.", view, join(names)));
}

} // namespace swy::ui
