#pragma once

#include "engine/kinds/rotation/methods/exact/arc_model.h"
#include "engine/kinds/rotation/methods/exact/arc_programme.h"

#include <set>

namespace swy::rotation {

/// Brings the km between one fleet's maintenances into the LP of an ArcModel.
///
/// A stretch is what a vehicle runs from one maintenance to the next. It is made of pieces: a start, which is the end
/// of a maintained arc; passes, which are arcs without a maintenance; and an end, which begins the next maintained arc.
/// A row for each piece says that the stretches hold it as often as the arcs do. Stretches within the range are
/// columns, and are generated. They ignore positions and orientations and may return to a trip, so this is a
/// relaxation.
class Stretches {
public:
    /// Adds the rows, each with a slack at `slackCost`, so that the LP has a solution without any stretch.
    Stretches(const ArcModel& model, int fleet, double slackCost, ArcProgramme& programme);

    /// Adds stretches that improve the LP, and returns the least reduced cost of any, or 0.
    double price(const std::vector<double>& duals);

private:
    struct Piece {
        int row = 0;
        /// `none` for an end.
        int to = none;
        /// With those of the trip that it leads to.
        double km = 0;
    };

    /// The beginning of a stretch, up to and with a trip.
    struct Label {
        int parent = none;
        int row = 0;
        int trip = 0;
        double km = 0;
        double cost = 0;
    };

    /// Appends those candidates to `labels_` that no label at their trip beats in km and cost.
    void keepUnbeaten(std::vector<Label> candidates);
    void addColumn(Label end);

    lp::LinearProgram* programme_;
    double range_;
    int mostTrips_ = 0;
    std::vector<Piece> starts_;
    /// For each trip, its passes and ends.
    std::vector<std::vector<Piece>> piecesAfter_;
    std::set<std::map<int, double>> known_;

    // Of one call of `price`: all labels, and for each trip the cost of the unbeaten ones by their km.
    std::vector<Label> labels_;
    std::vector<std::map<double, double>> fronts_;
};

} // namespace swy::rotation
