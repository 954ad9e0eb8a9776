/*
 * Starting up. Lisp runs on a large stack of its own, and begins in one of two ways:
 *
 *     redstart [--image FILE] ...   loads an image and calls `start-session`
 *     redstart --boot FILE ...      starts the linked modules from nothing, then runs a Lisp file
 */
#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>

#include "channel.h"

enum { MAX_STACK = 512 << 20, MIN_STACK = 32 << 20, GUARD = 1 << 20 };

static char **arguments;
static char *stack;
static size_t stack_size;

/* Programs that drive REDUCE call it by these names, and expect its prompts. */
static bool is_called_as_reduce(void) {
    static const char *const names[] = {"reduce", "redcsl", "redpsl"};
    for (int i = 0; i < COUNT(names); i++)
        if (strcmp(program_invocation_short_name, names[i]) == 0) return true;
    return false;
}

/* Takes `option` and its value from the front of the arguments, if it is there. */
static const char *take_option(const char *option) {
    if (!arguments[0] || !arguments[1] || strcmp(arguments[0], option) != 0) return NULL;
    arguments += 2;
    return arguments[-1];
}

static void boot(const char *script) {
    define_primitives();
    for (int i = 0; system_modules[i]; i++) run_module(system_modules[i]);
    load_lisp_file(c_string(script));
}

static void resume(const char *image) {
    Channel *path = text_channel(false);
    write_text(path, image ? image : library_folder());
    if (!image) write_text(path, "/redstart.img");
    load_image(string_of(collected_text(path))->bytes);
    eval(cons(intern("start-session"), nil));
}

static void run_lisp(void) {
    set_stack(stack, stack_size);
    start_heap(stack, stack_size);
    guard_libraries();
    start_symbols();
    start_channels();
    start_interpreter();
    start_signals();
    const char *script = take_option("--boot");
    const char *image = take_option("--image");
    for (Value *end = &command_line; *arguments; arguments++)
        end = add_last(end, c_string(*arguments));
    if (is_called_as_reduce()) command_line = cons(c_string("-w"), command_line);
    if (script)
        boot(script);
    else
        resume(image);
    leave(0);
}

int main(int count, char **words) {
    static ucontext_t context;
    arguments = words + (count > 0);
    stack_size = MAX_STACK;
    while (stack_size > MIN_STACK && (double)stack_size > process_allowance() / 4) stack_size /= 2;
    stack = mmap(NULL, stack_size, PROT_READ | PROT_WRITE,
                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (stack != MAP_FAILED && mprotect(stack, GUARD, PROT_NONE) == 0 &&
        getcontext(&context) == 0) {
        context.uc_stack = (stack_t){.ss_sp = stack, .ss_size = stack_size};
        makecontext(&context, run_lisp, 0);
        setcontext(&context);
    }
    perror("***** Cannot make the stack");
    return 1;
}
