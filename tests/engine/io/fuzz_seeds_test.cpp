#include "engine/io/file.h"
#include "tests/fuzz/reading.h"

#include <gtest/gtest.h>

namespace swy {
namespace {

TEST(Fuzzing, EverySeedOpens) {
    for (const auto& entry : std::filesystem::directory_iterator(FIXTURES "/fuzz/seeds")) {
        EXPECT_TRUE(test::opens(readBytes(entry))) << entry;
    }
}

} // namespace
} // namespace swy
