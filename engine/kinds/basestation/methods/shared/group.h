#pragma once

#include "engine/core/bit_set.h"
#include "engine/kinds/basestation/methods/shared/coverage.h"

namespace swy::basestation {

/// Some users on their own, with every station that could serve them. What holds for it bounds the whole scenario,
/// since leaving users out makes no round invalid. Its members are numbered from 0.
struct Group {
    struct Option {
        /// Its station is the scenario's, and its user a member.
        Transmission transmission;
        /// The members in it, the served one included, rising.
        std::vector<int> disk;
    };

    /// For each member, its index in the scenario.
    std::vector<int> users;
    /// By rising size, and without those whose disk holds all members of another's for the same user.
    std::vector<Option> options;
    /// Of those options.
    Coverage coverage;

    /// None if it has too many options, or after a stop.
    [[nodiscard]] static std::optional<Group> of(const Scenario& scenario, std::vector<int> users,
                                                 const StopTest& shouldStop);
};

/// For each option, the others that cannot share a round with it.
[[nodiscard]] std::vector<BitSet> conflictsOf(const std::vector<Group::Option>& options, std::size_t memberCount);

/// The scenario with `users` only.
[[nodiscard]] Scenario restrictedTo(const Scenario& scenario, const std::vector<int>& users);

} // namespace swy::basestation
