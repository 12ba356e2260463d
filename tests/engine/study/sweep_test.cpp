#include "engine/kinds/registry.h"
#include "engine/study/sweep.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace swy {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Sweep, ValuesAreListsAndRanges) {
    EXPECT_THAT(parseValues("3, 1, 0.1..0.3:0.1, 1..2"), ElementsAre(0.1, 0.2, 0.3, 1, 2, 3));
    EXPECT_THAT(parseValues("1,5; 2"), ElementsAre(1.5, 2));
    EXPECT_THAT(test::refusalOf([] { return parseValues("5..1"); }), HasSubstr("must rise"));
    EXPECT_THAT(test::refusalOf([] { return parseValues("1,two"); }), HasSubstr("“two” is not a number"));
}

TEST(Sweep, FieldsColumnsAndSingleRowsAreSetScaledOrShifted) {
    const Kind& kind = kindNamed("trench");
    const Document document{"trench", "Town", kind.generate(Value::Record{{"nodes", 5}, {"radius", 0}}, 1)};
    const auto sweepOf = [&](const std::vector<const char*>& texts) {
        std::vector<Variation> variations;
        std::transform(texts.begin(), texts.end(), std::back_inserter(variations),
                       [&](const char* text) { return parseVariation(text, kind, document.scenario); });
        return Sweep(kind, document, variations);
    };
    const Sweep sweep = sweepOf({"primaries*=0.5,1", "nodes[n2].demand+=1..3"});
    ASSERT_EQ(sweep.points.size(), 6U);
    const Value scenario = sweep.documentOf(sweep.points[2]).scenario;
    EXPECT_EQ(scenario["primaries"], Value(2));
    EXPECT_EQ(scenario["nodes"].list()[1]["demand"], Value(4));
    EXPECT_TRUE(scenario["nodes"].list()[0]["demand"].isNull());
    EXPECT_EQ(sweep.nameOf(sweep.points[2]), "primariesx_0.5_nodes-n2--demand+_3");
    EXPECT_THAT(test::refusalOf([&] { return sweepOf({"radios=1"}); }), HasSubstr("Choose from: primaries, radius"));
    EXPECT_THAT(test::refusalOf([&] { return sweepOf({"nodes.capacity*=2"}); }), HasSubstr("would change nothing"));
}

} // namespace
} // namespace swy
