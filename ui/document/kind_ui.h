#pragma once

#include "engine/core/kind.h"
#include "ui/reading/shown_document.h"
#include "ui/report/assembly.h"

#include <QCoreApplication>
#include <QKeySequence>

namespace swy::ui {

class Session;
class View;

struct ViewInfo {
    /// For the command line.
    std::string name;
    QString label;
    /// The view follows `session`, which outlives it.
    View* (*create)(Session& session) = nullptr;
};

struct Example {
    QString title;
    QString summary;
    QString resource;
};

/// Something that a kind does with the selection. It stands in the Plan menu and in context menus.
struct Command {
    QString label;
    QString icon{};
    QKeySequence shortcut{};
    bool (*isEnabled)(const Session& session) = nullptr;
    void (*run)(Session& session) = nullptr;
};

/// What the shown plan gives for each row of a table, derived rows included.
struct ResultColumn {
    QString label;
    Value::List values{};
    /// It only names parts of the plan, so a change in it means nothing by itself.
    bool isNumbering = false;
};

/// How one kind appears in the window and in reports.
struct KindUi {
    const Kind* kind = nullptr;
    QString picture;
    std::vector<Example> examples;
    std::vector<ViewInfo> views;
    std::vector<Command> commands{};

    /// The index of the view that a document opens in.
    int (*firstView)(const ShownDocument& document) = [](const ShownDocument& /*document*/) { return 0; };
    /// The view that the first plan of a document is shown in, where that needs a plan; else -1.
    int viewAfterSolve = -1;
    /// Where the playhead goes when a document opens and when a solve has ended.
    int (*firstStep)(const ShownDocument& document) = [](const ShownDocument& /*document*/) { return 0; };
    /// Called only with a plan that has a cost.
    std::vector<ResultColumn> (*resultColumns)(const ShownDocument& document, const std::string& list) = nullptr;
    /// What else must change when the user has changed the scenario from `before` to `after`.
    Value (*followUp)(const CheckedRecord& before, const CheckedRecord& after) = nullptr;
    AddToReport addToReport = nullptr;
};

using KindUis = std::vector<KindUi>;

[[nodiscard]] inline const KindUi& uiOf(const KindUis& all, const Kind& kind) {
    for (const KindUi& candidate : all) {
        if (candidate.kind == &kind) {
            return candidate;
        }
    }
    throw InputError(msg("The window cannot show scenarios of the kind “%1”.", kind.name));
}

} // namespace swy::ui
