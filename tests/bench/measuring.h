#pragma once

#include <chrono>
#include <cstdio>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace swy::test {

template <class Work>
double secondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Of this process so far.
inline double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

/// A process of its own gives a measurement a peak of memory of its own.
template <class Measurement>
bool holdsInOwnProcess(const Measurement& measure) {
    std::fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        const bool holds = measure();
        std::fflush(stdout);
        _exit(holds ? 0 : 1);
    }
    int status = 1;
    waitpid(child, &status, 0);
    return status == 0;
}

} // namespace swy::test
