#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

namespace swy::ovsf {

inline constexpr int greatestHeight = 20;

/// A node of the code tree. Leaves are level 0, and indices count from the left.
struct Code {
    int level = 0;
    int index = 0;

    [[nodiscard]] int firstLeaf() const { return index << level; }
    [[nodiscard]] int width() const { return 1 << level; }
    /// Whether the two lie on one path from the root to a leaf.
    [[nodiscard]] bool overlaps(Code other) const {
        return firstLeaf() < other.firstLeaf() + other.width() && other.firstLeaf() < firstLeaf() + width();
    }
    bool operator==(const Code&) const = default;
};

/// A starting code or an insert, until its release. An id that is inserted again is another call.
struct Call {
    std::string id;
    int level = 0;
    /// The request that inserts it; -1 for a starting code.
    int birth = -1;
    /// The request that releases it, or else their number.
    int death = 0;
    /// Of a starting code.
    int startIndex = -1;
    /// Where a reserved or locked call must be from first to last; else -1.
    int lockedIndex = -1;
    /// That too, unless the lock leaves no plan and must be passed over by anything that builds one.
    int pinnedIndex = -1;
    /// No arrangement has room for it.
    bool isDropped = false;

    [[nodiscard]] bool isStarting() const { return birth < 0; }
    [[nodiscard]] bool isPinned() const { return pinnedIndex >= 0; }
};

struct Request {
    int call = 0;
    bool isInsert = false;
};

struct Scenario {
    int height = 0;
    /// In thousands of chips a second.
    double chipRate = 3840;
    /// Starting codes first, in their order.
    std::vector<Call> calls{};
    std::vector<Request> requests{};
    int startingCount = 0;
    /// Inserts that are not dropped; no plan costs less.
    int servedCount = 0;
    /// Why the locks leave no plan; empty if they do not.
    Diagnostics lockClash{};
};

[[nodiscard]] const Fields& scenarioFields();
[[nodiscard]] Diagnostics checkScenarioRules(const Value& scenario);

/// Takes a scenario that `validate` and checkScenarioRules accept.
[[nodiscard]] Scenario readScenario(const Value& scenario, Diagnostics& found);

[[nodiscard]] EntityRef entityOfRequest(int request);
/// Its starting code or its insert.
[[nodiscard]] EntityRef entityOf(const Call& call);

/// "C(16, 3)": the spreading factor and the index.
[[nodiscard]] std::string nameOf(Code code, int height);

} // namespace swy::ovsf
