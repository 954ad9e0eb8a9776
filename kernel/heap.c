/*
 * Memory, from Boehm's conservative collector, and its limit.
 *
 * Only pointers to an object's start, plus a tag, keep it alive from the heap, so that a pair takes
 * two words. The roots are the stack, the program's own data and the constants of loaded modules.
 */
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc.h>
#include <gc/gc_mark.h>
#include <math.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "lisp.h"

enum { INITIAL_HEAP = 32 << 20, RECOVERY_ROOM = 4 << 20 };
enum { PARALLEL_HEAP = 48 << 20, LARGE_HEAP = 256 << 20, MAX_MARKERS = 4, PAGE = 1 << 16 };

extern char data_start[], end[];

static double memory_limit, memory_granted;
static bool was_exhausted, wants_markers;
static int poor_collections;

static double resource_limit(int resource) {
    struct rlimit limit;
    bool known = getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    return known ? (double)limit.rlim_cur : INFINITY;
}

static double number_in_file(const char *path) {
    char text[32] = "";
    FILE *file = fopen(path, "re");
    double number = file && fgets(text, sizeof text, file) ? strtod(text, NULL) : 0;
    if (file) (void)fclose(file);
    return number > 0 ? number : INFINITY;
}

/* The bytes that ulimit lets the process have. */
double process_allowance(void) {
    return fmin(resource_limit(RLIMIT_DATA), resource_limit(RLIMIT_AS));
}

static double default_limit(void) {
    double machine_size = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return fmin(machine_size / 4, number_in_file("/sys/fs/cgroup/memory.max") / 2);
}

static void limit_memory(double bytes) {
    memory_limit = fmin(bytes, memory_granted);
    GC_set_max_heap_size((GC_word)fmin(memory_limit, 0x1p62));
}

/*
 * Huge pages save most page faults. A larger heap is marked in parallel, from the next refill on,
 * and a very large one is collected less often.
 */
static void heap_has_grown(GC_word size) {
    uintptr_t low = (uintptr_t)GC_least_plausible_heap_addr & -(uintptr_t)PAGE;
    (void)madvise((void *)low, (uintptr_t)GC_greatest_plausible_heap_addr - low, MADV_HUGEPAGE);
    wants_markers = size > PARALLEL_HEAP;
    GC_set_free_space_divisor(size > LARGE_HEAP ? 1 : 2);
}

