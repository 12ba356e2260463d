#include "tests/support/window_fixture.h"
#include "ui/window/what_if/study_page.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>

namespace swy::ui {
namespace {

struct Question {
    const char* example;
    const char* field;
    const char* otherValue;
    const char* values;
};

class WhatIf : public test::WindowFixture, public testing::WithParamInterface<Question> {
protected:
    WhatIf() { click(QString(":/examples/%1.swy").arg(GetParam().example)); }

    QAbstractItemModel& table(const char* name) { return *find<QTableView>(name).model(); }

    void runStudy() {
        find<QDoubleSpinBox>("seconds").setValue(100);
        click("start");
        ASSERT_TRUE(QTest::qWaitFor([this] { return !find<StudyPage>().isBusy(); }, 200'000));
    }

    void exportTo(const QString& name) {
        whenDialogOpens([this, name] {
            auto& edit = *find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
            edit.setText(folder.filePath(name));
            QTest::keyClick(&edit, Qt::Key_Return);
        });
        click("export");
        EXPECT_GT(QFileInfo(folder.filePath(name)).size(), 50);
    }
};

TEST_P(WhatIf, AVariantIsComparedWithItsOriginal) {
    const double before = solve().objective.value_or(0);
    press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
    typeInto(GetParam().field, GetParam().otherValue);
    const double after = solve().objective.value_or(0);
    find<QTabWidget>().setCurrentIndex(3);
    const QAbstractItemModelTester tester(&table("figures"), QAbstractItemModelTester::FailureReportingMode::Fatal);
    EXPECT_NEAR(QLocale().toDouble(table("figures").index(1, 3).data().toString()), after - before, 0.01);
    EXPECT_NE(after, before);
    ASSERT_EQ(table("scenarioChanges").rowCount(), 1);
    EXPECT_EQ(table("scenarioChanges").index(0, 3).data(), GetParam().otherValue);
    EXPECT_GT(table("planChanges").rowCount(), 0);
    exportTo("comparison.pdf");
}

TEST_P(WhatIf, MethodsAreRaced) {
    press(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
    for (int row = 2; row < find<QListWidget>("methods").count(); ++row) {
        find<QListWidget>("methods").item(row)->setCheckState(Qt::Unchecked);
    }
    runStudy();
    ASSERT_EQ(table("results").rowCount(), 2);
    EXPECT_EQ(table("results").index(0, 1).data(), "Optimal");
    EXPECT_GE(find<Canvas>().scene()->legend().size(), 2U);
    exportTo("race.xlsx");
}

TEST_P(WhatIf, AClickOnASweepsChartOpensThePointsPlan) {
    press(Qt::Key_E, Qt::ControlModifier);
    auto& field = find<QComboBox>("field1");
    field.setCurrentIndex(field.findData(GetParam().field));
    typeInto("values1", GetParam().values);
    runStudy();
    ASSERT_EQ(table("results").rowCount(), 3);
    exportTo("sweep.csv");
    Canvas& chart = find<Canvas>();
    for (QPoint point; window.currentPage() == nullptr && point.y() < chart.height();
         point = point.x() < chart.width() ? point + QPoint(5, 0) : QPoint(0, point.y() + 5)) {
        if (const auto hit = chart.scene()->hitAt(point, chart.view()); hit && hit->part == 2) {
            QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, point);
        }
    }
    ASSERT_NE(window.currentPage(), nullptr);
    EXPECT_EQ(session().scenario()[GetParam().field].number(), QString(GetParam().otherValue).toDouble());
    EXPECT_TRUE(session().shownPlan()->isValid());
}

INSTANTIATE_TEST_SUITE_P(Kinds, WhatIf,
                         testing::Values(Question{"town-antennas", "primaries", "3", "1..3"},
                                         Question{"sign-stencils", "size", "34", "24, 28, 34"},
                                         Question{"island-ferries", "timeFactor", "3", "1; 1,5; 3"}),
                         [](const auto& kind) { return std::string(kind.param.field); });

using Studies = test::WindowFixture;

TEST_F(Studies, StopEndsASweepAndKeepsNoHalfSolvedPoint) {
    click(":/examples/upland-region.swy");
    press(Qt::Key_E, Qt::ControlModifier);
    find<QDoubleSpinBox>("seconds").setValue(1000);
    typeInto("values1", "60, 120");
    click("start");
    click("start");
    ASSERT_TRUE(QTest::qWaitFor([this] { return !find<StudyPage>().isBusy(); }, 100'000));
    EXPECT_EQ(find<QTableView>("results").model()->index(1, 1).data(), "Not solved");
}

TEST_F(Studies, ASolvedTimetableOpensAsRotationsAndShowsItsJourneys) {
    click(":/examples/lake-valley.swy");
    window.currentPage()->showView(5);
    click("addTool");
    clickAt(pointWhere([](const Hit& hit) { return hit.key == 0 && hit.part == 2; }));
    ASSERT_EQ(rows("demands").size(), 1U);
    EXPECT_EQ(prove().status, Status::Optimal);
    EXPECT_EQ(canvas().scene()->legend().front().label, "Travel time (min)");
    session().kindUi().commands.back().run(session());
    EXPECT_EQ(session().kind().name, "rotation");
    EXPECT_TRUE(session().opened().problem);
}

} // namespace
} // namespace swy::ui
