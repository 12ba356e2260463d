#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <vector>

namespace swy::test {

inline constexpr const char* withoutData = "SWITCHYARD_DATA does not name the folder of public data";

/// By name; none without the public data.
inline std::vector<std::filesystem::path> publicFiles(const char* folder, const char* extension) {
    std::vector<std::filesystem::path> files;
    if (const char* root = std::getenv("SWITCHYARD_DATA")) {
        for (const auto& entry : std::filesystem::directory_iterator(std::filesystem::path(root) / folder)) {
            if (entry.path().extension() == extension) {
                files.push_back(entry.path());
            }
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

inline std::vector<std::filesystem::path> pesplibFiles() {
    return publicFiles("timetable/pesplib", ".txt");
}

/// A week of a public feed, with the number of rail trips in it.
struct GtfsWeek {
    const char* name;
    const char* monday;
    int trips;
};

inline constexpr std::array<GtfsWeek, 6> gtfsWeeks{{{"caltrain-2023.zip", "2023-09-25", 584},
                                                    {"caltrain-2018.zip", "2018-06-11", 512},
                                                    {"via-2026", "2026-03-02", 410},
                                                    {"db-fernverkehr-2017", "2017-01-23", 4906},
                                                    {"njtransit-2026", "2026-01-26", 11073},
                                                    {"sample-feed-1.zip", "2007-01-08", 988}}};

} // namespace swy::test
