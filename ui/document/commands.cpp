#include "ui/document/commands.h"

#include "engine/core/editing.h"

namespace swy::ui {

Command lockCommand(const QString& label, bool (*isEnabled)(const Session&), void (*run)(Session&)) {
    return {label, ":/icons/lock.svg", Qt::CTRL | Qt::Key_L, isEnabled, run};
}

Command unlockCommand(const QString& label, bool (*isEnabled)(const Session&), void (*run)(Session&)) {
    return {label, ":/icons/unlock.svg", Qt::CTRL | Qt::SHIFT | Qt::Key_L, isEnabled, run};
}

void setInSelection(Session& session, const QString& what, const std::string& list, const Value::Record& values) {
    Edits edits;
    for (const std::string& id : session.selectedIds(list)) {
        for (const auto& [field, value] : values) {
            edits.push_back({{list, id}, field, value});
        }
    }
    session.edit(what, edits);
}

void toggleInSelection(Session& session, const QString& what, const std::string& list, const std::string& field) {
    if (const std::vector<std::string> ids = session.selectedIds(list); !ids.empty()) {
        const bool isOn = findRow(session.scenario(), {list, ids.front()})[field].boolean();
        setInSelection(session, what, list, {{field, isOn ? Value() : Value(true)}});
    }
}

} // namespace swy::ui
