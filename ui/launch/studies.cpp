#include "ui/launch/studies.h"

#include "ui/launch/offscreen.h"
#include "ui/window/what_if/comparison.h"
#include "ui/window/what_if/study_reports.h"

namespace swy::ui {
namespace {

std::string plainText(const Report::Table& table) {
    constexpr std::size_t mostRows = 60;
    std::vector<Report::Row> rows = table.flattened();
    const std::size_t count = rows.size() - 1;
    if (count == 0) {
        return table.note.toStdString() + '\n';
    }
    rows.resize(std::min(rows.size(), mostRows + 1));
    std::vector<qsizetype> widths(table.columns.size());
    for (const Report::Row& row : rows) {
        std::transform(row.begin(), row.end(), widths.begin(), widths.begin(),
                       [](const Report::Cell& cell, qsizetype width) { return std::max(width, cell.text.size()); });
    }
    QString text;
    for (const Report::Row& row : rows) {
        QString line;
        for (qsizetype column = 0; column < std::ssize(row); ++column) {
            const bool isRight = row[column].number || table.isNumeric(column);
            line += (isRight ? row[column].text.rightJustified(widths[column])
                             : row[column].text.leftJustified(widths[column])) +
                    "  ";
        }
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        text += line + '\n';
    }
    return text.toStdString() + (count > mostRows ? "… and " + std::to_string(count - mostRows) + " more\n" : "");
}

void save(const std::function<Report()>& make, const std::vector<std::string>& outputs) {
    const Report report = outputs.empty() ? Report{} : make();
    for (const std::string& output : outputs) {
        saveStudy(report, QString::fromStdString(output));
    }
}

} // namespace

std::string reportComparison(ComparedPlan first, ComparedPlan second, const std::vector<std::string>& outputs) {
    const OffscreenApplication application;
    const std::array sessions{sessionShowing(first.opened, first.plan), sessionShowing(second.opened, second.plan)};
    const Comparison comparison(*sessions[0], *sessions[1]);
    save([&comparison] { return comparison.report(); }, outputs);
    return (comparison.nameOf(0) + '\n' + comparison.nameOf(1) + "\n\n").toStdString() +
           plainText(comparison.figures()) + '\n' + plainText(comparison.scenarioTable()) + '\n' +
           plainText(comparison.planTable());
}

std::string reportRace(const OpenedDocument& opened, std::vector<Attempt> attempts,
                       const std::vector<std::string>& outputs) {
    const OffscreenApplication application;
    const RaceReport race{QString::fromStdString(opened.document.name), opened.objectiveLabel(), std::move(attempts)};
    save([&race] { return race.report(); }, outputs);
    return plainText(race.table());
}

std::string reportSweep(const Sweep& sweep, const std::vector<std::string>& outputs) {
    const OffscreenApplication application;
    const SweepReport report(sweep);
    save([&report] { return report.report(); }, outputs);
    return plainText(report.table());
}

} // namespace swy::ui
