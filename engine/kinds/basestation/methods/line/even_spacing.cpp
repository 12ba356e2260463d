#include "engine/core/assertion.h"
#include "engine/kinds/basestation/methods/line/line_methods.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// Spacings that differ by no more than this share count as even.
constexpr double spacingTolerance = 1e-9;

void requireEvenSpacing(const Line& line) {
    const std::vector<int>& stations = line.stations;
    if (stations.size() < 2) {
        return;
    }

    const double spacing = line.xOfStation(stations[1]) - line.xOfStation(stations[0]);
    for (std::size_t index = 2; index < stations.size(); ++index) {
        if (const double gap = line.xOfStation(stations[index]) - line.xOfStation(stations[index - 1]);
            std::abs(gap - spacing) > spacingTolerance * spacing) {
            throw InputError(msg("This method needs evenly spaced stations, but this one is %1 from the one before, "
                                 "and the first two are %2 apart.",
                                 gap, spacing),
                             {.entity = entityOf(line.scenario.stations[stations[index]])});
        }
    }

    for (const int user : {0, static_cast<int>(line.users.size()) - 1}) {
        if (std::max(line.xOfStation(stations.front()) - line.xOfUser(user),
                     line.xOfUser(user) - line.xOfStation(stations.back())) > spacing) {
            throw InputError(msg("This method needs every user within one spacing, %1, of a station.", spacing),
                             {.entity = entityOf(line.scenario.users[line.users[user]])});
        }
    }
}

/// Some optimum gives each station a run of neighbouring users, and only neighbouring stations conflict. So a state is
/// a station and the division point after it, the first user that it leaves to the next.
class DivisionPoints {
public:
    DivisionPoints(const Line& line, const ScheduleReporter& reporter) : line_(line), reporter_(reporter) {
        // A user with no arrow from further right must lie before the division point, and one with only such after it.
        int least = 0;
        for (const int station : line.stations) {
            const auto isOfLeft = [&](const Arrow& arrow) {
                return line.xOfStation(arrow.station) <= line.xOfStation(station);
            };
            while (least < std::ssize(line.users) && isOfLeft(line.arrows[least].back())) {
                ++least;
            }
            int most = least;
            while (most < std::ssize(line.users) && isOfLeft(line.arrows[most].front())) {
                ++most;
            }
            choices_.emplace_back(least, most);
        }
    }

    /// Empty if so many rounds are too few, or after a stop.
    [[nodiscard]] std::vector<Arrow> within(int rounds) const {
        // For each station and division point, the latest division point before it; none if there is no way.
        std::vector<std::vector<int>> before(choices_.size());
        for (int index = 0; index < std::ssize(choices_); ++index) {
            for (int end = choices_[index].first; end <= choices_[index].second; ++end) {
                if (index > 0) {
                    before[index].push_back(latestStart(index, end, before[index - 1], rounds));
                } else {
                    before[index].push_back(end <= rounds ? 0 : none);
                }
            }
        }

        // Back from the last station, whose run ends with the last user.
        std::vector<Arrow> chosen;
        int end = choices_.back().first;
        for (int index = static_cast<int>(choices_.size()) - 1; index >= 0; --index) {
            const int start = before[index][end - choices_[index].first];
            if (start == none) {
                return {};
            }
            addRun(index, start, end, chosen);
            end = start;
        }
        SWY_ASSERT(chosen.size() == line_.users.size());
        return chosen;
    }

private:
    /// The arrows from the station with this index to the users from `start` up to, but without, `end`.
    void addRun(int index, int start, int end, std::vector<Arrow>& chosen) const {
        for (int user = start; user < end; ++user) {
            const std::vector<Arrow>& own = line_.arrows[user];
            chosen.push_back(own.front().station == line_.stations[index] ? own.front() : own.back());
        }
    }

    /// The latest is the best, since it leaves the station fewest arrows to conflict with the next.
    [[nodiscard]] int latestStart(int index, int end, const std::vector<int>& startsBefore, int rounds) const {
        const auto [least, most] = choices_[index - 1];
        for (int start = most; start >= std::max(least, end - rounds); --start) {
            if (reporter_.shouldStop()) {
                break;
            }
            if (const int earlier = startsBefore[start - least]; earlier != none) {
                std::vector<Arrow> pair;
                addRun(index - 1, earlier, start, pair);
                addRun(index, start, end, pair);
                if (colourCount(std::move(pair)) <= rounds) {
                    return start;
                }
            }
        }
        return none;
    }

    const Line& line_;
    const ScheduleReporter& reporter_;
    /// For each station, the least and the greatest division point after it.
    std::vector<std::pair<int, int>> choices_;
};

} // namespace

void serveEvenlySpaced(const Line& line, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    requireNoLocksOrMargin(line.scenario);
    requireEvenSpacing(line);
    const DivisionPoints points(line, reporter);

    // The bound doubles until a number fits, and bisection does the rest. The reporter stops when the two meet.
    int enough = static_cast<int>(line.users.size()) + 1;
    while (!reporter.shouldStop()) {
        const int least = static_cast<int>(reporter.bound());
        const int rounds = std::min(2 * least, (least + enough - 1) / 2);
        if (std::vector<Arrow> chosen = points.within(rounds); !chosen.empty()) {
            reporter.offer(line.scheduleOf(std::move(chosen)));
            enough = static_cast<int>(reporter.bestObjective().value_or(rounds));
        } else if (!reporter.shouldStop()) {
            reporter.raiseBound(rounds + 1);
        }
    }
}

} // namespace swy::basestation
