/*
 * The runners of the nodes that nodes.h describes.
 */
#include <string.h>

#include "nodes.h"

enum { JUMPING = 24 + MARKER_TAG };

static const Node *jump; /* the go or return that is under way */
static Value returned;

static inline Value run(const Node *node, Value *frame) {
    if (node->run == run_local) return frame[node->slot];
    return node->run == run_constant ? node->value : node->run(node, frame);
}

Value run_constant(const Node *node, Value *frame) { return (void)frame, node->value; }
Value run_free(const Node *node, Value *frame) { return (void)frame, checked_value(node->value); }
Value run_local(const Node *node, Value *frame) { return frame[node->slot]; }
Value run_boxed(const Node *node, Value *frame) { return car(frame[node->slot]); }

Value run_set_local(const Node *node, Value *frame) {
    Value value = run(node->parts[0], frame);
    return frame[node->slot] = value;
}

Value run_set_boxed(const Node *node, Value *frame) {
    Value value = run(node->parts[0], frame);
    return set_car(frame[node->slot], value);
}

Value run_set_free(const Node *node, Value *frame) {
    Value value = run(node->parts[0], frame);
    return VALUE(node->value) = value;
}

Value run_sequence(const Node *node, Value *frame) {
    int last = node->count - 1;
    for (int i = 0; i < last; i++) {
        const Node *step = node->parts[i];
        if (step->run == run_set_local)
            run_set_local(step, frame);
        else if (step->run(step, frame) == JUMPING)
            return JUMPING;
    }
    return run(node->parts[last], frame);
}

Value run_if(const Node *node, Value *frame) {
    return run(node->parts[run(node->parts[0], frame) ? 1 : 2], frame);
}

Value run_and(const Node *node, Value *frame) {
    Value value = machine.truth;
    for (int i = 0; i < node->count && value && value != JUMPING; i++)
        value = run(node->parts[i], frame);
    return value;
}

Value run_or(const Node *node, Value *frame) {
    Value value = nil;
    for (int i = 0; i < node->count && !value; i++) value = run(node->parts[i], frame);
    return value;
}

Value run_bind_fluid(const Node *node, Value *frame) {
    Binding binding;
    bind_fluid(&binding, node->value, frame[node->slot]);
    Value value = run(node->parts[0], frame);
    unbind_fluid(&binding);
    return value;
}

Value run_box(const Node *node, Value *frame) {
    frame[node->slot] = cons(frame[node->slot], nil);
    return run(node->parts[0], frame);
}

Value run_closure(const Node *node, Value *frame) {
    Function *closure = new_function(node->count);
    *closure = *function_of(node->value);
    closure->box_count = node->count;
    for (int i = 0; i < node->count; i++) closure->boxes[i] = run(node->parts[i], frame);
    return tag_object(closure);
}

static inline Value run_from(int next, const Node *block, Value *frame) {
    while (next < block->count) {
        if (run(block->parts[next++], frame) != JUMPING) continue;
        if (jump->target != block) return JUMPING;
        if (jump->slot == LEAVE_BLOCK) return returned;
        next = jump->slot;
        check_stack();
    }
    return nil;
}

Value run_block(const Node *node, Value *frame) { return run_from(0, node, frame); }

Value run_loop(const Node *node, Value *frame) {
    const Node *test = node->parts[0];
    Value value = nil;
    while (value != JUMPING && run(test->parts[0], frame)) {
        check_stack();
        value = run(node->parts[1], frame);
    }
    if (value != JUMPING && run(test->parts[2], frame) != JUMPING) return run_from(1, node, frame);
    if (jump->target != node) return JUMPING;
    return jump->slot == LEAVE_BLOCK ? returned : run_from(jump->slot, node, frame);
}

Value run_catching_block(const Node *node, Value *frame) {
    Handler handler;
    volatile int next = 0;
    if (_setjmp(handler.target)) {
        if (jump->slot == LEAVE_BLOCK) return returned;
        next = jump->slot;
    }
    check_stack();
    enter_handler(&handler, (Value)node);
    Value value = run_from(next, node, frame);
    leave_handler(&handler);
    return value;
}

Value run_jump(const Node *node, Value *frame) {
    returned = run(node->parts[0], frame);
    jump = node;
    return JUMPING;
}

Value run_throwing_jump(const Node *node, Value *frame) {
    run_jump(node, frame);
    throw_value((Value)node->target, nil);
}

static inline const Procedure *prepare(Function *function, int count) {
    check_stack();
    if (function->arity != count) wrong_argument_count(function, count);
    if (!function->analysed)
        function->analysed = analyse_procedure(function->lambda, function->system);
    return function->analysed;
}

