#pragma once

#include "engine/exchange/exchange.h"
#include "engine/kinds/registry.h"
#include "tests/support/places.h"

#include <gtest/gtest.h>

namespace swy::test {

inline std::filesystem::path fixturePath(const std::string& kind) {
    return inFixtures("version-1/" + kind + ".swy");
}

/// Runs for each kind, with its saved and solved document.
class ForEachKind : public testing::WithParamInterface<std::string> {
public:
    static auto all() {
        std::vector<std::string> names;
        for (const Kind* kind : kinds()) {
            names.push_back(kind->name);
        }
        return testing::ValuesIn(names);
    }

    static std::string nameOf(const testing::TestParamInfo<std::string>& kind) { return kind.param; }

protected:
    OpenedDocument fixture = openFiles({fixturePath(GetParam())});
};

} // namespace swy::test
