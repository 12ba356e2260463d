#include "engine/graph/partition.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <gtest/gtest.h>
#include <pthread.h>
#include <thread>

namespace swy::graph {
namespace {

constexpr int sideOfGrid = 60;

std::vector<bool> bisectedGrid() {
    constexpr int nodes = sideOfGrid * sideOfGrid;
    std::vector<Edge> edges;
    for (int node = 0; node < nodes; ++node) {
        if ((node + 1) % sideOfGrid != 0) {
            edges.push_back({node, node + 1, 1});
        }
        if (node + sideOfGrid < nodes) {
            edges.push_back({node, node + sideOfGrid, 1});
        }
    }
    return bisect({nodes, std::move(edges)}, std::vector<int>(nodes, 1), 1.1, 0);
}

std::atomic<int> signalsCaught = 0;

void countSignal(int /*signal*/) {
    ++signalsCaught;
}

/// Exits with 0 if a handler of ours takes each signal, on the bisecting thread and on another, and no cut suffers.
[[noreturn]] void bisectUnderSignals(int signal) {
    const std::vector<bool> undisturbed = bisectedGrid();
    struct sigaction action {};
    action.sa_handler = countSignal;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);

    std::atomic<int> cuts = 0;
    std::atomic<bool> isOver = false;
    bool areCutsEqual = true;
    std::thread worker([&] {
        for (; !isOver; ++cuts) {
            areCutsEqual = bisectedGrid() == undisturbed && areCutsEqual;
        }
    });
    for (int sent = 0; cuts < 5 || sent < 20; ++sent) {
        pthread_kill(sent % 2 == 0 ? worker.native_handle() : pthread_self(), signal);
        do {
            std::this_thread::sleep_for(std::chrono::microseconds(200));
        } while (signalsCaught <= sent);
    }
    isOver = true;
    worker.join();

    sigaction(signal, nullptr, &action);
    const bool isHandlerKept = action.sa_handler == countSignal && (action.sa_flags & SA_RESETHAND) == 0;
    std::_Exit(areCutsEqual && isHandlerKept ? 0 : 1);
}

/// Sends `signal`, which has no handler, to a thread that does nothing but bisect.
void bisectUntilKilled(int signal) {
    std::signal(signal, SIG_DFL);
    std::thread worker([] {
        while (!bisectedGrid().empty()) {
        }
    });
    std::this_thread::sleep_for(std::chrono::milliseconds(30));
    pthread_kill(worker.native_handle(), signal);
    worker.join();
}

TEST(Partition, HalvesAGrid) {
    const std::vector<bool> sides = bisectedGrid();
    const auto left = static_cast<double>(std::count(sides.begin(), sides.end(), true));
    EXPECT_NEAR(left / static_cast<double>(sides.size()), 0.5, 0.03);
}

TEST(PartitionDeathTest, SignalsReachOurHandlerOnAnyThread) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(bisectUnderSignals(SIGTERM), testing::ExitedWithCode(0), "");
    EXPECT_EXIT(bisectUnderSignals(SIGINT), testing::ExitedWithCode(0), "");
}

TEST(PartitionDeathTest, ASignalWithoutAHandlerEndsTheProcess) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(bisectUntilKilled(SIGTERM), testing::KilledBySignal(SIGTERM), "");
    EXPECT_EXIT(bisectUntilKilled(SIGINT), testing::KilledBySignal(SIGINT), "");
}

} // namespace
} // namespace swy::graph
