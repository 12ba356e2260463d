#include "engine/kinds/trench/methods/automatic/medians.h"

#include "engine/graph/frontier.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::trench {
namespace {

/// The cheapest cables from some nodes, or to them.
struct Cables {
    Cables(const Network& network, const std::vector<int>& sources)
        : costs(network.nodeCount(), unlimited), feeds(network.nodeCount(), none) {
        graph::Frontier frontier;
        for (const int source : sources) {
            feeds[source] = network.rootArc(source);
            frontier.emplace(costs[source] = 0, source);
        }
        while (!frontier.empty()) {
            const auto [cost, node] = frontier.top();
            frontier.pop();
            for (const int index : cost > costs[node] ? std::span<const int>() : network.arcsFrom(node)) {
                if (const Network::Arc& arc = network.arcs()[index]; cost + arc.cable < costs[arc.to]) {
                    feeds[arc.to] = index;
                    frontier.emplace(costs[arc.to] = cost + arc.cable, arc.to);
                }
            }
        }
    }

    std::vector<double> costs;
    std::vector<int> feeds;
};

/// Candidates are the primary sites, and customers the forced servers, each numbered from 0.
class MedianSearch {
public:
    MedianSearch(Context& context, const std::function<bool(double)>& shouldStop)
        : context_(context), network_(context.network), shouldStop_(shouldStop) {}

    void run() {
        std::vector<int> customers(network_.nodeCount());
        std::iota(customers.begin(), customers.end(), 0);
        std::erase_if(customers, [this](int node) { return !network_.site(node).isForced; });
        Branch root{.prices = std::vector<double>(customers.size())};
        for (const int arc : network_.arcsFrom(network_.root())) {
            const int node = nodes_.emplace_back(network_.arcs()[arc].to);
            root.states.push_back(network_.isLockedPrimary(node) ? State::Open : State::Free);
            const std::vector<double> costs = Cables(network_, {node}).costs;
            std::vector<double>& row = costs_.emplace_back();
            // A customer out of reach costs more than the plan at hand.
            const double most = 2 * context_.bestCost() + 1;
            std::transform(customers.begin(), customers.end(), std::back_inserter(row),
                           [&](int customer) { return std::min(most, costs[customer]); });
            if (stops()) {
                return;
            }
        }
        shorten(root);
        for (std::size_t customer = 0; customer < customers.size(); ++customer) {
            const std::vector<Option>& options = (*root.options)[customer];
            root.prices[customer] = options[std::min(options.size() - 1, options.size() / network_.primaries())].cost;
        }
        explore(std::move(root), true);
        if (!stops()) {
            context_.raiseBound(unlimited);
        }
    }

private:
    enum class State : char { Free, Open, Closed };

    struct Option {
        double cost = 0;
        int candidate = 0;
    };

    struct Branch {
        std::vector<State> states{};
        /// For each customer.
        std::vector<double> prices{};
        /// For each customer, the candidates up to the first open one, the cheapest first; some may be closed by now.
        std::shared_ptr<const std::vector<std::vector<Option>>> options{};
        std::ptrdiff_t listedCount = 0;
    };

    /// The Lagrangian at some prices.
    struct Choice {
        double bound = -unlimited;
        /// What each candidate would gain from the customers.
        std::vector<double> gains{};
        /// The open ones, then the free ones by falling gain as far as the first that is left out.
        std::vector<int> ranking{};
    };

    [[nodiscard]] bool stops() const { return shouldStop_(effort_); }

    void shorten(Branch& branch) const {
        const auto count =
            std::ssize(branch.states) - std::count(branch.states.begin(), branch.states.end(), State::Closed);
        if (branch.options && 4 * count > 3 * branch.listedCount) {
            return;
        }
        std::vector<std::vector<Option>> all(branch.prices.size());
        for (std::size_t customer = 0; customer < all.size(); ++customer) {
            std::vector<Option>& options = all[customer];
            if (branch.options) {
                options = (*branch.options)[customer];
            } else {
                for (int candidate = 0; candidate < std::ssize(nodes_); ++candidate) {
                    options.push_back({costs_[candidate][customer], candidate});
                }
                std::stable_sort(options.begin(), options.end(),
                                 [](const Option& one, const Option& other) { return one.cost < other.cost; });
            }
            const auto stateOf = [&branch](const Option& option) { return branch.states[option.candidate]; };
            std::erase_if(options, [&](const Option& option) { return stateOf(option) == State::Closed; });
            const auto open = std::find_if(options.begin(), options.end(),
                                           [&](const Option& option) { return stateOf(option) == State::Open; });
            options = {options.begin(), open == options.end() ? open : open + 1};
        }
        branch.options = std::make_shared<const std::vector<std::vector<Option>>>(std::move(all));
        branch.listedCount = count;
    }

