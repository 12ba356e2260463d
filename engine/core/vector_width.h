#pragma once

// The loader picks among these versions of a function by the processor that it runs on.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define SWY_EACH_VECTOR_WIDTH __attribute__((flatten, target_clones("avx512f", "avx2", "default")))
#else
#define SWY_EACH_VECTOR_WIDTH
#endif
