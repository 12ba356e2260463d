#include "engine/kinds/basestation/methods/automatic/clique_bound.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/basestation/methods/shared/bottleneck.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace swy::basestation {
namespace {

struct Stage {
    /// How far below the proven bound the loads aim.
    double slack = 0;
    /// The search for cliques sees only options with more than this share.
    double leastShare = 0;
};

/// Aiming below the bound keeps more cliques overloaded, which converges sooner; aiming close is more exact.
constexpr std::array stages{Stage{0.5, 0.2}, Stage{0.15, 0.05}};
/// More sweeps settle the shares better, but for cliques that may be out of date.
constexpr int sweepsPerPass = 10;
/// A stage ends after so many passes in a row that gain less than so many rounds.
constexpr int passesWithoutGain = 6;
constexpr double leastGain = 0.003;

/// While fewer options are in use, a clique is grown from each. Else an option's chance is this part of its share.
constexpr std::size_t fewOptions = 200;
constexpr double seedChance = 0.25;
/// Varies the cliques that grow from one option.
constexpr double growthNoise = 0.2;
/// A clique adds little if this share of its load lies in heavier ones of the same pass.
constexpr double mostOverlap = 0.8;
/// A clique this close to the aim counts as full, since a small shift would overload it.
constexpr double nearlyFull = 0.02;
/// Cliques that are not full for longer are dropped. Keeping them slows the sweeps, but saves finding them again.
constexpr int mostIdlePasses = 10;
/// A whole Newton step overshoots when further cliques fill up on the way.
constexpr double damping = 0.7;

// These keep rounding errors from counting as a difference in price or as an overload.
constexpr double negligible = 1e-9;
constexpr double leastOverload = 1e-4;

/// Each member's shares of its options add up to 1, and a clique's load is the sum of its options' shares. An option's
/// price is the sum of the overloads of its cliques.
class CliqueLoads {
public:
    CliqueLoads(const Group& group, std::vector<BitSet> conflicts, Random& random)
        : random_(random), conflicts_(std::move(conflicts)), optionsOf_(group.users.size()),
          shares_(group.options.size()), cliquesOf_(shares_.size()) {
        // Each member begins with all on its smallest disk.
        for (int option = 0; option < std::ssize(shares_); ++option) {
            std::vector<int>& own = optionsOf_[group.options[option].transmission.user];
            shares_[option] = own.empty() ? 1 : 0;
            own.push_back(option);
        }
    }

    /// Adds cliques that carry more than `rounds`, and drops those that have long been idle.
    /// The search sees only options with more than `leastShare`.
    void separate(double rounds, double leastShare) {
        SWY_ASSERT(areLoadsRight());
        std::vector<LoadedClique> found = heavyCliques(leastShare);
        dropIdle(rounds);

        std::vector<bool> isTaken(shares_.size());
        for (auto& [load, clique] : found) {
            double taken = 0;
            for (const int option : clique) {
                taken += isTaken[option] ? shares_[option] : 0;
            }
            if (load > rounds && taken < mostOverlap * load) {
                for (const int option : clique) {
                    isTaken[option] = true;
                }
                cliques_.push_back({lifted(std::move(clique))});
            }
        }
        index();
    }

    /// Lets each user move a share from its dearest option in use to its cheapest.
    void balance(double rounds) {
        for (const std::vector<int>& options : optionsOf_) {
            int cheapest = none;
            int dearest = none;
            double least = std::numeric_limits<double>::infinity();
            double most = -1;
            for (const int option : options) {
                const double price = priceOf(option, rounds);
                if (price < least) {
                    least = price;
                    cheapest = option;
                }
                if (shares_[option] > 0 && price > most) {
                    most = price;
                    dearest = option;
                }
            }

            if (most > least + negligible) {
                shift(dearest, cheapest, most - least, rounds);
            }
        }
    }

