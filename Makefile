# make              build/hopviz, build/libhcst.a, the man page and the completions; V=1 shows how
# make deps         install the missing packages with apt or Homebrew, or name them
# make run          open figure3
# make install      under PREFIX and DESTDIR; `make uninstall` undoes it
# make dist, deb    a source archive, or a Debian package, in build/
#
# make test         the tests; here and below, T=WORD picks the files whose names hold WORD
# make sanitize     the same under ASan and UBSan
# make tsan         the threads under ThreadSanitizer
# make test-heavy   the tests that need Chromium, pdflatex, zsh, Xvfb or a build of their own
# make lint         clang-format, clang-tidy, shellcheck, flake8, mypy; `make format` mends the first
# make macos-check  compile the source against macOS's headers
# make fuzz         each fuzz target, for FUZZ_SECONDS
# make bench        speed and memory, beside their baselines
# make optima       prove each known optimum, and print every algorithm's gap and time
# make screenshots  remake screenshots/ from the real program
# make keys         remake the table in docs/keys.md

BUILD ?= build
CFLAGS ?= -O2 -g
FUZZ_SECONDS ?= 5
ANALYZER_NODES ?= 225000 # how far clang-tidy follows the paths of one function; its own default
PKG_CONFIG ?= pkg-config
SYSTEM_PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3) # the one that apt gives Pillow
OBJCOPY ?= objcopy
Q := $(if $(V),,@)
say = $(if $(V)$(findstring s,$(firstword -$(MAKEFLAGS))),,@echo "  $1 $@")

ifeq ($(shell uname -s),Darwin)
# Homebrew keeps the libraries that macOS also has, in older versions, out of the usual paths.
BREW := $(shell brew --prefix 2>/dev/null)
PKG_CONFIG := PKG_CONFIG_PATH="$$PKG_CONFIG_PATH:$(BREW)/opt/ncurses/lib/pkgconfig:$(BREW)/opt/zlib/lib/pkgconfig:$(BREW)/opt/expat/lib/pkgconfig" $(PKG_CONFIG)
SYSTEM_FLAGS := -D_DARWIN_C_SOURCE -isystem $(BREW)/include
SYSTEM_LIBS := -L$(BREW)/lib -liconv
JOIN_LIBRARY = $(CC) -r -nostdlib -Wl,-exported_symbol,'_hcst_*' $^ -o $@
else
SYSTEM_FLAGS := -D_DEFAULT_SOURCE
JOIN_LIBRARY = $(CC) -r -nostdlib $^ -o $@ && $(OBJCOPY) --wildcard --keep-global-symbol='hcst_*' $@
endif

PACKAGES := ncursesw libgvc libcgraph jansson zlib expat pangocairo glib-2.0
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
SANITIZERS := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all

# Asked for once, at its first use, so that `make deps` can install pkg-config first.
PACKAGE_FLAGS = $(eval PACKAGE_FLAGS := $(patsubst -I%,-isystem %,\
    $(filter -I%,$(shell $(PKG_CONFIG) --cflags $(PACKAGES)))))$(PACKAGE_FLAGS)
SOURCE_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 $(SYSTEM_FLAGS) -Iinclude -Isrc $(PACKAGE_FLAGS)
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)
LIBS = $(shell $(PKG_CONFIG) --libs $(PACKAGES)) $(SYSTEM_LIBS) -lcsv -lgif -lm $(LDLIBS)

