#include "engine/core/editing.h"

#include "engine/core/fragment.h"
#include "engine/core/titles.h"
#include "engine/io/json.h"
#include "engine/kinds/timetable/scenario.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace swy {
namespace {

using testing::ElementsAre;

class Editing : public testing::Test {
protected:
    const Fields& fields = timetable::scenarioFields();
    Value scenario = parseJson({"", R"({"period": 60, "mine": 1,
        "stations": [{"id": "a", "name": "Ash", "x": 1}, {"id": "b"}, {"id": "c"}],
        "sections": [{"id": "ab", "from": "a", "to": "b"}, {"id": "bc", "from": "b", "to": "c"}],
        "lines": [{"id": "l"}],
        "stops": [{"id": "1", "line": "l", "station": "a"}, {"id": "2", "line": "l", "station": "b", "section": "ab"}],
        "locks": [{"id": "k", "stop": "1"}]})"});
};

TEST_F(Editing, RemovalTakesDependentRowsAndClearsOptionalReferences) {
    const Value result = withoutEntities(scenario, fields, {{"stations", "a"}});
    EXPECT_THAT(rowIds(result["sections"].list()), ElementsAre("bc"));
    EXPECT_THAT(rowIds(result["stops"].list()), ElementsAre("2"));
    EXPECT_TRUE(findRow(result, {"stops", "2"})["section"].isNull());
    EXPECT_TRUE(result["locks"].list().empty());
    EXPECT_EQ(result["mine"], Value(1));
}

TEST_F(Editing, ReferencesFollowAnIdWhichMustBeFree) {
    const Value result = applyEdits(scenario, fields, {{{"stations", "b"}, "id", "z"}});
    EXPECT_EQ(findRow(result, {"sections", "bc"})["from"], Value("z"));
    EXPECT_EQ(Titles(result, fields).of({"sections", "ab"}), "Ash – z");
    EXPECT_THAT(test::refusalOf([&] {
                    return applyEdits(scenario, fields, {{{"stations", "b"}, "id", "c"}});
                }),
                testing::HasSubstr("already in use"));
}

TEST_F(Editing, ARowWithARepeatedIdCanBeMendedAlone) {
    scenario = withRows(scenario, "stations", {Value::Record{{"id", "a"}}});
    const Value result = applyEdits(scenario, fields, {{{"stations", "#4"}, "id", "d"}});
    EXPECT_THAT(rowIds(result["stations"].list()), ElementsAre("a", "b", "c", "d"));
    EXPECT_EQ(result["sections"], scenario["sections"]);
}

TEST_F(Editing, PastedRowsGetFreeIdsAndReferToEachOther) {
    const Value fragment = copyFragment(scenario, fields, {{"stations", "a"}, {"stations", "b"}, {"lines", "l"}});
    const Value result = pasteFragment(scenario, fields, fragment, 40).scenario;
    EXPECT_THAT(rowIds(result["sections"].list()), ElementsAre("ab", "bc", "ab (2)"));
    EXPECT_EQ(findRow(result, {"stops", "2 (2)"})["section"], Value("ab (2)"));
    EXPECT_EQ(findRow(result, {"stations", "a (2)"})["x"], Value(41));
    EXPECT_EQ(result["locks"], scenario["locks"]);
}

TEST_F(Editing, OnlyCosmeticChangesKeepTheSubstance) {
    EXPECT_TRUE(sameInSubstance(scenario, applyEdits(scenario, fields, {{{"stations", "a"}, "x", 9}}), fields));
    EXPECT_FALSE(sameInSubstance(scenario, applyEdits(scenario, fields, {{{"sections", "ab"}, "run", 9}}), fields));
}

} // namespace
} // namespace swy
