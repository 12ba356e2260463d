#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/check.h"
#include "engine/kinds/freight/kind.h"
#include "engine/kinds/freight/methods/shared/outcome.h"
#include "engine/kinds/freight/timing.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>

namespace swy::freight {
namespace {

/// The line A F G H B, whose inner nodes are hubs 50 km apart. A and B lie 20 km beyond them, and no train runs more
/// than 60 km.
class FreightLine : public testing::Test {
protected:
    static Value track(const std::string& from, const std::string& to, double km) {
        return Value::Record{{"id", from + to}, {"from", from}, {"to", to}, {"km", km}};
    }
    static Value hub(const char* node, int minutes = 15) {
        return Value::Record{{"node", node}, {"shuntMinutes", minutes}};
    }
    static Value shipment(const char* id, const char* from, const char* to, int ready = 0, int due = 600) {
        return Value::Record{{"id", id}, {"from", from}, {"to", to}, {"cars", 4}, {"ready", ready}, {"due", due}};
    }
    static Value lock(const std::string& from, const std::string& to, const Value::List& shipments = {}) {
        return Value::Record{
            {"id", from + to}, {"type", "transfer"}, {"from", from}, {"to", to}, {"shipments", shipments}};
    }
    static Value::List nodes() {
        Value::List rows;
        for (const char* id : {"A", "F", "G", "H", "B"}) {
            rows.emplace_back(Value::Record{{"id", id}});
        }
        return rows;
    }

    void set(const char* list, Value::List rows) { scenario = scenario.with(list, std::move(rows)); }
    [[nodiscard]] Plan solved(const std::string& method = "auto") const {
        return test::solve(*kind().compile(scenario), method, {.iterationLimit = 4000});
    }

    Value scenario = Value::Record{
        {"maxCars", 10},
        {"coupleMinutes", 10},
        {"speed", 60},
        {"engineCost", 1000},
        {"maxKm", 60},
        {"nodes", nodes()},
        {"tracks", Value::List{track("A", "F", 20), track("F", "G", 50), track("G", "H", 50), track("H", "B", 20)}},
        {"hubs", Value::List{hub("F"), hub("G"), hub("H")}},
        {"shipments", Value::List{shipment("s", "A", "B")}}};
};

TEST_F(FreightLine, AShipmentTakesTheTwoTransfersThatItNeeds) {
    const Plan plan = solved();
    EXPECT_EQ(plan.objective, 1140);
    EXPECT_EQ(plan.status, Status::Optimal);
}

TEST_F(FreightLine, TheCompactModelClaimsNothingThatOneTransferDecides) {
    const Plan plan = solved("compact");
    EXPECT_EQ(plan.status, Status::Unknown);
    EXPECT_EQ(plan.bound, std::nullopt);
    EXPECT_THAT(test::textOf(plan.remarks), testing::HasSubstr("two transfers"));
}

TEST_F(FreightLine, AShipmentRidesAlongOnTwoTransfersThatRunAnyway) {
    scenario = scenario.with("maxKm", 1000);
    set("shipments", {shipment("through", "F", "H"), shipment("first", "F", "G"), shipment("second", "G", "H")});
    EXPECT_EQ(solved().objective, 1100);
}

TEST_F(FreightLine, AYardOnTheWayLimitsWhatChangesThereAtOnce) {
    set("shipments", {shipment("s", "F", "H"), shipment("t", "F", "H")});
    EXPECT_EQ(solved().objective, 1100);

    // The engine must come back for the second shipment.
    set("hubs", {hub("F"), hub("G").with("capacity", 4), hub("H")});
    EXPECT_EQ(solved().objective, 1300);
}

TEST_F(FreightLine, EitherTransferOfAShipmentMayBeLockedOrBoth) {
    for (const Value::List& locks : {Value::List{lock("F", "G", {"s"})}, Value::List{lock("G", "H", {"s"})},
                                     Value::List{lock("G", "H", {"s"}), lock("F", "G", {"s"})}}) {
        set("lockedTrains", locks);
        EXPECT_EQ(solved().objective, 1140);
    }

    set("lockedTrains", {lock("G", "H", {"s"}), lock("G", "F", {"s"})});
    EXPECT_THAT(test::textOf(openNew(kind(), scenario).diagnostics), testing::HasSubstr("locked to two trains"));
}

TEST_F(FreightLine, ALockedTransferWaitsForAnEngine) {
    set("shipments", {shipment("s", "A", "F")});
    set("lockedTrains", {lock("F", "G")});
    const Plan plan = solved();
    EXPECT_EQ(plan.objective, 1070);
    EXPECT_EQ(plan.status, Status::Optimal);

    set("shipments", {});
    set("lockedTrains", {lock("G", "H"), lock("F", "G")});
    EXPECT_EQ(solved().objective, 1100);
}

TEST_F(FreightLine, AnEngineRunsEmptyByWayOfAHub) {
    set("shipments", {shipment("early", "A", "F", 0, 60), shipment("late", "H", "B", 300, 400)});
    EXPECT_EQ(solved().objective, 1140);
}

TEST_F(FreightLine, TransfersThatTakeNoTimeMayBeListedInAnyOrder) {
    set("tracks", {track("F", "G", 0), track("G", "H", 0)});
    set("hubs", {hub("F", 0), hub("G", 0), hub("H", 0)});
    set("shipments", {shipment("s", "F", "H")});
    const Scenario typed = readScenario(scenario);
    const Trains trains{timedTrainOf(typed, {TrainType::Transfer, 1, 2, {0}}, 0),
                        timedTrainOf(typed, {TrainType::Transfer, 0, 1, {0}}, 0)};
    EXPECT_TRUE(check(typed, trains).isValid());
}

TEST_F(FreightLine, ADraftDropsAShipmentOfTransfersThatWaitForEachOther) {
    // Each of three transfers in a ring feeds the next.
    scenario = scenario.with("maxKm", 100);
    set("shipments",
        {shipment("s", "F", "H", 0, 90'000), shipment("t", "G", "F", 0, 90'000), shipment("u", "H", "G", 0, 90'000)});
    const Scenario typed = readScenario(scenario);
    Draft draft(typed);
    draft.adopt({timedTrainOf(typed, {TrainType::Transfer, 0, 1, {0, 2}}, 0),
                 timedTrainOf(typed, {TrainType::Transfer, 1, 2, {0, 1}}, 0),
                 timedTrainOf(typed, {TrainType::Transfer, 2, 0, {1, 2}}, 0)});
    EXPECT_EQ(scoreOf(draft).unplaced, 1);
    EXPECT_TRUE(draft.isInTime());
}

} // namespace
} // namespace swy::freight
