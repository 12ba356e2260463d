#include "engine/kinds/basestation/methods/largest_rounds.h"

#include "engine/kinds/basestation/methods/greedy.h"
#include "engine/kinds/basestation/methods/one_round.h"
#include "engine/kinds/basestation/methods/shared/heaviest_round.h"

#include <algorithm>

namespace swy::basestation {
namespace {

constexpr std::size_t mostUsersForProof = 200;
constexpr std::int64_t workForProof = 5'000'000;

class LargestRounds {
public:
    LargestRounds(const Scenario& scenario, std::uint64_t seed, ScheduleReporter& reporter)
        : scenario_(scenario), reporter_(reporter), random_(seed) {}

    void run() {
        Diagnostics noClashes;
        Schedule schedule = lockedRounds(scenario_, noClashes);
        std::vector<int> left;
        for (int user = 0; user < std::ssize(scenario_.users); ++user) {
            if (scenario_.users[user].lockedRound == none) {
                left.push_back(user);
            }
        }
        for (std::size_t index = 0; !left.empty() && !reporter_.shouldStop(); ++index) {
            const std::vector<int> served = largestRound(index < schedule.size() ? schedule[index] : Round{}, left);
            if (served.empty()) {
                break;
            }
            schedule.resize(std::max(schedule.size(), index + 1));
            schedule[index] = serveTogether(scenario_, served);
            std::erase_if(left, [&served](int user) { return std::binary_search(served.begin(), served.end(), user); });
        }
        reporter_.offer(completedAlone(scenario_, std::move(schedule)));
        if (unproven_ > 0) {
            reporter_.remark(
                note(msg("%1 of the rounds are the largest that a search found, but not proven to be.", unproven_)));
        }
    }

private:
    /// Sorted; it holds `locked`. Empty after a stop.
    std::vector<int> largestRound(const Round& locked, std::vector<int> users) {
        std::vector<Weight> weights(users.size(), unit);
        const Weight outweighsAll = unit * (std::ssize(users) + 1);
        WeighedRound best;
        Schedule known(1);
        for (const auto& [station, user] : locked) {
            best.users.push_back(static_cast<int>(users.size()));
            known.front().push_back({station, best.users.back()});
            users.push_back(user);
            weights.push_back(outweighsAll);
        }
        const int depth = 30 + 20 * static_cast<int>(users.size() / scenario_.stations.size());
        const auto coverage = Coverage::of(restrictedTo(scenario_, users), depth, known, stopTestOf(reporter_));
        if (!coverage && !reporter_.shouldStop()) {
            throw InputError(msg("The disks overlap too much for this method. Choose smallest-disk-first."));
        }
        if (!coverage) {
            return {};
        }
        const int sweeps = std::clamp(200'000 / static_cast<int>(users.size()), 3, 200);
        best = findHeavyRound(*coverage, weights, best.users, sweeps, random_);
        const auto group =
            users.size() <= mostUsersForProof ? Group::of(scenario_, users, stopTestOf(reporter_)) : std::nullopt;
        std::int64_t work = workForProof;
        const RoundProof proof =
            group ? findHeaviestRound(*group, weights, best.weight, work, stopTestOf(reporter_)) : RoundProof{};
        unproven_ += proof.isComplete ? 0 : 1;
        std::vector<int> served;
        for (const int member : proof.round.users.empty() ? best.users : proof.round.users) {
            served.push_back(users[member]);
        }
        std::sort(served.begin(), served.end());
        return served;
    }

    static constexpr Weight unit = 100;

    const Scenario& scenario_;
    ScheduleReporter& reporter_;
    Random random_;
    int unproven_ = 0;
};

} // namespace

void serveByLargestRounds(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter) {
    LargestRounds(scenario, options.seed, reporter).run();
}

} // namespace swy::basestation
