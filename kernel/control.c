/*
 * Errors, catch and throw, clean-ups, and the stack limit.
 *
 * Handlers form a chain on the C stack. A throw goes first to each clean-up on its way, undoing
 * fluid bindings before every jump. An error is a throw to the nearest errorset. Interrupts and
 * exhausted memory throw to the tag *top-level* instead, so that no program can swallow them.
 */
#include <stdarg.h>
#include <sys/mman.h>

#include "channel.h"

enum { ERROR_TAG = 8 + MARKER_TAG, CLEANUP_TAG = 16 + MARKER_TAG };
enum { STACK_RESERVE = 16 << 20, ERROR_NUMBER = 99, MAX_SHOWN = 200 };
enum { MAX_SEARCHED = 100, MAX_TRACED = 2000 }; /* callers kept after an error */

Machine machine;
Value thrown;

static Handler *handlers;
static Handler *destination;
static char *stack_low, *stack_high;
static const char *volatile pending_reason;
static bool stack_was_full;
static Value last_fault;

void set_stack(char *low, size_t size) {
    machine.stack_limit = stack_low = low + STACK_RESERVE;
    stack_high = low + size;
}

/* Safe in a signal handler: the next poll abandons the computation. */
void request_attention(const char *reason) {
    pending_reason = reason;
    machine.stack_limit = stack_high;
}

void withdraw_request(const char *reason) {
    if (pending_reason == reason) pending_reason = NULL;
}

bool wants_attention(void) { return pending_reason; }

/* Gives the system back the pages that an endless recursion touched. */
void release_stack(void) {
    char *in_use = (char *)__builtin_frame_address(0) - STACK_RESERVE;
    if (stack_was_full && in_use > stack_low)
        madvise(stack_low, (in_use - stack_low) & -STACK_RESERVE, MADV_DONTNEED);
    stack_was_full = false;
}

void too_deep(void) { fail("Recursion is too deep"); }

void attend(void) {
    machine.stack_limit = stack_low;
    if (pending_reason) abandon(pending_reason);
    if ((char *)__builtin_frame_address(0) >= stack_low) return;
    stack_was_full = true;
    machine.stack_limit = stack_low - STACK_RESERVE / 2;
    too_deep();
}

void enter_handler(Handler *handler, Value tag) {
    handler->outer = handlers;
    handler->bindings = machine.bindings;
    handler->tag = tag;
    handlers = handler;
}

void leave_handler(const Handler *handler) { handlers = handler->outer; }

static Handler *find_handler(Value tag) {
    Handler *handler = handlers;
    while (handler && handler->tag != tag) handler = handler->outer;
    return handler;
}

static _Noreturn void unwind_to(Handler *target, Value value) {
    Handler *next = handlers;
    while (next != target && next->tag != CLEANUP_TAG) next = next->outer;
    while (machine.bindings != next->bindings) unbind_fluid(machine.bindings);
    machine.stack_limit = stack_low;
    if (pending_reason) machine.stack_limit = stack_high;
    handlers = next->outer;
    destination = target;
    thrown = value;
    _longjmp(next->target, 1);
}

Value throw_value(Value tag, Value value) {
    Handler *target = find_handler(tag);
    if (!target) fail("There is no catch for the tag %p", tag);
    unwind_to(target, value);
}

static void print_error(Value message) {
    (void)fflush(stdout);
    (void)fprintf(stderr, "***** %s\n", string_of(printed_text(message, false))->bytes);
}

static _Noreturn void raise_error(Value number, Value message, Value fault) {
    bool is_traced = VALUE(intern("*backtrace")) != nil;
    last_fault =
        cons(message ? running_functions(is_traced ? MAX_TRACED : MAX_SEARCHED) : nil, fault);
    VALUE(known.emsg) = message;
    Handler *target = find_handler(ERROR_TAG);
    if (target) unwind_to(target, cons(is_pair(number) ? nil : number, message));
    if (message) print_error(message);
    leave(1);
}

static _Noreturn Value signal_error(Value number, Value message) {
    raise_error(number, message, nil);
}

