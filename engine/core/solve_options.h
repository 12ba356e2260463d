#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy {

struct SolveOptions {
    /// Wall time in seconds; infinity runs until a stop or a proof.
    double timeLimit = 60;
    int threads = 1;
    std::uint32_t seed = 0;
    /// A solve ends once its plan is proven to be at most this share above the optimum.
    double gap = 0;
    /// Ends a search by work done instead of by the clock; with one thread, a seed then reproduces the run.
    std::optional<std::int64_t> iterationLimit{};
    /// A valid record of the method's own options.
    Value methodOptions = Value::Record{};
    /// Whether a method should keep what others need to verify its bound; see Kind::checkCertificate.
    bool wantsCertificate = false;
};

/// Describes `time-limit`, `threads`, `seed` and `gap`.
[[nodiscard]] const Fields& commonOptionFields();

/// The option `iterations`, which fills SolveOptions::iterationLimit for the methods that list it.
[[nodiscard]] Field iterationsOption();

/// Takes valid records of commonOptionFields and of a method's options.
[[nodiscard]] SolveOptions readSolveOptions(const Value& common, const Value& methodOptions);

} // namespace swy
