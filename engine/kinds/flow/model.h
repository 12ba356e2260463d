#pragma once

#include "engine/core/method.h"
#include "engine/kinds/flow/summary.h"

namespace swy::flow {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = flow::Scenario;
    using Solution = Design;

    static constexpr auto decode = &flow::decode;
    static constexpr auto encode = &flow::encode;
    static constexpr auto check = &flow::check;
    static constexpr auto summarise = &flow::summarise;
    static constexpr auto adapt = &flow::adapt;
    static constexpr auto methods = &flow::methods;
};

} // namespace swy::flow
