#include "engine/core/random.h"
#include "ui/editors/timeline/timeline_view.h"
#include "ui/registry.h"
#include "ui/shell/document_page.h"
#include "ui/shell/main_window.h"
#include "ui/shell/session.h"

#include <QDropEvent>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QRadioButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>
#include <gmock/gmock.h>
#include <qcustomplot.h>

namespace swy::ui {
namespace {

using testing::HasSubstr;

class Window : public testing::Test {
protected:
    Window() { window.show(); }

    template <class Widget>
    Widget& find(const QString& name = {}) {
        return *window.centralWidget()->findChildren<Widget*>(name).last();
    }

    void click(const QString& name) { QTest::mouseClick(&find<QAbstractButton>(name), Qt::LeftButton); }
    Session& session() { return window.currentPage()->session(); }
    bool solveEnds() {
        return QTest::qWaitFor([this] { return !session().isSolving(); }, 120'000);
    }

    void drop(const QByteArray& bytes) {
        QFile file(folder.filePath("dropped.txt"));
        file.open(QIODevice::WriteOnly);
        file.write(bytes);
        file.close();
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file.fileName())});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
        QDropEvent release({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &release);
    }

    QTemporaryDir folder;
    MainWindow window{kindUis()};
};

QByteArray networkBeyondProof() {
    Random random(1);
    QString text;
    for (int activity = 1; activity <= 3000; ++activity) {
        const int lower = random.below(60);
        text += QString("%1;%2;%3;%4;%5;1\n")
                    .arg(activity)
                    .arg(random.below(500))
                    .arg(random.below(500))
                    .arg(lower)
                    .arg(lower + 59);
    }
    return text.toUtf8();
}

TEST_F(Window, TwoClicksSolveAnExampleWhichIsSavedAndReopened) {
    click(":/examples/lake-valley.swy");
    click("solve");
    ASSERT_TRUE(solveEnds());
    ASSERT_TRUE(session().shownPlan()->isValid());
    EXPECT_THAT(find<QLabel>("headline").text().toStdString(), HasSubstr("Weighted slack"));
    EXPECT_EQ(find<TimelineView>().timeline().rows.size(), 6U);
    EXPECT_EQ(find<QTreeWidget>("plans").topLevelItemCount(), 1);

    const Value solution = session().shownPlan()->solution;
    session().saveAs(folder.filePath("a.swy"));
    MainWindow second(kindUis());
    second.openFile(folder.filePath("a.swy"));
    EXPECT_EQ(second.currentPage()->session().shownPlan()->solution, solution);
}

TEST_F(Window, EveryExampleOpensWithoutRemarks) {
    for (const Example& example : kindUis().front().examples) {
        click(example.resource);
        EXPECT_EQ(session().title(), example.title);
        EXPECT_TRUE(session().problems().empty());
    }
}

TEST_F(Window, ADroppedFileIsSolvedInTheBackgroundAndStopKeepsTheBestPlan) {
    drop(networkBeyondProof());
    ASSERT_NE(window.currentPage(), nullptr);
    EXPECT_TRUE(session().path().isEmpty());
    QTest::keyClick(&find<QRadioButton>(), Qt::Key_Space);
    click("solve");
    ASSERT_TRUE(QTest::qWaitFor([this] { return find<QCustomPlot>().graph(1)->dataCount() > 0; }, 120'000));
    EXPECT_TRUE(session().isSolving());
    EXPECT_FALSE(find<TimelineView>().timeline().rows.empty());
    const auto seen = session().shownPlan()->objective;
    click("solve");
    ASSERT_TRUE(solveEnds());
    EXPECT_LE(session().document().plans.at(0).objective, seen);
}

TEST_F(Window, AClashIsListedAndABadFileIsExplained) {
    drop("1;1;2;3;4;1\n2;2;1;3;4;1\n");
    click("solve");
    ASSERT_TRUE(solveEnds());
    EXPECT_EQ(find<QTreeWidget>("problems").topLevelItemCount(), 3);
    drop("1;1;2;3;4;1\n2;2;1;x;4;1\n");
    EXPECT_THAT(window.findChild<QMessageBox*>()->text().toStdString(), HasSubstr("dropped.txt:2"));
}

TEST_F(Window, TheTimelineSelectsAndZoomsAtTheCursor) {
    click(":/examples/lake-valley.swy");
    click("solve");
    ASSERT_TRUE(solveEnds());
    auto& view = find<TimelineView>();
    const Timeline::Item& run = view.timeline().rows[0].items[1];
    const QRectF before = view.rectOf(run, 0);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, before.center().toPoint());
    EXPECT_EQ(view.selection().id, "IR 1 to Dunmoor: run Aldmere–Brenwick");
    QWheelEvent wheel(before.center(), {}, {}, {0, 240}, Qt::NoButton, Qt::ControlModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view.viewport(), &wheel);
    EXPECT_GT(view.rectOf(run, 0).width(), 1.5 * before.width());
    EXPECT_NEAR(view.rectOf(run, 0).center().x(), before.center().x(), 10);
}

TEST_F(Window, ARecoveryFileIsOfferedOnlyWhenItsOwnerIsGone) {
    drop("1;1;2;3;4;1\n");
    click("solve");
    ASSERT_TRUE(solveEnds());
    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    const QString owned = recovery.filePath(recovery.entryList({"*.swy"}).at(0));
    EXPECT_TRUE(RecoveryFile::abandoned().isEmpty());
    QFile::copy(owned, recovery.filePath("left.swy"));
    EXPECT_EQ(RecoveryFile::abandoned(), QStringList{recovery.filePath("left.swy")});
    EXPECT_EQ(openFiles({owned.toStdString()}).document.plans.size(), 1U);
    QFile::remove(recovery.filePath("left.swy"));
}

} // namespace
} // namespace swy::ui
