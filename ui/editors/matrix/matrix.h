#pragma once

#include "ui/editors/canvas/scene.h"

#include <map>

namespace swy::ui {

/// A value for pairs of an origin and a destination. A Hit has its row as `key` and its column as `part`; an empty cell
/// has no entity.
struct Matrix {
    struct Cell {
        std::vector<EntityRef> entities{};
        double value = 0;
    };

    std::vector<QString> rowLabels{};
    std::vector<QString> columnLabels{};
    std::map<std::pair<int, int>, Cell> cells{};
    QString valueLabel{};
};

[[nodiscard]] ScenePointer matrixScene(Matrix matrix);

} // namespace swy::ui
