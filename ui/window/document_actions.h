#pragma once

#include <QAction>

namespace swy::ui {

class Session;

/// What can be done with one document's selection, for the menu bar and context menus.
class DocumentActions final : public QObject {
    Q_OBJECT

public:
    /// Undo, redo and the kind's commands answer their keys while `page` is visible.
    DocumentActions(Session& session, QWidget& page);

    /// Lets `widget` answer the keys of cut, copy, paste and delete, which mean other things in tables and text.
    void attachTo(QWidget& widget) const;

    [[nodiscard]] const QList<QAction*>& history() const { return history_; }
    [[nodiscard]] const QList<QAction*>& clipboard() const { return clipboard_; }
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }

private:
    void copy() const;
    void paste();
    void remove();
    void refresh();

    Session& session_;
    QList<QAction*> history_;
    QList<QAction*> clipboard_;
    QList<QAction*> commands_;
    QAction* paste_ = nullptr;
    /// Each further paste of the same fragment lands further off.
    int pasteCount_ = 0;
    QByteArray lastPasted_;
};

} // namespace swy::ui
