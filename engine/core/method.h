#pragma once

#include "engine/core/field.h"

namespace swy {

struct SolveOptions;
template <class Solution>
class Reporter;

struct MethodInfo {
    std::string name;
    Message summary;
    Fields options{};
};

/// A method of the kind that `Model` describes (see model_problem.h). One that does not apply throws InputError.
template <class Model>
struct MethodOf {
    MethodInfo info;
    void (*run)(const typename Model::Scenario&, const SolveOptions&, Reporter<typename Model::Solution>&) = nullptr;
};

} // namespace swy
