/*
 * The bare kernel, which starts the build, has no compiled modules.
 */
#include "lisp.h"

const Module *const system_modules[] = {NULL};
