#pragma once

#include <filesystem>
#include <random>

namespace swy::test {

/// An empty folder with a space and an accent in its name, for as long as it lives.
struct ScratchFolder {
    ScratchFolder() { create_directories(path); }
    ScratchFolder(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        remove_all(path, ignored);
    }

    std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("switchyard é " + std::to_string(std::random_device{}()));
};

} // namespace swy::test
