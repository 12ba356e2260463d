#include "engine/kinds/ovsf/methods/shared/unreserved_space.h"

#include "engine/kinds/ovsf/code_tree.h"

namespace swy::ovsf {

UnreservedSpace::UnreservedSpace(const Scenario& scenario, const char* method) {
    CodeTree reserved(scenario.height);
    for (const Call& call : scenario.calls) {
        const bool isReservedThroughout = call.isStarting() && call.death >= std::ssize(scenario.requests);
        if (call.lockedIndex >= 0 && !isReservedThroughout) {
            throw InputError(msg("The method %1 decides the place of every call, so it cannot keep “%2” where it is.",
                                 method, call.id),
                             {.entity = entityOf(call)});
        }
        if (call.isPinned()) {
            reserved.put(reserved.nodeOf({call.level, call.pinnedIndex}), 0, true);
        }
    }

    const CodeTree::Node& whole = reserved[CodeTree::root];
    if (whole.repeatedGaps != 0) {
        throw InputError(
            msg("The method %1 needs the reserved codes packed together, leaving at most one gap tree on each level.",
                method));
    }

    reservedLeaves_ = whole.load;
    for (int level = 0, start = reservedLeaves_; level <= scenario.height; ++level) {
        if ((whole.gaps >> level & 1U) != 0) {
            const Code gap{level, reserved.indexOf(reserved.gapOn(level, false))};
            parts_.emplace_back(start + gap.width(), gap.firstLeaf() - start);
            start += gap.width();
        }
    }
}

int UnreservedSpace::trueIndex(Code seen) const {
    for (const auto& [end, offset] : parts_) {
        if (seen.firstLeaf() < end) {
            return (seen.firstLeaf() + offset) >> seen.level;
        }
    }
    return seen.index;
}

} // namespace swy::ovsf
