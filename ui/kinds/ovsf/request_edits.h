#pragma once

#include "engine/kinds/ovsf/scenario.h"
#include "ui/reading/checked_record.h"

// Changes to the requests of a valid scenario. Positions count the requests that come before.
namespace swy::ui {

/// Adds the insert of a call with a new id.
[[nodiscard]] Value withCall(const CheckedRecord& scenario, int position, int level);

/// Releases `call` there, instead of where it was released so far.
[[nodiscard]] Value withRelease(const CheckedRecord& scenario, const ovsf::Call& call, int position);

/// Moves its insert and its release by so many of the other requests, as far as those go. Also gives the insert's new
/// position.
[[nodiscard]] std::pair<Value, int> withCallShifted(const CheckedRecord& scenario, const ovsf::Call& call,
                                                    int insertShift, int releaseShift);

/// Drops the releases of calls that a deletion has just removed.
[[nodiscard]] Value withoutOrphanedReleases(const CheckedRecord& before, const CheckedRecord& after);

/// One that no code and no request has.
[[nodiscard]] std::string freeCallId(const CheckedRecord& scenario, const std::string& prefix);

} // namespace swy::ui
