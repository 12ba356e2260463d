#include "ui/report/table_pages.h"

#include <numeric>

namespace swy::ui {
namespace {

constexpr double lineHeight = 17;
constexpr double titleHeight = 22;
constexpr double padding = 6;
constexpr double gutter = 22;
constexpr double gapBetweenGroups = 10;

class TableSetter {
public:
    TableSetter(const Report::Table& table, PageFlow& flow) : table_(table), flow_(flow) { measure(); }

    void run() {
        double total = 0;
        for (const Report::Group& group : table_.groups) {
            total += heightOf(group) + gapBetweenGroups;
        }
        // A table that fits a page is kept whole.
        const double head = PageFlow::headingHeight + 2 * lineHeight;
        flow_.require(head + (head + total <= flow_.size().height() ? total / columnCount_ : 10 * lineHeight));
        flow_.addHeading(table_.title);
        if (!table_.note.isEmpty()) {
            flow_.addText(table_.note, sceneFont(11), 0.7);
        }
        top_ = y_ = lowest_ = flow_.top();
        for (const Report::Group& group : table_.groups) {
            if (group.rows.empty() && group.title.isEmpty()) {
                continue;
            }
            // A group that fits a column is kept whole.
            const double whole = heightOf(group);
            const double wanted = whole <= flow_.size().height() / 2 ? whole : titleHeight + 4 * lineHeight;
            if (y_ > top_ && y_ + wanted > flow_.size().height()) {
                nextColumn();
            }
            addGroup(group);
        }
        flow_.advance(lowest_ - flow_.top());
    }

private:
    [[nodiscard]] bool isLong() const { return table_.groups.size() > 1 || table_.groups.at(0).rows.size() > 30; }

    /// What nine cells in ten and every word need, and what all cells need.
    [[nodiscard]] std::pair<double, double> widthsOf(qsizetype column) const {
        const QFontMetricsF metrics(font_);
        std::vector<std::pair<double, const QString*>> cells;
        for (const Report::Group& group : table_.groups) {
            for (const Report::Row& row : group.rows) {
                cells.emplace_back(metrics.horizontalAdvance(row[column].text), &row[column].text);
            }
        }
        const auto border = cells.begin() + std::ssize(cells) * 9 / 10;
        std::nth_element(cells.begin(), border, cells.end(),
                         [](const auto& one, const auto& other) { return one.first < other.first; });
        double usual = border != cells.end() ? border->first : 0;
        double widest = 0;
        for (auto cell = border; cell != cells.end(); ++cell) {
            widest = std::max(widest, cell->first);
            for (const QString& word : cell->second->split(' ')) {
                usual = std::max(usual, metrics.horizontalAdvance(word));
            }
        }
        return {usual, widest};
    }

    void measure() {
        const QFontMetricsF bold(boldFont_);
        double longestTitle = 0;
        for (const Report::Group& group : table_.groups) {
            longestTitle = std::max(longestTitle, bold.horizontalAdvance(group.title));
        }

        std::vector<double> tight;
        for (qsizetype column = 0; column < table_.columns.size(); ++column) {
            const double heading = bold.horizontalAdvance(table_.columns[column]);
            const auto [usual, widest] = widthsOf(column);
            tight.push_back(std::max(heading, usual) + 2 * padding + 1);
            widths_.push_back(std::max(heading, widest) + 2 * padding + 1);
            isNumeric_.push_back(table_.isNumeric(column));
        }

        const double page = flow_.size().width();
        // A few long cells must not double the pages.
        if (const double half = (page - gutter) / 2;
            isLong() && width() > half && std::accumulate(tight.begin(), tight.end(), 0.0) <= half) {
            widths_ = tight;
        }
        // The widest columns give way, and wrap their text.
        while (width() > page) {
            *std::max_element(widths_.begin(), widths_.end()) *= 0.97;
        }

        columnCount_ =
            std::max(1, static_cast<int>((page + gutter) / (std::max(width(), 0.8 * longestTitle) + gutter)));
        if (isLong()) {
            const double spare = (page + gutter) / columnCount_ - gutter - width();
            for (double& one : widths_) {
                one += spare / static_cast<double>(widths_.size());
            }
        }
    }

    [[nodiscard]] double width() const { return std::accumulate(widths_.begin(), widths_.end(), 0.0); }
    [[nodiscard]] double left() const { return column_ * (flow_.size().width() + gutter) / columnCount_; }

