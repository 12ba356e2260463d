#include "ui/kinds/flow/views.h"

#include <cmath>

namespace swy::ui {
namespace {

using namespace flow;

class FlowReport {
    Q_DECLARE_TR_FUNCTIONS(FlowReport)

public:
    explicit FlowReport(const ShownDesign& shown)
        : shown_(shown), scenario_(shown.scenario()), assessment_(shown.assessment) {}

    [[nodiscard]] Report::Table costs() const {
        return costTable({{tr("Opening arcs"), assessment_.fixedCost}, {tr("Carrying"), assessment_.flowCost}});
    }

    [[nodiscard]] Report::Table arcs() const {
        std::vector<Report::Row> rows;
        for (int index = 0; index < std::ssize(scenario_.arcs); ++index) {
            if (shown_.design.isOpen[index]) {
                const Arc& arc = scenario_.arcs[index];
                Report::Row& row = rows.emplace_back(loadRow(index));
                row.insert(row.end(), {arc.fixedCost, shownAmount(assessment_.loads[index] * arc.unitCost)});
            }
        }
        return {"arcs", tr("Open arcs"), loadColumns() << tr("Fixed cost") << tr("Carrying"), {{{}, rows}}};
    }

    [[nodiscard]] Report::Table bottlenecks() const {
        std::vector<std::set<int>> users(scenario_.arcs.size());
        for (const Path& path : shown_.design.paths) {
            for (const int arc : path.arcs) {
                users[arc].insert(path.commodity);
            }
        }
        std::vector<int> tight;
        for (int arc = 0; arc < std::ssize(scenario_.arcs); ++arc) {
            if (shown_.usedShare(arc) >= 0.9) {
                tight.push_back(arc);
            }
        }
        std::stable_sort(tight.begin(), tight.end(), [this](int one, int other) {
            return percent(shown_.usedShare(one)) > percent(shown_.usedShare(other));
        });
        std::vector<Report::Row> rows;
        for (const int arc : tight) {
            const auto split = std::count_if(users[arc].begin(), users[arc].end(),
                                             [this](int commodity) { return assessment_.pathCounts[commodity] > 1; });
            Report::Row& row = rows.emplace_back(loadRow(arc));
            row.insert(row.end(), {static_cast<int>(users[arc].size()), static_cast<int>(split)});
        }
        return {"bottlenecks",
                tr("Bottlenecks"),
                loadColumns() << tr("Commodities") << tr("of them split"),
                {{{}, rows}},
                {},
                rows.empty() ? tr("No arc is used to 90 %.") : tr("Arcs that are used to 90 % or more.")};
    }

    [[nodiscard]] Report::Table routes() const {
        std::vector<Report::Row> rows;
        for (const Path& path : shown_.design.paths) {
            const Commodity& commodity = scenario_.commodities[path.commodity];
            const double time = timeOf(scenario_, path);
            const auto ifLimited = [&commodity](double value) {
                return std::isinf(commodity.maxTime) ? Report::Cell() : Report::Cell(shownAmount(value));
            };
            rows.push_back({QString::fromStdString(commodity.id), shown_.courseOf(path), shownAmount(path.quantity),
                            shownAmount(time), ifLimited(commodity.maxTime), ifLimited(commodity.maxTime - time)});
        }
        return {"routes",
                tr("Routes"),
                {tr("Commodity"), tr("Path"), tr("Quantity"), tr("Time"), tr("Limit"), tr("To spare")},
                {{{}, rows}}};
    }

private:
    static double percent(double share) { return std::round(1000 * share) / 10; }
    static QStringList loadColumns() {
        return {tr("Arc"), tr("From"), tr("To"), tr("Load"), tr("Capacity"), tr("Used (%)")};
    }

    [[nodiscard]] Report::Row loadRow(int index) const {
        const Arc& arc = scenario_.arcs[index];
        return {QString::fromStdString(arc.id),
                shown_.nodeName(arc.from),
                shown_.nodeName(arc.to),
                shownAmount(assessment_.loads[index]),
                arc.capacity,
                percent(shown_.usedShare(index))};
    }

    const ShownDesign& shown_;
    const Scenario& scenario_;
    const Assessment& assessment_;
};

} // namespace

void addDesignToReport(const ShownDocument& document, Report& report) {
    constexpr std::size_t mostNodesInMatrix = 30;
    const auto shown = ShownDesign::of(document);
    if (shown) {
        report.parts.emplace_back(FlowReport(*shown).costs());
    }
    report.parts.emplace_back(Report::Picture{FlowReport::tr("Network"), arcMapScene(document)});
    if (document.rows("nodes").size() <= mostNodesInMatrix) {
        report.parts.emplace_back(
            Report::Picture{FlowReport::tr("Commodities"), demandScene(document, commodityLists)});
    }
    if (shown) {
        const FlowReport tables(*shown);
        report.parts.insert(report.parts.end(), {tables.bottlenecks(), tables.arcs(), tables.routes()});
    }
}

} // namespace swy::ui
