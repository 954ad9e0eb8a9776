# Builds for finding faults. Each has a kernel of its own in build/NAME, and shares the compiled
# Lisp, the images and the packages with the ordinary build. REDSTART_BUILD=build/NAME tests one.

UNDEFINED = -fsanitize=undefined -fno-sanitize-recover=all
FUZZ_SECONDS ?= 60
FUZZ_TARGETS ?= reader parser image

.PHONY: sanitize collect fuzz fuzz-setup

# $(call variant,name,compiler,flags)
define variant
build/$(1)/%.o: kernel/%.c $$(wildcard kernel/*.h kernel/bridge/*.h)
	@mkdir -p $$(@D)
	$(2) -O1 -g $(3) $$(KERNEL_FLAGS) -c -o $$@ $$<

build/$(1)/lib: | all
	@mkdir -p $$(@D)
	ln -sf ../lib ../interpreted.img $$(@D)
endef

variant_kernel = $(KERNEL_SOURCES:kernel/%.c=build/$(1)/%.o)

$(eval $(call variant,sanitize,$(CC),$(UNDEFINED)))
$(eval $(call variant,collect,$(CC),-DCOLLECT_EVERY=500))
$(eval $(call variant,fuzz,clang,$(UNDEFINED) -fsanitize=fuzzer-no-link))

sanitize collect: %: all build/%/redstart build/%/bare build/%/lib

build/sanitize/redstart build/sanitize/bare: private LDFLAGS += $(UNDEFINED)

build/sanitize/redstart build/sanitize/bare: $(call variant_kernel,sanitize)
build/collect/redstart build/collect/bare: $(call variant_kernel,collect)

build/sanitize/redstart build/collect/redstart: $(CORE)
	@$(LINK)

build/sanitize/bare build/collect/bare: build/kernel/unlinked.o
	@$(LINK)

# The fuzzer also sees which branches the RLISP parser takes.
PARSER := $(addprefix rlisp/,tokens.o parser.o statements.o)

build/fuzz/rlisp/%.o: build/core/rlisp/%.c kernel/runtime.h
	@mkdir -p $(@D)
	clang $(COMPACT_CODE) -w -Ikernel -fno-strict-aliasing -fsanitize=fuzzer-no-link -c -o $@ $<

build/fuzz/redstart: tests/fuzz/driver.c $(call variant_kernel,fuzz) $(PARSER:%=build/fuzz/%) \
                     $(filter-out $(PARSER:%=build/core/%),$(CORE))
	@clang -g $(KERNEL_FLAGS) $(UNDEFINED) -no-pie -rdynamic -Wl,--wrap=load_image -o $@ $^ \
	    $$(find "$$(clang -print-resource-dir)" -name 'libclang_rt.fuzzer_no_main*' | \
	       grep "$$(uname -m)") -lstdc++ $(LIBRARIES)

fuzz-setup:
	@boot/setup.sh clang libclang-rt-dev g++

fuzz: all build/fuzz/redstart build/fuzz/lib
	for target in $(FUZZ_TARGETS); do \
	    mkdir -p build/fuzz/found/$$target && \
	    REDSTART_FATAL_FAULTS=1 build/fuzz/redstart $$target -max_total_time=$(FUZZ_SECONDS) \
	        -max_len=1000 -timeout=5 -close_fd_mask=1 -dict=tests/fuzz/words.txt \
	        -artifact_prefix=tests/fuzz/$$target/ build/fuzz/found/$$target tests/fuzz/$$target \
	        || exit; done
