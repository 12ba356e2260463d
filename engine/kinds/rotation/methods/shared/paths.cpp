#include "engine/kinds/rotation/methods/shared/paths.h"

#include <algorithm>
#include <queue>

namespace swy::rotation {
namespace {

/// Keeps sums of times within an int.
constexpr int mostPathMinutes = 100'000'000;
/// Sums of km that differ by rounding only count as equal.
constexpr double kmRounding = 1e-9;

} // namespace

Paths::Paths(const Scenario& scenario, bool keepsBothFlips, const std::function<bool()>& shouldStop)
    : stationCount_(scenario.stations.size()) {
    std::vector<std::vector<int>> runsFrom(stationCount_);
    for (int run = 0; run < std::ssize(scenario.emptyRuns); ++run) {
        runsFrom[scenario.emptyRuns[run].from].push_back(run);
    }

    for (int source = 0; source < std::ssize(runsFrom) && !shouldStop(); ++source) {
        for (const std::vector<Path>& found : search(scenario, runsFrom, source, keepsBothFlips)) {
            paths_.insert(paths_.end(), found.begin(), found.end());
            starts_.push_back(static_cast<int>(paths_.size()));
        }
    }

    // After a stop, the remaining pairs have no path.
    starts_.resize(stationCount_ * stationCount_ + 1, starts_.back());
}

std::vector<std::vector<Path>> Paths::search(const Scenario& scenario, const std::vector<std::vector<int>>& runsFrom,
                                             int source, bool keepsBothFlips) {
    struct Candidate {
        /// Its label is its parent's.
        Path path;
        int station = 0;
        std::optional<Step> step{};
    };
    const auto isLater = [](const Candidate& one, const Candidate& other) {
        return std::tie(one.path.minutes, one.path.km, one.path.turnaroundCost) >
               std::tie(other.path.minutes, other.path.km, other.path.turnaroundCost);
    };

    std::vector<std::vector<Path>> found(stationCount_);
    // All that were found before are at least as quick.
    const auto isBeaten = [&](const Candidate& candidate) {
        const Path& path = candidate.path;
        return path.minutes > mostPathMinutes ||
               std::any_of(found[candidate.station].begin(), found[candidate.station].end(), [&](const Path& known) {
                   return (!keepsBothFlips || known.flips == path.flips) && known.km <= path.km + kmRounding &&
                          known.turnaroundCost <= path.turnaroundCost;
               });
    };

    std::priority_queue<Candidate, std::vector<Candidate>, decltype(isLater)> queue(isLater);
    const auto offer = [&](const Candidate& candidate) {
        if (!isBeaten(candidate)) {
            queue.push(candidate);
        }
    };
    offer({{}, source});
    while (!queue.empty()) {
        const Candidate candidate = queue.top();
        queue.pop();
        if (isBeaten(candidate)) {
            continue;
        }

        Path path = candidate.path;
        if (candidate.step) {
            labels_.push_back({path.label, *candidate.step});
            path.label = static_cast<int>(labels_.size()) - 1;
        }
        found[candidate.station].push_back(path);

        if (const Station& station = scenario.stations[candidate.station]; station.turnaroundMinutes) {
            offer({{path.minutes + *station.turnaroundMinutes, !path.flips, path.km,
                    path.turnaroundCost + station.turnaroundCost, path.label},
                   candidate.station,
                   Step{Step::Type::Turnaround}});
        }
        for (const int index : runsFrom[candidate.station]) {
            const Movement& run = scenario.emptyRuns[index];
            offer({{path.minutes + run.minutes + scenario.stations[run.to].turnMinutes,
                    path.flips != (flipsOnDeparture(run) != flipsOnArrival(run)), path.km + run.km, path.turnaroundCost,
                    path.label},
                   run.to,
                   Step{Step::Type::EmptyRun, index}});
        }
    }
    return found;
}

int Paths::mostMinutes() const {
    return paths_.empty() ? 0 : std::ranges::max(paths_, {}, &Path::minutes).minutes;
}

void Paths::appendSteps(const Path& path, std::vector<Step>& steps) const {
    const auto first = std::ssize(steps);
    for (int label = path.label; label != none; label = labels_[label].parent) {
        steps.push_back(labels_[label].step);
    }
    std::reverse(steps.begin() + first, steps.end());
}

} // namespace swy::rotation
