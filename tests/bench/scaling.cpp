// The steps of everyday work on a generated scenario of each kind, and on one ten times as large.
#include "engine/core/editing.h"
#include "engine/core/validation.h"
#include "engine/kinds/registry.h"
#include "tests/bench/measuring.h"
#include "tests/support/solving.h"
#include "ui/document/session.h"
#include "ui/kinds/registry.h"
#include "ui/window/document_page.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>
#include <future>

namespace swy {
namespace {

struct Shape {
    const char* kind;
    /// The list of which a row is deleted.
    const char* list;
    std::vector<std::pair<std::string, int>> counts;
    std::vector<std::string> fixed{};
};

/// With the seconds until it was there.
std::pair<Plan, double> firstPlan(const Problem& problem) {
    const SolveOptions options{.timeLimit = 20, .threads = 2};
    SolveControl control(options);
    auto solving = std::async(std::launch::async, [&] { return problem.solve("auto", options, {}, control); });
    while (solving.wait_for(std::chrono::milliseconds(2)) != std::future_status::ready &&
           !control.snapshot().isValid()) {
    }
    const double seconds = control.secondsElapsed();
    control.requestStop();
    return {solving.get(), seconds};
}

void measure(const Shape& shape, int factor, const QTemporaryDir& folder) {
    const Kind& kind = kindNamed(shape.kind);
    std::vector<std::string> options = shape.fixed;
    for (const auto& [name, count] : shape.counts) {
        options.push_back(name + "=" + std::to_string(count * factor));
    }
    OpenedDocument opened = openGenerated(kind, parseOptions(options, kind.generatorOptions), 1);
    const auto [plan, solve] = firstPlan(opened.validProblem());
    opened.document.addPlan(plan);
    const QString path = folder.filePath(QString("%1%2.swy").arg(shape.kind).arg(factor));
    ui::Session source(opened, ui::uiOf(ui::kindUis(), kind));
    const double save = test::secondsOf([&] { source.saveAs(path); });
    const double report = test::secondsOf([&] { ui::saveReport(source.report(), path + ".pdf"); });
    ui::MainWindow window(ui::kindUis());
    window.show();
    const auto shown = [&window](const auto& work) {
        return test::secondsOf([&] {
            work();
            QApplication::processEvents();
            window.repaint();
        });
    };
    const double open = shown([&] { window.openFile(path); });
    const std::vector<std::string> ids = rowIds(opened.document.scenario[shape.list].list());
    const double edit = shown([&] { window.currentPage()->session().edit({}, {{{shape.list, ids.back()}}}); });
    std::printf("| %s | %zu %s | %.2f | %.2f | %.2f | %.2f | %.2f |\n", shape.kind, ids.size(), shape.list, open, edit,
                solve, save, report);
    std::fflush(stdout);
}

} // namespace
} // namespace swy

int main(int count, char** arguments) {
    const QTemporaryDir folder;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        qputenv(variable, folder.path().toLocal8Bit());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(count, arguments);
    std::puts("| kind | size | open s | edit s | first plan s | save s | PDF s |");
    for (const swy::Shape& shape :
         std::vector<swy::Shape>{{"timetable", "lines", {{"stations", 40}, {"lines", 12}}},
                                 {"rotation", "trips", {{"stations", 6}, {"lines", 4}}},
                                 {"freight", "shipments", {{"nodes", 40}, {"shipments", 100}}},
                                 {"flow", "commodities", {{"nodes", 20}, {"commodities", 100}}},
                                 {"trench", "links", {{"nodes", 300}, {"primaries", 3}}},
                                 {"ovsf", "requests", {{"calls", 2000}}},
                                 {"basestation", "users", {{"stations", 50}, {"users", 1000}}, {"layout=hexagonal"}},
                                 {"packing", "items", {{"items", 5000}}}}) {
        for (const int factor : {1, 10}) {
            if (count < 2 || shape.kind == std::string(arguments[1])) {
                measure(shape, factor, folder);
            }
        }
    }
}
