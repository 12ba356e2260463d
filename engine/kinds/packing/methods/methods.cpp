#include "engine/core/text.h"
#include "engine/kinds/packing/methods/automatic/automatic.h"
#include "engine/kinds/packing/methods/enumerate.h"
#include "engine/kinds/packing/methods/greedy.h"
#include "engine/kinds/packing/methods/mip.h"
#include "engine/kinds/packing/methods/rhe.h"
#include "engine/kinds/packing/methods/rounding.h"
#include "engine/kinds/packing/model.h"

namespace swy::packing {
namespace {

/// A sum is shown without the noise of its last digits.
constexpr int sizeDigits = 14;

/// Why no bin holds each single item: the locks that are too small, or else the size.
Diagnostics obstaclesOf(const Scenario& scenario) {
    Diagnostics found;
    const std::vector<double> largest = largestNeeds(scenario);
    // For each resource, the first item that needs most of it.
    std::vector<EntityRef> items(largest.size());
    for (int item = scenario.itemCount() - 1; item >= 0; --item) {
        for (const auto& [resource, amount] : scenario.needsOf(item, item + 1)) {
            if (amount == largest[resource]) {
                items[resource] = itemEntity(item);
            }
        }
    }

    for (std::size_t index = 0; index < largest.size(); ++index) {
        if (const Resource& resource = scenario.resources[index];
            resource.lock.value_or(largest[index]) < largest[index]) {
            found.push_back(error(msg("Job %1 needs %2 of %3, which is locked at %4.", items[index].id, largest[index],
                                      resource.name, resource.lock.value_or(0)),
                                  {.entity = items[index]}));
        }
    }

    if (const double needed = roundToDigits(leastSize(scenario), sizeDigits); found.empty()) {
        std::erase(items, EntityRef{});
        found.push_back({Severity::Error,
                         msg("The largest single needs and the locks come to %1, but the magazine holds %2. It needs a "
                             "size of at least %1.",
                             needed, scenario.size),
                         {.field = "size"},
                         items,
                         {{{}, "size", needed}}});
    }
    return found;
}

/// Runs a method only if a plan exists and something is needed, which all of them take for granted.
template <void (*run)(const Context&)>
void guarded(const Scenario& scenario, const SolveOptions& options, Reporter<Packing>& reporter) {
    const Sequence sequence(scenario);
    const Context context{sequence, options, reporter};
    const bool hasPlan = sequence.holdsEachItem() && sumOf(sequence.least()) <= sequence.budget();
    if (!hasPlan) {
        // The checker's tolerance is wider than ours, so a plan that was given may be valid all the same.
        if (!reporter.best()) {
            reporter.proveInfeasible(obstaclesOf(scenario));
        }
    } else if (sequence.uses().empty()) {
        // No job needs anything, so only the forced set-ups begin batches.
        context.offer(sequence.least());
        context.raiseBound(sequence.windowCount());
    } else {
        run(context);
    }
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("Exchanges amounts between resources, and proves the result by branch and bound."),
          {iterationsOption()}},
         guarded<solveAutomatically>},
        {{"greedy-grow", msg("Adds the slot that saves most batches, until the magazine is full."), {}, false},
         guarded<growGreedily>},
        {{"greedy-shrink", msg("Removes the slot that costs fewest batches, until the rest fits."), {}, false},
         guarded<shrinkGreedily>},
        {{"rhe",
          msg("Guesses least amounts from random stretches of jobs, and tries all ways to fill the rest."),
          {iterationsOption()},
          false},
         guarded<enumerateAroundGuesses>},
        {{"enumerate", msg("Tries every magazine; for few resources only."), {iterationsOption()}},
         guarded<enumerateAll>},
        {{"mip", msg("CBC on a model with an edge for each possible batch."), mipOptions()}, guarded<solveByMip>},
        {{"round-epsilon", msg("Enlarges the LP's magazine a little, for a guaranteed share of its batches."),
          roundingOptions(), false},
         guarded<roundByEpsilon>},
        {{"round-double", msg("Doubles the LP's magazine, for no more batches than the best plan has."), {}, false},
         guarded<roundByDoubling>},
    };
}

} // namespace swy::packing
