#pragma once

#include "engine/study/sweep.h"

#include <filesystem>

namespace swy {

/// A sweep's finished points as documents, each named by its values. All members throw InputError.
class SweepFolder {
public:
    /// Makes the folder. `settings` are the flags of `switchyard solve` with which each point is solved.
    SweepFolder(std::filesystem::path folder, const Sweep& sweep, std::vector<std::string> settings);

    /// None if it has not been solved. A file from another scenario or other settings is refused, so that it is never
    /// replaced.
    [[nodiscard]] std::optional<Attempt> load(const SweepPoint& point) const;
    void store(const SweepPoint& point) const;

    /// Writes a document for each point without an outcome, and commands.txt with a command for each, to be run in the
    /// folder. Returns their number.
    int writeJobs() const;

private:
    [[nodiscard]] Document stamped(const SweepPoint& point) const;

    std::filesystem::path folder_;
    const Sweep& sweep_;
    std::vector<std::string> settings_;
};

} // namespace swy
