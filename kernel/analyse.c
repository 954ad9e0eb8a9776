/*
 * From Lisp to the interpreter's nodes: macros expanded, variables given slots, labels resolved.
 *
 * A variable is known to be captured only once its whole scope has been seen, so it remembers the
 * nodes that use it, and they are changed then.
 */
#include "nodes.h"

typedef struct Use {
    Node *node;
    struct Use *next;
} Use;

typedef struct Variable {
    Value name;
    int slot;
    bool fluid, captured;
    Use *uses;
    struct Variable *outer;
} Variable;

typedef struct Block {
    Node *node;
    Value statements;
    struct Block *outer;
} Block;

/* The procedure being analysed. */
typedef struct Unit {
    int frame_size;
    bool system;
    Variable *captures; /* its own copies of the enclosing procedures' variables */
    const struct Context *enclosing;
} Unit;

typedef struct Context {
    Unit *unit;
    Variable *variables;
    Block *blocks;
    const Block *barrier; /* a jump to this block, or beyond it, must throw */
} Context;

typedef Node *Analyser(Value arguments, Context context);

static Node *analyse(Value form, Context context);

static Node *new_node(Runner *run, long count, Value value) {
    Node *node = allocate(sizeof *node + count * sizeof(Node *));
    node->run = run;
    node->count = (int)count;
    node->value = value;
    return node;
}

static Node *wrap(Runner *run, int slot, Value value, Node *part) {
    Node *node = new_node(run, 1, value);
    node->slot = slot;
    node->parts[0] = part;
    return node;
}

static Node *constant(Value value) { return new_node(run_constant, 0, value); }

/* The context of a form whose value is used by a node that cannot pass a jump on. */
static Context as_operand(Context context) {
    context.barrier = context.blocks;
    return context;
}

static Node *analyse_parts(Runner *run, Value forms, Context context) {
    Node *node = new_node(run, list_length(forms), nil);
    for (Node **part = node->parts; forms; forms = cdr(forms))
        *part++ = analyse(car(forms), context);
    return node;
}

static int step_count(const Node *node) { return node->run == run_sequence ? node->count : 1; }

/* The sequence `node`, with the parts of the sequences inside it in their places. */
static Node *flattened(const Node *node) {
    long count = 0;
    for (int i = 0; i < node->count; i++) count += step_count(node->parts[i]);
    Node *flat = new_node(run_sequence, count, nil);
    Node **next = flat->parts;
    for (int i = 0; i < node->count; i++)
        for (int k = 0; k < step_count(node->parts[i]); k++)
            *next++ =
                node->parts[i]->run == run_sequence ? node->parts[i]->parts[k] : node->parts[i];
    return flat;
}

static Node *analyse_progn(Value forms, Context context) {
    if (!forms) return constant(nil);
    if (!cdr(forms)) return analyse(car(forms), context);
    return flattened(analyse_parts(run_sequence, forms, context));
}

static Variable *new_variable(Value name, Unit *unit, Variable *outer) {
    check_assignable(name);
    Variable *variable = allocate(sizeof *variable);
    variable->name = name;
    variable->slot = unit->frame_size++;
    variable->fluid = symbol_of(name)->scope != UNDECLARED;
    variable->outer = outer;
    return variable;
}

static Variable *search(Value name, Variable *variable) {
    while (variable && variable->name != name) variable = variable->outer;
    return variable;
}

/* The local variable of that name, captured from an enclosing procedure if need be. */
static Variable *find_local(Value name, const Context *context) {
    Unit *unit = context->unit;
    Variable *variable = search(name, context->variables);
    if (variable) return variable->fluid ? NULL : variable;
    variable = search(name, unit->captures);
    if (variable || !unit->enclosing) return variable;
    variable = find_local(name, unit->enclosing);
    if (!variable) return NULL;
    unit->captures = new_variable(name, unit, unit->captures);
    variable->captured = unit->captures->captured = true;
    return unit->captures;
}

static Node *use_variable(Variable *variable, Node *node) {
    Use *use = allocate(sizeof *use);
    *use = (Use){node, variable->uses};
    variable->uses = use;
    node->slot = variable->slot;
    return node;
}

static void box_uses(const Variable *variable) {
    for (Use *use = variable->uses; use; use = use->next)
        use->node->run = use->node->run == run_local ? run_boxed : run_set_boxed;
}

static Context with_variables(Value names, Context context) {
    for (; names; names = cdr(names))
        context.variables = new_variable(car(names), context.unit, context.variables);
    return context;
}

