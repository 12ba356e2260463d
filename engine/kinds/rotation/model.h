#pragma once

#include "engine/core/method.h"
#include "engine/kinds/rotation/summary.h"

namespace swy::rotation {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = rotation::Scenario;
    using Solution = Rotations;

    static constexpr auto decode = &rotation::decode;
    static constexpr auto encode = &rotation::encodeRotations;
    static constexpr auto check = &rotation::check;
    static constexpr auto summarise = &rotation::summarise;
    static constexpr auto adapt = &rotation::adapt;
    static constexpr auto methods = &rotation::methods;
};

} // namespace swy::rotation