    [[nodiscard]] double heightOf(const Report::Row& row) const {
        const QFontMetricsF metrics(font_);
        double height = lineHeight;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const QRectF room(0, 0, widths_[column] - 2 * padding, 1e6);
            if (const QString& text = row[column].text;
                text.contains('\n') || metrics.horizontalAdvance(text) > room.width()) {
                height = std::max(height, metrics.boundingRect(room, Qt::TextWordWrap, text).height() + 4);
            }
        }
        return std::min(height, flow_.size().height() / 2);
    }

    [[nodiscard]] double heightOf(const Report::Group& group) const {
        double height = lineHeight + (group.title.isEmpty() ? 0 : titleHeight);
        for (const Report::Row& row : group.rows) {
            height += heightOf(row);
        }
        return height;
    }

    void nextColumn() {
        if (++column_ == columnCount_) {
            column_ = 0;
            flow_.advance(flow_.heightLeft());
            flow_.require(1);
            flow_.addHeading(Report::tr("%1 (continued)").arg(table_.title));
            top_ = lowest_ = flow_.top();
        }
        y_ = top_;
    }

    void addRow(Report::Row row, const QFont& font, const QColor& background, double height) {
        flow_.add([row = std::move(row), font, background, rect = QRectF(left(), y_, width(), height), widths = widths_,
                   isNumeric = isNumeric_](QPainter& painter) {
            painter.fillRect(rect, background);
            painter.setFont(font);
            painter.setPen(Look().ink);
            double x = rect.left();
            for (std::size_t column = 0; column < row.size(); x += widths[column++]) {
                painter.drawText(QRectF(x + padding, rect.top(), widths[column] - 2 * padding, rect.height()),
                                 Qt::TextWordWrap | Qt::AlignVCenter |
                                     (isNumeric[column] ? Qt::AlignRight : Qt::AlignLeft),
                                 row[column].text);
            }
        });
        y_ += height;
        lowest_ = std::max(lowest_, y_);
    }

    void addHeadings(const QString& title) {
        if (!title.isEmpty()) {
            flow_.add([title, font = boldFont_,
                       rect = QRectF(left() + padding, y_, width() - padding, titleHeight)](QPainter& painter) {
                painter.setFont(font);
                painter.setPen(Look().ink);
                painter.drawText(rect, Qt::AlignVCenter,
                                 QFontMetricsF(font).elidedText(title, Qt::ElideMiddle, rect.width()));
            });
            y_ += titleHeight;
        }
        addRow({table_.columns.begin(), table_.columns.end()}, boldFont_, QColor(0xE1, 0xEA, 0xF2), lineHeight);
    }

    void addGroup(const Report::Group& group) {
        addHeadings(group.title);
        bool isOdd = true;
        for (const Report::Row& row : group.rows) {
            const double height = heightOf(row);
            if (y_ + height > flow_.size().height()) {
                nextColumn();
                addHeadings(group.title.isEmpty() ? group.title : Report::tr("%1 (continued)").arg(group.title));
            }
            isOdd = !isOdd;
            addRow(row, font_, Look().shade(isOdd ? 0.04 : 0), height);
        }
        y_ += gapBetweenGroups;
    }

    const Report::Table& table_;
    PageFlow& flow_;
    QFont font_ = sceneFont(11);
    QFont boldFont_ = sceneFont(11, true);
    std::vector<double> widths_;
    std::vector<bool> isNumeric_;
    int columnCount_ = 1;
    int column_ = 0;
    /// Where this page's columns begin, where the present one has got to, and the end of the longest.
    double top_ = 0;
    double y_ = 0;
    double lowest_ = 0;
};

/// A table without rows keeps them all.
Report::Table withoutEmptyColumns(Report::Table table) {
    for (qsizetype column = table.columns.size() - 1; column > 0; --column) {
        bool hasRows = false;
        bool isFilled = false;
        for (const Report::Group& group : table.groups) {
            hasRows = hasRows || !group.rows.empty();
            isFilled = isFilled || std::any_of(group.rows.begin(), group.rows.end(), [column](const Report::Row& row) {
                           return !row[column].text.isEmpty();
                       });
        }
        if (hasRows && !isFilled) {
            table.columns.removeAt(column);
            for (Report::Group& group : table.groups) {
                std::for_each(group.rows.begin(), group.rows.end(),
                              [column](Report::Row& row) { row.erase(row.begin() + column); });
            }
        }
    }
    return table;
}

} // namespace

void addToPages(const Report::Table& table, PageFlow& flow) {
    if (!table.groups.empty()) {
        TableSetter(withoutEmptyColumns(table), flow).run();
    }
}

} // namespace swy::ui
