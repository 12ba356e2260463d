#pragma once

#include <QWidget>

class QLineEdit;
class QTreeView;

namespace swy::ui {

class Session;

/// All entities by list, under a search box.
class EntityTree final : public QWidget {
    Q_OBJECT

public:
    explicit EntityTree(Session& session);

    void startSearch();
    [[nodiscard]] QTreeView& tree() const { return *tree_; }

signals:
    void tableRequested(const std::string& list);

private:
    class Model;

    void refresh();
    void showSelection();
    void takeSelection();

    Session& session_;
    Model* model_;
    QLineEdit* search_;
    QTreeView* tree_;
    bool isFollowing_ = false;
};

} // namespace swy::ui
