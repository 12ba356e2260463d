#include "engine/kinds/timetable/certificate.h"

#include "engine/core/id_index.h"
#include "engine/core/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

// A certificate names inequalities Σ factor × slack ≥ least, each with a multiplier. Their factors and right sides are
// not read but worked out from the scenario. With an activity's load as Σ multiplier × factor, each timetable costs
//
//     at least Σ multiplier × least - Σ max(0, load - weight) × span.
//
// docs/certificates.md has the format and the proofs. To be a check on the methods, this file uses nothing of theirs,
// and computes in whole numbers alone.
namespace swy::timetable {
namespace {

__extension__ using Wide = __int128;

/// Up to here, every reader of JSON takes a whole number exactly.
constexpr std::int64_t largestMultiplier = (std::int64_t{1} << 53) - 1;
constexpr int largestPrecision = 100;
/// A double from here on does not fit a Wide.
constexpr double endOfWide = 0x1p127;

[[noreturn]] void refuseOverflow() {
    throw InputError(msg("The numbers of the certificate do not fit into 128 bits."));
}

/// Adds `one` × `other` to `sum`.
void addProduct(Wide& sum, Wide one, Wide other) {
    Wide product = 0;
    if (__builtin_mul_overflow(one, other, &product) || __builtin_add_overflow(sum, product, &sum)) {
        refuseOverflow();
    }
}

/// `number` / 2^`precision`, rounded down. `number` is not negative.
double quotientRoundedDown(Wide number, int precision) {
    int droppedBits = 0;
    for (; number > largestMultiplier; number /= 2) {
        ++droppedBits;
    }
    return std::ldexp(static_cast<double>(number), droppedBits - precision);
}

std::int64_t wholeMember(const Value& record, const char* name, std::int64_t most) {
    const double number = record[name].number();
    if (!record[name].isNumber() || number < 0 || number > static_cast<double>(most) || number != std::floor(number)) {
        throw InputError(msg("“%1” must be a whole number from 0 to %2.", name, most));
    }
    return static_cast<std::int64_t>(number);
}

/// Empty if it is missing.
const Value::List& listMember(const Value& record, const char* name) {
    if (record.find(name) != nullptr && !record[name].isList()) {
        throw InputError(msg("“%1” must be a list.", name));
    }
    return record[name].list();
}

/// One of the four lists of a cycle.
struct StepList {
    const char* name;
    int direction;
    bool isFlipped;
};

constexpr std::array stepLists{StepList{"forward", 1, false}, StepList{"backward", -1, false},
                               StepList{"forwardFlipped", 1, true}, StepList{"backwardFlipped", -1, true}};

/// The sum of the inequalities so far, each times its multiplier.
class InequalitySum {
public:
    explicit InequalitySum(const Scenario& scenario)
        : scenario_(scenario), period_(scenario.period), ids_(scenario.activities), loads_(scenario.activities.size()) {
    }

    /// (period - gap) × distances that count forwards + gap × those that count backwards ≥ gap × (period - gap).
    void addCycle(const Value& cycle) {
        const Wide multiplier = wholeMember(cycle, "multiplier", largestMultiplier);
        const std::int64_t gap = gapOf(cycle);
        addProduct(least_, multiplier, gap * (period_ - gap));

        for (const StepList& list : stepLists) {
            const bool countsForwards = (list.direction > 0) != list.isFlipped;
            const std::int64_t factor = countsForwards ? period_ - gap : gap;
            for (const Value& id : listMember(cycle, list.name)) {
                const int index = activityNamed(id);
                if (list.isFlipped) {
                    // The distance is the span less the slack.
                    addProduct(loads_[index], multiplier, -factor);
                    addProduct(least_, multiplier, -factor * spanOf(index));
                } else {
                    addProduct(loads_[index], multiplier, factor);
                }
            }
        }
    }

    /// The slacks of parallel activities add up to no less than they do at the best distance of their two events.
    void addBundle(const Value& bundle) {
        const Wide multiplier = wholeMember(bundle, "multiplier", largestMultiplier);
        const Value::List& ids = listMember(bundle, "activities");
        std::vector<std::int64_t> lowers;
        for (const Value& id : ids) {
            const int index = activityNamed(id);
            const Activity& activity = scenario_.activities[index];
            const Activity& first = scenario_.activities[activityNamed(ids.front())];
            if (activity.from != first.from || activity.to != first.to) {
                throw InputError(msg("The activities %1 and %2 are not parallel.", first.id, activity.id));
            }
            lowers.push_back(withinPeriod(activity.lower));
            addProduct(loads_[index], multiplier, 1);
        }
        addProduct(least_, multiplier, leastSumOfSlacks(std::move(lowers)));
    }

