#pragma once

#include <limits>
#include <vector>

namespace swy::lp {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct Column {
    double lower = 0;
    double upper = infinity;
    double cost = 0;
    bool isInteger = false;
};

struct Term {
    int column = 0;
    double factor = 0;
};

struct Row {
    std::vector<Term> terms;
    double lower = -infinity;
    double upper = infinity;
};

} // namespace swy::lp
