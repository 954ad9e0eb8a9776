/*
 * The image: every interned symbol with its state, and the constants and links of the modules that
 * are part of the program. A header ties it to the build that wrote it.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lisp.h"

typedef struct {
    Bits fingerprint;
    Bits checksum;
} Header;

static Value save_image(Value path) {
    Value modules = nil;
    Value *end = &modules;
    for (int i = 0; system_modules[i]; i++) end = add_last(end, module_state(system_modules[i]));
    const String *body = string_of(serialize(cons(modules, all_symbols()), true));
    Header header = {build_fingerprint(), hash_bytes(body->bytes, body->length)};
    FILE *file = fopen(string_argument(path)->bytes, "wb");
    bool written = file && fwrite(&header, sizeof header, 1, file) == 1 &&
                   fwrite(body->bytes, body->length, 1, file) == 1;
    if ((file && fclose(file) != 0) || !written) fail("Cannot write %p: %s", path, strerror(errno));
    return path;
}

static void restore(const char *path, const char *bytes, size_t size) {
    Header header;
    memcpy(&header, bytes, sizeof header);
    bytes += sizeof header;
    size -= sizeof header;
    if (header.checksum != hash_bytes(bytes, size)) fail("The image %s is damaged", path);
    if (header.fingerprint != build_fingerprint())
        fail("The image %s belongs to another build of Redstart", path);
    Value modules = car(deserialize_image(bytes, size));
    for (int i = 0; system_modules[i]; i++, modules = cdr(modules))
        link_module(system_modules[i], car(car(modules)), cdr(car(modules)));
}

void load_image(const char *path) {
    struct stat status;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0 || fstat(file, &status) != 0)
        fail("Cannot open the image %s: %s", path, strerror(errno));
    size_t size = status.st_size;
    char *bytes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, file, 0);
    close(file);
    if (bytes == MAP_FAILED || size < sizeof(Header)) fail("The image %s is damaged", path);
    restore(path, bytes, size);
    munmap(bytes, size);
}

const Primitive image_primitives[] = {
    PRIMITIVE("save-image(file)", save_image, "Writes the state of the system to FILE."),
    {0},
};
