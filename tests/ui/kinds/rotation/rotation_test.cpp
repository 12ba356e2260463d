#include "engine/io/file.h"
#include "tests/support/window_fixture.h"
#include "ui/report/html.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QPlainTextEdit>
#include <QPushButton>

namespace swy::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Rotation : public test::WindowFixture {
protected:
    std::string nextAfter(const char* trip) {
        for (const Value& connection : session().shownPlan()->solution["connections"].list()) {
            if (connection["from"].text() == trip) {
                return connection["to"].text();
            }
        }
        return {};
    }

    /// Two trains there and back at the same times, in a period of one day.
    void draw() {
        click("new rotation");
        typeInto("period", "1440");
        click("nodeTool");
        clickAt({300, 150});
        clickAt({360, 150});
        click("routeTool");
        for (int train = 0; train < 2; ++train) {
            drag(centreOf({"stations", "S1"}), centreOf({"stations", "S2"}));
            typeInto("departure", "6:00");
            drag(centreOf({"stations", "S2"}), centreOf({"stations", "S1"}));
        }
        click("linkTool");
        drag(centreOf({"stations", "S1"}), centreOf({"stations", "S2"}));
        press(Qt::Key_Escape);
    }
};

TEST_F(Rotation, ADayIsDrawnSolvedAdjustedLockedSavedReopenedAndReported) {
    draw();
    ASSERT_EQ(rows("trips").size(), 4U);
    EXPECT_EQ(rows("emptyRuns").size(), 2U);
    EXPECT_EQ(rows("trips")[2]["departure"], Value(360));
    const double cost = solve().objective.value_or(0);
    EXPECT_EQ(session().shownPlan()->status, Status::Optimal);

    const std::string other = nextAfter("T3");
    drag(centreOf({"trips", other}), centreOf({"trips", "T1"}));
    EXPECT_EQ(nextAfter("T1"), other);
    EXPECT_EQ(session().shownPlan()->objective, cost);

    clickAt(centreOf({"trips", "T1"}));
    press(Qt::Key_L, Qt::ControlModifier);
    ASSERT_EQ(rows("turns").size(), 1U);
    EXPECT_EQ(prove().status, Status::Optimal);
    EXPECT_EQ(nextAfter("T1"), other);

    const Value solution = session().shownPlan()->solution;
    pressAndChoose(Qt::Key_S, folder.filePath("day.swy"));
    press(Qt::Key_W, Qt::ControlModifier);
    pressAndChoose(Qt::Key_O, folder.filePath("day.swy"));
    EXPECT_EQ(session().document().plans.back().solution, solution);
    pressAndChoose(Qt::Key_R, folder.filePath("day.pdf"));
    EXPECT_GT(QFileInfo(folder.filePath("day.pdf")).size(), 5000);
    EXPECT_THAT(toHtml(session().report()).toStdString(), AllOf(HasSubstr("unit 2, then"), HasSubstr("As train")));
}

TEST_F(Rotation, VehiclesAndMaintenanceAreTypedAndTripsRepeated) {
    draw();
    session().select({{"trips", "T1"}, {"trips", "T2"}});
    typeInto("configurations", "unit + unit | unit");
    EXPECT_EQ(rows("trips")[1]["configurations"].list().front().list().size(), 2U);
    session().select({{"fleets", "unit"}});
    typeInto("maintenance.everyKm", "5000");
    EXPECT_EQ(rows("fleets")[0]["maintenance"]["stations"], Value(Value::List{"S1"}));
    session().edit("Period", {{{}, "period", 10'080}});
    session().select({{"trips", "T1"}, {"trips", "T2"}});
    canvas().setFocus();
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(rows("trips").size(), 16U);
    EXPECT_TRUE(session().opened().problem);
}

TEST_F(Rotation, AFeedIsPreviewedBeforeItOpens) {
    for (const auto& [name, text] :
         {std::pair("stops.txt", "stop_id,stop_name,stop_lat,stop_lon\nA,A,47,8\nB,B,47.1,8\n"),
          std::pair("routes.txt", "route_id,route_type\nr,2\n"),
          std::pair("trips.txt", "route_id,service_id,trip_id\nr,s,t\n"),
          std::pair("calendar_dates.txt", "service_id,date,exception_type\ns,20260105,1\n"),
          std::pair("stop_times.txt", "trip_id,departure_time,stop_id,stop_sequence\nt,7:00,A,1\nt,7:20,B,2\n")}) {
        writeFile(folder.filePath(name).toStdString(), text);
    }
    whenDialogOpens([this] {
        EXPECT_THAT(find<QPlainTextEdit>("outcome").toPlainText().toStdString(),
                    HasSubstr("2026-01-05 is a normal one"));
        find<QLineEdit>("turn").setText("25");
        QTest::mouseClick(find<QDialogButtonBox>().button(QDialogButtonBox::Ok), Qt::LeftButton);
    });
    window.openFile(folder.path());
    EXPECT_EQ(rows("stations")[0]["turnMinutes"], Value(25));
}

} // namespace
} // namespace swy::ui
