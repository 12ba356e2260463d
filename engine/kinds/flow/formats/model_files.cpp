#include "engine/kinds/flow/formats/formats.h"
#include "engine/kinds/flow/kind.h"
#include "engine/kinds/flow/methods/compact/compact_model.h"
#include "engine/kinds/flow/methods/shared/obstacles.h"
#include "engine/lp/mip_text.h"

namespace swy::flow {
namespace {

template <std::string (*toText)(const lp::Mip&, const std::vector<std::string>&)>
std::string write(const Problem& problem, const Value& /*solution*/, Diagnostics& losses) {
    const Network network(scenarioOf(problem));
    throwIfErrors(findLateCommodities(scenarioOf(problem), network));
    const CompactModel model = CompactModel::timeIndexed(network, std::nullopt, [] { return false; });
    if (!model.isExact()) {
        losses.push_back(warning(msg("Times were rounded to thousandths, which leaves out some paths.")));
    }

    // A column that is fixed at 1 carries the constant part of the cost.
    lp::Mip mip = model.mip();
    std::vector<std::string> names = model.columnNames();
    mip.add({1, 1, network.paidCost()});
    names.emplace_back("locked_open");
    return toText(mip, names);
}

} // namespace

Format mpsFormat() {
    return {.name = "mps", .label = msg("Model in MPS format"), .extension = "mps", .write = write<lp::mpsText>};
}

Format lpFormat() {
    return {.name = "lp", .label = msg("Model in LP format"), .extension = "lp", .write = write<lp::lpText>};
}

} // namespace swy::flow