sources = $(sort $(shell find $1 -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$1)
programs = $(patsubst %.c,$(BUILD)/%,$(wildcard $1))

LIBRARY := $(call objects,$(call sources,src/core src/heuristics))
APPLICATION := $(call objects,$(call sources,src/util src/io src/check src/algorithms src/analysis \
                                              src/layout src/render src/tui)) \
               $(BUILD)/obj/examples.o $(BUILD)/obj/html_template.o
MANUAL := $(call objects,$(call sources,src/cli/manual))
CLI := $(filter-out $(MANUAL) %/main.o,$(call objects,$(call sources,src/cli)))
DOCUMENTS := $(BUILD)/man/hopviz.1 $(BUILD)/bash/hopviz $(BUILD)/zsh/_hopviz
SUPPORT := $(call objects,$(call sources,tests/support))
UNIT_TESTS := $(call programs,tests/unit/*$(T)*.c)
TEST_DRIVERS := $(call programs,tests/tui/*.c)
BENCHES := $(call programs,tests/bench/*.c)
FUZZERS := $(call programs,tests/fuzz/*$(T)*.c)
EXAMPLES := $(sort $(wildcard examples/*.dot))
C_FILES = $(sort $(shell find src include tests examples -name '*.[ch]'))
SCRIPTS = $(shell grep -rlE '^.!/(usr/)?bin/(env )?(ba)?sh' .ci .packaging src tests)

.PHONY: all deps run test sanitize tsan test-heavy lint format fuzz fuzz-run bench optima clean
.PHONY: bench-programs macos-check screenshots keys
.SECONDARY:
.DELETE_ON_ERROR:

all: $(BUILD)/hopviz $(BUILD)/libhcst.a $(DOCUMENTS)

$(BUILD)/obj/%.o: %.c | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(call say,CC)
	$(Q)$(COMPILE) -c $< -o $@

$(BUILD)/examples.c: src/io/embed_examples.sh $(EXAMPLES)
	@mkdir -p $(@D)
	$(Q)sh $^ > $@

$(BUILD)/html_template.c: src/render/backends/html_template.html
	@mkdir -p $(@D)
	$(Q){ echo 'const unsigned char html_template[] = {'; \
	  od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; echo '0};'; } > $@

$(BUILD)/obj/examples.o $(BUILD)/obj/html_template.o: $(BUILD)/obj/%.o: $(BUILD)/%.c \
    | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(call say,CC)
	$(Q)$(COMPILE) -c $< -o $@

# As one object, so that only its hcst_ names can clash with a user's.
$(BUILD)/obj/hcst.o: $(LIBRARY)
	$(Q)$(JOIN_LIBRARY)

$(BUILD)/libhcst.a: $(BUILD)/obj/hcst.o
$(BUILD)/libapp.a: $(APPLICATION) $(LIBRARY)
$(BUILD)/libsupport.a: $(SUPPORT)
$(BUILD)/%.a:
	$(Q)$(RM) $@
	$(Q)$(AR) rcs $@ $^

$(BUILD)/hopviz: $(BUILD)/obj/src/cli/main.o $(CLI) $(BUILD)/libapp.a
$(BUILD)/manual: $(MANUAL) $(CLI) $(BUILD)/libapp.a
$(BUILD)/hopviz $(BUILD)/manual:
	$(call say,LD)
	$(Q)$(LINK) $^ $(LIBS) -o $@

$(DOCUMENTS): $(BUILD)/manual
	@mkdir -p $(@D)
	$(Q)$< $(notdir $(@D)) > $@

$(BUILD)/obj/tests/%.o: SOURCE_FLAGS += -Itests
$(BUILD)/tests/unit/%: LIBS += -lcmocka
ifeq ($(shell uname),Linux) # this test makes allocations fail, which needs the --wrap of GNU ld
$(BUILD)/tests/unit/test_no_memory: LIBS += -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=strdup,--wrap=free
endif
$(BUILD)/tests/fuzz/%: LINK += -fsanitize=fuzzer
$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/libsupport.a $(BUILD)/libapp.a
	@mkdir -p $(@D)
	$(call say,LD)
	$(Q)$(LINK) $^ $(LIBS) -o $@

deps:
	@sh .ci/deps build $(if $(filter test sanitize tsan bench optima screenshots,$(MAKECMDGOALS)),test) \
	    $(if $(filter lint format fuzz test-heavy macos-check,$(MAKECMDGOALS)),test ci) \
	    $(if $(filter screenshots bench,$(MAKECMDGOALS)),pictures) $(if $(filter deb,$(MAKECMDGOALS)),deb)

run: $(BUILD)/hopviz
	@$(BUILD)/hopviz examples/figure3.dot
	@if ! [ -t 0 ] || ! [ -t 1 ]; then \
	    $(BUILD)/hopviz render examples/figure3.dot -o $(BUILD)/figure3.svg && \
	    echo "Wrote $(BUILD)/figure3.svg"; \
	fi

test: all $(UNIT_TESTS) $(TEST_DRIVERS)
	@BUILD=$(BUILD) python3 tests/run.py $(UNIT_TESTS) \
	    $(wildcard tests/cli/test_*$(T)*.py tests/tui/test_*$(T)*.py)

test-heavy: all $(TEST_DRIVERS)
	@BUILD=$(BUILD) python3 tests/run.py $(wildcard tests/*/heavy_*$(T)*.py)

sanitize:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/asan CFLAGS='$(SANITIZERS)' test

# ThreadSanitizer cannot start where addresses are randomised widely, hence setarch if it may run.
tsan:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/tsan CFLAGS='-O1 -g -fsanitize=thread' \
	    $(BUILD)/tsan/hopviz
	@BUILD=$(BUILD)/tsan TSAN_OPTIONS=exitcode=99 $$(setarch -R true 2>/dev/null && echo setarch -R) \
	    python3 tests/run.py tests/cli/test_threads.py

lint: $(patsubst %,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	$(Q)clang-format --dry-run -Werror $(C_FILES)
	$(Q)shellcheck $(SCRIPTS)
	$(Q)flake8 --max-line-length=120 tests examples
	$(Q)$(if $(wildcard examples/*.py),mypy --strict --cache-dir=$(BUILD)/mypy examples)

$(BUILD)/tidy/%.ok: % $(filter %.h,$(C_FILES)) .clang-tidy | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(SOURCE_FLAGS) -Itests \
	    -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES) > $@ 2>&1 || { cat $@; exit 1; }

macos-check:
	@sh .ci/compile-for-macos $(BUILD)/macos $(subst _DEFAULT_SOURCE,_DARWIN_C_SOURCE,$(SOURCE_FLAGS)) \
	    $(WARNINGS) -- $(call sources,src)

format:
	$(Q)clang-format -i $(C_FILES)

fuzz:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link' fuzz-run

fuzz-run: $(FUZZERS)
	@sh tests/fuzz/run.sh $(FUZZ_SECONDS) $^

bench-programs: $(BENCHES)

bench: $(BUILD)/hopviz bench-programs
	@for script in $(wildcard tests/bench/bench_*$(T)*.py); do \
	    BUILD=$(BUILD) PYTHONPATH=tests python3 $$script || exit 1; \
	done

optima: $(BUILD)/hopviz
	@BUILD=$(BUILD) PYTHONPATH=tests python3 tests/bench/optima.py

screenshots: $(BUILD)/hopviz
	@BUILD=$(BUILD) PYTHONPATH=tests $(SYSTEM_PYTHON) tests/tui/screenshots.py

keys: $(BUILD)/manual
	$(Q){ sed '/^## The table/q' docs/keys.md; echo; $< keys; } > $(BUILD)/keys.md
	$(Q)cp $(BUILD)/keys.md docs/keys.md

clean:
	$(RM) -r $(BUILD)

include .packaging/install.mk
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
