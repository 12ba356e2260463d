#include "engine/core/tolerance.h"

#include <gtest/gtest.h>
#include <limits>

namespace swy {
namespace {

TEST(Tolerance, IsTheSameAtEveryScale) {
    for (const double unit : {1e-9, 1.0, 1e9}) {
        EXPECT_TRUE(meets(0.9999999 * unit, unit));
        EXPECT_FALSE(meets(0.999999 * unit, unit));
        EXPECT_FALSE(meets(0, unit));
        EXPECT_EQ(roundedUpToStep(2.01 * unit, unit), 3 * unit);
        EXPECT_EQ(roundedUpToStep(2.0000001 * unit, unit), 2 * unit);
        EXPECT_TRUE(agrees(1.0000001 * unit, unit));
        EXPECT_FALSE(agrees(1.001 * unit, unit));
    }
    EXPECT_FALSE(meets(1, std::numeric_limits<double>::infinity()));
}

TEST(Tolerance, NoiseIsNotRoundedUpToAStep) {
    EXPECT_EQ(roundedUpToStep(0.1 + 0.2 - 0.3), 0);
    // The sum is 0, but doubles of this size are an eighth apart.
    const double cancelled = (1e15 + 0.1) - 1e15 - 0.1;
    ASSERT_GT(cancelled, 0.01);
    EXPECT_LE(roundedUpToStep(lessNoise(cancelled, 2e15)), 0);
}

} // namespace
} // namespace swy
