#include "tests/support/window_fixture.h"
#include "ui/report/html.h"

#include <QInputDialog>

namespace swy::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Packing : public test::WindowFixture {
protected:
    Value amountOf(const char* resource) { return session().shownPlan()->solution["bin"][resource]; }

    void addResource(const char* name) {
        whenDialogOpens([this, name] {
            find<QInputDialog>().setTextValue(name);
            find<QInputDialog>().accept();
        });
        click("addResource");
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    /// Six drills and four taps, in a magazine of 5.
    void draw() {
        click("new packing");
        addResource("drill");
        addResource("tap");
        typeInto("size", "5");
        click("requestTool");
        for (int job = 0; job < 10; ++job) {
            const QPoint row = pointWhere([job](const Hit& hit) { return hit.key == (job < 6 ? 1 : 2); });
            clickAt({canvas().viewport()->width() - 40, row.y() + 6});
        }
        press(Qt::Key_Escape);
    }
};

TEST_F(Packing, ASequenceIsDrawnSolvedDraggedLockedSavedReopenedAndReported) {
    draw();
    ASSERT_EQ(rows("items").size(), 10U);
    EXPECT_EQ(solve().objective, 3);
    EXPECT_EQ(amountOf("drill"), Value(3));

    window.currentPage()->showView(1);
    const QPoint bar = centreOf({"resources", "#2"});
    const QPoint way(static_cast<int>(2 * canvas().view().scaleX), 0);
    beginDrag(bar, bar + way);
    EXPECT_EQ(session().shownPlan()->objective, 6);
    QTest::mouseRelease(canvas().viewport(), Qt::LeftButton, {}, bar + way);
    EXPECT_EQ(amountOf("drill"), Value(1));
    press(Qt::Key_L, Qt::ControlModifier);
    EXPECT_EQ(prove().status, Status::Optimal);
    EXPECT_EQ(amountOf("tap"), Value(4));

    pressAndChoose(Qt::Key_S, folder.filePath("jobs.swy"));
    press(Qt::Key_W, Qt::ControlModifier);
    pressAndChoose(Qt::Key_O, folder.filePath("jobs.swy"));
    EXPECT_EQ(session().document().plans.back().objective, 6);
    pressAndChoose(Qt::Key_R, folder.filePath("jobs.pdf"));
    EXPECT_GT(QFileInfo(folder.filePath("jobs.pdf")).size(), 5000);
    EXPECT_THAT(toHtml(session().report()).toStdString(),
                AllOf(HasSubstr("Magazine layout"), HasSubstr("drill runs out")));
}

TEST_F(Packing, JobsAreMovedAndTheCurveSetsTheSize) {
    draw();
    drag(centreOf({"items", "#1"}), centreOf({"items", "#10"}));
    EXPECT_EQ(rows("items").back()["demand"]["drill"], Value(1));
    clickAt(centreOf({"items", "#3"}));
    press(Qt::Key_T, Qt::ControlModifier);
    EXPECT_EQ(rows("items")[2]["breakBefore"], Value(true));

    window.currentPage()->showView(2);
    QTest::mouseDClick(canvas().viewport(), Qt::LeftButton, {},
                       pointWhere([](const Hit& hit) { return hit.part == 1; }));
    EXPECT_EQ(session().scenario()["size"], Value(3));
}

} // namespace
} // namespace swy::ui