    /// In units of 2^-`precision`.
    [[nodiscard]] Wide bound(int precision) const {
        Wide bound = least_;
        for (int index = 0; index < std::ssize(loads_); ++index) {
            // Both steps are exact in floating point. A weight that is rounded down can only lower the bound.
            const double weight = std::floor(std::ldexp(scenario_.activities[index].weight, precision));
            if (weight >= endOfWide) {
                refuseOverflow();
            }
            if (const auto wholeWeight = static_cast<Wide>(weight); loads_[index] > wholeWeight) {
                addProduct(bound, loads_[index] - wholeWeight, -spanOf(index));
            }
        }
        return std::max<Wide>(bound, 0);
    }

private:
    [[nodiscard]] std::int64_t withinPeriod(Wide time) const {
        return static_cast<std::int64_t>((time % period_ + period_) % period_);
    }

    [[nodiscard]] std::int64_t spanOf(int index) const {
        const Activity& activity = scenario_.activities[index];
        return std::min(std::int64_t{activity.upper} - activity.lower, period_ - 1);
    }

    [[nodiscard]] int activityNamed(const Value& id) const {
        if (!id.isText()) {
            throw InputError(msg("The id of an activity must be a text."));
        }
        const int index = ids_.find(id.text());
        if (index < 0) {
            throw InputError(msg("There is no “%1” in “%2”.", excerpt(id.text()), "activities"));
        }
        return index;
    }

    /// What the bounds that the steps are measured from lack to a whole period. Throws unless the steps close.
    [[nodiscard]] std::int64_t gapOf(const Value& cycle) const {
        Wide gap = 0;
        // For each event, how much more often it is entered than left.
        std::map<int, std::int64_t> surplus;
        for (const StepList& list : stepLists) {
            for (const Value& id : listMember(cycle, list.name)) {
                const int index = activityNamed(id);
                const Activity& activity = scenario_.activities[index];
                addProduct(gap, -list.direction, activity.lower + (list.isFlipped ? spanOf(index) : 0));
                surplus[activity.to] += list.direction;
                surplus[activity.from] -= list.direction;
            }
        }

        for (const auto& [index, count] : surplus) {
            const Event& event = scenario_.events[index];
            if (event.fixed) {
                addProduct(gap, count, *event.fixed);
            } else if (count != 0) {
                throw InputError(msg("The cycle does not close at event %1.", event.id));
            }
        }
        return withinPeriod(gap);
    }

    /// The sum rises with the distance except where a slack returns to 0, so it is least at one of the `lowers`.
    [[nodiscard]] Wide leastSumOfSlacks(std::vector<std::int64_t> lowers) const {
        if (lowers.empty()) {
            return 0;
        }
        std::sort(lowers.begin(), lowers.end());

        // At a distance of -1, and from there on to each lower bound in turn.
        std::int64_t distance = -1;
        Wide sum = 0;
        for (const std::int64_t lower : lowers) {
            addProduct(sum, 1, period_ - 1 - lower);
        }
        Wide least = sum;
        for (const std::int64_t lower : lowers) {
            addProduct(sum, std::ssize(lowers), lower - distance);
            addProduct(sum, -1, period_);
            distance = lower;
            least = std::min(least, sum);
        }
        return least;
    }

    const Scenario& scenario_;
    std::int64_t period_;
    IdIndex ids_;
    /// For each activity.
    std::vector<Wide> loads_;
    Wide least_ = 0;
};

/// Adds the entries of one list, and names the entry at fault.
void addInequalities(const Value& certificate, const char* list, void (InequalitySum::*add)(const Value&),
                     InequalitySum& sum) {
    std::int64_t number = 0;
    for (const Value& entry : listMember(certificate, list)) {
        ++number;
        try {
            (sum.*add)(entry);
        } catch (const InputError& fault) {
            throw InputError(msg("Entry %1 of “%2”: %3", number, list, fault.diagnostics().front().message));
        }
    }
}

} // namespace

double checkCertificate(const Scenario& scenario, const Value& certificate) {
    if (certificate["format"] != Value("switchyard-certificate") || certificate["version"] != Value(1) ||
        certificate["kind"] != Value("timetable")) {
        throw InputError(msg("This is not a timetable certificate of version 1."));
    }
    if (scenario.travel.choosesRoutes) {
        throw InputError(msg("A certificate needs fixed weights, but here passengers choose their routes."));
    }
    const auto precision = static_cast<int>(wholeMember(certificate, "precision", largestPrecision));

    InequalitySum sum(scenario);
    addInequalities(certificate, "cycles", &InequalitySum::addCycle, sum);
    addInequalities(certificate, "bundles", &InequalitySum::addBundle, sum);
    const double bound = quotientRoundedDown(sum.bound(precision), precision);

    if (const Value* stated = certificate.find("bound"); stated != nullptr && *stated != Value(bound)) {
        throw InputError(msg("The certificate gives %1, which is not the bound that it states. It was altered, or made "
                             "for another scenario.",
                             formatExact(bound)));
    }
    return bound;
}

} // namespace swy::timetable
