// Branch and bound for the p-median problem.
//
// The rows that assign each customer once are relaxed by a price for each. A candidate then gains from every customer
// whose price is above its cost, and the bound is the sum of the prices less the gains of the best candidates, as many
// as there are primaries. That holds for any prices. Subgradient steps raise it, and its choices are plans too.
// A branch opens or closes a candidate.

#include "engine/kinds/trench/methods/automatic/medians.h"

#include "engine/core/assertion.h"
#include "engine/kinds/trench/methods/automatic/median_problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::trench {
namespace {

/// Of a candidate and a customer. It limits memory, as each has a cost and an entry in the customer's list.
constexpr double mostMedianPairs = 1e7;
/// Lists are copied without their closed candidates once no more than this share is left. Copies take time, and so do
/// dead entries.
constexpr double shareLeftToShorten = 0.75;
/// Apart from its list, a customer takes as much effort as so many pairs.
constexpr int pairsPerCustomer = 4;

/// The steps are halved after `patience` that bring little, and end at `leastFactor` of their first length.
struct AscentSchedule {
    int patience = 0;
    double leastFactor = 0;
};
// The root's prices are the start for all branches, so it is worth far more steps.
constexpr AscentSchedule rootSchedule{25, 1e-4};
constexpr AscentSchedule branchSchedule{6, 0.05};
/// A step brings little unless it closes this share of the gap.
constexpr double leastGapClosed = 1e-3;
/// The part of the last direction that stays in the next, against zigzags.
constexpr double ascentMomentum = 0.6;

// How often a candidate is chosen is a moving average, with these weights for the past and the last step.
constexpr double pastChoiceWeight = 0.9;
constexpr double lastChoiceWeight = 0.1;
/// The candidate to branch on is chosen about so often. Above a half, the branch that opens it is the likelier one.
constexpr double doubtfulShare = 0.6;

// Swaps find better plans than the bound's own choice, but take much longer than a step.
constexpr int rootStepsPerSwaps = 20;
constexpr int branchesPerSwaps = 16;

class MedianSearch {
public:
    MedianSearch(Context& context, MedianProblem& problem)
        : context_(context), problem_(problem), primaries_(context.network.primaries()) {}

    void run() {
        explore(rootBranch(), true);
        if (!problem_.shouldStop()) {
            context_.raiseBoundOfRest(unlimited);
        }
    }

private:
    enum class State : char { Free, Open, Closed };

    struct Option {
        double cost = 0;
        int candidate = 0;
    };

    struct Branch {
        /// For each candidate.
        std::vector<State> states{};
        /// For each customer.
        std::vector<double> prices{};
        /// For each customer, the candidates up to the first open one, the cheapest first; some may be closed by now.
        /// Shared with the parent until `shorten` renews it.
        std::shared_ptr<const std::vector<std::vector<Option>>> options{};
        /// The candidates that were not closed when `options` was made.
        std::ptrdiff_t listedCount = 0;

        [[nodiscard]] std::ptrdiff_t countOf(State state) const {
            return std::count(states.begin(), states.end(), state);
        }
        [[nodiscard]] std::ptrdiff_t countLeft() const { return std::ssize(states) - countOf(State::Closed); }
        /// A price beyond the cost of an open candidate brings nothing. Infinite if its list ends in none.
        [[nodiscard]] double highestPrice(std::size_t customer) const {
            const Option& last = (*options)[customer].back();
            if (states[last.candidate] != State::Open) {
                return unlimited;
            }
            return last.cost;
        }
    };

    /// The Lagrangian at some prices.
    struct Choice {
        double bound = -unlimited;
        /// What each candidate would gain from the customers.
        std::vector<double> gains{};
        /// The open ones, then the free ones: by falling gain as far as the first that is left out, and then unsorted.
        std::vector<int> ranking{};
    };

    [[nodiscard]] std::span<const int> chosenIn(const Choice& choice) const {
        return std::span(choice.ranking).first(primaries_);
    }

    [[nodiscard]] Branch rootBranch() const {
        Branch root{.prices = std::vector<double>(problem_.customerCount())};
        for (int candidate = 0; candidate < problem_.candidateCount(); ++candidate) {
            root.states.push_back(problem_.isLocked(candidate) ? State::Open : State::Free);
        }
        shorten(root);

        // With the primaries spread evenly, about so far down its list a customer would find one.
        for (std::size_t customer = 0; customer < root.prices.size(); ++customer) {
            const std::vector<Option>& options = (*root.options)[customer];
            root.prices[customer] = options[std::min(options.size() - 1, options.size() / primaries_)].cost;
        }
        return root;
    }

    [[nodiscard]] std::vector<Option> allOptionsOf(std::size_t customer) const {
        std::vector<Option> options;
        for (int candidate = 0; candidate < problem_.candidateCount(); ++candidate) {
            options.push_back({problem_.costsFrom(candidate)[customer], candidate});
        }
        std::stable_sort(options.begin(), options.end(),
                         [](const Option& one, const Option& other) { return one.cost < other.cost; });
        return options;
    }

