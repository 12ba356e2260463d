#include "ui/kinds/flow/flow_ui.h"

#include "engine/kinds/flow/kind.h"
#include "ui/kinds/flow/views.h"

#include <cmath>

namespace swy::ui {
namespace {

class FlowUi {
    Q_DECLARE_TR_FUNCTIONS(FlowUi)

public:
    static KindUi describe() {
        return {
            .kind = &flow::kind(),
            .picture = ":/icons/flow.svg",
            .examples = {{tr("Parcel lanes"), tr("Overnight lorries between nine depots."),
                          ":/examples/parcel-lanes.swy"},
                         {tr("Island ferries"), tr("Fresh goods cannot wait for the cheap way round."),
                          ":/examples/island-ferries.swy"}},
            .views = {{"network", tr("Network"), createArcMapView},
                      {"matrix", tr("Commodities"),
                       [](Session& session) { return createDemandView(session, commodityLists, completeCommodity); }},
                      {"paths", tr("Paths"), createPathsView}},
            .commands = flowCommands(),
            .resultColumns = resultColumns,
            .addToReport = addDesignToReport};
    }

private:
    static std::vector<ResultColumn> arcColumns(const ShownDesign& shown) {
        std::vector<ResultColumn> columns{{tr("Load")}, {tr("Used (%)")}};
        for (int arc = 0; arc < std::ssize(shown.scenario().arcs); ++arc) {
            const bool isOpen = shown.design.isOpen[arc];
            columns[0].values.push_back(isOpen ? Value(shownAmount(shown.assessment.loads[arc])) : Value());
            columns[1].values.push_back(isOpen ? Value(std::round(100 * shown.usedShare(arc))) : Value());
        }
        return columns;
    }

    static std::vector<ResultColumn> commodityColumns(const ShownDesign& shown) {
        std::vector<ResultColumn> columns{{tr("Paths")}, {tr("Longest time")}, {tr("To spare")}};
        for (std::size_t index = 0; index < shown.scenario().commodities.size(); ++index) {
            const double time = shown.assessment.longestTimes[index];
            const double limit = shown.scenario().commodities[index].maxTime;
            columns[0].values.emplace_back(shown.assessment.pathCounts[index]);
            columns[1].values.emplace_back(shownAmount(time));
            columns[2].values.push_back(std::isinf(limit) ? Value() : Value(shownAmount(limit - time)));
        }
        return columns;
    }

    static std::vector<ResultColumn> resultColumns(const ShownDocument& document, const std::string& list) {
        const auto shown = list == "nodes" ? std::nullopt : ShownDesign::of(document);
        if (!shown) {
            return {};
        }
        return list == "arcs" ? arcColumns(*shown) : commodityColumns(*shown);
    }
};

} // namespace

KindUi flowUi() {
    return FlowUi::describe();
}

} // namespace swy::ui
