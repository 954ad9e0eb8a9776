/*
 * Getting out of GMP, MPFR and FLINT in the middle of a calculation.
 *
 * All their memory comes from here, and each block is on one list. When a statement is abandoned,
 * FLINT's threads are ended, the libraries drop their caches, and every block is freed. So none of
 * their objects may outlive a primitive, unless it was made under `keep_library_memory`.
 */
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

#include "lisp.h"

#include <flint/flint.h>
#include <flint/thread_pool.h>

enum { END_SIGNAL = SIGURG, ALWAYS_ALLOWED = 1 << 20 };

typedef struct Block {
    struct Block *next, *previous;
    size_t size;
    bool is_kept;
    max_align_t contents[];
} Block;

static Block blocks = {.next = &blocks, .previous = &blocks};
static pthread_mutex_t blocks_lock = PTHREAD_MUTEX_INITIALIZER;
static volatile size_t total;
static bool is_keeping, is_resetting;
static _Thread_local volatile sig_atomic_t in_allocator;

size_t library_memory(void) { return total; }
void keep_library_memory(bool keeping) { is_keeping = keeping; }

/* Abandons the statement from any thread. */
void give_up(const char *reason) {
    in_allocator = false;
    if (on_lisp_thread()) abandon(reason);
    demand_attention(reason);
    for (;;) pause();
}

static void enlist(Block *block) {
    pthread_mutex_lock(&blocks_lock);
    block->next = blocks.next;
    block->previous = &blocks;
    blocks.next = block->next->previous = block;
    total += block->size;
    pthread_mutex_unlock(&blocks_lock);
}

static Block *delist(void *memory) {
    Block *block = (Block *)memory - 1;
    pthread_mutex_lock(&blocks_lock);
    block->previous->next = block->next;
    block->next->previous = block->previous;
    total -= block->size;
    pthread_mutex_unlock(&blocks_lock);
    return block;
}

static void *obtain(void *memory, size_t size, bool cleared) {
    in_allocator = true;
    Block *old = memory ? delist(memory) : NULL;
    double wanted = (double)total + (double)size;
    Block *block = NULL;
    if (wanted < ALWAYS_ALLOWED || wanted < library_allowance())
        block = cleared ? calloc(1, sizeof *block + size) : realloc(old, sizeof *block + size);
    if (!block && old) enlist(old);
    if (!block) give_up("Out of memory");
    block->size = size;
    if (!memory) block->is_kept = is_keeping;
    enlist(block);
    in_allocator = false;
    return block->contents;
}

static void release(void *memory) {
    if (!memory || is_resetting) return;
    in_allocator = true;
    free(delist(memory));
    in_allocator = false;
}

static void *obtain_new(size_t size) { return obtain(NULL, size, false); }
static void *resize(void *memory, size_t size) { return obtain(memory, size, false); }

static void *obtain_cleared(size_t count, size_t size) {
    return obtain(NULL, size && count > SIZE_MAX / size ? SIZE_MAX : count * size, true);
}

static void *resize_known(void *memory, size_t old_size, size_t size) {
    (void)old_size;
    return resize(memory, size);
}

static void release_known(void *memory, size_t size) {
    (void)size;
    release(memory);
}

static __attribute__((noreturn)) void refuse(void) { give_up("FLINT cannot do this calculation"); }

void guard_libraries(void) {
    mp_set_memory_functions(obtain_new, resize_known, release_known);
    __flint_set_memory_functions(obtain_new, obtain_cleared, resize, release);
    flint_set_abort(refuse);
}

static long worker_count(void) {
    return global_thread_pool_initialized ? global_thread_pool->length : 0;
}

static void *program_counter(const ucontext_t *context) {
#if defined __x86_64__
    return (void *)context->uc_mcontext.gregs[REG_RIP];
#elif defined __aarch64__
    return (void *)context->uc_mcontext.pc;
#else
    (void)context;
    return NULL;
#endif
}

/* True if the signal with this context came while the Lisp thread was inside a library. */
bool can_leave_library(const void *context) {
    static const char *const names[] = {"/libgmp.", "/libmpfr.", "/libflint", "/libarb."};
    if (in_allocator || is_resetting) return false;
    for (long i = 0; i < worker_count(); i++)
        if (!global_thread_pool->tdata[i].available) return true;
    Dl_info place;
    if (!dladdr(program_counter(context), &place) || !place.dli_fname) return false;
    for (int i = 0; i < COUNT(names); i++)
        if (strstr(place.dli_fname, names[i])) return true;
    return false;
}

static void end_this_thread(int signal) {
    (void)signal;
    if (!in_allocator) syscall(SYS_exit, 0);
}

static void end_workers(void) {
    sigaction(END_SIGNAL, &(struct sigaction){.sa_handler = end_this_thread}, NULL);
    for (long i = 0; i < worker_count(); i++) {
        pthread_t worker = global_thread_pool->tdata[i].pth;
        while (pthread_kill(worker, END_SIGNAL), pthread_tryjoin_np(worker, NULL) != 0) usleep(200);
    }
    global_thread_pool_initialized = 0;
    flint_reset_num_workers(0);
}

void reset_libraries(void) {
    if (is_resetting) return;
    is_resetting = true;
    end_workers();
    flint_cleanup();
    forget_scratch();
    for (Block *block = blocks.next, *next; block != &blocks; block = next) {
        next = block->next;
        if (!block->is_kept) free(delist(block->contents));
    }
    is_resetting = is_keeping = false;
}
