/*
 * Functions: defining them, linking compiled code to them, and calling them.
 *
 * A symbol has two function cells. Users' code calls `function` and the system's calls
 * `system_function`. `putd` sets both, which patches the system; `putd-user` sets only the first,
 * so that a name that merely happens to be one of the system's breaks nothing.
 * The functions that statements are translated into are flagged run_time: any direct call of one
 * goes to the system's.
 */
#include <string.h>

#include "lisp.h"

enum { LAMBDA_CACHE = 256, MAX_ARGUMENTS = 1 << 20 };

Function *new_function(int box_count) {
    Function *function = allocate(sizeof *function + box_count * sizeof(Value));
    function->type = FUNCTION;
    function->kind = known.expr;
    function->box_count = box_count;
    return function;
}

Value make_interpreted(Value name, Value lambda, bool system) {
    if (!eqcar(lambda, known.lambda) || !is_pair(cdr(lambda))) wrong_type(lambda, "a function");
    Function *function = new_function(0);
    function->arity = (int)list_length(car(cdr(lambda)));
    function->name = name;
    function->lambda = lambda;
    function->system = system;
    return tag_object(function);
}

static Value cell_of(const Symbol *symbol, bool system) {
    return system && symbol->system_function ? symbol->system_function : symbol->function;
}

Value function_named(Value symbol, bool system) {
    Value function = cell_of(symbol_of(symbol), system);
    if (!function) fail("%p is an undefined function", symbol);
    return function;
}

void wrong_argument_count(const Function *function, int count) {
    fail("%p takes %p argument%s, not %p", function->name ? function->name : known.lambda,
         SMALL(function->arity), function->arity == 1 ? "" : "s", SMALL(count));
}

Value call_native(const Function *function, int count, const Value *a) {
    Entry entry = function->entry;
    if (function->arity != count && function->arity != ANY_ARITY)
        wrong_argument_count(function, count);
    machine.captured = function->boxes;
    switch (function->arity) {
    case 0: return ((Direct0 *)entry)();
    case 1: return ((Direct1 *)entry)(a[0]);
    case 2: return ((Direct2 *)entry)(a[0], a[1]);
    case 3: return ((Direct3 *)entry)(a[0], a[1], a[2]);
    case 4: return ((Direct4 *)entry)(a[0], a[1], a[2], a[3]);
    case 5: return ((Direct5 *)entry)(a[0], a[1], a[2], a[3], a[4]);
    case 6: return ((Direct6 *)entry)(a[0], a[1], a[2], a[3], a[4], a[5]);
    default: return ((Spread *)entry)(count, a);
    }
}

/* Lambda lists on property lists are applied again and again, so recent ones keep their analysis.
 */
static Value function_of_lambda(Value lambda) {
    static Value recent[LAMBDA_CACHE];
    Value *slot = &recent[(size_t)lambda / sizeof(Pair) % LAMBDA_CACHE];
    if (!*slot || function_of(*slot)->lambda != lambda)
        *slot = make_interpreted(nil, lambda, false);
    return *slot;
}

/* Calls a name, a function or a lambda list. */
Value call(Value function, int count, const Value *arguments) {
    if (is_symbol(function)) function = function_named(function, false);
    if (!has_type(function, FUNCTION)) function = function_of_lambda(function);
    Function *callee = function_of(function);
    return callee->entry ? call_native(callee, count, arguments)
                         : interpret(callee, count, arguments);
}

/* A link goes to one of these unless its function is native code of the same arity. */
static Value detour(int count, const Value *arguments) {
    return call(function_named(machine.link->symbol, machine.link->system), count, arguments);
}

static Value detour0(void) { return detour(0, (Value[]){nil}); }
static Value detour1(Value a) { return detour(1, &a); }
static Value detour2(Value a, Value b) { return detour(2, (Value[]){a, b}); }
static Value detour3(Value a, Value b, Value c) { return detour(3, (Value[]){a, b, c}); }

static Value detour4(Value a, Value b, Value c, Value d) {
    return detour(4, (Value[]){a, b, c, d});
}

static Value detour5(Value a, Value b, Value c, Value d, Value e) {
    return detour(5, (Value[]){a, b, c, d, e});
}

static Value detour6(Value a, Value b, Value c, Value d, Value e, Value f) {
    return detour(6, (Value[]){a, b, c, d, e, f});
}

static void update_link(Link *link) {
    static const Entry detours[] = {(Entry)detour0, (Entry)detour1, (Entry)detour2, (Entry)detour3,
                                    (Entry)detour4, (Entry)detour5, (Entry)detour6};
    Value cell = cell_of(symbol_of(link->symbol), link->system);
    const Function *target = cell ? function_of(cell) : NULL;
    if (target && target->entry && target->arity == link->arity && target->box_count == 0)
        link->entry = target->entry;
    else
        link->entry = link->arity <= MAX_DIRECT ? detours[link->arity] : (Entry)detour;
}

void connect_link(Link *link) {
    Symbol *symbol = symbol_argument(link->symbol);
    link->next = symbol->links;
    symbol->links = link;
    update_link(link);
}

static void set_cells(Symbol *symbol, Value function, Value system_function) {
    symbol->function = function;
    symbol->system_function = system_function;
    for (Link *link = symbol->links; link; link = link->next) update_link(link);
}

