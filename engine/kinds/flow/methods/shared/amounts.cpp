#include "engine/kinds/flow/methods/shared/amounts.h"

#include "engine/kinds/flow/methods/shared/precise_routing.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

/// Two fewer than a double has, so that few numbers are such a decimal by chance.
constexpr int writtenDigits = 14;
/// Greater powers of ten are not exact in a double.
constexpr int mostDecimalPlaces = 22;
/// Relative; what reading a decimal, or adding a few, changes.
constexpr double readingError = 2 * std::numeric_limits<double>::epsilon();
/// Relative; it is far below the noise that bounds allow for.
constexpr double benefitOfDoubt = 2e-15;
/// CBC's tolerance of 1e-7 on a share is then a hundredth of a step.
constexpr double mostStepsInAmount = 1e5;

std::optional<lp::Wide> shortDecimalNear(double amount) {
    if (amount <= 0) {
        return std::nullopt;
    }
    const int places = writtenDigits - 1 - static_cast<int>(std::floor(std::log10(amount)));
    if (places < 0 || places > mostDecimalPlaces) {
        return std::nullopt;
    }
    const double power = std::pow(10.0, places);
    const lp::Wide decimal = lp::Wide(std::round(amount * power)) / power;
    if (std::abs((decimal - amount).rounded()) > readingError * amount) {
        return std::nullopt;
    }
    return decimal;
}

lp::Wide asWritten(double amount) {
    return shortDecimalNear(amount).value_or(amount);
}

} // namespace

lp::Wide exactCapacity(const Link& link) {
    return shortDecimalNear(link.givenCapacity).value_or(link.givenCapacity * (1 + benefitOfDoubt));
}

lp::Wide exactQuantity(const Demand& demand) {
    return shortDecimalNear(demand.quantity).value_or(demand.quantity * (1 - benefitOfDoubt));
}

bool leansOnTolerance(const Scenario& scenario, const Design& design) {
    std::vector<lp::WideSum> rooms(scenario.arcs.size());
    std::vector<lp::WideSum> surpluses(scenario.commodities.size());
    for (std::size_t arc = 0; arc < rooms.size(); ++arc) {
        // The methods take such an arc for one without any capacity.
        const double capacity = scenario.arcs[arc].capacity;
        rooms[arc].add(capacity < leastCapacity ? 0 : asWritten(capacity));
    }
    for (std::size_t commodity = 0; commodity < surpluses.size(); ++commodity) {
        surpluses[commodity].add(-asWritten(scenario.commodities[commodity].quantity));
    }

    for (const Path& path : design.paths) {
        if (timeOf(scenario, path) > scenario.commodities[path.commodity].maxTime) {
            return true;
        }
        const lp::Wide quantity = asWritten(path.quantity);
        surpluses[path.commodity].add(quantity);
        for (const int arc : path.arcs) {
            rooms[arc].add(-quantity);
        }
    }

    const auto isNegative = [](const lp::WideSum& sum) { return sum.value() < 0; };
    return std::any_of(rooms.begin(), rooms.end(), isNegative) ||
           std::any_of(surpluses.begin(), surpluses.end(), isNegative);
}

bool hasFineAmounts(const Network& network) {
    std::vector<double> amounts;
    for (const Link& link : network.links()) {
        amounts.push_back(link.capacity);
    }
    for (const Demand& demand : network.demands()) {
        amounts.push_back(demand.quantity);
    }
    if (amounts.empty()) {
        return false;
    }

    const auto [least, greatest] = std::minmax_element(amounts.begin(), amounts.end());
    const double finestStep = *greatest / mostStepsInAmount;
    if (*least < finestStep) {
        return true;
    }
    // Among many amounts with many digits, some sums always lie close. That alone would deny every such network a
    // bound.
    if (!isSmall(network)) {
        return false;
    }

    // Sums of multiples of a step are equal, or else a step apart.
    const double step = std::pow(10.0, std::ceil(std::log10(finestStep)));
    return std::any_of(amounts.begin(), amounts.end(), [step](double amount) {
        return std::abs(std::remainder(amount, step)) > benefitOfDoubt * amount;
    });
}

} // namespace swy::flow
