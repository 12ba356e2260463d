#include "ui/reading/checked_record.h"

#include "engine/kinds/registry.h"

#include <gmock/gmock.h>

namespace swy::ui {
namespace {

CheckedRecord rotationsWith(Value scenario) {
    return {std::move(scenario), kindNamed("rotation").scenarioFields};
}

const Value oneFleet = Value::Record{
    {"perod", 60},
    {"fleets", Value::List{Value::Record{{"id", "A"}, {"maintenance", Value::Record{{"everyKm", 900}}}}}}};

TEST(CheckedRecords, AMisspeltNameThrowsEvenIfTheRecordHasIt) {
    const CheckedRecord scenario = rotationsWith(oneFleet);

    EXPECT_THROW(static_cast<void>(scenario["perod"]), std::logic_error);
    EXPECT_THROW(static_cast<void>(scenario.rows("fleet")), std::logic_error);
    EXPECT_THROW(static_cast<void>(scenario.row({"fleet", "A"})), std::logic_error);
    EXPECT_THROW(static_cast<void>(scenario.rows("fleets")[0]["nmae"]), std::logic_error);
    EXPECT_THROW(static_cast<void>(scenario.row({"fleets", "missing"})["departure"]), std::logic_error);
}

TEST(CheckedRecords, RowsAndNestedFieldsAreRead) {
    const CheckedRecord scenario = rotationsWith(oneFleet);

    EXPECT_THAT(scenario.rows("fleets").ids(), testing::ElementsAre("A"));
    EXPECT_EQ((*scenario.rows("fleets").begin())["id"].text(), "A");
    EXPECT_EQ(scenario.row({"fleets", "A"})["maintenance.everyKm"].number(), 900);
}

TEST(CheckedRecords, WhatIsLeftOutOrOfAnotherShapeReadsAsNothing) {
    const CheckedRecord scenario = rotationsWith(Value::Record{{"trips", "none"}, {"stations", Value::List{3}}});

    ASSERT_FALSE(findField(scenario.fields(), "period")->fallback.isNull());
    EXPECT_TRUE(scenario["period"].isNull());
    EXPECT_TRUE(scenario.rows("trips").empty());
    EXPECT_TRUE(scenario.rows("trips").begin() == scenario.rows("trips").end());
    EXPECT_TRUE(scenario.rows("stations")[0]["x"].isNull());
    EXPECT_TRUE(scenario.row({"fleets", "A"})["name"].isNull());
}

} // namespace
} // namespace swy::ui
