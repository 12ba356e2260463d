#include "ui/launch/offscreen.h"

#include "ui/kinds/registry.h"
#include "ui/window/language.h"
#include "ui/window/settings.h"

#include <QIcon>
#include <clocale>
#include <iostream>

namespace swy::ui {

std::unique_ptr<GuardedApplication> createApplication() {
    // Qt keeps references to both.
    static int argumentCount = 1;
    static std::string programName = "switchyard";
    static std::array<char*, 2> arguments{programName.data(), nullptr};
    auto application = std::make_unique<GuardedApplication>(argumentCount, arguments.data());
    // Qt has just adopted the user's locale, but the solver libraries parse numbers with strtod.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("Switchyard");
    QApplication::setApplicationName("Switchyard");
    QApplication::setWindowIcon(QIcon(":/icons/switchyard.svg"));
    installLanguage(application.get());
    applyAppearance();
    return application;
}

OffscreenApplication::OffscreenApplication() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR")) {
        qputenv("XDG_RUNTIME_DIR", runtimeFolder_.path().toLocal8Bit());
    }
    // Qt remarks on this whenever a window is shown off the screen.
    qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
        if (!text.contains("propagateSizeHints")) {
            std::cerr << text.toStdString() << '\n';
        }
    });
    application_ = createApplication();
}

std::unique_ptr<Session> sessionShowing(const OpenedDocument& opened, const Plan* plan) {
    auto session = std::make_unique<Session>(opened, uiOf(kindUis(), *opened.kind));
    if (plan != nullptr) {
        session->selectPlan(static_cast<int>(plan - opened.document.plans.data()));
        session->setPlayhead(session->kindUi().firstStep(session->shown()));
    }
    return session;
}

} // namespace swy::ui
