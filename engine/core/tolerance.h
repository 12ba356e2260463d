#pragma once

// What counts as proven, for all kinds. Costs span fifteen orders of magnitude, so nothing here is absolute.
namespace swy {

/// A bound that falls short of a cost by at most this share proves it the least. Files allow 1e-6; the rest is left for
/// whoever recomputes the cost.
inline constexpr double provenGap = 4e-7;

/// Whether `bound` proves that nothing costs less than `cost`.
[[nodiscard]] bool meets(double bound, double cost);

/// A bound that was summed in floating point, less what rounding may have added. `magnitude` is the sum of the terms'
/// absolute values: where large terms cancel, the error is large beside the result.
[[nodiscard]] double lessNoise(double bound, double magnitude);

/// The least multiple of `step` that `bound` proves, where every cost is such a multiple. A bound that is only just
/// above a multiple may be there by the tolerances of an LP, and proves no more than that multiple.
[[nodiscard]] double roundedUpToStep(double bound, double step = 1);

/// Whether a running total agrees with its recomputation; for assertions. `magnitude` is the size of what has been
/// added and taken away, where that may be far above the total.
[[nodiscard]] bool agrees(double running, double recomputed, double magnitude = 0);

} // namespace swy
