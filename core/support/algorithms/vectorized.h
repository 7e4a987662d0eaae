#pragma once

// Marks a plain loop over words that the compiler should build for each vector width, so that the loader
// can choose. The sanitizers' run-times start too late for that choice.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define GENEX_VECTORIZED __attribute__((target_clones("default", "avx2", "avx512f")))
#else
#define GENEX_VECTORIZED
#endif