/* `body`, preceded by the binding or boxing of the variables from `inner` up to `outer`. */
static Node *close_scope(Node *body, const Variable *inner, const Variable *outer) {
    for (; inner != outer; inner = inner->outer) {
        if (inner->fluid) body = wrap(run_bind_fluid, inner->slot, inner->name, body);
        if (!inner->captured) continue;
        box_uses(inner);
        body = wrap(run_box, inner->slot, nil, body);
    }
    return body;
}

static Node *analyse_variable(Value name, Context context) {
    if (symbol_of(name)->scope == CONSTANT) return constant(symbol_of(name)->value);
    Variable *variable = find_local(name, &context);
    if (!variable) return new_node(run_free, 0, name);
    return use_variable(variable, new_node(run_local, 0, name));
}

static Node *analyse_setq(Value arguments, Context context) {
    Value name = car(arguments);
    check_assignable(name);
    Node *value = analyse(car(cdr(arguments)), as_operand(context));
    Variable *variable = find_local(name, &context);
    if (!variable) return wrap(run_set_free, 0, name, value);
    return use_variable(variable, wrap(run_set_local, 0, name, value));
}

/* Stores `values`, or nil when they run out, in `count` slots from `first`, and runs `body`. */
static Node *initialise(int first, long count, Value values, Node *body, Context context) {
    Node *node = new_node(run_sequence, count + 1, nil);
    for (int i = 0; i < count; i++, values = values ? cdr(values) : nil) {
        Node *value = analyse(values ? car(values) : nil, as_operand(context));
        node->parts[i] = wrap(run_set_local, first + i, nil, value);
    }
    node->parts[count] = body;
    return count == 0 ? body : flattened(node);
}

static Node *analyse_let(Value lambda, Value values, Context context) {
    Value names = car(cdr(lambda));
    if (list_length(names) != list_length(values))
        fail("The lambda of %p is given %p arguments", names, SMALL(list_length(values)));
    int first = context.unit->frame_size;
    Context inner = with_variables(names, context);
    Node *body = analyse_progn(cdr(cdr(lambda)), inner);
    body = close_scope(body, inner.variables, context.variables);
    return initialise(first, list_length(names), values, body, context);
}

/* How many statements come before `label`, or -1. A label of UNBOUND counts them all. */
static int statements_before(Value label, Value statements) {
    int count = 0;
    for (; statements; statements = cdr(statements)) {
        if (car(statements) == label) return count;
        count += is_pair(car(statements));
    }
    return label == UNBOUND ? count : -1;
}

/* True for the block of a loop: if a test fails return, run a body, and go back to the test. */
static bool is_loop(const Node *block) {
    if (block->run != run_block || block->count != 3) return false;
    const Node *test = block->parts[0];
    const Node *back = block->parts[2];
    return test->run == run_if && test->parts[1]->run == run_constant && back->run == run_jump &&
           back->target == block && back->slot == 0;
}

static Node *analyse_prog(Value arguments, Context context) {
    Value statements = cdr(arguments);
    int first = context.unit->frame_size;
    Context inner = with_variables(car(arguments), context);
    Node *node = new_node(run_block, statements_before(UNBOUND, statements), nil);
    Block block = {node, statements, context.blocks};
    inner.blocks = &block;
    for (Node **part = node->parts; statements; statements = cdr(statements))
        if (is_pair(car(statements))) *part++ = analyse(car(statements), inner);
    if (is_loop(node)) node->run = run_loop;
    Node *body = close_scope(node, inner.variables, context.variables);
    return initialise(first, list_length(car(arguments)), nil, body, context);
}

static Node *jump_to(Block *block, int statement, Value value, Context context) {
    Node *node = wrap(run_jump, statement, nil, analyse(value, as_operand(context)));
    node->target = block->node;
    for (const Block *crossed = context.blocks; crossed != block->outer; crossed = crossed->outer)
        if (crossed == context.barrier) node->run = run_throwing_jump;
    if (node->run == run_throwing_jump) block->node->run = run_catching_block;
    return node;
}

static Node *analyse_go(Value arguments, Context context) {
    for (Block *block = context.blocks; block; block = block->outer) {
        int statement = statements_before(car(arguments), block->statements);
        if (statement >= 0) return jump_to(block, statement, nil, context);
    }
    fail("There is no label %p to go to", car(arguments));
}

static Node *analyse_return(Value arguments, Context context) {
    if (!context.blocks) fail("return is used outside a block");
    return jump_to(context.blocks, LEAVE_BLOCK, arguments ? car(arguments) : nil, context);
}

static Node *without_negation(Node *choice) {
    if (!is_negation(choice->parts[0])) return choice;
    Node *consequent = choice->parts[1];
    choice->parts[0] = choice->parts[0]->parts[0];
    choice->parts[1] = choice->parts[2];
    choice->parts[2] = consequent;
    return choice;
}

