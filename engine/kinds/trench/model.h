#pragma once

#include "engine/core/method.h"
#include "engine/kinds/trench/summary.h"

namespace swy::trench {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = trench::Scenario;
    using Solution = Layout;

    static constexpr auto decode = &trench::decode;
    static constexpr auto encode = &trench::encode;
    static constexpr auto check = &trench::check;
    static constexpr auto summarise = &trench::summarise;
    static constexpr auto adapt = &trench::adapt;
    static constexpr auto methods = &trench::methods;
};

} // namespace swy::trench
