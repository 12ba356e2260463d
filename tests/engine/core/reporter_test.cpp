#include "engine/core/reporter.h"

#include <gmock/gmock.h>

namespace swy {
namespace {

/// A solution is its own cost; a negative one is invalid.
Reporter<int> reporterOn(SolveControl& control) {
    const auto check = [](int cost) {
        return Verdict{cost, cost < 0 ? Diagnostics{error(msg("negative"))} : Diagnostics{}};
    };
    return {control, check, [](int cost) { return Value(cost); }};
}

TEST(Reporter, KeepsImprovementsUntilTheBoundMeetsThem) {
    SolveControl control({});
    Reporter<int> reporter = reporterOn(control);
    EXPECT_EQ(control.snapshot().status, Status::Unknown);
    EXPECT_TRUE(reporter.offer(9));
    EXPECT_FALSE(reporter.offer(12));
    reporter.raiseBound(6);
    reporter.raiseBound(4);
    EXPECT_EQ(control.snapshot().gap(), 0.5);
    EXPECT_FALSE(reporter.shouldStop());
    reporter.offer(6);
    EXPECT_EQ(control.snapshot().status, Status::Optimal);
    EXPECT_EQ(control.snapshot().solution, Value(6));
    EXPECT_TRUE(reporter.shouldStop());
}

TEST(Reporter, AnAcceptedGapStopsWithoutClaimingOptimality) {
    SolveControl control({.gap = 0.1});
    Reporter<int> reporter = reporterOn(control);
    reporter.offer(105);
    reporter.raiseBound(100);
    EXPECT_TRUE(reporter.shouldStop());
    EXPECT_EQ(control.snapshot().status, Status::Feasible);
}

TEST(Reporter, RefusesInvalidPlansAndFalseProofs) {
    SolveControl control({});
    Reporter<int> reporter = reporterOn(control);
    EXPECT_THROW(reporter.offer(-1), std::logic_error);
    reporter.offer(5);
    EXPECT_THROW(reporter.raiseBound(7), std::logic_error);
    EXPECT_THROW(reporter.proveInfeasible({}), std::logic_error);
    EXPECT_EQ(control.snapshot().status, Status::Feasible);
    EXPECT_FALSE(control.snapshot().bound);
}

/// The remarks of a solve that has a plan at 9 and then does `work`.
std::string remarksAfter(const std::function<void(Reporter<int>&)>& work, const SolveOptions& options = {},
                         std::optional<double> costOfStart = {}) {
    SolveControl control(options);
    Reporter<int> reporter = reporterOn(control);
    reporter.offer(9);
    work(reporter);
    control.finish(options, costOfStart);
    return InputError(control.snapshot().remarks).what();
}

TEST(Reporter, ASolveThatEndsEarlyWithoutAProofSaysWhy) {
    using testing::HasSubstr;
    const auto nothing = [](Reporter<int>& /*reporter*/) {};
    EXPECT_THAT(remarksAfter(nothing), HasSubstr("nothing left to try"));
    EXPECT_THAT(remarksAfter(nothing, {.iterationLimit = 5}), HasSubstr("limit of iterations"));
    EXPECT_THAT(remarksAfter([](Reporter<int>& reporter) { reporter.explainEnd(msg("too large")); }),
                HasSubstr("too large"));
    EXPECT_EQ(remarksAfter(nothing, {.timeLimit = 0}), "");
    EXPECT_EQ(remarksAfter([](Reporter<int>& reporter) { reporter.raiseBound(9); }), "");
}

TEST(Reporter, AStartThatWasNotBetteredIsNamedAsSuch) {
    const auto nothing = [](Reporter<int>& /*reporter*/) {};
    EXPECT_THAT(remarksAfter(nothing, {.timeLimit = 0}, 9), testing::HasSubstr("started from"));
    EXPECT_EQ(remarksAfter(nothing, {.timeLimit = 0}, 10), "");
}

TEST(Message, LeavesPlaceholdersInsideArgumentsAlone) {
    EXPECT_EQ(msg("%2, %1 and 5 %", "%2", msg("%1 min", 0.1 + 0.2)).english(), "0.3 min, %2 and 5 %");
}

} // namespace
} // namespace swy
