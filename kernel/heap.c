/*
 * Memory, from Boehm's conservative collector.
 *
 * Only pointers to an object's start, plus a tag, keep it alive from the heap, so that a pair takes
 * two words. The roots are the stack, the program's own data and the constants of loaded modules.
 */
#include <gc.h>
#include <unistd.h>

#include "lisp.h"

enum { INITIAL_HEAP = 32 << 20 };

extern char data_start[], end[];

static double memory_limit;

void start_heap(void *stack_top) {
    struct GC_stack_base base = {.mem_base = stack_top};
    GC_set_stackbottom(NULL, &base);
    GC_set_all_interior_pointers(0);
    GC_set_no_dls(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_INIT();
    GC_register_displacement(PAIR_TAG);
    GC_register_displacement(OBJECT_TAG);
    GC_add_roots(data_start, end);
    GC_set_free_space_divisor(2);
    GC_expand_hp(INITIAL_HEAP);
    GC_set_min_bytes_allocd(INITIAL_HEAP / 2);
    GC_start_performance_measurement();
    memory_limit = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE) / 4;
    GC_set_max_heap_size((GC_word)memory_limit);
}

void add_roots(void *start, size_t size) { GC_add_roots(start, (char *)start + size); }

/* Refuses a result that could not fit, before GMP or FLINT tries to make it. */
void check_size(double bytes) {
    if (bytes > memory_limit / 4) fail("The result would be too large for the memory available");
}

static void *checked(void *memory) {
    if (!memory) abandon("Out of memory");
    return memory;
}

/* Cleared memory that may hold values. */
void *allocate(size_t size) { return checked(GC_malloc(size)); }

/* Uncleared memory that the collector does not look into. */
void *allocate_bytes(size_t size) { return checked(GC_malloc_atomic(size)); }

Pair *more_pairs(void) {
    check_stack();
    return checked(GC_malloc_many(sizeof(Pair)));
}

static Value reclaim(void) {
    GC_gcollect();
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
    {0},
};