static Value make_definition(Value name, Value kind, Value body, bool system) {
    if (kind != known.expr && kind != known.fexpr && kind != known.macro)
        wrong_type(kind, "a kind of function");
    symbol_argument(name);
    if (is_symbol(body)) body = function_named(body, false);
    if (!has_type(body, FUNCTION)) body = make_interpreted(name, body, system);
    const Function *original = function_of(body);
    Function *copy = new_function(original->box_count);
    memcpy(copy, original, sizeof *copy + original->box_count * sizeof(Value));
    copy->kind = kind;
    if (!copy->name) copy->name = name;
    return tag_object(copy);
}

static Value putd(Value name, Value kind, Value body) {
    Value function = make_definition(name, kind, body, false);
    set_cells(symbol_of(name), function, symbol_of(name)->system_function ? function : nil);
    return name;
}

static Value putd_user(Value name, Value kind, Value body) {
    Value function = make_definition(name, kind, body, false);
    set_cells(symbol_of(name), function, symbol_of(name)->system_function);
    return name;
}

Value putd_system(Value name, Value kind, Value body) {
    Value function = make_definition(name, kind, body, true);
    Symbol *symbol = symbol_of(name);
    bool shadowed = symbol->function && symbol->function != symbol->system_function;
    set_cells(symbol, shadowed ? symbol->function : function, function);
    return name;
}

static Value describe_cell(Value name, bool system) {
    if (!is_symbol(name)) return nil;
    Value cell = system ? symbol_of(name)->system_function : symbol_of(name)->function;
    if (!cell) return nil;
    const Function *function = function_of(cell);
    bool opaque = function->entry || function->box_count > 0 || function->system;
    return cons(function->kind, opaque ? cell : function->lambda);
}

static Value getd(Value name) { return describe_cell(name, false); }
static Value getd_system(Value name) { return describe_cell(name, true); }

static Value system_function(Value name) {
    const Symbol *symbol = symbol_argument(name);
    bool shadowed = symbol->system_function && symbol->function != symbol->system_function;
    return shadowed ? symbol->system_function : name;
}

static Value remd(Value name) {
    Value old = getd(name);
    if (old) set_cells(symbol_of(name), nil, symbol_of(name)->system_function);
    return old;
}

static Value apply(Value function, Value list) {
    long count = list_length(list);
    if (count > MAX_ARGUMENTS) fail("Too many arguments for a function");
    check_stack();
    Value arguments[count + 1];
    for (long i = 0; i < count; i++, list = cdr(list)) arguments[i] = car(list);
    return call(function, (int)count, arguments);
}

static Value funcall(int count, const Value *arguments) {
    if (count == 0) fail("funcall needs a function");
    return call(arguments[0], count - 1, arguments + 1);
}

static Value apply1(Value f, Value a) { return call(f, 1, &a); }
static Value apply2(Value f, Value a, Value b) { return call(f, 2, (Value[]){a, b}); }
static Value apply3(Value f, Value a, Value b, Value c) { return call(f, 3, (Value[]){a, b, c}); }
static Value codep(Value v) { return truth(has_type(v, FUNCTION)); }

static Value code_arity(Value v) {
    return codep(v) && function_of(v)->arity != ANY_ARITY ? SMALL(function_of(v)->arity) : nil;
}

static Value code_kind(Value v) {
    if (!codep(v)) return nil;
    if (!function_of(v)->entry) return intern("interpreted");
    return intern(function_of(v)->module ? "compiled" : "primitive");
}

static Value code_name(Value v) { return codep(v) ? function_of(v)->name : nil; }

const Primitive function_primitives[] = {
    PRIMITIVE("putd(name, kind, body)", putd, "Defines NAME as an expr, a fexpr or a macro."),
    PRIMITIVE("putd-user(name, kind, body)", putd_user,
              "As putd, but the system keeps calling its own function of that name."),
    PRIMITIVE("putd-system(name, kind, body)", putd_system,
              "Defines a function of the system, leaving a user's function of that name alone."),
    PRIMITIVE("getd(name)", getd, "The pair of the kind and the body of a function, or nil."),
    PRIMITIVE("getd-system(name)", getd_system, "As getd, for the function the system calls."),
    PRIMITIVE("system-function(name)", system_function,
              "NAME; or the system's code for it, if a user's function has taken the name."),
    PRIMITIVE("remd(name)", remd, "Removes a function, and returns what getd gave."),
    PRIMITIVE("apply(function, arguments)", apply, "Calls a name, a lambda list or code."),
    PRIMITIVE("funcall(function, argument, ...)", funcall, "Calls FUNCTION on the arguments."),
    PRIMITIVE("apply1(function, u)", apply1, "Calls FUNCTION on one argument."),
    PRIMITIVE("apply2(function, u, v)", apply2, "Calls FUNCTION on two arguments."),
    PRIMITIVE("apply3(function, u, v, w)", apply3, "Calls FUNCTION on three arguments."),
    PRIMITIVE("eval(form)", eval, "The value of the Lisp FORM."),
    PRIMITIVE("codep(u)", codep, "True if U is code: a function that is not a name or a list."),
    PRIMITIVE("code-arity(code)", code_arity, "How many arguments CODE takes; nil for any number."),
    PRIMITIVE("code-kind(code)", code_kind, "One of primitive, compiled and interpreted."),
    PRIMITIVE("code-name(code)", code_name, "The name under which CODE was first defined."),
    {0},
};
