#pragma once

#include "engine/core/method.h"
#include "engine/kinds/timetable/adjust.h"
#include "engine/kinds/timetable/check.h"
#include "engine/kinds/timetable/summary.h"

namespace swy::timetable {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = timetable::Scenario;
    using Solution = Timetable;

    static constexpr auto decode = &timetable::decode;
    static constexpr auto encode = &timetable::encode;
    static constexpr auto check = &timetable::check;
    static constexpr auto summarise = &timetable::summarise;
    static constexpr auto adapt = &timetable::adapt;
    static constexpr auto derivedRows = &timetable::derivedRows;
    static constexpr auto methods = &timetable::methods;
};

} // namespace swy::timetable
