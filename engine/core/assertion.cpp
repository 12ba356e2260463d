#include "engine/core/assertion.h"

#include <stdexcept>
#include <string>

namespace swy {

void failAssertion(const char* condition, const char* file, int line) {
    throw std::logic_error(std::string(file) + ":" + std::to_string(line) + ": " + condition + " does not hold");
}

} // namespace swy