    /// Lowers each price to the cost of the customer's nearest open candidate, beyond which it brings nothing.
    Choice choose(Branch& branch) {
        Choice choice{0, std::vector<double>(nodes_.size())};
        for (std::size_t customer = 0; customer < branch.prices.size(); ++customer) {
            const std::vector<Option>& options = (*branch.options)[customer];
            double& price = branch.prices[customer];
            price =
                branch.states[options.back().candidate] == State::Open ? std::min(price, options.back().cost) : price;
            auto option = options.begin();
            for (; option != options.end() && option->cost < price; ++option) {
                choice.gains[option->candidate] += price - option->cost;
            }
            effort_ += 10 * static_cast<double>(4 + (option - options.begin()));
            choice.bound += price;
        }
        for (int candidate = 0; candidate < std::ssize(nodes_); ++candidate) {
            choice.ranking.insert(choice.ranking.end(), branch.states[candidate] != State::Closed ? 1 : 0, candidate);
        }
        const auto rankOf = [&](int candidate) {
            return std::tuple(branch.states[candidate] == State::Open, choice.gains[candidate], candidate);
        };
        std::partial_sort(choice.ranking.begin(),
                          choice.ranking.begin() +
                              std::min<std::ptrdiff_t>(network_.primaries() + 1, std::ssize(choice.ranking)),
                          choice.ranking.end(), [&](int one, int other) { return rankOf(one) > rankOf(other); });
        for (const int candidate : chosenIn(choice)) {
            choice.bound -= choice.gains[candidate];
        }
        return choice;
    }

    [[nodiscard]] std::span<const int> chosenIn(const Choice& choice) const {
        return std::span(choice.ranking).first(network_.primaries());
    }

    /// Subgradient steps with momentum. `shares` gets how often each candidate was chosen lately.
    Choice ascend(Branch& branch, bool isRoot, std::vector<double>& shares) {
        Choice best;
        std::vector<double> bestPrices;
        std::vector<double> direction(branch.prices.size());
        double factor = 1;
        for (int step = 0, stalls = 0;
             factor > (isRoot ? 1e-4 : 0.05) && best.bound < context_.cutoff() && (step == 0 || !stops()); ++step) {
            const Choice choice = choose(branch);
            if (stalls = choice.bound > best.bound + 1e-3 * (context_.bestCost() - choice.bound) ? 0 : stalls + 1;
                stalls >= (isRoot ? 25 : 6)) {
                factor /= 2;
                stalls = 0;
            }
            if (choice.bound > best.bound) {
                best = choice;
                bestPrices = branch.prices;
            }
            if (isRoot && step % 20 == 0) {
                context_.raiseBound(best.bound);
                improve(chosenIn(choice));
            }
            std::transform(shares.begin(), shares.end(), shares.begin(), [](double share) { return 0.9 * share; });
            std::transform(direction.begin(), direction.end(), direction.begin(),
                           [](double past) { return 0.6 * past + 1; });
            for (const int candidate : chosenIn(choice)) {
                shares[candidate] += 0.1;
                for (std::size_t customer = 0; customer < direction.size(); ++customer) {
                    direction[customer] -= costs_[candidate][customer] < branch.prices[customer] ? 1 : 0;
                }
            }
            move(branch, direction, factor * (context_.bestCost() - choice.bound));
        }
        branch.prices = std::move(bestPrices);
        return best;
    }

    static void move(Branch& branch, std::vector<double>& direction, double gain) {
        for (std::size_t customer = 0; customer < direction.size(); ++customer) {
            const Option& last = (*branch.options)[customer].back();
            if (branch.states[last.candidate] == State::Open && branch.prices[customer] >= last.cost) {
                direction[customer] = std::min(0.0, direction[customer]);
            }
        }
        const double square =
            std::max(1.0, std::inner_product(direction.begin(), direction.end(), direction.begin(), 0.0));
        for (std::size_t customer = 0; customer < direction.size(); ++customer) {
            branch.prices[customer] += gain * direction[customer] / square;
        }
    }

    /// Opens and closes what the other state would lift to the cutoff, and returns the free candidate most in doubt.
    int fix(Branch& branch, const Choice& choice, const std::vector<double>& shares) const {
        const int count = network_.primaries();
        const double room = context_.cutoff() - choice.bound;
        std::pair doubtful(-unlimited, none);
        for (int rank = 0; rank < std::ssize(choice.ranking); ++rank) {
            const int candidate = choice.ranking[rank];
            if (branch.states[candidate] != State::Free) {
                continue;
            }
            if (std::abs(choice.gains[candidate] - choice.gains[choice.ranking[rank < count ? count : count - 1]]) >=
                room) {
                branch.states[candidate] = rank < count ? State::Open : State::Closed;
            } else {
                doubtful = std::max(doubtful, {-std::abs(shares[candidate] - 0.6), candidate});
            }
        }
        return doubtful.second;
    }

