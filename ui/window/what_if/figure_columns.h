#pragma once

#include "engine/core/plan.h"
#include "ui/report/report.h"

#include <map>

namespace swy::ui {

/// The objective, the bound and the key figures of several plans, which need not all have the same ones.
class FigureColumns {
    Q_DECLARE_TR_FUNCTIONS(FigureColumns)

public:
    static constexpr int objective = 0;
    static constexpr int bound = 1;

    void add(const Message& objectiveLabel, const Plan& plan, const std::vector<Figure>& figures);

    [[nodiscard]] const QStringList& labels() const { return labels_; }
    /// Empty where that plan lacks it.
    [[nodiscard]] Report::Cell cell(std::size_t plan, int column) const;

private:
    QStringList labels_;
    std::vector<std::map<int, double>> plans_;
};

} // namespace swy::ui
