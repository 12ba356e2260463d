#include "ui/window/what_if/figure_columns.h"

#include "ui/reading/wording.h"

namespace swy::ui {

void FigureColumns::add(const Message& objectiveLabel, const Plan& plan, const std::vector<Figure>& figures) {
    std::map<int, double>& values = plans_.emplace_back();
    const auto take = [&](const QString& label, std::optional<double> value) {
        if (!labels_.contains(label)) {
            labels_ << label;
        }
        if (value) {
            values.emplace(labels_.indexOf(label), shownAmount(*value));
        }
    };
    take(Wording::of(objectiveLabel), plan.objective);
    take(tr("Proven bound"), plan.bound);
    for (const Figure& figure : figures) {
        take(Wording::of(figure.label), figure.value);
    }
}

Report::Cell FigureColumns::cell(std::size_t plan, int column) const {
    const auto found = plans_[plan].find(column);
    return found != plans_[plan].end() ? Report::Cell(found->second) : Report::Cell();
}

} // namespace swy::ui