    /// The bound that the present overloads prove, and the members that it rests on. In a schedule of k rounds no
    /// clique holds more than k, so the prices of its options add up to at most k times the total overload. And they
    /// add up to at least those of each member's cheapest option.
    [[nodiscard]] GroupValue proof(double rounds) const {
        GroupValue value;
        double total = 0;
        for (const double load : loads_) {
            total += std::max(0.0, load - rounds);
        }

        if (total <= leastOverload) {
            return value;
        }

        for (int member = 0; member < std::ssize(optionsOf_); ++member) {
            double least = total;
            for (const int option : optionsOf_[member]) {
                least = std::min(least, priceOf(option, rounds));
            }
            if (least > 0) {
                value.rounds += least / total;
                value.core.push_back(member);
            }
        }
        return value;
    }

private:
    struct Clique {
        std::vector<int> options;
        int idlePasses = 0;
    };

    using LoadedClique = std::pair<double, std::vector<int>>;

    [[nodiscard]] bool areLoadsRight() const {
        for (std::size_t clique = 0; clique < cliques_.size(); ++clique) {
            const double load = loadOf(cliques_[clique].options);
            if (!agrees(loads_[clique], load, 1)) {
                return false;
            }
        }
        return true;
    }

    /// Grown from some of the options in use; the heaviest first.
    std::vector<LoadedClique> heavyCliques(double leastShare) {
        std::vector<int> used;
        for (int option = 0; option < std::ssize(shares_); ++option) {
            if (shares_[option] > leastShare) {
                used.push_back(option);
            }
        }

        std::vector<LoadedClique> found;
        for (const int seed : used) {
            if (random_.fraction() < seedChance * shares_[seed] || used.size() < fewOptions) {
                std::vector<int> clique = heavyCliqueWith(seed, used);
                found.emplace_back(loadOf(clique), std::move(clique));
            }
        }
        std::sort(found.begin(), found.end(), std::greater<>());
        return found;
    }

    [[nodiscard]] double loadOf(const std::vector<int>& options) const {
        double load = 0;
        for (const int option : options) {
            load += shares_[option];
        }
        return load;
    }

    [[nodiscard]] double priceOf(int option, double rounds) const {
        double price = 0;
        for (const int clique : cliquesOf_[option]) {
            price += std::max(0.0, loads_[clique] - rounds);
        }
        return price;
    }

    /// A Newton step, for which only the overloaded cliques that hold just one of the two count.
    void shift(int from, int to, double gain, double rounds) {
        changed_.clear();
        std::set_symmetric_difference(cliquesOf_[from].begin(), cliquesOf_[from].end(), cliquesOf_[to].begin(),
                                      cliquesOf_[to].end(), std::back_inserter(changed_));
        const auto curvature = std::count_if(changed_.begin(), changed_.end(),
                                             [&](int clique) { return loads_[clique] > rounds - nearlyFull; });

        const double amount =
            std::min(shares_[from], damping * gain / static_cast<double>(std::max<std::ptrdiff_t>(1, curvature)));
        for (const auto& [option, change] : {std::pair(from, -amount), std::pair(to, amount)}) {
            shares_[option] += change;
            for (const int clique : cliquesOf_[option]) {
                loads_[clique] += change;
            }
        }
    }

    /// Takes in turn the option that leaves the greatest load to choose from.
    std::vector<int> heavyCliqueWith(int seed, const std::vector<int>& used) {
        std::vector<int> clique{seed};
        std::vector<int> open;
        std::copy_if(used.begin(), used.end(), std::back_inserter(open),
                     [&](int option) { return conflicts_[seed].contains(option); });

        lost_.resize(shares_.size());
        for (const int one : open) {
            double lost = 0;
            for (const int other : open) {
                lost += conflicts_[one].contains(other) ? 0 : shares_[other];
            }
            lost_[one] = lost - shares_[one] + growthNoise * random_.fraction();
        }

        while (!open.empty()) {
            const int next = *std::min_element(open.begin(), open.end(),
                                               [this](int one, int other) { return lost_[one] < lost_[other]; });
            clique.push_back(next);
            const auto dropped =
                std::partition(open.begin(), open.end(), [&](int option) { return conflicts_[next].contains(option); });
            for (auto gone = dropped; gone != open.end(); ++gone) {
                for (auto kept = open.begin(); kept != dropped; ++kept) {
                    lost_[*kept] -= conflicts_[*gone].contains(*kept) ? 0 : shares_[*gone];
                }
            }
            open.erase(dropped, open.end());
        }
        return clique;
    }

