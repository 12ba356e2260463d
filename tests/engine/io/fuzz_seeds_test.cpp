#include "engine/io/file.h"
#include "tests/fuzz/reading.h"
#include "tests/support/places.h"

#include <gtest/gtest.h>

namespace swy {
namespace {

TEST(Fuzzing, EverySeedOpens) {
    for (const auto& entry : std::filesystem::directory_iterator(test::inFixtures("fuzz/seeds"))) {
        EXPECT_TRUE(test::opens(readBytes(entry))) << entry;
    }
}

} // namespace
} // namespace swy
