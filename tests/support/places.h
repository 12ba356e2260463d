#pragma once

#include <string>

namespace swy::test {

// Absolute paths.
[[nodiscard]] std::string programPath();
[[nodiscard]] std::string inDocs(const std::string& name);
[[nodiscard]] std::string inExamples(const std::string& name);
[[nodiscard]] std::string inFixtures(const std::string& name);

} // namespace swy::test