    /// Grown until no option fits; small disks first, since they are the likelier to be used.
    [[nodiscard]] std::vector<int> lifted(std::vector<int> clique) const {
        BitSet fitting = conflicts_[clique.front()];
        for (const int option : clique) {
            fitting &= conflicts_[option];
        }

        for (const bool needsShare : {true, false}) {
            for (int option = fitting.next(0); option >= 0; option = fitting.next(option + 1)) {
                if (!needsShare || shares_[option] > 0) {
                    clique.push_back(option);
                    fitting &= conflicts_[option];
                }
            }
        }

        std::sort(clique.begin(), clique.end());
        return clique;
    }

    void dropIdle(double rounds) {
        for (std::size_t clique = 0; clique < cliques_.size(); ++clique) {
            if (loads_[clique] < rounds - nearlyFull) {
                ++cliques_[clique].idlePasses;
            } else {
                cliques_[clique].idlePasses = 0;
            }
        }
        std::erase_if(cliques_, [](const Clique& clique) { return clique.idlePasses > mostIdlePasses; });
    }

    /// Removes repeated cliques, and rebuilds `loads_` and `cliquesOf_`.
    void index() {
        const auto byOptions = [](const Clique& one, const Clique& other) { return one.options < other.options; };
        std::stable_sort(cliques_.begin(), cliques_.end(), byOptions);
        cliques_.erase(std::unique(cliques_.begin(), cliques_.end(),
                                   [](const Clique& one, const Clique& other) { return one.options == other.options; }),
                       cliques_.end());

        loads_.clear();
        for (std::vector<int>& cliques : cliquesOf_) {
            cliques.clear();
        }
        for (const Clique& clique : cliques_) {
            for (const int option : clique.options) {
                cliquesOf_[option].push_back(static_cast<int>(loads_.size()));
            }
            loads_.push_back(loadOf(clique.options));
        }
    }

    Random& random_;
    std::vector<BitSet> conflicts_;
    std::vector<std::vector<int>> optionsOf_;
    std::vector<double> shares_;
    std::vector<Clique> cliques_;
    std::vector<double> loads_;
    /// For each option, rising.
    std::vector<std::vector<int>> cliquesOf_;

    /// Scratch space of `shift`.
    std::vector<int> changed_;
    /// For each open option of a growing clique, the load that taking it would rule out.
    std::vector<double> lost_;
};

} // namespace

GroupValue boundByCliques(const Scenario& scenario, const Group& group, Random& random, ScheduleReporter& reporter) {
    CliqueLoads loads(group, conflictsOf(group.options, group.users.size()), random);
    GroupValue best;
    for (const auto& [slack, leastShare] : stages) {
        for (int idlePasses = 0; idlePasses < passesWithoutGain && !reporter.shouldStop(); ++idlePasses) {
            const double aim = reporter.bound() - slack;
            loads.separate(aim, leastShare);
            for (int sweep = 0; sweep < sweepsPerPass; ++sweep) {
                loads.balance(aim);
            }

            GroupValue value = loads.proof(aim);
            if (value.rounds < best.rounds + leastGain) {
                continue;
            }

            idlePasses = 0;
            for (int& member : value.core) {
                member = group.users[member];
            }
            best = std::move(value);
            if (const double proven = roundedUpToStep(best.rounds); proven > reporter.bound()) {
                reportBottleneck(scenario, best.core, static_cast<int>(proven), reporter);
            }
        }

        // A group that falls short of the aim is not worth a closer look.
        if (best.rounds < reporter.bound() - slack) {
            break;
        }
    }
    return best;
}

} // namespace swy::basestation
