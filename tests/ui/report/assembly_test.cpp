#include "ui/report/assembly.h"

#include "tests/support/fixtures.h"
#include "tests/support/solving.h"
#include "ui/document/session.h"
#include "ui/kinds/registry.h"
#include "ui/reading/wording.h"
#include "ui/report/html.h"

#include <gmock/gmock.h>

namespace swy::ui {
namespace {

class EveryReport : public testing::Test, public test::ForEachKind {
protected:
    [[nodiscard]] Report reportWith(const Plan* plan) const { return reportOn({fixture, plan}, kindUi.addToReport); }

    const KindUi& kindUi = uiOf(kindUis(), *fixture.kind);
};

TEST_P(EveryReport, IsBuiltFromADocumentAndAPlanAsInTheWindow) {
    const Plan* plan = defaultPlanOf(fixture.document);
    ASSERT_NE(plan, nullptr);
    const Report report = reportWith(plan);

    EXPECT_THAT(report.subtitle.toStdString(), testing::HasSubstr(plan->name));
    EXPECT_GT(report.parts.size(), 2);
    EXPECT_TRUE(toHtml(report) == toHtml(Session(fixture, kindUi).report()));
}

TEST_P(EveryReport, WithoutAPlanItHasTheScenarioAlone) {
    const Report report = reportWith(nullptr);

    EXPECT_THAT(report.subtitle.toStdString(), testing::HasSubstr("not solved"));
    EXPECT_LT(report.parts.size(), reportWith(defaultPlanOf(fixture.document)).parts.size());
}

TEST_P(EveryReport, WithoutANameItIsCalledAfterItsFileOrItsKind) {
    OpenedDocument nameless = fixture;
    nameless.document.name.clear();

    EXPECT_EQ(ShownDocument(nameless, nullptr).name(), Wording::of(fixture.kind->label));
    EXPECT_EQ(Session(nameless, kindUi, "north.swy").shown().name(), "north");
}

INSTANTIATE_TEST_SUITE_P(Kinds, EveryReport, test::ForEachKind::all(), test::ForEachKind::nameOf);

} // namespace
} // namespace swy::ui
