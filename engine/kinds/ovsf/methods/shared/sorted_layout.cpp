#include "engine/kinds/ovsf/methods/shared/sorted_layout.h"

#include "engine/core/assertion.h"

#include <map>

namespace swy::ovsf {

SortedLayout::SortedLayout(const Scenario& scenario, const char* method, int levels)
    : calls_(scenario.calls), space_(scenario, method), recorder_(scenario), rows_(levels), positions_(calls_.size()) {}

void SortedLayout::arrange(int level, int start) {
    std::map<int, int> unplaced;
    for (int call = 0; call < recorder_.scenario().startingCount; ++call) {
        if (calls_[call].level == level && !calls_[call].isPinned()) {
            unplaced.emplace(calls_[call].startIndex, call);
        }
    }

    // Codes that lie within the row already keep their places,
    Row& row = rows_[level];
    row = {start, std::deque(unplaced.size(), -1)};
    for (int position = start; position < endOf(level); ++position) {
        if (const auto there = unplaced.extract(space_.trueIndex({level, position}))) {
            row.calls[position - start] = there.mapped();
        }
    }

    // and the others fill the holes from the left.
    for (int position = start; position < endOf(level); ++position) {
        int call = row.calls[position - start];
        if (call < 0) {
            call = unplaced.extract(unplaced.begin()).mapped();
        }
        place(call, position);
    }
}

void SortedLayout::place(int call, int position) {
    const int level = calls_[call].level;
    SWY_ASSERT(startOf(level) <= position && position < endOf(level));
    rows_[level].calls[position - rows_[level].start] = call;
    positions_[call] = position;
    recorder_.place(call, space_.trueIndex({level, position}));
}

void SortedLayout::append(int call) {
    const int level = calls_[call].level;
    rows_[level].calls.push_back(call);
    place(call, endOf(level) - 1);
}

void SortedLayout::remove(int call) {
    Row& row = rows_[calls_[call].level];
    place(row.calls.back(), positions_[call]);
    row.calls.pop_back();
}

void SortedLayout::shiftRight(int level) {
    Row& row = rows_[level];
    ++row.start;
    if (!row.calls.empty()) {
        const int first = row.calls.front();
        row.calls.pop_front();
        append(first);
    }
}

void SortedLayout::shiftLeft(int level) {
    Row& row = rows_[level];
    --row.start;
    if (!row.calls.empty()) {
        row.calls.push_front(row.calls.back());
        row.calls.pop_back();
        place(row.calls.front(), row.start);
    }
}

} // namespace swy::ovsf
