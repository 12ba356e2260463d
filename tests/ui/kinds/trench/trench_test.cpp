#include "tests/support/window_fixture.h"
#include "ui/report/html.h"

#include <QInputDialog>

namespace swy::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Trench : public test::WindowFixture {
protected:
    Value planned(const char* what) { return session().shownPlan()->solution[what]; }

    /// Three nodes along a street.
    void draw() {
        click("new trench");
        click("nodeTool");
        clickAt({150, 200});
        clickAt({300, 200});
        clickAt({450, 200});
        click("linkTool");
        drag(centreOf({"nodes", "n1"}), centreOf({"nodes", "n2"}));
        drag(centreOf({"nodes", "n2"}), centreOf({"nodes", "n3"}));
        press(Qt::Key_Escape);
    }
};

TEST_F(Trench, StreetsAreDrawnSolvedChangedLockedSavedReopenedAndReported) {
    draw();
    const double length = rows("links").at(0)["length"].number() + rows("links").at(1)["length"].number();
    EXPECT_NEAR(solve().objective.value_or(0), 52 * length, 0.1);
    EXPECT_EQ(planned("primaries"), Value(Value::List{"n2"}));

    clickAt(centreOf({"nodes", "n1"}));
    press(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(session().shownPlan()->isValid());
    press(Qt::Key_L, Qt::ControlModifier);
    EXPECT_EQ(prove().status, Status::Optimal);
    EXPECT_EQ(planned("primaries"), Value(Value::List{"n1"}));

    const Value solution = session().shownPlan()->solution;
    pressAndChoose(Qt::Key_S, folder.filePath("street.swy"));
    press(Qt::Key_W, Qt::ControlModifier);
    pressAndChoose(Qt::Key_O, folder.filePath("street.swy"));
    EXPECT_EQ(session().document().plans.back().solution, solution);
    pressAndChoose(Qt::Key_R, folder.filePath("street.pdf"));
    EXPECT_GT(QFileInfo(folder.filePath("street.pdf")).size(), 5000);
    EXPECT_THAT(toHtml(session().report()).toStdString(), AllOf(HasSubstr("Bill of materials"), HasSubstr("dig")));
}

TEST_F(Trench, TheRadiusHintLeadsToCoverageAndAClientCanBeReassigned) {
    draw();
    const double length = std::max(rows("links")[0]["length"].number(), rows("links")[1]["length"].number());
    whenDialogOpens([&] {
        auto& dialog = find<QInputDialog>();
        EXPECT_THAT(dialog.labelText().toStdString(), HasSubstr("From a radius of"));
        EXPECT_NEAR(dialog.doubleValue(), length / 2, 1.1);
        dialog.setDoubleValue(length + 1);
        dialog.accept();
    });
    session().kindUi().commands.back().run(session());
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    EXPECT_EQ(solve().objective, 0);

    click("assignTool");
    drag(centreOf({"nodes", "n1"}), centreOf({"nodes", "n3"}));
    EXPECT_EQ(planned("assignment")["n1"], Value("n3"));
    EXPECT_EQ(planned("trenches").list().size(), 1U);
    EXPECT_FALSE(session().shownPlan()->isValid());
}

} // namespace
} // namespace swy::ui
