#pragma once

#include "engine/core/format.h"

namespace swy::timetable {

/// The files of a folder. The two formats differ in little else.
struct LinTimFiles {
    const char* config;
    const char* events;
    const char* activities;
    const char* demands;
    const char* timetable;
    /// Events and activities have a column for passengers, and there are stops.
    bool hasWeights;
};

inline constexpr LinTimFiles linTimFiles{
    "basis/Config.cnf", "timetabling/Events-periodic.giv",    "timetabling/Activities-periodic.giv",
    "basis/OD.giv",     "timetabling/Timetable-periodic.tim", true};
inline constexpr LinTimFiles timPassLibFiles{"Config.csv", "Events.csv",    "Activities.csv",
                                             "OD.csv",     "Timetable.csv", false};

[[nodiscard]] Format linTimFormat();
[[nodiscard]] Format timPassLibFormat();

/// The bytes of a zip archive. `solution` may be null.
[[nodiscard]] std::string writeLinTim(const LinTimFiles& files, const Problem& problem, const Value& solution,
                                      Diagnostics& losses);

} // namespace swy::timetable
