#include "engine/kinds/basestation/methods/largest_rounds.h"

#include "engine/kinds/basestation/methods/greedy.h"
#include "engine/kinds/basestation/methods/shared/heaviest_round.h"
#include "engine/kinds/basestation/methods/shared/serve_together.h"

#include <algorithm>

namespace swy::basestation {
namespace {

/// The weight of a user; large enough that the annealing's leeway survives in whole numbers.
constexpr Weight userWeight = 100;
/// How many of its nearest users a station may serve: some, and more for each user that a station has on average. Far
/// users can matter, but slow the search.
constexpr int leastDepth = 30;
constexpr int depthPerLoad = 20;
/// The annealing of a round tries about so many users in all, which trades its size against time.
constexpr int triesPerRound = 200'000;
constexpr int fewestSweeps = 3;
constexpr int mostSweeps = 200;
/// Branch and bound takes exponential time, so it gets only small rests, and limited work.
constexpr std::size_t mostUsersForProof = 200;
constexpr std::int64_t workForProof = 5'000'000;

/// Each round is found by annealing, and then proven or improved by branch and bound where few users are left.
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
            const Round locked = index < schedule.size() ? schedule[index] : Round{};
            const std::vector<int> served = largestRound(locked, left);
            if (served.empty()) {
                break;
            }
            schedule.resize(std::max(schedule.size(), index + 1));
            schedule[index] = serveTogether(scenario_, served);
            std::erase_if(left, [&served](int user) { return std::binary_search(served.begin(), served.end(), user); });
        }

        if (!left.empty() && reporter_.shouldStop()) {
            reporter_.remark(noteOfUnfinishedRule());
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
        // Locked users outweigh all others together, so the heaviest round keeps them.
        std::vector<Weight> weights(users.size(), userWeight);
        const Weight outweighsAll = userWeight * (std::ssize(users) + 1);
        WeighedRound best;
        Schedule known(1);
        for (const auto& [station, user] : locked) {
            best.users.push_back(static_cast<int>(users.size()));
            known.front().push_back({station, best.users.back()});
            users.push_back(user);
            weights.push_back(outweighsAll);
        }

        const int depth = leastDepth + depthPerLoad * static_cast<int>(users.size() / scenario_.stations.size());
        const auto coverage = Coverage::of(restrictedTo(scenario_, users), depth, known, stopTestOf(reporter_));
        if (!coverage && !reporter_.shouldStop()) {
            throw InputError(msg("The disks overlap too much for this method. Choose smallest-disk-first."));
        }
        if (!coverage) {
            return {};
        }

        const int sweeps = std::clamp(triesPerRound / static_cast<int>(users.size()), fewestSweeps, mostSweeps);
        best = findHeavyRound(*coverage, weights, best.users, sweeps, random_);
        const RoundProof proof = tryToBeat(best.weight, users, weights);
        if (!proof.isComplete) {
            ++unproven_;
        }
        if (!proof.round.users.empty()) {
            best = proof.round;
        }

        std::vector<int> served;
        for (const int member : best.users) {
            served.push_back(users[member]);
        }
        std::sort(served.begin(), served.end());
        return served;
    }

    [[nodiscard]] RoundProof tryToBeat(Weight weight, const std::vector<int>& users,
                                       const std::vector<Weight>& weights) const {
        if (users.size() > mostUsersForProof) {
            return {};
        }
        const auto group = Group::of(scenario_, users, stopTestOf(reporter_));
        if (!group) {
            return {};
        }
        std::int64_t work = workForProof;
        return findHeaviestRound(*group, weights, weight, work, stopTestOf(reporter_));
    }

    const Scenario& scenario_;
    ScheduleReporter& reporter_;
    Random random_;
    /// The rounds that are not proven largest.
    int unproven_ = 0;
};

} // namespace

void serveByLargestRounds(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter) {
    LargestRounds(scenario, options.seed, reporter).run();
}

} // namespace swy::basestation