    /// Takes the branch that opens a candidate by recursion, and the one that closes it in its loop.
    void explore(Branch branch, bool isRoot) {
        for (std::vector<double> shares(nodes_.size()); !stops(); isRoot = false) {
            const auto countOf = [&branch](State state) {
                return std::count(branch.states.begin(), branch.states.end(), state);
            };
            if (const auto open = countOf(State::Open);
                open == network_.primaries() || open + countOf(State::Free) == network_.primaries()) {
                std::replace(branch.states.begin(), branch.states.end(), State::Free,
                             open == network_.primaries() ? State::Closed : State::Open);
                offer(chosenIn(choose(branch)));
                return;
            }
            shorten(branch);
            const Choice choice = ascend(branch, isRoot, shares);
            if (choice.bound < context_.cutoff()) {
                ++nodeCount_ % 16 == 0 ? improve(chosenIn(choice)) : offer(chosenIn(choice));
            }
            if (choice.bound >= context_.cutoff()) {
                return;
            }
            if (const int candidate = fix(branch, choice, shares);
                candidate != none && countOf(State::Open) < network_.primaries() &&
                countOf(State::Open) + countOf(State::Free) > network_.primaries()) {
                Branch opened = branch;
                opened.states[candidate] = State::Open;
                explore(std::move(opened), false);
                branch.states[candidate] = State::Closed;
            }
        }
    }

    /// A customer's nearest two among the chosen.
    struct Service {
        double first = unlimited;
        double second = unlimited;
        int place = 0;
    };

    [[nodiscard]] std::vector<Service> servicesOf(std::span<const int> chosen) const {
        std::vector<Service> services(costs_.front().size());
        for (int place = 0; place < std::ssize(chosen); ++place) {
            for (std::size_t customer = 0; customer < services.size(); ++customer) {
                Service& service = services[customer];
                const double cost = costs_[chosen[place]][customer];
                service = cost < service.first ? Service{cost, service.first, place}
                                               : Service{service.first, std::min(service.second, cost), service.place};
            }
        }
        return services;
    }

    void offer(std::span<const int> chosen) {
        const std::vector<Service> services = servicesOf(chosen);
        if (std::accumulate(services.begin(), services.end(), 0.0, [](double sum, const Service& service) {
                return sum + service.first;
            }) < context_.bestCost()) {
            std::vector<int> primaries;
            std::transform(chosen.begin(), chosen.end(), std::back_inserter(primaries),
                           [this](int candidate) { return nodes_[candidate]; });
            context_.offer({Cables(network_, primaries).feeds});
        }
    }

    /// Swaps one candidate in and the best one out, for as long as that gains.
    void improve(std::span<const int> start) {
        std::vector<int> chosen(start.begin(), start.end());
        std::vector<Service> services = servicesOf(chosen);
        std::vector<double> losses;
        for (int candidate = 0, idle = 0; idle++ < std::ssize(nodes_) && !stops();
             candidate = (candidate + 1) % static_cast<int>(nodes_.size())) {
            losses.clear();
            std::transform(chosen.begin(), chosen.end(), std::back_inserter(losses),
                           [this](int other) { return network_.isLockedPrimary(nodes_[other]) ? unlimited : 0; });
            double gain = 0;
            for (std::size_t customer = 0; customer < services.size(); ++customer) {
                const Service& service = services[customer];
                const double cost = costs_[candidate][customer];
                gain += std::max(0.0, service.first - cost);
                losses[service.place] += std::clamp(cost, service.first, service.second) - service.first;
            }
            effort_ += 10 * static_cast<double>(services.size());
            if (const auto least = std::min_element(losses.begin(), losses.end()); gain > *least * (1 + 1e-9) + 1e-9) {
                chosen[least - losses.begin()] = candidate;
                services = servicesOf(chosen);
                idle = 0;
            }
        }
        offer(chosen);
    }

    Context& context_;
    const Network& network_;
    const std::function<bool(double)>& shouldStop_;
    /// Of the candidates.
    std::vector<int> nodes_;
    /// For each candidate and customer.
    std::vector<std::vector<double>> costs_;
    std::int64_t nodeCount_ = 0;
    double effort_ = 0;
};

} // namespace

bool isMedianProblem(const Network& network) {
    constexpr double mostPairs = 1e7;
    double customers = 0;
    for (int node = 0; node < network.nodeCount(); ++node) {
        customers += network.site(node).isForced ? 1 : 0;
    }
    return network.clients().empty() &&
           customers * static_cast<double>(network.arcsFrom(network.root()).size()) <= mostPairs &&
           std::all_of(network.arcs().begin(), network.arcs().end(),
                       [](const Network::Arc& arc) { return arc.trench == 0; });
}

void solveMedians(Context& context, const std::function<bool(double)>& shouldStop) {
    MedianSearch(context, shouldStop).run();
}

} // namespace swy::trench
