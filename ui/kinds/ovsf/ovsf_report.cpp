#include "ui/kinds/ovsf/ovsf_report.h"

#include "ui/kinds/ovsf/comparison_chart.h"
#include "ui/kinds/ovsf/tree_state.h"

namespace swy::ui {
namespace {

using namespace ovsf;

class OvsfReport {
    Q_DECLARE_TR_FUNCTIONS(OvsfReport)

public:
    explicit OvsfReport(const ShownDocument& document)
        : document_(document), playback_(Playback::of(document)), scenario_(playback_->scenario()) {}

    void addTo(Report& report) const {
        const bool hasSteps = !playback_->isPreview() && playback_->lastStep() > 0;
        const std::optional<ComparisonSheet> sheet =
            playback_->lastStep() > 0 ? std::optional(ComparisonSheet::of(*document_.problem(), false)) : std::nullopt;
        if (sheet) {
            report.parts.emplace_back(sheet->table());
        }
        addTree(report, tr("Code tree at the start"), 0);
        if (hasSteps) {
            if (playback_->worstStep() != playback_->lastStep()) {
                addTree(report, tr("The step with the most moves"), playback_->worstStep());
            }
            addTree(report, tr("Code tree at the end"), playback_->lastStep());
        }
        if (sheet && playback_->lastStep() > 1) {
            report.parts.emplace_back(Report::Picture{tr("Moves over time"), sheet->chart()});
        }
        if (hasSteps) {
            addTables(report);
        }
    }

private:
    void addTree(Report& report, const QString& title, int step) const {
        report.parts.emplace_back(Report::Picture{title, treeScene(TreeState(playback_, step).tree())});
    }

    void addTables(Report& report) const {
        std::vector<int> indices = indicesAfter(scenario_, playback_->assignment(), 0);
        std::vector<int> firstIndices = indices;
        std::vector<int> moveCounts(indices.size());
        std::vector<Report::Row> moves;
        for (int step = 0; step < playback_->lastStep(); ++step) {
            for (const auto& [index, place] : playback_->assignment().placedAt(step)) {
                const Call& call = scenario_.calls[index];
                if (const int old = std::exchange(indices[index], place); old < 0) {
                    firstIndices[index] = place;
                } else {
                    ++moveCounts[index];
                    moves.push_back({step + 1, QString::fromStdString(call.id), playback_->codeName({call.level, old}),
                                     playback_->codeName({call.level, place})});
                }
            }
        }

        std::vector<Report::Row> calls;
        for (std::size_t index = 0; index < indices.size(); ++index) {
            const Call& call = scenario_.calls[index];
            calls.push_back({QString::fromStdString(call.id), call.isStarting() ? Report::Cell() : call.birth + 1,
                             call.death < playback_->lastStep() ? call.death + 1 : Report::Cell(),
                             playback_->rate(call.level),
                             call.isDropped ? tr("dropped") : playback_->codeName({call.level, firstIndices[index]}),
                             moveCounts[index]});
        }

        if (!moves.empty()) {
            report.parts.emplace_back(Report::Table{"moves",
                                                    tr("Moves"),
                                                    {tr("Request"), tr("Call"), tr("From"), tr("To")},
                                                    {{{}, moves}},
                                                    {},
                                                    tr("The moves of one request take effect together.")});
        }
        report.parts.emplace_back(
            Report::Table{"calls",
                          tr("Calls"),
                          {tr("Call"), tr("Begins"), tr("Ends"), tr("kbit/s"), tr("First code"), tr("Moves")},
                          {{{}, calls}},
                          {},
                          tr("Calls begin and end at the requests with these numbers.")});
    }

    const ShownDocument& document_;
    std::shared_ptr<const Playback> playback_;
    const Scenario& scenario_;
};

} // namespace

void addCodesToReport(const ShownDocument& document, Report& report) {
    OvsfReport(document).addTo(report);
}

} // namespace swy::ui
