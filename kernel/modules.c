/*
 * Native code: the kernel's primitives, the modules linked into the program, and shared libraries.
 *
 * In saved data, module number 0 stands for the primitives and n for system_modules[n - 1].
 */
#include <dlfcn.h>
#include <link.h>
#include <string.h>

#include "lisp.h"

// clang-format off
#define TABLES(X) X(heap) X(symbol) X(property) X(list) X(order) X(number) X(integer) X(float) \
                  X(string) X(vector) X(table) X(function) X(control) X(channel) X(read) X(print) \
                  X(stack) X(digest) X(rounded) X(ball) X(modular) X(factor) \
                  X(serial) X(image) X(module) X(system) X(terminal) X(input) X(signal) \
                  X(polynomial) X(matrix)
#define DECLARE_TABLE(name) extern const Primitive name##_primitives[];
#define LIST_TABLE(name) name##_primitives,
TABLES(DECLARE_TABLE)
static const Primitive *const tables[] = {TABLES(LIST_TABLE) NULL};
// clang-format on

enum { MAX_PRIMITIVES = 1024 };

static const Primitive *primitives[MAX_PRIMITIVES];

static int primitive_count(void) {
    static int count;
    if (count > 0) return count;
    for (int i = 0; tables[i]; i++)
        for (const Primitive *row = tables[i]; row->heading; row++) primitives[count++] = row;
    return count;
}

static int module_count(void) {
    static int count;
    while (system_modules[count]) count++;
    return count;
}

static Function *make_native(const Module *module, int index, int box_count) {
    Function *function = new_function(box_count);
    function->module = module;
    function->index = index;
    function->entry = module ? module->code[index].entry : primitives[index]->entry;
    function->arity = module ? module->code[index].arity : primitives[index]->arity;
    return function;
}

Value make_closure(const Module *module, int index, int count, const Value *boxes) {
    Function *closure = make_native(module, index, count);
    for (int i = 0; i < count; i++) closure->boxes[i] = boxes[i];
    return tag_object(closure);
}

Value native_function(Bits number, Bits index, int box_count) {
    const Module *module = number - 1 < (Bits)module_count() ? system_modules[number - 1] : NULL;
    if ((number && !module) || index >= (Bits)(module ? module->code_count : primitive_count()))
        fail("Saved data refers to code that is not in this program");
    return tag_object(make_native(module, (int)index, box_count));
}

int module_number(const Module *module) {
    for (int i = 0; module && system_modules[i]; i++)
        if (system_modules[i] == module) return i + 1;
    if (module) fail("Code from a shared library cannot be saved");
    return 0;
}

static Value primitive_name(const Primitive *primitive) {
    return intern_bytes(primitive->heading, strcspn(primitive->heading, "("));
}

void define_primitives(void) {
    for (int i = 0; i < primitive_count(); i++)
        putd_system(primitive_name(primitives[i]), known.expr, native_function(0, i, 0));
}

Bits build_fingerprint(void) {
    Bits hash = 0;
    for (int i = 0; i < primitive_count(); i++)
        hash = 31 * hash + hash_bytes(primitives[i]->heading, strlen(primitives[i]->heading));
    for (int i = 0; system_modules[i]; i++) hash = 31 * hash + system_modules[i]->fingerprint;
    return hash;
}

/* `constants` lists the module's constants, and `links` each called name with its arity. */
void link_module(const Module *module, Value constants, Value links) {
    if (list_length(constants) != module->constant_count ||
        list_length(links) != module->link_count)
        fail("The module %s does not match its data", module->name);
    for (Value *place = module->constants; constants; constants = cdr(constants))
        *place++ = car(constants);
    for (Link *link = module->links; links; links = cdr(links), link++) {
        if (link->entry) continue; /* a library that is loaded again is already connected */
        link->symbol = car(car(links));
        link->arity = (int)small_argument(cdr(car(links)));
        link->system = module->system || flagp(link->symbol, known.run_time);
        connect_link(link);
    }
}

/* The constants and the links, as link_module takes them. */
Value module_state(const Module *module) {
    Value links = nil;
    for (int i = module->link_count - 1; i >= 0; i--)
        links = cons(cons(module->links[i].symbol, SMALL(module->links[i].arity)), links);
    return cons(make_list(module->constant_count, module->constants), links);
}

/* `data` is (constants links form ...). The forms find the module's code in module-code*. */
static Value start_module(const Module *module, Value data) {
    link_module(module, car(data), car(cdr(data)));
    Value code = make_vector(module->code_count);
    for (int i = 0; i < module->code_count; i++)
        vector_of(code)->items[i] = tag_object(make_native(module, i, 0));
    Binding binding;
    bind_fluid(&binding, known.module_code, code);
    for (Value forms = cdr(cdr(data)); forms; forms = cdr(forms)) eval(car(forms));
    unbind_fluid(&binding);
    return code;
}

Value run_module(const Module *module) {
    return start_module(module, deserialize(module->data, module->data_size));
}

/* The loader would fault on a library that has been cut short. Its section headers come last. */
static bool is_whole(const char *path) {
    ElfW(Ehdr) header;
    FILE *file = fopen(path, "rbe");
    if (!file) return false;
    bool whole = fread(&header, sizeof header, 1, file) == 1 && fseek(file, 0, SEEK_END) == 0 &&
                 header.e_shoff + (Bits)header.e_shnum * header.e_shentsize <= (Bits)ftell(file);
    (void)fclose(file);
    return whole;
}

static Value load_library(Value path, Value constants) {
    if (!is_whole(string_argument(path)->bytes)) fail("The library %p is missing or damaged", path);
    void *library = dlopen(string_argument(path)->bytes, RTLD_NOW | RTLD_LOCAL);
    const Module *const *modules = library ? dlsym(library, "library_modules") : NULL;
    if (!modules) fail("Cannot load compiled code: %s", dlerror());
    Value code = nil;
    for (; *modules; modules++) {
        add_roots((*modules)->constants, (*modules)->constant_count * sizeof(Value));
        add_roots((*modules)->links, (*modules)->link_count * sizeof(Link));
        label_library(*modules);
        Value data = deserialize((*modules)->data, (*modules)->data_size);
        for (Value own = car(data), given = constants; given; own = cdr(own), given = cdr(given))
            set_car(own, car(given));
        code = start_module(*modules, data);
    }
    return code;
}

static Value primitive_help(void) {
    Value list = nil;
    for (int i = 0; i < primitive_count(); i++)
        list = cons(list3(primitive_name(primitives[i]), c_string(primitives[i]->heading),
                          c_string(primitives[i]->help)),
                    list);
    return list;
}

static Value fingerprint(void) { return SMALL(build_fingerprint() >> 2); }

const Primitive module_primitives[] = {
    PRIMITIVE("load-library(file, constants)", load_library,
              "Starts the modules of a shared library, with CONSTANTS in place of their first "
              "ones. Returns the vector of the last one's code."),
    PRIMITIVE("primitive-help()", primitive_help, "The name, heading and help of each primitive."),
    PRIMITIVE("build-fingerprint()", fingerprint, "A number that tells this build from others."),
    {0},
};