void start_heap(char *stack, size_t stack_size) {
    struct GC_stack_base base = {.mem_base = stack + stack_size};
    GC_set_stackbottom(NULL, &base);
    GC_set_all_interior_pointers(0);
    GC_set_no_dls(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_set_handle_fork(1);
    GC_set_markers_count((unsigned)fmin((double)sysconf(_SC_NPROCESSORS_ONLN), MAX_MARKERS));
    GC_INIT();
    GC_set_on_heap_resize(heap_has_grown);
    GC_register_displacement(PAIR_TAG);
    GC_register_displacement(OBJECT_TAG);
    GC_add_roots(data_start, end);
    GC_expand_hp(INITIAL_HEAP);
    GC_set_min_bytes_allocd(INITIAL_HEAP / 2);
    GC_set_max_retries(1);
    GC_start_performance_measurement();
    memory_granted = 0.7 * (process_allowance() - (double)stack_size);
    limit_memory(default_limit());
}

void add_roots(void *start, size_t size) { GC_add_roots(start, (char *)start + size); }

static size_t heap_in_use(void) { return GC_get_heap_size() - GC_get_free_bytes(); }

size_t memory_in_use(void) { return GC_get_heap_size() + library_memory(); }

/* The heap in use may be mostly garbage, so GMP and FLINT always get a share. */
double library_allowance(void) {
    return fmax(memory_limit - (double)heap_in_use(), memory_limit / 4);
}

/* Refuses a result that could not fit, before GMP or FLINT tries to make it. */
void check_size(double bytes) {
    if (!(bytes <= memory_limit / 4))
        fail("The result would be too large for the memory available");
}

static __attribute__((cold)) _Noreturn void exhausted(void) {
    was_exhausted = true;
    abandon("Out of memory");
}

static void *checked(void *memory) {
    if (!memory) exhausted();
    return memory;
}

#ifdef COLLECT_EVERY
/* A build for testing collects after so many requests, to expose values that have no root. */
static void before_request(void) {
    static long requests;
    if (++requests % COLLECT_EVERY == 0) GC_gcollect();
}
#else
static void before_request(void) {}
#endif

/* Cleared memory that may hold values. */
void *allocate(size_t size) {
    before_request();
    return checked(GC_malloc(size));
}

/* Uncleared memory that the collector does not look into. */
void *allocate_bytes(size_t size) {
    before_request();
    return checked(GC_malloc_atomic(size));
}

/* In a large heap that is nearly full, each collection takes seconds and gains little. */
static void check_progress(void) {
    static GC_word last_collection;
    static size_t last_total;
    if (GC_get_gc_no() == last_collection) return;
    size_t size = GC_get_heap_size(), total = GC_get_total_bytes();
    bool is_full = size > LARGE_HEAP && (double)size > 0.95 * memory_limit;
    poor_collections = is_full && total - last_total < size / 4 ? poor_collections + 1 : 0;
    last_collection = GC_get_gc_no();
    last_total = total;
    if (poor_collections >= 2 && !was_exhausted) exhausted();
}

Pair *more_pairs(void) {
    check_stack();
    check_progress();
    if (wants_markers) GC_start_mark_threads();
    wants_markers = false;
    before_request();
    return checked(GC_malloc_many(sizeof(Pair)));
}

/*
 * The name of an emergency. This may run on a signal's own stack, which the collector must not
 * scan, or in a full heap, where the top level needs a little room to report in.
 */
Value intern_emergency(const char *name) {
    double size = (double)(GC_get_heap_size() + GC_get_unmapped_bytes());
    GC_set_max_heap_size((GC_word)fmin(fmax(size, memory_limit) + RECOVERY_ROOM, 0x1p62));
    GC_disable();
    Value symbol = intern(name);
    GC_enable();
    return symbol;
}

static Value recover_memory(void) {
    release_stack();
    if (was_exhausted) GC_gcollect_and_unmap();
    if (was_exhausted && GC_get_unmapped_bytes() < RECOVERY_ROOM) GC_expand_hp(RECOVERY_ROOM / 2);
    was_exhausted = false;
    poor_collections = 0;
    limit_memory(memory_limit);
    return nil;
}

static Value set_memory_limit(Value bytes) {
    double previous = memory_limit;
    if (bytes) limit_memory(fmax(to_double(bytes), INITIAL_HEAP));
    return SMALL(fmin(previous, 0x1p61));
}

static Value reclaim(void) {
    GC_gcollect();
    poor_collections = 0;
    return nil;
}

static Value collection_time(void) { return SMALL(GC_get_full_gc_total_time()); }
static Value heap_size(void) { return SMALL(GC_get_heap_size()); }

static Value check_room(Value bytes) {
    check_size(to_double(bytes));
    return nil;
}

const Primitive heap_primitives[] = {
    PRIMITIVE("reclaim()", reclaim, "Collects garbage now."),
    PRIMITIVE("gctime()", collection_time, "The milliseconds spent collecting garbage."),
    PRIMITIVE("heap-size()", heap_size, "The size of the heap in bytes."),
    PRIMITIVE("check-room(bytes)", check_room, "Signals an error if BYTES would not fit."),
    PRIMITIVE("memory-limit(bytes)", set_memory_limit,
              "Returns the limit on memory, and sets it unless BYTES is nil."),
    PRIMITIVE("recover-memory()", recover_memory,
              "Gives back the stack and the heap that a failed statement used up."),
    {0},
};
