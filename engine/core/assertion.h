#pragma once

namespace swy {

/// Throws std::logic_error, so that a solve ends as it does on any other fault of ours and keeps the user's work.
[[noreturn]] void failAssertion(const char* condition, const char* file, int line);

} // namespace swy

// States an invariant. It is evaluated in the debug and sanitizer presets only, so it may be as slow as a
// recomputation, and must change nothing. Other builds still compile it.
#ifdef SWY_ASSERTIONS
#define SWY_ASSERT(...) ((__VA_ARGS__) ? void() : swy::failAssertion(#__VA_ARGS__, __FILE__, __LINE__))
#else
#define SWY_ASSERT(...) static_cast<void>(false && (__VA_ARGS__))
#endif
