/*
 * The kernel's own interface: the objects, and what each file offers the others.
 */
#ifndef REDSTART_LISP_H
#define REDSTART_LISP_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

#include "runtime.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define MAX_SMALL (INTPTR_MAX / 2)
#define MIN_SMALL (INTPTR_MIN / 2)

typedef enum { BIGNUM, FLOAT, STRING, VECTOR, TABLE, FUNCTION, CHANNEL } Type;

typedef struct {
    Type type;
    int size; /* as GMP has it: the number of limbs, negated for a negative number */
    mp_limb_t limbs[];
} Bignum;

typedef struct {
    Type type;
    double value;
} Float;

typedef struct {
    Type type;
    size_t length;
    char bytes[]; /* UTF-8, followed by a zero */
} String;

typedef struct {
    Type type;
    size_t length;
    Value items[];
} Vector;

typedef struct {
    Type type;
    bool by_equal;
    size_t count, capacity;
    Pair *slots; /* key and value; the key of a free slot is UNBOUND */
} Table;

/* Native code if it has an entry, and otherwise a lambda expression for the interpreter. */
typedef struct {
    Type type;
    int arity;
    Entry entry;
    const Module *module; /* null for a primitive */
    int index;            /* in the module's code, or among the primitives */
    int box_count;
    bool system;
    Value kind; /* expr, fexpr or macro */
    Value name;
    Value lambda;
    struct Procedure *analysed;
    Value boxes[];
} Function;

INLINE void *object_of(Value v) { return (void *)(v - OBJECT_TAG); }
INLINE Value tag_object(const void *object) { return (Value)object + OBJECT_TAG; }
INLINE bool has_type(Value v, Type type) { return is_object(v) && *(Type *)object_of(v) == type; }
INLINE String *string_of(Value v) { return object_of(v); }
INLINE Vector *vector_of(Value v) { return object_of(v); }
INLINE Function *function_of(Value v) { return object_of(v); }
INLINE double float_value(Value v) { return ((Float *)object_of(v))->value; }
INLINE String *name_of(Value symbol) { return string_of(symbol_of(symbol)->name); }
INLINE Value list2(Value a, Value b) { return cons(a, cons(b, nil)); }
INLINE Value list3(Value a, Value b, Value c) { return cons(a, list2(b, c)); }

/* Adds a cell to a list that is being built, and returns the place of its cdr. */
INLINE Value *add_last(Value *end, Value item) {
    *end = cons(item, nil);
    return &PAIR(*end)->cdr;
}

/* A primitive's heading and help are what `help` shows. Each table ends with an empty row. */
typedef struct {
    const char *heading;
    int arity;
    Entry entry;
    const char *help;
} Primitive;

// clang-format off
#define ARITY(f) _Generic(&(f), Direct0 *: 0, Direct1 *: 1, Direct2 *: 2, Direct3 *: 3, \
                          Direct4 *: 4, Direct5 *: 5, Direct6 *: 6, Spread *: ANY_ARITY)
#define PRIMITIVE(heading, f, help) {heading, ARITY(f), (Entry)(f), help}
// clang-format on

/* heap.c */
double process_allowance(void);
void start_heap(char *stack, size_t stack_size);
void add_roots(void *start, size_t size);
size_t memory_in_use(void);
double library_allowance(void);
void check_size(double bytes);
void *allocate(size_t size);
void *allocate_bytes(size_t size);
Value intern_emergency(const char *name);

/* symbols.c */
#define KNOWN_SYMBOLS(X)                                                                           \
    X(quote, "quote")                                                                              \
    X(lambda, "lambda")                                                                            \
    X(expr, "expr")                                                                                \
    X(fexpr, "fexpr")                                                                              \
    X(macro, "macro")                                                                              \
    X(raise, "*raise")                                                                             \
    X(lower, "*lower")                                                                             \
    X(emsg, "emsg*")                                                                               \
    X(eof, "end of file")                                                                          \
    X(top_level, "*top-level*")                                                                    \
    X(module_code, "module-code*")                                                                 \
    X(run_time, "run_time")                                                                        \
    X(lprie, "lprie")
