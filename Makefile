# make            build/hopviz and build/libhcst.a
# make deps       install the missing packages (Debian and Ubuntu), or name them
# make run        open figure3
# make test       the tests; T=WORD runs those whose file name holds WORD
# make sanitize   the same under ASan and UBSan
# make test-heavy the tests that need Chromium or pdflatex
# make lint       clang-format, clang-tidy and shellcheck; `make format` mends the first
# make fuzz       each fuzz target, for FUZZ_SECONDS
# make bench      speed and memory, beside their baselines
# make optima     prove each known optimum, and print every algorithm's gap and time

BUILD ?= build
CFLAGS ?= -O2 -g
FUZZ_SECONDS ?= 5
PKG_CONFIG ?= pkg-config

PACKAGES := ncursesw libgvc libcgraph jansson zlib
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
SANITIZERS := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all

# Expanded only when used, so that `make deps` can install pkg-config first.
PACKAGE_FLAGS = $(patsubst -I%,-isystem %,$(filter -I%,$(shell $(PKG_CONFIG) --cflags $(PACKAGES))))
SOURCE_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -Iinclude -Isrc $(PACKAGE_FLAGS)
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)
LIBS = $(shell $(PKG_CONFIG) --libs $(PACKAGES)) -lcsv -lm $(LDLIBS)

sources = $(sort $(shell find $1 -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$1)
programs = $(patsubst %.c,$(BUILD)/%,$(wildcard $1))

LIBRARY := $(call objects,$(call sources,src/core src/heuristics))
APPLICATION := $(call objects,$(call sources,src/io src/analysis src/render src/tui)) \
               $(BUILD)/obj/examples.o $(BUILD)/obj/walk_template.o
CLI := $(call objects,$(call sources,src/cli))
SUPPORT := $(call objects,$(call sources,tests/support))
UNIT_TESTS := $(call programs,tests/unit/*$(T)*.c)
BENCHES := $(call programs,tests/bench/*$(T)*.c)
FUZZERS := $(call programs,tests/fuzz/*$(T)*.c)
EXAMPLES := $(sort $(wildcard examples/*.dot))
C_FILES = $(sort $(shell find src include tests examples -name '*.[ch]'))
SCRIPTS = $(shell grep -rlE '^.!/(usr/)?bin/(env )?(ba)?sh' .ci src tests)

.PHONY: all deps run test sanitize test-heavy lint format fuzz fuzz-run bench optima clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(BUILD)/hopviz $(BUILD)/libhcst.a

$(BUILD)/obj/%.o: %.c | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/examples.c: src/io/embed_examples.sh $(EXAMPLES)
	@mkdir -p $(@D)
	sh $^ > $@

$(BUILD)/walk_template.c: src/render/formats/walk.html
	@mkdir -p $(@D)
	{ echo 'const unsigned char walk_template[] = {'; \
	  od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; echo '0};'; } > $@

$(BUILD)/obj/examples.o $(BUILD)/obj/walk_template.o: $(BUILD)/obj/%.o: $(BUILD)/%.c \
    | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/libhcst.a: $(LIBRARY)
$(BUILD)/libapp.a: $(APPLICATION) $(LIBRARY)
$(BUILD)/libsupport.a: $(SUPPORT)
$(BUILD)/%.a:
	$(RM) $@
	$(AR) rcs $@ $^

$(BUILD)/hopviz: $(CLI) $(BUILD)/libapp.a
	$(LINK) $^ $(LIBS) -o $@

$(BUILD)/obj/tests/%.o: SOURCE_FLAGS += -Itests
$(BUILD)/tests/unit/%: LDLIBS += -lcmocka
$(BUILD)/tests/fuzz/%: LDFLAGS += -fsanitize=fuzzer
$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/libsupport.a $(BUILD)/libapp.a
	@mkdir -p $(@D)
	$(LINK) $^ $(LIBS) -o $@

deps:
	@sh .ci/deps build $(if $(filter-out deps run all install,$(MAKECMDGOALS)),test)

run: $(BUILD)/hopviz
	@$(BUILD)/hopviz examples/figure3.dot
	@if ! [ -t 0 ] || ! [ -t 1 ]; then \
	    $(BUILD)/hopviz render examples/figure3.dot -o $(BUILD)/figure3.svg && \
	    echo "Wrote $(BUILD)/figure3.svg"; \
	fi

test: $(BUILD)/hopviz $(UNIT_TESTS)
	@BUILD=$(BUILD) python3 tests/run.py $(UNIT_TESTS) \
	    $(wildcard tests/cli/test_*$(T)*.py tests/tui/test_*$(T)*.py)

test-heavy: $(BUILD)/hopviz
	@BUILD=$(BUILD) python3 tests/run.py $(wildcard tests/cli/heavy_*$(T)*.py)

sanitize:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/asan CFLAGS='$(SANITIZERS)' test

lint: $(patsubst %,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	clang-format --dry-run -Werror $(C_FILES)
	shellcheck $(SCRIPTS)

$(BUILD)/tidy/%.ok: % $(filter %.h,$(C_FILES)) .clang-tidy
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(SOURCE_FLAGS) -Itests > $@ 2>&1 || { cat $@; exit 1; }

format:
	clang-format -i $(C_FILES)

fuzz:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link' fuzz-run

fuzz-run: $(FUZZERS)
	@sh tests/fuzz/run.sh $(FUZZ_SECONDS) $^

bench: $(BUILD)/hopviz $(BENCHES)
	@for script in $(wildcard tests/bench/bench_*$(T)*.py); do \
	    BUILD=$(BUILD) PYTHONPATH=tests python3 $$script || exit 1; \
	done

optima: $(BUILD)/hopviz
	@BUILD=$(BUILD) PYTHONPATH=tests python3 tests/bench/optima.py

clean:
	$(RM) -r $(BUILD)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
