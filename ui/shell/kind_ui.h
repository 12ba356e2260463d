#pragma once

#include "engine/core/kind.h"

#include <QString>

class QWidget;

namespace swy::ui {

class Session;

struct ViewInfo {
    /// For the command line.
    std::string name;
    QString label;
    /// The widget follows `session`, which outlives it. Its size hint is the size that shows all of it.
    QWidget* (*create)(Session& session) = nullptr;
};

struct Example {
    QString title;
    QString summary;
    QString resource;
};

/// How one kind appears in the window.
struct KindUi {
    const Kind* kind = nullptr;
    QString picture;
    std::vector<Example> examples;
    std::vector<ViewInfo> views;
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
