#include "engine/kinds/timetable/methods/shared/kernels.h"

#include "engine/core/assertion.h"
#include "engine/core/vector_width.h"

#include <algorithm>
#include <cmath>
#include <cstring>

// The dynamic programme over a tree. Each step has a row with a cost for each of its positions: first that of its arcs
// to the outside, and then, from the leaves up, also the least that each child's subtree can cost from there. The
// conditional operators in the loops are selections that the compiler turns into vector instructions.
namespace swy::timetable {
namespace {

// Loops run over whole blocks, so that they vectorise without remainders. What they compute past the period is unused.
constexpr int lanes = 16;
/// A row is extended by a copy of this fixed length where that is enough, which needs no call.
constexpr int mostChoicesScanned = 8;
/// An hour in minutes is the usual period, and a known length lets the compiler unroll every loop.
constexpr int blocksOfAnHour = 4;
/// Two rows that a step uses by turns while it passes its costs on.
constexpr std::size_t scratchRows = 2;
/// In temperatures above the least cost. The Boltzmann weight is about a ten-thousandth there, not worth computing.
constexpr float negligibleBeyond = 9;

/// The members of Kernels that the loops need.
struct Layout {
    int period;
    int blocks;
    int stride;
    const float* sawtooth;
};

/// For a time below two periods.
int wrapOnce(int time, int period) {
    return time >= period ? time - period : time;
}

/// `zeroAt` is the position at which the arc has no slack.
void addPull(const Layout& layout, const Pull& pull, int zeroAt, float penalty, float* __restrict row) {
    const float* __restrict slack = layout.sawtooth + (pull.isRising ? 0 : layout.stride) + layout.period - zeroAt;
    const float weight = pull.weight;
    const float span = pull.span;
    for (int at = 0; at < layout.blocks * lanes; ++at) {
        row[at] += weight * slack[at] + (slack[at] > span ? penalty : 0);
    }
}

/// `sum` is what the times of its ends add up to at position 0.
void addDoubled(const Layout& layout, const DoubledArc& doubled, int sum, float penalty, float* row) {
    const Arc& arc = doubled.arc;
    const int change = wrap(2 * arc.toSign, layout.period);
    int slack = wrap(arc.toSign * sum - arc.lower, layout.period);
    for (int at = 0; at < layout.period; ++at) {
        row[at] += doubled.weight * static_cast<float>(slack) + (slack > arc.span ? penalty : 0);
        slack = wrapOnce(slack + change, layout.period);
    }
}

/// From 0 to the period, both included.
int timeSeenBy(const Pull& pull, const int* times, int period) {
    return pull.isSum ? period - times[pull.other] : times[pull.other];
}

void takeLesser(float* __restrict result, const float* first, const float* second, float extra, int blocks) {
    for (int at = 0; at < blocks * lanes; ++at) {
        result[at] = std::min(first[at], second[at] + extra);
    }
}

void addRow(float* __restrict sum, const float* __restrict row, int blocks) {
    for (int at = 0; at < blocks * lanes; ++at) {
        sum[at] += row[at];
    }
}

/// Tries every choice, which for a few takes a single pass over the row.
template <int choices>
void addFewChoices(float* __restrict parent, const float* __restrict row, float slope, int blocks) {
    for (int at = 0; at < blocks * lanes; ++at) {
        float least = row[at];
        for (int choice = 1; choice < choices; ++choice) {
            const float cost = row[at + choice] + slope * static_cast<float>(choice);
            least = std::min(least, cost);
        }
        parent[at] += least;
    }
}

/// With linear costs, the least over 2k choices is the lesser of two results for k.
void addByDoubling(const Layout& layout, const Tree::Step& step, const float* row, float* parent, float* scratch) {
    float* spare = scratch + layout.stride;
    for (int covered = 1; covered < step.choices;) {
        const int jump = std::min(covered, step.choices - covered);
        covered += jump;
        const int blocks = (layout.period + step.choices - covered + lanes - 1) / lanes;
        takeLesser(scratch, row, row + jump, step.slope * static_cast<float>(jump), blocks);
        row = scratch;
        std::swap(scratch, spare);
    }
    addRow(parent, row, layout.blocks);
}

/// For costs that are not linear: one pass for each choice.
void addByTable(const Layout& layout, const float* table, int choices, const float* row, float* parent,
                float* scratch) {
    float* spare = scratch + layout.stride;
    std::fill_n(spare, layout.blocks * lanes, forbidden);
    for (int choice = 0; choice < choices; ++choice) {
        takeLesser(scratch, spare, row + choice, table[choice], layout.blocks);
        std::swap(scratch, spare);
    }
    addRow(parent, spare, layout.blocks);
}

/// Adds to each position of the parent the least cost among the step's choices from there.
void passToParent(const Layout& layout, const Tree& tree, const Tree::Step& step, float* row, float* parent,
                  float* scratch) {
    // The row repeats past the period as far as the choices reach.
    if (step.choices <= mostChoicesScanned && layout.period >= mostChoicesScanned) {
        std::memcpy(row + layout.period, row, mostChoicesScanned * sizeof(float));
    } else {
        std::copy_n(row, step.choices - 1, row + layout.period);
    }

    if (step.table >= 0) {
        addByTable(layout, &tree.tables[step.table], step.choices, row, parent, scratch);
        return;
    }
    switch (step.choices) {
    case 2: addFewChoices<2>(parent, row, step.slope, layout.blocks); break;
    case 3: addFewChoices<3>(parent, row, step.slope, layout.blocks); break;
    case 4: addFewChoices<4>(parent, row, step.slope, layout.blocks); break;
    case 5: addFewChoices<5>(parent, row, step.slope, layout.blocks); break;
    case 6: addFewChoices<6>(parent, row, step.slope, layout.blocks); break;
    default: addByDoubling(layout, step, row, parent, scratch);
    }
}

/// `rows` has one row for each step and two more for scratch.
void fillRows(const Layout& layout, const Tree& tree, const int* times, float penalty, float* rows) {
    const auto count = std::ssize(tree.steps);
    for (std::ptrdiff_t index = 0; index < count; ++index) {
        const Tree::Step& step = tree.steps[index];
        float* row = rows + index * layout.stride;
        std::fill_n(row, layout.blocks * lanes, 0.0F);
        for (int at = step.firstPull; at < step.endPull; ++at) {
            const Pull& pull = tree.pulls[at];
            addPull(layout, pull, wrapOnce(timeSeenBy(pull, times, layout.period) + pull.offset, layout.period),
                    penalty, row);
        }
    }

    for (const auto& [index, loop] : tree.loops) {
        addDoubled(layout, loop, 2 * tree.steps[index].frame, penalty, rows + index * layout.stride);
    }

    for (std::ptrdiff_t index = count - 1; index > 0; --index) {
        const Tree::Step& step = tree.steps[index];
        passToParent(layout, tree, step, rows + index * layout.stride, rows + step.parent * layout.stride,
                     rows + count * layout.stride);
    }
}

SWY_EACH_VECTOR_WIDTH void fillTreeRows(Layout layout, const Tree& tree, const int* times, float penalty, float* rows) {
    if (layout.blocks == blocksOfAnHour) {
        fillRows({layout.period, blocksOfAnHour, layout.stride, layout.sawtooth}, tree, times, penalty, rows);
    } else {
        fillRows(layout, tree, times, penalty, rows);
    }
}

SWY_EACH_VECTOR_WIDTH void fillShiftRow(Layout layout, const Cluster& cluster, const int* times, float penalty,
                                        float* row) {
    std::fill_n(row, layout.blocks * lanes, 0.0F);
    for (const auto& [node, pull] : cluster.pulls) {
        addPull(layout, pull, wrap(timeSeenBy(pull, times, layout.period) + pull.offset - times[node], layout.period),
                penalty, row);
    }
    for (const DoubledArc& sum : cluster.innerSums) {
        addDoubled(layout, sum, times[sum.arc.from] + times[sum.arc.to], penalty, row);
    }
}

} // namespace

Kernels::Kernels(int period)
    : period_(period), blocks_((period + lanes - 1) / lanes), stride_((2 * blocks_ + 1) * lanes),
      sawtooth_(2 * stride_) {
    for (int at = 0; at < stride_; ++at) {
        sawtooth_[at] = static_cast<float>(wrap(at, period));
        sawtooth_[stride_ + at] = static_cast<float>(wrap(-at, period));
    }
}

float* Kernels::rows(std::size_t count) {
    storage_.resize(std::max(storage_.size(), count * stride_ + lanes));
    void* start = storage_.data();
    std::size_t space = storage_.size() * sizeof(float);
    return static_cast<float*>(std::align(lanes * sizeof(float), sizeof(float), start, space));
}

const float* Kernels::treeCosts(const Tree& tree, const Times& times, float penalty) {
    float* first = rows(tree.steps.size() + scratchRows);
    fillTreeRows({period_, blocks_, stride_, sawtooth_.data()}, tree, times.data(), penalty, first);
    return first;
}

void Kernels::traceBack(const Tree& tree, int rootTime, Times& times) {
    const float* first = rows(tree.steps.size());
    positions_.resize(tree.steps.size());
    // The root's frame is 0, so its position is its time.
    SWY_ASSERT(tree.steps[0].frame == 0);
    positions_[0] = rootTime;
    times[tree.steps[0].node] = rootTime;

    for (std::size_t index = 1; index < tree.steps.size(); ++index) {
        const Tree::Step& step = tree.steps[index];
        const float* row = first + index * stride_ + positions_[step.parent];
        float least = std::numeric_limits<float>::max();
        int best = 0;
        for (int choice = 0; choice < step.choices; ++choice) {
            const float cost = row[choice] + (step.table >= 0 ? tree.tables[step.table + choice]
                                                              : step.slope * static_cast<float>(choice));
            if (cost < least) {
                least = cost;
                best = choice;
            }
        }

        positions_[index] = wrapOnce(positions_[step.parent] + best, period_);
        times[step.node] = wrapOnce(positions_[index] + step.frame, period_);
    }
}

const float* Kernels::shiftCosts(const Cluster& cluster, const Times& times, float penalty) {
    float* row = rows(1);
    fillShiftRow({period_, blocks_, stride_, sawtooth_.data()}, cluster, times.data(), penalty, row);
    return row;
}

int Kernels::draw(const float* costs, float temperature, Random& random) {
    const float least = *std::min_element(costs, costs + period_);
    candidates_.clear();
    float total = 0;

    for (int index = 0; index < period_; ++index) {
        if (const float excess = costs[index] - least; excess <= negligibleBeyond * temperature) {
            total += excess > 0 ? std::exp(-excess / temperature) : 1;
            candidates_.emplace_back(index, total);
        }
    }

    SWY_ASSERT(!candidates_.empty());
    const float drawn = static_cast<float>(random.fraction()) * total;
    return std::find_if(candidates_.begin(), candidates_.end() - 1,
                        [drawn](const auto& candidate) { return candidate.second > drawn; })
        ->first;
}

} // namespace swy::timetable
