#pragma once

#include "engine/kinds/ovsf/methods/shared/recorder.h"
#include "engine/kinds/ovsf/methods/shared/unreserved_space.h"

#include <deque>

namespace swy::ovsf {

/// The codes of each level side by side, with higher levels further right. Each change moves one code at most.
class SortedLayout {
public:
    /// Throws InputError, which names `method`, where UnreservedSpace does.
    SortedLayout(const Scenario& scenario, const char* method, int levels);

    [[nodiscard]] Recorder& recorder() { return recorder_; }
    /// Reserved leaves count as codes of level 0 that lie before its start.
    [[nodiscard]] int reservedLeaves() const { return space_.reservedLeaves(); }
    [[nodiscard]] int startOf(int level) const { return rows_[level].start; }
    [[nodiscard]] int endOf(int level) const {
        return rows_[level].start + static_cast<int>(rows_[level].calls.size());
    }

    /// Lays the level's loose starting codes out from `start` on; a code that is in that stretch already stays.
    void arrange(int level, int start);

    void append(int call);
    /// The level's last code fills the hole.
    void remove(int call);
    /// The first code goes to the end.
    void shiftRight(int level);
    /// The last code goes to the front.
    void shiftLeft(int level);

private:
    /// The calls of one level, from the position `start` on.
    struct Row {
        int start = 0;
        std::deque<int> calls{};
    };

    void place(int call, int position);

    const std::vector<Call>& calls_;
    UnreservedSpace space_;
    Recorder recorder_;
    std::vector<Row> rows_;
    /// For each call, in the numbering of `space_`.
    std::vector<int> positions_;
};

} // namespace swy::ovsf
