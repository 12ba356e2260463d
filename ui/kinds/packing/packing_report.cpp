#include "ui/kinds/packing/views.h"

namespace swy::ui {
namespace {

using namespace packing;

class PackingReport {
    Q_DECLARE_TR_FUNCTIONS(PackingReport)

public:
    static Report::Table layout(const ShownPacking& shown, const Packing& plan) {
        const std::vector<int> endings = shown.endings();
        std::vector<double> totals(plan.bin.size());
        for (const auto& [resource, amount] : shown.scenario().needs) {
            totals[resource] += amount;
        }
        std::vector<Report::Row> rows;
        double filled = 0;
        for (int resource = 0; resource < std::ssize(plan.bin); ++resource) {
            rows.push_back({shown.nameOf(resource), plan.bin[resource], shownAmount(filled),
                            shownAmount(filled + plan.bin[resource]), shownAmount(totals[resource]), endings[resource],
                            shown.scenario().resources[resource].lock ? tr("locked") : QString()});
            filled += plan.bin[resource];
        }
        return {"magazine",
                tr("Magazine layout"),
                {tr("Resource"), tr("Amount"), tr("From"), tr("To"), tr("All jobs need"), tr("Runs out"), tr("Lock")},
                {{{}, rows}}};
    }

    static Report::Table setUps(const ShownDocument& document, const ShownPacking& shown, const Packing& plan) {
        std::vector<Report::Row> rows;
        forEachBatch(shown.scenario(), plan, [&](const Batch& batch) {
            std::vector<Need> used = batch.used;
            std::sort(used.begin(), used.end(),
                      [](const Need& one, const Need& other) { return one.resource < other.resource; });
            QStringList parts;
            for (const auto& [resource, amount] : used) {
                parts << tr("%1 × %2").arg(Wording::of(shownAmount(amount)), shown.nameOf(resource));
            }
            QString cause = batch.end == shown.scenario().itemCount() ? tr("end") : tr("fixed set-up");
            if (batch.endedBy >= 0) {
                cause = tr("%1 runs out").arg(shown.nameOf(batch.endedBy));
            }
            rows.push_back({static_cast<int>(rows.size()) + 1, batch.first + 1, batch.end,
                            QString::fromStdString(document.rows("items")[batch.first]["name"].text()), cause,
                            parts.join("; ")});
        });
        return {"set-ups",
                tr("Set-ups"),
                {tr("Batch"), tr("First job"), tr("Last job"), tr("Begins with"), tr("Ends by"), tr("Uses")},
                {{{}, rows}},
                {},
                tr("Fill the magazine before each batch. What a batch uses is what the next set-up must replace.")};
    }
};

} // namespace

void addPackingToReport(const ShownDocument& document, Report& report) {
    constexpr int mostJobsDrawn = 150;
    const auto shown = ShownPacking::of(document);
    if (!shown || shown->scenario().needs.empty()) {
        return;
    }
    if (shown->plan) {
        report.parts.insert(report.parts.end(),
                            {PackingReport::layout(*shown, *shown->plan),
                             Report::Picture{PackingReport::tr("Magazine"), magazineScene(*shown)}});
    }
    const QString title = shown->scenario().itemCount() > mostJobsDrawn
                              ? PackingReport::tr("The first %1 jobs").arg(mostJobsDrawn)
                              : PackingReport::tr("Sequence");
    report.parts.insert(report.parts.end(),
                        {Report::Picture{title, sequenceScene(document, 0, mostJobsDrawn)},
                         Report::Picture{PackingReport::tr("Batches by size"), curveScene(document)}});
    if (shown->plan) {
        report.parts.emplace_back(PackingReport::setUps(document, *shown, *shown->plan));
    }
}

} // namespace swy::ui