static Node *analyse_cond(Value clauses, Context context) {
    if (!clauses) return constant(nil);
    check_stack();
    Value test = car(car(clauses));
    Value body = cdr(car(clauses));
    if (test == machine.truth && body) return analyse_progn(body, context);
    Node *node = new_node(body ? run_if : run_or, body ? 3 : 2, nil);
    node->parts[0] = analyse(test, as_operand(context));
    if (body) node->parts[1] = analyse_progn(body, context);
    node->parts[node->count - 1] = analyse_cond(cdr(clauses), context);
    return body ? without_negation(node) : node;
}

static Procedure *analyse_unit(Value lambda, Unit *unit) {
    Context context = with_variables(car(cdr(lambda)), (Context){.unit = unit});
    Procedure *procedure = allocate(sizeof *procedure);
    procedure->body =
        close_scope(analyse_progn(cdr(cdr(lambda)), context), context.variables, NULL);
    procedure->frame_size = unit->frame_size;
    return procedure;
}

Procedure *analyse_procedure(Value lambda, bool system) {
    return analyse_unit(lambda, &(Unit){.system = system});
}

/* The parts of a closure's node fetch the boxes that it captures. */
static Node *analyse_closure(Value lambda, Context context) {
    Unit unit = {.system = context.unit->system, .enclosing = &context};
    Value function = make_interpreted(nil, lambda, unit.system);
    Procedure *procedure = function_of(function)->analysed = analyse_unit(lambda, &unit);
    int count = 0;
    for (const Variable *copy = unit.captures; copy; copy = copy->outer) count++;
    if (count == 0) return constant(function);
    Node *node = new_node(run_closure, count, function);
    procedure->box_slots = allocate_bytes(count * sizeof(int));
    for (const Variable *copy = unit.captures; copy; copy = copy->outer) {
        box_uses(copy);
        procedure->box_slots[--count] = copy->slot;
        node->parts[count] = new_node(run_local, 0, copy->name);
        node->parts[count]->slot = find_local(copy->name, &context)->slot;
    }
    return node;
}

static Node *analyse_function(Value arguments, Context context) {
    Value function = car(arguments);
    return is_pair(function) ? analyse_closure(function, context) : constant(function);
}

static Node *analyse_lambda(Value arguments, Context context) {
    return analyse_closure(cons(known.lambda, arguments), context);
}

static Node *analyse_quote(Value arguments, Context context) {
    (void)context;
    return constant(car(arguments));
}

static Node *analyse_and(Value forms, Context context) {
    return analyse_parts(run_and, forms, context);
}

static Node *analyse_or(Value forms, Context context) {
    return analyse_parts(run_or, forms, context);
}

static struct {
    const char *name;
    Analyser *analyse;
    Value symbol;
} special_forms[] = {
    {"quote", analyse_quote, nil},   {"setq", analyse_setq, nil},
    {"cond", analyse_cond, nil},     {"progn", analyse_progn, nil},
    {"and", analyse_and, nil},       {"or", analyse_or, nil},
    {"prog", analyse_prog, nil},     {"go", analyse_go, nil},
    {"return", analyse_return, nil}, {"function", analyse_function, nil},
    {"lambda", analyse_lambda, nil},
};

void start_interpreter(void) {
    for (int i = 0; i < COUNT(special_forms); i++)
        special_forms[i].symbol = intern(special_forms[i].name);
}

static Node *analyse_call(Value form, Context context) {
    const Symbol *symbol = symbol_of(car(form));
    bool system = context.unit->system || flagp(car(form), known.run_time);
    Value cell = system && symbol->system_function ? symbol->system_function : symbol->function;
    Value kind = cell ? function_of(cell)->kind : known.expr;
    if (kind == known.macro) return analyse(call(cell, 1, &form), context);
    Value arguments = kind == known.fexpr ? cons(list2(known.quote, cdr(form)), nil) : cdr(form);
    Node *node = analyse_parts(system ? run_system_call : run_call, arguments, as_operand(context));
    node->value = car(form);
    Runner *direct = cell ? open_coded(function_of(cell), node->count) : NULL;
    if (direct) node->run = direct;
    return node;
}

static Node *analyse(Value form, Context context) {
    check_stack();
    if (is_symbol(form)) return analyse_variable(form, context);
    if (!is_pair(form)) return constant(form);
    Value head = car(form);
    if (eqcar(head, known.lambda)) return analyse_let(head, cdr(form), context);
    if (has_type(head, FUNCTION)) return analyse(cons(intern("funcall"), form), context);
    if (!is_symbol(head)) wrong_type(head, "a function");
    for (int i = 0; i < COUNT(special_forms); i++)
        if (special_forms[i].symbol == head) return special_forms[i].analyse(cdr(form), context);
    return analyse_call(form, context);
}
