/*
 * libFuzzer's way in. The linker puts it in place of load_image, so it runs on Lisp's stack with
 * the system loaded. The first argument names a procedure of targets.red; the rest are libFuzzer's.
 */
#include <signal.h>

#include "channel.h"

typedef int Trial(const uint8_t *bytes, size_t size);

int LLVMFuzzerRunDriver(int *count, char ***words, Trial *trial);
void load_real_image(const char *path) __asm__("__real_load_image");
void start_fuzzing(const char *path) __asm__("__wrap_load_image");

static Value target;

static int try_input(const uint8_t *bytes, size_t size) {
    call(intern("fuzz"), 2, (Value[]){target, make_string((const char *)bytes, size)});
    return 0;
}

void start_fuzzing(const char *path) {
    load_real_image(path);
    call(intern("run_package_file"), 1, (Value[]){c_string("tests/fuzz/targets.red")});
    target = intern(string_of(car(command_line))->bytes);
    char **words = allocate((list_length(command_line) + 1) * sizeof(char *));
    int count = 0;
    for (Value rest = command_line; rest; rest = cdr(rest))
        words[count++] = string_of(car(rest))->bytes;
    (void)signal(SIGINT, SIG_DFL);
    (void)signal(SIGALRM, SIG_DFL);
    leave(LLVMFuzzerRunDriver(&count, &words, try_input));
}
