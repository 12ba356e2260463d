#include "tests/support/public_data.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>

namespace swy::freight {
namespace {

using testing::HasSubstr;

Plan solveImported(const OpenedDocument& opened) {
    return test::solve(opened.validProblem(), "auto", {.iterationLimit = 3000});
}

TEST(FreightFormats, CustomersShipToTheDepot) {
    const std::string text = "NAME: x\nDIMENSION : 3\nCAPACITY:10\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 "
                             "0\n2 3 4\n3 6 8\nDEMAND_SECTION\n1 0\n2 5\n3 5\n";
    EXPECT_EQ(solveImported(openSources({{"x.vrp", text + "DEPOT_SECTION\n1\n-1\nEOF\n"}})).objective, 1010);
    EXPECT_THAT(test::refusalOf([&] { return openSources({{"x.vrp", text + "4 many\n"}}); }), HasSubstr("x.vrp:13"));
}

TEST(FreightFormats, LinesAreJoinedByTheirEndsAndTablesAddTheRest) {
    const SourceFile lines{"net.geojson", R"({"type": "FeatureCollection", "features": [
        {"geometry": {"type": "LineString", "coordinates": [[8, 47], [8, 47.05], [8, 47.1]]}},
        {"geometry": {"type": "MultiLineString", "coordinates": [[[8, 47.1001], [8, 47.2]]]}},
        {"id": "Z", "properties": {"name": "Zell"}, "geometry": {"type": "Point", "coordinates": [8, 47.2]}}]})"};
    const SourceFile shipments{"load.csv", "Origin;Destination;Wagons;Ready;Due\nn2;Z;4;18:30;Tue 06:00\n"};
    const OpenedDocument opened = openSources({lines, shipments, {"hubs.csv", "hub,shunt minutes\nn3,30\n"}});
    const Value& scenario = opened.document.scenario;
    EXPECT_EQ(scenario["nodes"].list().size(), 3U);
    EXPECT_EQ(scenario["shipments"].list().at(0)["ready"], Value(18 * 60 + 30));
    EXPECT_EQ(scenario["shipments"].list().at(0)["due"], Value(30 * 60));
    EXPECT_NEAR(solveImported(opened).objective.value_or(0), 1022.2, 0.1);
}

TEST(FreightData, PublicScenariosGetGoodPlans) {
    const auto swiss = test::publicFiles("freight/swiss", ".swy");
    if (swiss.empty()) {
        GTEST_SKIP() << test::withoutData;
    }
    for (const auto& path : swiss) {
        EXPECT_TRUE(test::solve(*openFiles({path}).problem, "auto", {.gap = 10}).isValid()) << path;
    }
    const std::filesystem::path folder = swiss.front().parent_path().parent_path();
    EXPECT_NEAR(solveImported(openFiles({folder / "open-vrp/A-n32-k5.vrp"})).objective.value_or(0), 5487.305, 0.01);
    const OpenedDocument network =
        openFiles({folder / "swiss-network/swiss-edges.geojson", folder / "swiss-network/swiss-stations.geojson"});
    EXPECT_GT(network.document.scenario["tracks"].list().size(), 1000U);
    EXPECT_TRUE(network.problem);
}

} // namespace
} // namespace swy::freight
