#include "engine/kinds/flow/methods/shared/covers.h"

namespace swy::flow {
namespace {

/// Each round's cuts stay in the master, and later ones add little.
constexpr int mostStaticCutRounds = 50;

} // namespace

bool Covers::addCuts(const Cutset& cutset, std::span<const double> openings, std::vector<lp::Row>& cuts) const {
    std::optional<lp::Row> cut = liftedCover(network_, cutset, openings);
    if (!cut && addsRoundedRows_) {
        cut = roundedCapacity(network_, cutset, openings);
    }
    if (cut) {
        cuts.push_back(std::move(*cut));
        return true;
    }
    return false;
}

std::vector<lp::Row> Covers::violatedBy(std::span<const double> openings, bool searches,
                                        const std::function<bool()>& shouldStop) {
    std::vector<lp::Row> cuts;
    for (const Cutset& cutset : pool_) {
        addCuts(cutset, openings, cuts);
    }
    if (!searches) {
        return cuts;
    }

    std::set<std::vector<bool>> seen;
    for (const Cutset& cutset : pool_) {
        seen.insert(cutset.isInside);
    }
    for (std::size_t start = 0; start < singleCount_ && !shouldStop(); ++start) {
        for (Cutset& cutset : tightCutsets(network_, pool_[start], openings)) {
            if (seen.insert(cutset.isInside).second && addCuts(cutset, openings, cuts)) {
                pool_.push_back(std::move(cutset));
            }
        }
    }
    return cuts;
}

std::vector<lp::Row> Covers::forOpeningsAlone(const std::function<bool()>& shouldStop) {
    lp::LinearProgram programme(shouldStop);
    std::vector<double> openings;
    for (const Link& link : network_.links()) {
        const double least = link.fixedCost > 0 ? 0 : 1;
        openings.push_back(least);
        programme.addColumn({least, 1, link.fixedCost});
    }

    std::vector<lp::Row> all;
    for (int round = 0; round < mostStaticCutRounds; ++round) {
        std::vector<lp::Row> cuts = violatedBy(openings, false, shouldStop);
        if (cuts.empty()) {
            cuts = violatedBy(openings, true, shouldStop);
        }
        for (const lp::Row& cut : cuts) {
            programme.addRow(cut);
            all.push_back(cut);
        }
        if (cuts.empty() || programme.solve() != lp::LpStatus::Optimal) {
            break;
        }
        openings.assign(programme.values().begin(), programme.values().end());
    }
    return all;
}

} // namespace swy::flow
