#include "tests/fuzz/reading.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    swy::test::opens({data, size});
    return 0;
}