    /// Makes the branch's lists of options if it has none, and renews them if many of their candidates are closed.
    void shorten(Branch& branch) const {
        const std::ptrdiff_t count = branch.countLeft();
        if (branch.options &&
            static_cast<double>(count) > shareLeftToShorten * static_cast<double>(branch.listedCount)) {
            return;
        }

        const auto isClosed = [&](const Option& option) { return branch.states[option.candidate] == State::Closed; };
        const auto isOpen = [&](const Option& option) { return branch.states[option.candidate] == State::Open; };
        std::vector<std::vector<Option>> lists;
        for (std::size_t customer = 0; customer < problem_.customerCount(); ++customer) {
            std::vector<Option> options = branch.options ? (*branch.options)[customer] : allOptionsOf(customer);
            std::erase_if(options, isClosed);
            auto end = std::find_if(options.begin(), options.end(), isOpen);
            if (end != options.end()) {
                ++end;
            }
            SWY_ASSERT(!options.empty());
            lists.emplace_back(options.begin(), end);
        }
        branch.options = std::make_shared<const std::vector<std::vector<Option>>>(std::move(lists));
        branch.listedCount = count;
    }

    [[nodiscard]] std::vector<int> rankingOf(const Branch& branch, const std::vector<double>& gains) const {
        std::vector<int> ranking;
        for (int candidate = 0; candidate < problem_.candidateCount(); ++candidate) {
            if (branch.states[candidate] != State::Closed) {
                ranking.push_back(candidate);
            }
        }
        SWY_ASSERT(std::ssize(ranking) >= primaries_);

        const auto rankOf = [&](int candidate) {
            return std::tuple(branch.states[candidate] == State::Open, gains[candidate], candidate);
        };
        const auto sortedEnd = ranking.begin() + std::min<std::ptrdiff_t>(primaries_ + 1, std::ssize(ranking));
        std::partial_sort(ranking.begin(), sortedEnd, ranking.end(),
                          [&](int one, int other) { return rankOf(one) > rankOf(other); });
        return ranking;
    }

    /// First lowers each price to its highest, so that the candidates that a list leaves out gain nothing.
    Choice choose(Branch& branch) {
        Choice choice{0, std::vector<double>(problem_.candidateCount())};
        for (std::size_t customer = 0; customer < branch.prices.size(); ++customer) {
            const double price = std::min(branch.prices[customer], branch.highestPrice(customer));
            branch.prices[customer] = price;
            choice.bound += price;

            const std::vector<Option>& options = (*branch.options)[customer];
            auto option = options.begin();
            while (option != options.end() && option->cost < price) {
                choice.gains[option->candidate] += price - option->cost;
                ++option;
            }
            problem_.countPairs(pairsPerCustomer + (option - options.begin()));
        }

        choice.ranking = rankingOf(branch, choice.gains);
        for (const int candidate : chosenIn(choice)) {
            choice.bound -= choice.gains[candidate];
        }
        return choice;
    }

    /// Subgradient steps, of which it returns the best and leaves its prices in the branch. `shares` gets how often
    /// each candidate was chosen lately.
    Choice ascend(Branch& branch, bool isRoot, std::vector<double>& shares) {
        const AscentSchedule schedule = isRoot ? rootSchedule : branchSchedule;
        Choice best;
        std::vector<double> bestPrices;
        std::vector<double> direction(branch.prices.size());
        double factor = 1;
        int stalls = 0;
        for (int step = 0; factor > schedule.leastFactor; ++step) {
            // Even after a stop there is one step, so that there is a choice to return.
            if (best.bound >= context_.cutoff() || (step > 0 && problem_.shouldStop())) {
                break;
            }

            const Choice choice = choose(branch);
            if (choice.bound > best.bound + leastGapClosed * (context_.bestCost() - choice.bound)) {
                stalls = 0;
            } else if (++stalls >= schedule.patience) {
                factor /= 2;
                stalls = 0;
            }
            if (choice.bound > best.bound) {
                best = choice;
                bestPrices = branch.prices;
            }

            if (isRoot && step % rootStepsPerSwaps == 0) {
                context_.raiseBound(best.bound);
                problem_.improve(chosenIn(choice));
            }

            countChoice(choice, shares);
            turn(direction, branch, choice);
            movePrices(branch, direction, factor * (context_.bestCost() - choice.bound));
        }
        branch.prices = std::move(bestPrices);
        return best;
    }

    void countChoice(const Choice& choice, std::vector<double>& shares) const {
        for (double& share : shares) {
            share *= pastChoiceWeight;
        }
        for (const int candidate : chosenIn(choice)) {
            shares[candidate] += lastChoiceWeight;
        }
    }

