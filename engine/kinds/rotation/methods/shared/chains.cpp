#include "engine/kinds/rotation/methods/shared/chains.h"

namespace swy::rotation {
namespace {

int nextAsUnit(const Draft& draft, int trip) {
    const int seat = draft.firstSeat(trip);
    if (draft.sizeOf(trip) == 1 || !draft.leg(seat).isUnit) {
        return none;
    }
    return draft.tripOf(draft.link(seat).next);
}

} // namespace

std::vector<Chain> chainsOf(const Draft& draft, bool wantsOpenOnes) {
    const auto count = static_cast<int>(draft.compositions().size());
    std::vector<bool> isSeen(count);
    std::vector<Chain> chains;
    // An open chain begins where a train is made up. The trips that those leave over lie on closed ones.
    for (const bool isClosed : {false, true}) {
        for (int start = 0; start < count; ++start) {
            if (isSeen[start] || draft.sizeOf(start) == 1 ||
                (!isClosed && draft.leg(draft.previous(draft.firstSeat(start))).isUnit)) {
                continue;
            }

            const bool isWanted = isClosed || wantsOpenOnes;
            if (isWanted) {
                chains.push_back({{}, isClosed});
            }
            for (int trip = start; trip != none && !isSeen[trip]; trip = nextAsUnit(draft, trip)) {
                isSeen[trip] = true;
                if (isWanted) {
                    chains.back().trips.push_back(trip);
                }
            }
        }
    }
    return chains;
}

} // namespace swy::rotation
