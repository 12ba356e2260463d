#include "engine/core/random.h"
#include "tests/support/degenerate.h"
#include "tests/support/fixtures.h"
#include "tests/support/solving.h"
#include "tests/support/window_fixture.h"

namespace swy::ui {
namespace {

class EveryWindow : public test::WindowFixture, public test::ForEachKind {
protected:
    EveryWindow() { window.addSession(std::make_unique<Session>(fixture, uiOf(kindUis(), *fixture.kind))); }

    void paintEveryView() {
        for (int view = 0; view < std::ssize(session().kindUi().views); ++view) {
            window.currentPage()->showView(view);
            QApplication::processEvents();
            EXPECT_FALSE(canvas().grab().isNull());
        }
    }

    Value anyValue(const Field& field) {
        const Value::List& targets = session().scenario()[field.refersTo].list();
        if (field.type == FieldType::Reference && !targets.empty()) {
            return targets[random.below(targets.size())]["id"];
        }
        if (field.type == FieldType::Choice) {
            return field.choices[random.below(field.choices.size())].value;
        }
        if (field.type == FieldType::Boolean) {
            return random.below(2) == 0;
        }
        if (field.type == FieldType::Text || field.type == FieldType::Id) {
            return "é \"" + std::to_string(random.below(50));
        }
        return field.isNumeric() && random.below(5) > 0 ? Value(random.below(12)) : Value();
    }

    void editAtRandom() {
        const Field& field = session().fields()[random.below(session().fields().size())];
        if (field.type != FieldType::Table) {
            session().edit("set", {{{}, field.name, anyValue(field)}});
            return;
        }
        const Value scenario = session().scenario();
        const std::vector<std::string> ids = rowIds(scenario[field.name].list());
        const int action = ids.empty() ? 0 : random.below(5);
        if (action == 0) {
            try {
                session().setScenario(
                    "add", withRows(scenario, field.name, {newRow(scenario, session().fields(), field, {})}));
            } catch (const InputError&) {
                EXPECT_EQ(session().scenario(), scenario);
            }
            return;
        }
        const EntityRef entity{field.name, ids[random.below(ids.size())]};
        const Field& column = field.columns[random.below(field.columns.size())];
        session().select({entity});
        session().edit("change", {action == 1 ? Edit{entity} : Edit{entity, column.name, anyValue(column)}});
    }

    Random random{7};
};

TEST_P(EveryWindow, RandomEditsAreSavedAndUndoneByteForByte) {
    const std::string original = documentText(session().opened());
    for (int round = 0; round < 8; ++round) {
        for (int step = 0; step < 6; ++step) {
            editAtRandom();
            const OpenedDocument reopened = openSources({{"a.swy", documentText(session().opened())}});
            ASSERT_TRUE(sameInSubstance(reopened.document.scenario, session().scenario(), session().fields()));
            ASSERT_EQ(documentText(reopened), documentText(session().opened()));
            if (step % 2 == 0) {
                paintEveryView();
            }
        }
        session().history().setIndex(0);
        ASSERT_EQ(documentText(session().opened()), original);
    }
}

TEST_P(EveryWindow, DegenerateScenariosAreShownAndReported) {
    for (const auto& [what, scenario] : test::degenerateScenarios(fixture)) {
        SCOPED_TRACE(what);
        session().setScenario("degenerate", scenario);
        paintEveryView();
        if (session().opened().problem) {
            EXPECT_FALSE(session().report().parts.empty());
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Kinds, EveryWindow, test::ForEachKind::all(), test::ForEachKind::nameOf);

} // namespace
} // namespace swy::ui
