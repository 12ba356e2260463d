#pragma once

#include "ui/editors/canvas/scene.h"

#include <QCoreApplication>
#include <QStringList>
#include <variant>

namespace swy::ui {

/// What a report says, apart from how any format shows it. All texts are plain.
struct Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    struct Cell {
        Cell(QString words = {}) : text(std::move(words)) {}
        /// Written in the user's number format, and kept as a number in spreadsheets.
        Cell(double value);
        Cell(int value) : Cell(static_cast<double>(value)) {}

        QString text;
        std::optional<double> number;
    };

    using Row = std::vector<Cell>;

    /// A table of its own on a page, and a stretch of one long table in a spreadsheet.
    struct Group {
        QString title{};
        std::vector<Row> rows{};
    };

    struct Table {
        /// For its file; plain ASCII.
        QString name;
        QString title;
        QStringList columns;
        std::vector<Group> groups{};
        /// The heading of the groups' titles; empty where the only group has none.
        QString groupColumn{};
        QString note{};

        /// The heading and all rows, each led by its group's title.
        [[nodiscard]] std::vector<Row> flattened() const;
        /// Whether it holds nothing but numbers, which stand to the right.
        [[nodiscard]] bool isNumeric(qsizetype column) const;
    };

    struct Picture {
        QString title;
        ScenePointer scene;
    };

    using Part = std::variant<Table, Picture>;

    QString title;
    QString subtitle;
    std::vector<Part> parts{};
};

/// Without the noise of sums and linear programmes.
[[nodiscard]] double shownAmount(double amount);

/// The parts of a cost, with their shares.
[[nodiscard]] Report::Table costTable(const std::vector<std::pair<QString, double>>& parts);

/// Writes PDF, HTML or XLSX by the suffix of `path`, and else a folder of CSV files. Throws InputError.
void saveReport(const Report& report, const QString& path);
/// The same, but a path that ends in .csv gets its first table.
void saveStudy(const Report& report, const QString& path);

} // namespace swy::ui
