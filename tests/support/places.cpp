#include "tests/support/places.h"

namespace swy::test {

std::string programPath() {
    return PROGRAM;
}

std::string inDocs(const std::string& name) {
    return CHECKOUT "/docs/" + name;
}

std::string inExamples(const std::string& name) {
    return CHECKOUT "/resources/examples/" + name;
}

std::string inFixtures(const std::string& name) {
    return CHECKOUT "/tests/fixtures/" + name;
}

} // namespace swy::test