    /// Adds the subgradient: for each customer, 1 less the chosen candidates that gain from it.
    void turn(std::vector<double>& direction, const Branch& branch, const Choice& choice) const {
        for (double& part : direction) {
            part = ascentMomentum * part + 1;
        }
        for (const int candidate : chosenIn(choice)) {
            const std::vector<double>& costs = problem_.costsFrom(candidate);
            for (std::size_t customer = 0; customer < direction.size(); ++customer) {
                direction[customer] -= costs[customer] < branch.prices[customer] ? 1 : 0;
            }
        }

        // A price that cannot rise would only shorten the step of the others.
        for (std::size_t customer = 0; customer < direction.size(); ++customer) {
            if (branch.prices[customer] >= branch.highestPrice(customer)) {
                direction[customer] = std::min(0.0, direction[customer]);
            }
        }
    }

    /// Polyak's step: as far as would raise the bound by `gain` if it were linear.
    static void movePrices(Branch& branch, const std::vector<double>& direction, double gain) {
        const double square =
            std::max(1.0, std::inner_product(direction.begin(), direction.end(), direction.begin(), 0.0));
        for (std::size_t customer = 0; customer < direction.size(); ++customer) {
            branch.prices[customer] += gain * direction[customer] / square;
        }
    }

    /// Opens and closes what the other state would lift to the cutoff. Returns the free candidate most in doubt, or
    /// `none`.
    int fix(Branch& branch, const Choice& choice, const std::vector<double>& shares) const {
        SWY_ASSERT(std::ssize(choice.ranking) > primaries_);
        const double room = context_.cutoff() - choice.bound;
        const double lastChosenGain = choice.gains[choice.ranking[primaries_ - 1]];
        const double firstLeftOutGain = choice.gains[choice.ranking[primaries_]];

        std::pair mostDoubtful(-unlimited, none);
        for (int rank = 0; rank < std::ssize(choice.ranking); ++rank) {
            const int candidate = choice.ranking[rank];
            if (branch.states[candidate] != State::Free) {
                continue;
            }

            // In the other state, it would change places with the nearest on the other side.
            const bool isChosen = rank < primaries_;
            const double rise = std::abs(choice.gains[candidate] - (isChosen ? firstLeftOutGain : lastChosenGain));
            if (rise >= room) {
                branch.states[candidate] = isChosen ? State::Open : State::Closed;
            } else {
                mostDoubtful = std::max(mostDoubtful, {-std::abs(shares[candidate] - doubtfulShare), candidate});
            }
        }
        return mostDoubtful.second;
    }

    /// Whether it has only one plan left.
    [[nodiscard]] bool isDecided(const Branch& branch) const {
        SWY_ASSERT(branch.countOf(State::Open) <= primaries_ && branch.countLeft() >= primaries_);
        return branch.countOf(State::Open) == primaries_ || branch.countLeft() == primaries_;
    }

    void offerOnlyPlan(Branch& branch) {
        const State rest = branch.countOf(State::Open) == primaries_ ? State::Closed : State::Open;
        std::replace(branch.states.begin(), branch.states.end(), State::Free, rest);
        problem_.offer(chosenIn(choose(branch)));
    }

    void seekPlanFrom(const Choice& choice) {
        ++branchCount_;
        if (branchCount_ % branchesPerSwaps == 0) {
            problem_.improve(chosenIn(choice));
        } else {
            problem_.offer(chosenIn(choice));
        }
    }

    /// Takes the branch that opens a candidate by recursion, and the one that closes it in its loop.
    void explore(Branch branch, bool isRoot) {
        std::vector<double> shares(problem_.candidateCount());
        while (!problem_.shouldStop()) {
            if (isDecided(branch)) {
                offerOnlyPlan(branch);
                return;
            }

            shorten(branch);
            const Choice choice = ascend(branch, isRoot, shares);
            isRoot = false;
            if (choice.bound < context_.cutoff()) {
                seekPlanFrom(choice);
            }
            // A new plan may have lowered the cutoff.
            if (choice.bound >= context_.cutoff()) {
                return;
            }

            const int candidate = fix(branch, choice, shares);
            if (candidate != none && !isDecided(branch)) {
                Branch opened = branch;
                opened.states[candidate] = State::Open;
                explore(std::move(opened), false);
                branch.states[candidate] = State::Closed;
            }
        }
    }

    Context& context_;
    MedianProblem& problem_;
    int primaries_;
    std::int64_t branchCount_ = 0;
};

} // namespace

bool isMedianProblem(const Network& network) {
    double customers = 0;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (network.site(node).isForced) {
            ++customers;
        }
    }
    const double pairs = customers * static_cast<double>(network.arcsFrom(network.root()).size());

    const auto isFree = [](const Network::Arc& arc) { return arc.trench == 0; };
    return network.clients().empty() && pairs <= mostMedianPairs &&
           std::all_of(network.arcs().begin(), network.arcs().end(), isFree);
}

void solveMedians(Context& context, const std::function<bool(double)>& shouldStop) {
    MedianProblem problem(context, shouldStop);
    if (problem.findCosts()) {
        MedianSearch(context, problem).run();
    }
}

} // namespace swy::trench
