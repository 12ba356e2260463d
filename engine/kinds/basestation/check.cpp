#include "engine/kinds/basestation/check.h"

#include "engine/core/text.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// Further users that one transmission disturbs are only counted, which keeps the violations of a bad plan small.
constexpr std::size_t mostDisturbedNamed = 50;
constexpr int digitsOfDistance = 6;

/// Works from the positions alone, and shares no table with the methods.
class Checker {
public:
    explicit Checker(const Scenario& scenario) : scenario_(scenario), timesServed_(scenario.users.size()) {}

    Diagnostics run(const Schedule& schedule) {
        for (int number = 1; number <= std::ssize(schedule); ++number) {
            Round round = schedule[number - 1];
            std::sort(round.begin(), round.end(), [this](const Transmission& one, const Transmission& other) {
                return std::pair(xOf(one), one.user) < std::pair(xOf(other), other.user);
            });
            for (const Transmission& transmission : round) {
                checkAlone(transmission, number);
                checkInterference(transmission, round, number);
            }
        }

        for (std::size_t index = 0; index < timesServed_.size(); ++index) {
            const User& user = scenario_.users[index];
            if (timesServed_[index] == 0) {
                fail(msg("%1 is not served.", user.id), user);
            } else if (timesServed_[index] > 1) {
                fail(msg("%1 is served %2 times.", user.id, timesServed_[index]), user);
            }
        }
        return std::move(violations_);
    }

private:
    [[nodiscard]] double xOf(const Transmission& transmission) const {
        return scenario_.users[transmission.user].position.x;
    }

    Diagnostic& fail(Message message, const User& user, const char* field = "") {
        return violations_.emplace_back(error(std::move(message), {.entity = entityOf(user), .field = field}));
    }

    void checkAlone(const Transmission& transmission, int number) {
        const User& user = scenario_.users[transmission.user];
        const Station& station = scenario_.stations[transmission.station];
        ++timesServed_[transmission.user];

        if (const double squared = squaredDistance(station.position, user.position);
            squared > scenario_.range * scenario_.range * edgeTolerance) {
            fail(msg("%1 is %2 from %3, beyond the range of %4.", user.id,
                     roundToDigits(std::sqrt(squared), digitsOfDistance), station.id, scenario_.range),
                 user);
        }
        if (user.lockedStation != none && user.lockedStation != transmission.station) {
            fail(msg("%1 is locked to %2, but served by %3.", user.id, scenario_.stations[user.lockedStation].id,
                     station.id),
                 user, "station");
        }
        if (user.lockedRound != none && user.lockedRound + 1 != number) {
            fail(msg("%1 is locked to round %2, but served in round %3.", user.id, user.lockedRound + 1, number), user,
                 "round");
        }
    }

    /// `round` is sorted from west to east.
    void checkInterference(const Transmission& transmission, const Round& round, int number) {
        const User& user = scenario_.users[transmission.user];
        const Station& station = scenario_.stations[transmission.station];
        const double squaredRadius = squaredDistance(station.position, user.position) *
                                     ((1 + scenario_.margin) * (1 + scenario_.margin) * edgeTolerance);
        const auto isBeside = [&](const Transmission& other) {
            return (xOf(other) - station.position.x) * (xOf(other) - station.position.x) > squaredRadius;
        };

        // Only the strip of the disk's width can hold a disturbed user.
        const auto first = std::partition_point(round.begin(), round.end(), [&](const Transmission& some) {
            return xOf(some) < station.position.x && isBeside(some);
        });
        std::vector<EntityRef> disturbed;
        int count = 0;
        for (auto other = first; other != round.end() && !isBeside(*other); ++other) {
            const User& victim = scenario_.users[other->user];
            if (&*other != &transmission && squaredDistance(station.position, victim.position) <= squaredRadius) {
                ++count;
                if (disturbed.size() < mostDisturbedNamed) {
                    disturbed.push_back(entityOf(victim));
                }
            }
        }

        if (count == 1) {
            fail(
                msg("In round %1, %2 serves %3 and so disturbs %4.", number, station.id, user.id, disturbed.front().id),
                user)
                .related = disturbed;
        } else if (count > 1) {
            fail(msg("In round %1, %2 serves %3 and so disturbs %4 and %5 more.", number, station.id, user.id,
                     disturbed.front().id, count - 1),
                 user)
                .related = disturbed;
        }
    }

    const Scenario& scenario_;
    std::vector<int> timesServed_;
    Diagnostics violations_;
};

} // namespace

Verdict check(const Scenario& scenario, const Schedule& schedule) {
    return {static_cast<double>(schedule.size()), Checker(scenario).run(schedule)};
}

} // namespace swy::basestation
