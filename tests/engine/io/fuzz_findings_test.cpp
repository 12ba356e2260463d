#include "engine/io/file.h"
#include "tests/fuzz/reading.h"

#include <gtest/gtest.h>

namespace swy {
namespace {

std::filesystem::directory_iterator inputsIn(const char* folder) {
    return std::filesystem::directory_iterator(std::filesystem::path(FIXTURES) / "fuzz" / folder);
}

TEST(Fuzzing, EverySeedOpens) {
    for (const auto& entry : inputsIn("seeds")) {
        EXPECT_TRUE(test::opens(readBytes(entry))) << entry;
    }
}

} // namespace
} // namespace swy
