#include "engine/kinds/rotation/methods/exact/stretches.h"

#include <algorithm>
#include <array>
#include <utility>

namespace swy::rotation {
namespace {

/// A reduced cost nearer to 0 is the LP's own error.
constexpr double improvingStretch = -1e-6;
/// For each last trip, in one round. More saves rounds, and makes each slower.
constexpr std::size_t stretchesPerTrip = 3;

} // namespace

Stretches::Stretches(const ArcModel& model, int fleet, double slackCost, ArcProgramme& programme)
    : programme_(&programme.lp()), range_(rangeOf(model.context().scenario, {fleet})),
      piecesAfter_(model.context().scenario.trips.size()) {
    const std::vector<Trip>& trips = model.context().scenario.trips;
    for (int trip = 0; trip < std::ssize(trips); ++trip) {
        for (int count = 1; !model.columnsWithAtLeast(trip, count, fleet).empty(); ++count) {
            ++mostTrips_;
        }
    }

    // By the trip before, the trip after and the km between.
    std::map<std::tuple<int, int, double>, std::vector<lp::Term>> pieces;
    for (int index = 0; index < std::ssize(model.arcs()); ++index) {
        const Arc& arc = model.arcs()[index];
        const lp::Term term{index, static_cast<double>(arc.countOf(fleet))};
        if (term.factor == 0) {
            continue;
        }
        if (arc.transfer->isMaintained) {
            pieces[{arc.from, none, arc.transfer->kmBefore}].push_back(term);
            pieces[{none, arc.to, arc.transfer->kmAfter}].push_back(term);
        } else {
            pieces[{arc.from, arc.to, arc.transfer->kmBefore}].push_back(term);
        }
    }

    std::vector<std::pair<int, double>> slacks;
    for (auto& [key, terms] : pieces) {
        const auto [from, to, km] = key;
        const Piece piece{programme.addRow({std::move(terms), 0, 0}), to, to == none ? km : km + trips[to].km};
        if (from == none) {
            starts_.push_back(piece);
        } else if (from != to || !model.columnsWithAtLeast(from, 2, fleet).empty()) {
            piecesAfter_[from].push_back(piece);
        }
        // A rotation of no km needs no maintenance, so its passes need no stretch.
        const bool isExempt = from != none && to != none && piece.km == 0 && trips[from].km == 0;
        slacks.emplace_back(piece.row, isExempt ? 0 : slackCost);
    }
    for (const auto& [row, cost] : slacks) {
        programme.lp().addColumn({.cost = cost}, std::array{lp::Entry{row, -1}});
    }
}

void Stretches::keepUnbeaten(std::vector<Label> candidates) {
    std::ranges::stable_sort(candidates, {}, [](const Label& label) { return std::pair(label.km, label.cost); });
    for (const Label& label : candidates) {
        // Along a front, the cost falls as the km rise.
        std::map<double, double>& front = fronts_[label.trip];
        auto longer = front.upper_bound(label.km);
        if (longer != front.begin() && std::prev(longer)->second <= label.cost) {
            continue;
        }
        while (longer != front.end() && longer->second >= label.cost) {
            longer = front.erase(longer);
        }
        front[label.km] = label.cost;
        labels_.push_back(label);
    }
}

void Stretches::addColumn(Label end) {
    std::map<int, double> factors{{end.row, -1}};
    for (int label = end.parent; label != none; label = labels_[label].parent) {
        --factors[labels_[label].row];
    }
    if (known_.insert(factors).second) {
        programme_->addColumn({}, lp::entriesOf(factors));
    }
}

// Labels grow by one trip in each round, so one that beats another has no more trips, and can go on as that one can.
double Stretches::price(const std::vector<double>& duals) {
    labels_.clear();
    fronts_.assign(piecesAfter_.size(), {});
    std::vector<Label> candidates;
    candidates.reserve(starts_.size());
    for (const Piece& start : starts_) {
        candidates.push_back({none, start.row, start.to, start.km, duals[start.row]});
    }

    double least = 0;
    std::vector<std::vector<Label>> endsAfter(piecesAfter_.size());
    for (int length = 1; length <= mostTrips_ && !candidates.empty(); ++length) {
        const auto first = static_cast<int>(labels_.size());
        keepUnbeaten(std::exchange(candidates, {}));
        for (int index = first; index < std::ssize(labels_); ++index) {
            const Label& label = labels_[index];
            for (const Piece& piece : piecesAfter_[label.trip]) {
                const Label next{index, piece.row, piece.to, label.km + piece.km, label.cost + duals[piece.row]};
                if (next.km <= range_ && piece.to != none) {
                    candidates.push_back(next);
                } else if (next.km <= range_ && next.cost < 0) {
                    least = std::min(least, next.cost);
                    endsAfter[label.trip].push_back(next);
                }
            }
        }
    }

    for (std::vector<Label>& ends : endsAfter) {
        std::ranges::stable_sort(ends, {}, &Label::cost);
        ends.resize(std::min(ends.size(), stretchesPerTrip));
        for (const Label& end : ends) {
            if (end.cost < improvingStretch) {
                addColumn(end);
            }
        }
    }
    return least;
}

} // namespace swy::rotation
