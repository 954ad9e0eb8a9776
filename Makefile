# `make` builds build/redstart. docs/architecture.md explains the stages.

CFLAGS ?= -O2 -g
LAYERS := rlisp compiler poly match simp print algebraic modes

KERNEL_FLAGS = -std=gnu11 -D_GNU_SOURCE -Ikernel -fno-pie -fno-optimize-sibling-calls
build/kernel/interpret.o: KERNEL_FLAGS += -foptimize-sibling-calls
# The call stack knows a procedure by the start of its code, which must therefore be in one piece.
WHOLE_FUNCTIONS := $(if $(findstring clang,$(shell $(CC) --version 2>&1)),,\
                     -fno-reorder-blocks-and-partition -fno-partial-inlining)
GENERATED_FLAGS = -w -Ikernel -fno-optimize-sibling-calls -fno-strict-aliasing $(WHOLE_FUNCTIONS)
ARB = $(shell test -e /usr/include/arb.h && echo -lflint-arb)
LIBRARIES = -Wl,--as-needed $(ARB) -lflint -lmpfr -lgc -lgmp -ledit -ldl -lm
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -no-pie -rdynamic -o $@ $^ $(LIBRARIES)

# Code that long calculations spend their time in is optimised for speed, the rest for build time.
FAST_CODE = -O2
COMPACT_CODE = -O1 -DCOMPACT

KERNEL_SOURCES := $(filter-out kernel/unlinked.c,$(wildcard kernel/*.c kernel/bridge/*.c))
KERNEL := $(KERNEL_SOURCES:%.c=build/%.o)
CORE_SOURCES := $(foreach layer,$(LAYERS),$(wildcard lisp/$(layer)/*.red))
CORE := $(CORE_SOURCES:lisp/%.red=build/core/%.o) build/core/system.o
PACKAGE_FOLDERS := $(patsubst %/,%,$(wildcard lisp/packages/*/ lisp/dialects/*/))
PACKAGES := $(notdir $(PACKAGE_FOLDERS))
AUTOLOAD := $(wildcard $(PACKAGE_FOLDERS:%=%/autoload.red))

.PHONY: all core reference setup run test bench clean
.SECONDARY:
.DELETE_ON_ERROR:
.SUFFIXES:

all: core $(PACKAGES:%=build/lib/packages/%.so)

core: build/lib/redstart.img

setup:
	@boot/setup.sh

run: all
	@build/redstart

test: all
	@python3 tests/run.py $(TESTS)

bench: all
	@python3 tests/bench/run.py $(PROGRAMS)

reference: all
	build/redstart -e "load_package tools$$ lisp print_reference()$$" > docs/interface.md

clean:
	rm -rf build

# With `make -j setup test`, nothing is compiled before the libraries are there.
$(KERNEL) build/kernel/unlinked.o: | $(filter setup,$(MAKECMDGOALS))

# 1. The kernel, which is a complete interpreter.
build/kernel/%.o: kernel/%.c $(wildcard kernel/*.h kernel/bridge/*.h)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(KERNEL_FLAGS) -c -o $@ $<

build/bare: $(KERNEL) build/kernel/unlinked.o
	$(LINK)

# 2. It loads the system from source and writes a C file for each module that has changed.
build/interpreted.img: build/bare $(CORE_SOURCES) $(AUTOLOAD) $(wildcard boot/*.lsp)
	@mkdir -p $(LAYERS:%=build/core/%) build/lib/packages
	build/bare --boot boot/compile.lsp $(CURDIR)/lisp build/core $@ $(AUTOLOAD)

$(CORE:.o=.c): build/interpreted.img ;

# 3. The program is the kernel with those modules.
OPTIMISE = $(COMPACT_CODE)
build/core/poly/%.o build/core/simp/%.o build/core/match/%.o build/core/rlisp/lists.o \
    build/core/algebraic/values.o build/core/modes/operands.o: OPTIMISE = $(FAST_CODE)

build/core/%.o: build/core/%.c kernel/runtime.h
	$(CC) $(OPTIMISE) $(GENERATED_FLAGS) -fno-pie -c -o $@ $<

build/redstart: $(KERNEL) $(CORE)
	@echo link $@
	@$(LINK)

# 4. It starts its modules once, and saves the result as the image.
build/lib/runtime.h: kernel/runtime.h
	@mkdir -p $(@D)/packages
	cp $< $@

build/lib/redstart.img: build/redstart build/lib/runtime.h $(AUTOLOAD)
	build/redstart --boot boot/image.lsp $@ $(AUTOLOAD)

# 5. It compiles each package into a shared library.
build/packages/%.o: build/packages/%.c kernel/runtime.h
	$(CC) $(COMPACT_CODE) $(GENERATED_FLAGS) -fPIC -c -o $@ $<

define package
$(1)_SOURCES := $$(filter-out %/autoload.red,$$(wildcard $(2)/*.red))
$(1)_OBJECTS := $$($(1)_SOURCES:$(2)/%.red=build/packages/$(1)/%.o) \
                build/packages/$(1)/library_modules.o

build/packages/$(1)/written: build/lib/redstart.img $$($(1)_SOURCES)
	@mkdir -p $$(@D)
	build/redstart -e "lisp build_package(\"lisp\", '$(1), \"build/packages\")$$$$"
	@touch $$@

$$($(1)_OBJECTS:.o=.c): build/packages/$(1)/written ;

build/lib/packages/$(1).so: $$($(1)_OBJECTS)
	@$$(CC) $$(LDFLAGS) -shared -o $$@ $$^
endef

$(foreach folder,$(PACKAGE_FOLDERS),$(eval $(call package,$(notdir $(folder)),$(folder))))

include make/install.mk make/variants.mk
