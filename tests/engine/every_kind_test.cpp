#include "engine/core/notation.h"
#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/entity_table.h"
#include "engine/io/json.h"
#include "engine/io/rows.h"
#include "tests/support/contains.h"
#include "tests/support/degenerate.h"
#include "tests/support/fixtures.h"
#include "tests/support/solving.h"

#include <cmath>
#include <future>

namespace swy {
namespace {

class EveryKind : public testing::Test, public test::ForEachKind {};

using test::contains;

// The files are never written again: a change that fails here needs a migration.
TEST_P(EveryKind, TheSavedDocumentOpensWhole) {
    EXPECT_FALSE(hasErrors(fixture.diagnostics));
    ASSERT_EQ(fixture.document.plans.size(), 1U);
    EXPECT_TRUE(fixture.document.plans[0].isValid());
    EXPECT_TRUE(contains(parseJson({"saved", documentText(fixture)}),
                         parseJson(readSource(test::fixturePath(GetParam()))).without("version")));
}

TEST(SavedClash, OpensWithItsCauseAndRemedies) {
    const OpenedDocument opened = openFiles({test::fixturePath("clash")});
    const Diagnostics& findings = opened.document.plans.at(0).findings;
    ASSERT_EQ(findings.size(), 7U);
    EXPECT_EQ(findings[2].message, msg("Event %1 is fixed at %2.", "a", 1));
    EXPECT_EQ(findings[4].mend, (Edits{{{"activities", "x"}, "lower", 1}}));
    EXPECT_TRUE(contains(parseJson({"saved", documentText(opened)}),
                         parseJson(readSource(test::fixturePath("clash"))).without("version")));
}

std::string cellOf(const Value& value, const Field& field) {
    if (field.notation != nullptr && !value.isNull()) {
        return field.notation->write(value);
    }
    if (value.isBoolean()) {
        return value.boolean() ? "Yes" : "No";
    }
    return value.isNumber() ? formatExact(value.number()) : value.text();
}

TEST_P(EveryKind, EachListIsReadFromATableWithItsLabels) {
    const Value& scenario = fixture.document.scenario;
    for (const Field& list : fixture.kind->scenarioFields) {
        if (list.type != FieldType::Table || scenario[list.name].list().empty()) {
            continue;
        }
        std::vector<std::vector<std::string>> rows(scenario[list.name].list().size() + 1);
        for (const Field& field : list.columns) {
            rows[0].push_back(field.label.english());
            for (std::size_t row = 1; row < rows.size(); ++row) {
                rows[row].push_back(cellOf(valueOf(scenario[list.name].list()[row - 1], field.name), field));
            }
        }
        std::string text;
        for (const auto& row : rows) {
            text += csvLine(row);
        }
        const ColumnMapping mapping = mapColumns(text, fixture.kind->scenarioFields, list.name);
        EXPECT_EQ(test::textOf(mapping.doubts), "") << list.name;
        Value filled = scenario.with(list.name, Value::List{});
        EXPECT_FALSE(hasErrors(addMappedTable(text, fixture.kind->scenarioFields, mapping, filled)));
        EXPECT_TRUE(contains(filled, scenario)) << writeJson(filled[list.name]);
    }
}

TEST_P(EveryKind, EachMethodAnswersOrRefusesADegenerateScenario) {
    for (const auto& [what, scenario] : test::degenerateScenarios(fixture)) {
        const OpenedDocument opened = openNew(*fixture.kind, scenario);
        for (const MethodInfo& method : opened.problem ? fixture.kind->methods : std::vector<MethodInfo>{}) {
            SCOPED_TRACE(what + ", " + method.name);
            try {
                const Plan plan = test::solve(*opened.problem, method.name, {.timeLimit = 0.05});
                EXPECT_TRUE(!plan.isValid() || opened.problem->check(plan.solution).isValid());
                EXPECT_TRUE(!plan.objective || std::isfinite(*plan.objective));
            } catch (const InputError& refusal) {
                EXPECT_FALSE(refusal.diagnostics().empty());
            } catch (const std::exception& fault) {
                ADD_FAILURE() << fault.what();
            }
        }
    }
}

TEST_P(EveryKind, ThreadsShareASolveWhileItIsWatchedAndStopped) {
    const OpenedDocument opened = openGenerated(*fixture.kind, Value::Record{}, 1);
    const SolveOptions options{.timeLimit = 1000, .threads = 3};
    SolveControl control(options);
    auto solving = std::async(std::launch::async, [&] { return opened.problem->solve("auto", options, {}, control); });
    for (int looks = 0; looks < 100 && solving.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready;) {
        looks += control.snapshot().isValid() ? 1 : 0;
    }
    control.requestStop();
    EXPECT_TRUE(opened.problem->check(solving.get().solution).isValid());
}

INSTANTIATE_TEST_SUITE_P(Kinds, EveryKind, test::ForEachKind::all(), test::ForEachKind::nameOf);

} // namespace
} // namespace swy
