/*
 * Signals: interrupts, the clock of a statement, and faults in C code.
 *
 * A handler asks for attention, and the next poll abandons the statement. GMP and FLINT do not
 * poll, so while a request waits the clock ticks fast, and a tick that finds the program inside
 * them abandons the statement from there. The clock also keeps the time limit and draws the
 * progress line.
 */
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "channel.h"

enum { SLOW_TICK = 100000, FAST_TICK = 10000 }; /* microseconds */
enum { QUIET_SECONDS = 2, FAULT_STACK = 1 << 18 };

static const char time_is_up[] = "The time limit has run out";
static pthread_t lisp_thread;
static double started, time_limit = INFINITY;
static volatile sig_atomic_t is_timing, shows_progress, is_held, line_is_used;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void tick_every(long microseconds) {
    struct timeval period = {0, microseconds};
    setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
}

bool on_lisp_thread(void) { return pthread_equal(pthread_self(), lisp_thread); }

/* Safe in a signal handler and on any thread. */
void demand_attention(const char *reason) {
    request_attention(reason);
    tick_every(FAST_TICK);
}

static void overwrite_line(const char *text) {
    char line[100];
    int length = snprintf(line, sizeof line, "\r%s\033[K", text);
    line_is_used = write(STDOUT_FILENO, line, length) > 0 && *text;
}

/* Erases the progress line, and keeps it away while the line is `held` for other output. */
void hold_progress(bool held) {
    is_held = true;
    if (line_is_used) overwrite_line("");
    is_held = held;
}

static void show_progress(double seconds) {
    char text[80];
    if (seconds < QUIET_SECONDS || is_held || tcgetpgrp(STDOUT_FILENO) != getpgrp()) return;
    (void)snprintf(text, sizeof text, "[%ld s, %zu MB; Ctrl-C stops it]", (long)seconds,
                   memory_in_use() >> 20);
    overwrite_line(text);
}

static void on_tick(int signal, siginfo_t *information, void *context) {
    (void)information;
    if (!on_lisp_thread()) return (void)pthread_kill(lisp_thread, signal);
    if (wants_attention() && can_leave_library(context)) attend();
    if (wants_attention()) return;
    if (!is_timing) return tick_every(0);
    if (now() - started > time_limit) demand_attention(time_is_up);
    if (shows_progress) show_progress(now() - started);
}

static void on_interrupt(int signal, siginfo_t *information, void *context) {
    (void)information, (void)context;
    if (!on_lisp_thread()) return (void)pthread_kill(lisp_thread, signal);
    if (shows_progress && !is_held) line_is_used = true; /* by the terminal's own ^C */
    demand_attention("Interrupted");
}

static void on_fault(int signal, siginfo_t *information, void *context) {
    (void)information, (void)context;
    give_up(signal == SIGSEGV || signal == SIGBUS
                ? "Internal fault: native code used a bad address"
                : "Internal fault: a library refused its arguments");
}

static void handle(int signal, void (*handler)(int, siginfo_t *, void *), int flags) {
    struct sigaction action = {.sa_sigaction = handler, .sa_flags = SA_SIGINFO | flags};
    sigaction(signal, &action, NULL);
}

/* A handler that jumps out must leave its signal unblocked, hence SA_NODEFER. */
void start_signals(void) {
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    lisp_thread = pthread_self();
    (void)signal(SIGXFSZ, SIG_IGN);
    handle(SIGINT, on_interrupt, 0);
    handle(SIGALRM, on_tick, SA_RESTART | SA_NODEFER);
    if (getenv("REDSTART_FATAL_FAULTS")) return;
    sigaltstack(&(stack_t){.ss_sp = malloc(FAULT_STACK), .ss_size = FAULT_STACK}, NULL);
    for (int i = 0; i < COUNT(faults); i++) handle(faults[i], on_fault, SA_ONSTACK | SA_NODEFER);
}

void stop_clock(void) {
    is_timing = false;
    withdraw_request(time_is_up);
    hold_progress(is_held);
}

static Value run_clock(Value running) {
    Value was_running = truth(is_timing);
    stop_clock();
    if (!running || (!shows_progress && isinf(time_limit))) return was_running;
    started = now();
    is_timing = true;
    tick_every(wants_attention() ? FAST_TICK : SLOW_TICK);
    return was_running;
}

static Value set_time_limit(Value seconds) {
    time_limit = seconds ? to_double(seconds) : INFINITY;
    return seconds;
}

static Value set_progress(Value shown) {
    shows_progress = shown != nil;
    return shown;
}

const Primitive signal_primitives[] = {
    PRIMITIVE("run-clock(running)", run_clock,
              "Starts the clock of a statement afresh, or stops it. True if it was running."),
    PRIMITIVE("set-time-limit(seconds)", set_time_limit,
              "Abandons a statement whose clock passes SECONDS; nil for no limit."),
    PRIMITIVE("show-progress(shown)", set_progress,
              "Whether a long statement shows its time and memory on standard output."),
    {0},
};
