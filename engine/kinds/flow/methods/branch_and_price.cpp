#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/flow/methods/searches.h"
#include "engine/kinds/flow/methods/shared/brancher.h"

// All threads share one tree on which links are open, and each solves its nodes on a master of its own. The model and
// its bound are in shared/master.h, the cuts and the branching in shared/brancher.h.
namespace swy::flow {
namespace {

/// The choices of a field are in the order of their enumeration.
template <class Enumeration>
Enumeration chosen(const Fields& fields, const RecordReader& reader, const char* name) {
    const std::vector<Choice>& choices = findField(fields, name)->choices;
    return static_cast<Enumeration>(
        std::find_if(choices.begin(), choices.end(),
                     [&](const Choice& choice) { return choice.value == reader.text(name); }) -
        choices.begin());
}

} // namespace

Fields branchAndPriceOptions() {
    const std::vector<Choice> separations{
        {"static", msg("Beforehand")}, {"dynamic", msg("When violated")}, {"off", msg("Never")}};
    return {
        choiceField("strong", msg("Strong inequalities"),
                    msg("When a commodity's share of an arc is tied to its opening."))
            .of(separations)
            .orElse("dynamic"),
        choiceField("covers", msg("Cover inequalities"), msg("When lifted covers of cutsets are added."))
            .of(separations)
            .orElse("dynamic"),
        choiceField("branching", msg("Branching"), msg("How the arc to decide on is chosen."))
            .of({{"fractional", msg("Most fractional")},
                 {"capacity", msg("Weighted by capacity")},
                 {"pseudo-cost", msg("Pseudo-costs")},
                 {"reliability", msg("Reliability")}})
            .orElse("capacity"),
        booleanField("deep-duals", msg("Deep dual-optimal inequalities"),
                     msg("They narrow the duals and keep the LP's value."))
            .orElse(true),
        booleanField("artificials", msg("Artificial columns"),
                     msg("Without them, Farkas pricing alone makes an LP feasible."))
            .orElse(true),
        booleanField("price-and-branch", msg("Price-and-branch start"),
                     msg("CBC looks for a plan among the root's paths."))
            .orElse(true),
        booleanField("fixing", msg("Reduced-cost fixing"), msg("Arcs that cannot pay are decided without branching."))
            .orElse(true),
    };
}

void branchAndPrice(Context& context, const SolveOptions& options) {
    const Fields fields = branchAndPriceOptions();
    const RecordReader reader(options.methodOptions, fields);
    const BranchSettings settings{.master = {chosen<Separation>(fields, reader, "strong"),
                                             reader.value("deep-duals").boolean(),
                                             reader.value("artificials").boolean()},
                                  .covers = chosen<Separation>(fields, reader, "covers"),
                                  .branching = chosen<Branching>(fields, reader, "branching"),
                                  .fixesByReducedCost = reader.value("fixing").boolean(),
                                  .pricesThenBranches = reader.value("price-and-branch").boolean(),
                                  .searchesCutsets = false};

    const auto raise = [&context](double bound) { context.raiseBound(bound); };
    lp::Tree tree(treeSettings(context.incumbent, raise));
    lp::PseudoCosts pseudoCosts(context.network.linkCount());
    runInParallel(options.threads, [&](int /*thread*/) {
        Brancher brancher(context.incumbent, pseudoCosts, settings, raise);
        tree.work(brancher);
    });
}

} // namespace swy::flow
