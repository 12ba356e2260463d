#pragma once

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <vector>

namespace swy::test {

inline constexpr const char* withoutData = "SWITCHYARD_DATA does not name the folder of public data";

/// The PESPlib instances by name; none without the public data.
inline std::vector<std::filesystem::path> pesplibFiles() {
    std::vector<std::filesystem::path> files;
    if (const char* root = std::getenv("SWITCHYARD_DATA")) {
        for (const auto& entry :
             std::filesystem::directory_iterator(std::filesystem::path(root) / "timetable/pesplib")) {
            if (entry.path().extension() == ".txt") {
                files.push_back(entry.path());
            }
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

} // namespace swy::test