static inline Value enter(const Function *function, Value *frame) {
    const Procedure *procedure = function->analysed;
    for (int i = 0; i < function->box_count; i++)
        frame[procedure->box_slots[i]] = function->boxes[i];
    Binding running = {&interpreting, function->name, machine.bindings};
    machine.bindings = &running;
    Value value = run(procedure->body, frame);
    machine.bindings = running.outer;
    return value;
}

Value interpret(Function *function, int count, const Value *arguments) {
    Value frame[prepare(function, count)->frame_size + 1];
    for (int i = 0; i < count; i++) frame[i] = arguments[i];
    return enter(function, frame);
}

Value eval(Value form) {
    if (is_symbol(form)) return form ? checked_value(form) : nil;
    if (!is_pair(form)) return form;
    if (car(form) == known.quote) return car(cdr(form));
    return interpret(function_of(make_interpreted(nil, list3(known.lambda, nil, form), false)), 0,
                     &form);
}

/* The arguments are evaluated straight into the frame of an interpreted callee. */
static inline Value call_with_parts(Value callee, const Node *node, Value *frame) {
    Function *function = function_of(callee);
    int count = node->count;
    Value slots[(function->entry ? count : prepare(function, count)->frame_size) + 1];
    check_stack();
    for (int i = 0; i < count; i++) slots[i] = run(node->parts[i], frame);
    return function->entry ? call_native(function, count, slots) : enter(function, slots);
}

Value run_call(const Node *node, Value *frame) {
    Value callee = symbol_of(node->value)->function;
    return call_with_parts(callee ? callee : function_named(node->value, false), node, frame);
}

Value run_system_call(const Node *node, Value *frame) {
    Value callee = symbol_of(node->value)->system_function;
    return call_with_parts(callee ? callee : function_named(node->value, true), node, frame);
}

/* The commonest primitives have runners of their own. */
// clang-format off
#define OPEN_CODED(UNARY, BINARY) \
    UNARY(car, car(a))                     UNARY(cdr, cdr(a)) \
    UNARY(caar, car(car(a)))               UNARY(cadr, car(cdr(a))) \
    UNARY(cdar, cdr(car(a)))               UNARY(cddr, cdr(cdr(a))) \
    UNARY(atom, truth(!is_pair(a)))        UNARY(pairp, truth(is_pair(a))) \
    UNARY(null, truth(!a))                 UNARY(not, truth(!a)) \
    BINARY(cons, cons(a, b))               BINARY(setcdr, set_cdr(a, b)) \
    BINARY(eq, truth(a == b))              BINARY(eqcar, truth(eqcar(a, b))) \
    BINARY(equal, truth(equal(a, b)))      BINARY(neq, truth(!equal(a, b))) \
    BINARY(plus, plus(a, b))               BINARY(difference, difference(a, b)) \
    BINARY(times, times(a, b))             BINARY(quotient, quotient(a, b)) \
    BINARY(remainder, remainder_of(a, b))  BINARY(get, get(a, b)) \
    BINARY(lessp, truth(lessp(a, b)))      BINARY(greaterp, truth(lessp(b, a))) \
    BINARY(leq, truth(!lessp(b, a)))       BINARY(geq, truth(!lessp(a, b)))

#define UNARY_RUNNER(name, result) \
    static Value open_##name(const Node *node, Value *frame) { \
        Value a = run(node->parts[0], frame); \
        return result; \
    }
#define BINARY_RUNNER(name, result) \
    static Value open_##name(const Node *node, Value *frame) { \
        Value a = run(node->parts[0], frame); \
        Value b = run(node->parts[1], frame); \
        return result; \
    }
#define UNARY_ROW(name, result) {#name, 1, open_##name},
#define BINARY_ROW(name, result) {#name, 2, open_##name},
OPEN_CODED(UNARY_RUNNER, BINARY_RUNNER)
// clang-format on

bool is_negation(const Node *node) { return node->run == open_null || node->run == open_not; }

Runner *open_coded(const Function *function, int count) {
    static const struct {
        const char *name;
        int count;
        Runner *run;
    } rows[] = {OPEN_CODED(UNARY_ROW, BINARY_ROW)};
    if (!function->entry || function->module) return NULL;
    for (int i = 0; i < COUNT(rows); i++)
        if (rows[i].count == count && strcmp(rows[i].name, name_of(function->name)->bytes) == 0)
            return rows[i].run;
    return NULL;
}
