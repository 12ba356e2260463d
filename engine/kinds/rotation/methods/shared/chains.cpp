#include "engine/kinds/rotation/methods/shared/chains.h"

namespace swy::rotation {
namespace {

int nextAsUnit(const Draft& draft, int trip) {
    const int seat = draft.firstSeat(trip);
    return draft.sizeOf(trip) > 1 && draft.leg(seat).isUnit ? draft.tripOf(draft.link(seat).next) : none;
}

} // namespace

std::vector<Chain> chainsOf(const Draft& draft, bool wantsOpenOnes) {
    const auto count = static_cast<int>(draft.compositions().size());
    std::vector<bool> isSeen(count);
    std::vector<Chain> chains;
    for (const bool isClosed : {false, true}) {
        for (int start = 0; start < count; ++start) {
            if (isSeen[start] || draft.sizeOf(start) == 1 ||
                (!isClosed && draft.leg(draft.previous(draft.firstSeat(start))).isUnit)) {
                continue;
            }
            Chain* chain = isClosed || wantsOpenOnes ? &chains.emplace_back(Chain{{}, isClosed}) : nullptr;
            for (int trip = start; trip != none && !isSeen[trip]; trip = nextAsUnit(draft, trip)) {
                isSeen[trip] = true;
                if (chain != nullptr) {
                    chain->trips.push_back(trip);
                }
            }
        }
    }
    return chains;
}

} // namespace swy::rotation
