#pragma once

#include "engine/kinds/ovsf/scenario.h"

namespace swy::ovsf {

/// The tree as the strategies with an invariant see it: the reserved codes take the leftmost leaves, and the subtrees
/// that they leave follow, the smallest first.
class UnreservedSpace {
public:
    /// Throws InputError, which names `method`, for locked calls, and for reserved codes that are released or leave two
    /// equal subtrees.
    UnreservedSpace(const Scenario& scenario, const char* method);

    [[nodiscard]] int reservedLeaves() const { return reservedLeaves_; }
    /// The true index of a node beyond the reserved leaves. Those past the tree's end keep theirs.
    [[nodiscard]] int trueIndex(Code seen) const;

private:
    int reservedLeaves_ = 0;
    /// Where each subtree seems to end, and how far it really lies from there.
    std::vector<std::pair<int, int>> parts_;
};

} // namespace swy::ovsf
