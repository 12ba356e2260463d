#include "ui/kinds/trench/views.h"

#include <cmath>

namespace swy::ui {
namespace {

using namespace trench;

class TrenchReport {
    Q_DECLARE_TR_FUNCTIONS(TrenchReport)

public:
    explicit TrenchReport(const ShownLayout& shown)
        : shown_(shown), scenario_(shown.scenario()), layout_(shown.layout), assessment_(shown.assessment) {}

    [[nodiscard]] Report::Table costs() const {
        return costTable({{tr("Trenches"), assessment_.trenchCost}, {tr("Cables"), assessment_.cableCost}});
    }

    [[nodiscard]] Report::Table materials() const {
        enum Amount { Dug, Duct, Cable, Secondaries, Cost, Count };
        std::map<int, std::array<double, Count>> trees;
        for (const int node : assessment_.order) {
            const Assessment::AtNode& found = assessment_.nodes[node];
            std::array<double, Count>& tree = trees[found.primary];
            if (found.feed != none) {
                const Link& link = scenario_.links[layout_.trenches[found.feed].link];
                tree[link.isDuct ? Duct : Dug] += link.length;
                tree[Cable] += link.length * found.cables;
                tree[Secondaries] += layout_.isSecondary[node] ? 1 : 0;
                tree[Cost] += link.trenchCost + found.cables * link.cableCostFrom(link.across(node));
            }
        }

        std::vector<Report::Row> rows;
        const auto add = [&rows](const QString& name, const std::array<double, Count>& amounts) {
            std::transform(amounts.begin(), amounts.end(), std::back_inserter(rows.emplace_back(Report::Row{name})),
                           shownAmount);
        };
        std::array<double, Count> total{};
        for (const auto& [primary, tree] : trees) {
            add(shown_.nodeName(primary), tree);
            std::transform(tree.begin(), tree.end(), total.begin(), total.begin(), std::plus());
        }
        if (trees.size() > 1) {
            add(tr("All %1").arg(trees.size()), total);
        }

        return {"materials",
                tr("Bill of materials"),
                {tr("Primary"), tr("Trench (m)"), tr("Duct (m)"), tr("Cable (m)"), tr("Secondaries"), tr("Cost")},
                {{{}, rows}},
                {},
                tr("Each secondary has a cable of its own from its primary.")};
    }

    [[nodiscard]] Report::Table servers() const {
        std::vector<Report::Row> rows;
        for (const int server : shown_.servers) {
            const Assessment::AtNode& found = assessment_.nodes[server];
            const double capacity = scenario_.nodes[server].capacity;
            rows.push_back({shown_.nodeName(server), shown_.roleOf(server), shown_.nodeName(found.primary),
                            shownAmount(found.cableLength), found.clients, shownAmount(found.load),
                            std::isinf(capacity) ? Report::Cell() : Report::Cell(capacity)});
        }
        return {"servers",
                tr("Servers"),
                {tr("Site"), tr("Server"), tr("Primary"), tr("Cable (m)"), tr("Clients"), tr("Load"), tr("Capacity")},
                {{{}, rows}}};
    }

    [[nodiscard]] Report::Table trenches() const {
        std::vector<Report::Row> rows;
        for (const int node : assessment_.order) {
            if (const Assessment::AtNode& found = assessment_.nodes[node]; found.feed != none) {
                const Link& link = scenario_.links[layout_.trenches[found.feed].link];
                rows.push_back({shown_.nodeName(found.primary), QString::fromStdString(link.id),
                                shown_.nodeName(link.across(node)), shown_.nodeName(node),
                                link.isDuct ? tr("use duct") : tr("dig"), link.length, found.cables, link.trenchCost});
            }
        }
        return {"trenches",
                tr("Trenches"),
                {tr("Primary"), tr("Street"), tr("From"), tr("To"), tr("Work"), tr("Length (m)"), tr("Cables"),
                 tr("Trench cost")},
                {{{}, rows}},
                {},
                tr("From each primary outwards.")};
    }

    /// Those that do not hold their own server.
    [[nodiscard]] Report::Table clients() const {
        const std::vector<double> distances = distancesToServers(scenario_, layout_);
        std::vector<Report::Row> rows;
        for (int client = 0; client < std::ssize(distances); ++client) {
            if (const int server = layout_.servers[client]; server != none && server != client) {
                rows.push_back({shown_.nodeName(client), shown_.nodeName(server), scenario_.nodes[client].demand,
                                std::isinf(distances[client]) ? Report::Cell()
                                                              : Report::Cell(std::round(10 * distances[client]) / 10)});
            }
        }
        return {"clients",
                tr("Clients served from elsewhere"),
                {tr("Client"), tr("Server"), tr("Demand"), tr("Distance (m)")},
                {{{}, rows}}};
    }

private:
    const ShownLayout& shown_;
    const Scenario& scenario_;
    const Layout& layout_;
    const Assessment& assessment_;
};

} // namespace

void addLayoutToReport(const ShownDocument& document, Report& report) {
    const auto shown = ShownLayout::of(document);
    const bool isSchematic = lacksPositions(document.checked());
    const Report::Picture network{TrenchReport::tr("Network"),
                                  streetMapScene(document, {false, isSchematic, isSchematic})};
    if (!shown) {
        report.parts.emplace_back(network);
        return;
    }
    const TrenchReport tables(*shown);
    const Report::Table clients = tables.clients();
    const bool hasCoverage = !clients.groups.front().rows.empty();
    report.parts.insert(report.parts.end(), {tables.costs(), tables.materials(), network});
    if (hasCoverage && !isSchematic) {
        report.parts.emplace_back(Report::Picture{TrenchReport::tr("Coverage"), streetMapScene(document, {})});
    }
    if (hasCoverage) {
        report.parts.emplace_back(Report::Picture{TrenchReport::tr("Loads"), loadsScene(*shown)});
    }
    report.parts.insert(report.parts.end(), {tables.servers(), tables.trenches()});
    if (hasCoverage) {
        report.parts.emplace_back(clients);
    }
}

} // namespace swy::ui