/* Safe on a signal's own stack, and inside GMP or FLINT. */
void abandon(const char *reason) {
    pending_reason = NULL;
    stop_clock();
    reset_libraries();
    Handler *target = find_handler(known.top_level);
    if (!target) {
        (void)fprintf(stderr, "***** %s\n", reason);
        leave(1);
    }
    unwind_to(target, intern_emergency(reason));
}

/* Signals an error. In `format`, %s stands for a C string and %p for a value, cut if it is long. */
void fail(const char *format, ...) {
    Channel *text = text_channel(false);
    Value fault = nil;
    Value *end = add_last(&fault, c_string(format));
    va_list arguments;
    va_start(arguments, format);
    for (const char *c = format; *c; c++) {
        if (*c != '%') {
            write_bytes(text, c, 1);
        } else if (*++c == 's') {
            write_text(text, va_arg(arguments, const char *));
        } else {
            Value value = va_arg(arguments, Value);
            print_briefly(text, value, MAX_SHOWN);
            end = add_last(end, value);
        }
    }
    va_end(arguments);
    raise_error(SMALL(ERROR_NUMBER), collected_text(text), fault);
}

void wrong_type(Value value, const char *wanted) { fail("%p is not %s", value, wanted); }

static Value call_protected(Value function, Value show_message) {
    Handler handler;
    enter_handler(&handler, ERROR_TAG);
    if (_setjmp(handler.target) == 0) {
        Value value = is_pair(function) ? eval(car(function)) : call(function, 0, &function);
        leave_handler(&handler);
        return cons(value, nil);
    }
    leave_handler(&handler);
    Value number = car(thrown);
    Value message = cdr(thrown);
    if (!show_message || !message) return number;
    if (symbol_of(known.lprie)->function)
        call(function_named(known.lprie, true), 1, &message);
    else
        print_error(message);
    return number;
}

static Value errorset(Value form, Value show_message, Value backtrace) {
    (void)backtrace;
    return call_protected(cons(form, nil), show_message);
}

static Value errorset_call(Value function, Value show_message) {
    if (is_pair(function)) function = make_interpreted(nil, function, false);
    return call_protected(function, show_message);
}

static Value catch_call(Value tag, Value function) {
    Handler handler;
    enter_handler(&handler, tag);
    if (_setjmp(handler.target) == 0) thrown = call(function, 0, &function);
    leave_handler(&handler);
    return thrown;
}

static Value protect_call(Value function, Value cleanup) {
    Handler handler;
    enter_handler(&handler, CLEANUP_TAG);
    if (_setjmp(handler.target)) {
        Handler *target = destination;
        Value carried = thrown;
        call(cleanup, 0, &carried);
        unwind_to(target, carried);
    }
    Value value = call(function, 0, &function);
    leave_handler(&handler);
    call(cleanup, 0, &value);
    return value;
}

static Value bind_call(Value name, Value value, Value function) {
    check_assignable(name);
    Binding binding;
    bind_fluid(&binding, name, value);
    Value result = call(function, 0, &function);
    unbind_fluid(&binding);
    return result;
}

static Value fault(void) { return last_fault; }

const Primitive control_primitives[] = {
    PRIMITIVE("error(number, message)", signal_error,
              "Unwinds to the nearest errorset, which returns NUMBER; MESSAGE goes to emsg*."),
    PRIMITIVE("errorset(form, show_message, backtrace)", errorset,
              "The list of the value of FORM, or an atom if evaluating it fails."),
    PRIMITIVE("errorset-call(function, show_message)", errorset_call,
              "As errorset, for a function of no arguments."),
    PRIMITIVE("last-fault()", fault,
              "The callers at the last error and, if the kernel signalled it, the pattern of its "
              "message and the values in that."),
    PRIMITIVE("throw(tag, value)", throw_value, "Makes the nearest catch of TAG return VALUE."),
    PRIMITIVE("catch-call(tag, function)", catch_call, "As catch, for a function of no arguments."),
    PRIMITIVE("protect-call(function, cleanup)", protect_call,
              "As unwind-protect, for two functions of no arguments."),
    PRIMITIVE("bind-call(name, value, function)", bind_call,
              "Calls FUNCTION while the variable NAME is bound to VALUE."),
    {0},
};
