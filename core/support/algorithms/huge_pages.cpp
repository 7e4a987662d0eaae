#include "core/support/algorithms/huge_pages.h"

#include <malloc.h>
#include <sys/mman.h>

#include <new>

namespace genex {
namespace {

constexpr std::size_t hugePageBytes = 2 << 20;

std::align_val_t alignmentFor(std::size_t bytes, std::size_t least) {
    return std::align_val_t{bytes < hugePageBytes ? least : hugePageBytes};
}

} // namespace

void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int mostKeptBytes = 128 << 20;
    ::mallopt(M_TRIM_THRESHOLD, mostKeptBytes);
    ::mallopt(M_MMAP_THRESHOLD, mostKeptBytes / 4);
    // The advice outlasts this block, so the first small arrays get huge pages too.
    constexpr std::size_t firstBytes = mostKeptBytes / 8;
    freeFromHugePages(allocateOnHugePages(firstBytes, 1), firstBytes, 1);
#endif
}

void* allocateOnHugePages(std::size_t bytes, std::size_t alignment) {
    void* memory = ::operator new(bytes, alignmentFor(bytes, alignment));
#ifdef MADV_HUGEPAGE
    if (bytes >= hugePageBytes) {
        // Only a hint: where the system refuses it, ordinary pages serve.
        ::madvise(memory, bytes, MADV_HUGEPAGE);
    }
#endif
    return memory;
}

void freeFromHugePages(void* memory, std::size_t bytes, std::size_t alignment) {
    ::operator delete(memory, alignmentFor(bytes, alignment));
}

} // namespace genex
