/*
 * The procedures that are running, for error messages, backtraces and the profiler.
 *
 * Compiled procedures leave no record: the C unwinder finds their frames. An interpreted one binds
 * `interpreting` to its name, and the address of that binding places it among the frames.
 * A walk allocates nothing, so that a signal handler can make one. It gives labels: a symbol, or
 * the address of a compiled procedure's name as a small integer.
 */
#include <signal.h>
#include <sys/time.h>
#include <unwind.h>

#include "lisp.h"

enum { TALLIES = 1 << 14, SAMPLE_DEPTH = 2000, SAMPLE_MICROSECONDS = 1000 };

Symbol interpreting;

static Value labels; /* a table from the entry of compiled code to its label */
static volatile sig_atomic_t labelling;

static void label_code(const Module *module) {
    for (const Code *code = module->code; code->entry; code++)
        table_put(SMALL(code->entry), labels, SMALL(code->name));
}

static void label_system(void) {
    if (labels) return;
    labels = make_table(false);
    for (int i = 0; system_modules[i]; i++) label_code(system_modules[i]);
}

void label_library(const Module *module) {
    labelling = true;
    label_system();
    label_code(module);
    labelling = false;
}

static Value label_name(Value label) {
    return is_small(label) ? intern((const char *)small_value(label)) : label;
}

typedef struct {
    Value *found;
    int count, most;
    const Binding *binding; /* the innermost one that has not been passed */
} Walk;

static void note(Walk *walk, Value label) {
    if (label && walk->count < walk->most) walk->found[walk->count++] = label;
}

/* A signal may find the innermost binding half made, so each link must lead into the stack. */
static _Unwind_Reason_Code visit_frame(struct _Unwind_Context *context, void *state) {
    Walk *walk = state;
    for (const Binding *b; (b = walk->binding) && (uintptr_t)b < _Unwind_GetCFA(context);) {
        if (b->symbol == &interpreting) note(walk, b->saved);
        walk->binding = (uintptr_t)b->outer > (uintptr_t)walk && b->outer != b ? b->outer : NULL;
    }
    note(walk, table_get(SMALL(_Unwind_GetRegionStart(context)), labels));
    return walk->count < walk->most ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static int walk_stack(Value *found, int most) {
    Walk walk = {found, 0, most, machine.bindings};
    _Unwind_Backtrace(visit_frame, &walk);
    return walk.count;
}

/* The names of at most `most` running procedures, innermost first. */
Value running_functions(int most) {
    label_system();
    Value *found = allocate((most + 1) * sizeof(Value));
    Value names = nil;
    for (int i = walk_stack(found, most); i-- > 0;) names = cons(label_name(found[i]), names);
    return names;
}

static Value call_stack(Value most) {
    long count = small_argument(most);
    if (count < 0 || count > INT32_MAX / 16) wrong_type(most, "a number of procedures");
    return running_functions((int)count);
}

/* How many samples found a procedure innermost, and how many found it anywhere. */
typedef struct {
    Value label;
    long own, total, last_sample;
} Tally;

static Tally *tallies;
static long samples;

static void count_sample(Value label, bool innermost) {
    for (size_t i = 0; i < TALLIES; i++) {
        Tally *tally = &tallies[((size_t)label / sizeof(Pair) + i) % TALLIES];
        if (tally->label && tally->label != label) continue;
        *tally = (Tally){label, tally->own + innermost,
                         tally->total + (tally->last_sample != samples), samples};
        return;
    }
}

static void take_sample(int signal) {
    Value found[SAMPLE_DEPTH];
    (void)signal;
    if (labelling || !tallies) return;
    samples++;
    for (int i = walk_stack(found, SAMPLE_DEPTH); i-- > 0;) count_sample(found[i], i == 0);
}

static void sample_every(long microseconds) {
    struct timeval interval = {0, microseconds};
    setitimer(ITIMER_PROF, &(struct itimerval){interval, interval}, NULL);
}

static Value start_sampling(void) {
    if (tallies) fail("The profiler is already running");
    running_functions(1); /* the unwinder prepares itself on its first use */
    tallies = allocate(TALLIES * sizeof(Tally));
    samples = 0;
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = take_sample, .sa_flags = SA_RESTART},
              NULL);
    sample_every(SAMPLE_MICROSECONDS);
    return nil;
}

/* The labels that are certain to be good; a half-made binding can give any word. */
static Value known_labels(void) {
    Value known_ones = make_table(false);
    for (Value rest = all_symbols(); rest; rest = cdr(rest))
        table_put(car(rest), known_ones, machine.truth);
    for (Value rest = table_contents(labels); rest; rest = cdr(rest))
        table_put(cdr(car(rest)), known_ones, machine.truth);
    return known_ones;
}

static Value stop_sampling(void) {
    const Tally *all = tallies;
    if (!all) return nil;
    sample_every(0);
    tallies = NULL;
    Value good = known_labels();
    Value rows = nil;
    for (const Tally *tally = all; tally < all + TALLIES; tally++)
        if (tally->label && table_get(tally->label, good))
            rows =
                cons(list3(label_name(tally->label), SMALL(tally->own), SMALL(tally->total)), rows);
    return cons(SMALL(samples), rows);
}

const Primitive stack_primitives[] = {
    PRIMITIVE("call-stack(most)", call_stack,
              "The names of the running procedures, innermost first, and at most MOST of them."),
    PRIMITIVE("start-sampling()", start_sampling, "Starts to sample the running procedures."),
    PRIMITIVE("stop-sampling()", stop_sampling,
              "The number of samples taken, followed by (name innermost anywhere) with the counts "
              "of each procedure that was seen."),
    {0},
};
