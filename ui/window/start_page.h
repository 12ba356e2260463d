#pragma once

#include "ui/document/kind_ui.h"

#include <QScrollArea>

class QGridLayout;
class QVBoxLayout;

namespace swy::ui {

/// A card for each kind with its examples, and the files to go on with.
class StartPage final : public QScrollArea {
    Q_OBJECT

public:
    explicit StartPage(const KindUis& kinds);

    /// Puts `path` first among the recent files.
    void remember(const QString& path);
    void refreshFiles();

signals:
    void fileChosen(const QString& path);
    void exampleChosen(const QString& resource);
    void recoveryChosen(const QString& path);
    void browseRequested();
    void newRequested(const swy::Kind& kind);
    void generateRequested(const swy::Kind& kind);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* createCard(const KindUi& kindUi);
    void arrangeCards(int columns);

    QVBoxLayout* files_;
    QGridLayout* grid_;
    std::vector<QWidget*> cards_;
    int columns_ = 0;
};

} // namespace swy::ui