#define DECLARE_KNOWN(field, name) Value field;
extern struct Known { KNOWN_SYMBOLS(DECLARE_KNOWN) } known;
void start_symbols(void);
Value make_symbol(Value name);
Value intern_bytes(const char *bytes, size_t length);
Value intern(const char *name);
Value character(int code);
Value all_symbols(void);
Symbol *symbol_argument(Value value);
void check_assignable(Value symbol);

/* properties.c */
void set_plist(Symbol *symbol, Value plist);

/* lists.c */
long list_length(Value list);

/* numbers.c */
Value make_integer(long n);
Value make_float(double x);
typedef void IntegerOperation(mpz_ptr, mpz_srcptr, mpz_srcptr);
Value integer_operation(IntegerOperation *operation, Value a, Value b);
void forget_scratch(void);
Value from_mpz(mpz_srcptr n);
Value take_mpz(mpz_ptr n);
mpz_srcptr view_integer(mpz_t view, mp_limb_t *limb, Value integer);
double to_double(Value number);
long small_argument(Value value);

/* Declares `name` as a read-only GMP view of an integer. */
#define VIEW(name, integer)                                                                        \
    mpz_t name##_view;                                                                             \
    mp_limb_t name##_limb;                                                                         \
    mpz_srcptr name = view_integer(name##_view, &name##_limb, integer)

/* strings.c */
Value make_string(const char *bytes, size_t length);
Value c_string(const char *text);
String *string_argument(Value value);
int encode_character(int code, char *bytes);
int decode_character(const char *bytes, size_t length, int *size);
bool is_letter(int code);

/* vectors.c */
Value make_vector(size_t length);
Value list2vector(Value list);

/* tables.c */
Bits hash_bytes(const char *bytes, size_t length);
Bits hash_tree(Value v);
Value make_table(bool by_equal);
Value table_get(Value key, Value table);
Value table_put(Value key, Value table, Value value);
Value table_contents(Value table);

/* functions.c */
Function *new_function(int box_count);
Value make_interpreted(Value name, Value lambda, bool system);
Value function_named(Value symbol, bool system);
void connect_link(Link *link);
Value putd_system(Value name, Value kind, Value body);
Value call_native(const Function *function, int count, const Value *arguments);
_Noreturn void wrong_argument_count(const Function *function, int count);

/* analyse.c, interpret.c */
void start_interpreter(void);
Value interpret(Function *function, int count, const Value *arguments);
Value eval(Value form);

/* control.c */
typedef struct Handler {
    struct Handler *outer;
    Binding *bindings;
    Value tag;
    jmp_buf target;
} Handler;
extern Value thrown;
void set_stack(char *low, size_t size);
void enter_handler(Handler *handler, Value tag);
void leave_handler(const Handler *handler);
_Noreturn Value throw_value(Value tag, Value value);
_Noreturn void fail(const char *format, ...);
_Noreturn void wrong_type(Value value, const char *wanted);
_Noreturn void abandon(const char *reason);
void request_attention(const char *reason);
void withdraw_request(const char *reason);
bool wants_attention(void);
void release_stack(void);

/* signals.c */
void start_signals(void);
bool on_lisp_thread(void);
void demand_attention(const char *reason);
void stop_clock(void);
void hold_progress(bool held);

/* bridge/guard.c */
void guard_libraries(void);
size_t library_memory(void);
void keep_library_memory(bool keeping);
bool can_leave_library(const void *context);
_Noreturn void give_up(const char *reason);
void reset_libraries(void);

/* stack.c */
extern Symbol interpreting;
void label_library(const Module *module);
Value running_functions(int most);

/* modules.c */
extern const Module *const system_modules[];
void define_primitives(void);
Value native_function(Bits number, Bits index, int box_count);
int module_number(const Module *module);
void link_module(const Module *module, Value constants, Value links);
Value run_module(const Module *module);
Value module_state(const Module *module);
Bits build_fingerprint(void);

/* serial.c, image.c */
Value serialize(Value value, bool with_symbols);
Value deserialize(const char *bytes, size_t size);
Value deserialize_image(const char *bytes, size_t size);
void load_image(const char *path);

/* system.c */
extern Value command_line;
const char *library_folder(void);
_Noreturn void leave(int status);

#endif
