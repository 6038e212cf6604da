# Installing and packaging, for the Makefile.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

VERSION := $(shell sed -n 's/.*HCST_VERSION "\(.*\)"/\1/p' include/hcst/base.h)
ARCHIVE := $(BUILD)/hopviz-$(VERSION).tar.gz
DOCDIR = $(DATADIR)/doc/hopviz

# Calls the function $1 with each mode, folder and list of files, so that install and uninstall
# cannot disagree.
define each_installed
$(call $1,755,$(BINDIR),$(BUILD)/hopviz)
$(call $1,644,$(LIBDIR),$(BUILD)/libhcst.a)
$(call $1,644,$(LIBDIR)/pkgconfig,$(BUILD)/hcst.pc)
$(call $1,644,$(INCLUDEDIR)/hcst,$(wildcard include/hcst/*.h))
$(call $1,644,$(DATADIR)/man/man1,$(BUILD)/man/hopviz.1)
$(call $1,644,$(DATADIR)/bash-completion/completions,$(BUILD)/bash/hopviz)
$(call $1,644,$(ZSHDIR),$(BUILD)/zsh/_hopviz)
$(call $1,644,$(DATADIR)/hopviz/examples,$(wildcard examples/*))
$(call $1,644,$(DOCDIR),README.md)
$(call $1,644,$(DOCDIR)/docs,$(wildcard docs/*))
$(call $1,644,$(DOCDIR)/screenshots,$(wildcard screenshots/*))
endef
ZSHDIR ?= $(DATADIR)/zsh/site-functions
put = install -d "$(DESTDIR)$2" && install -m $1 $3 "$(DESTDIR)$2"
take = $(RM) $(foreach file,$(notdir $3),"$(DESTDIR)$2/$(file)")

.PHONY: install uninstall dist deb $(BUILD)/hcst.pc

$(BUILD)/hcst.pc:
	@mkdir -p $(@D)
	@printf '%s\n' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' 'Name: hcst' \
	    'Description: Heuristics for the hop-constrained Steiner tree problem' \
	    'Version: $(VERSION)' 'Cflags: -I"$${includedir}"' 'Libs: -L"$${libdir}" -lhcst -lm' > $@

install: all $(BUILD)/hcst.pc
	$(call each_installed,put)

uninstall:
	$(call each_installed,take)
	@for folder in "$(INCLUDEDIR)/hcst" "$(DATADIR)/hopviz/examples" "$(DATADIR)/hopviz" \
	    "$(DOCDIR)/docs" "$(DOCDIR)/screenshots" "$(DOCDIR)"; do \
	    rmdir "$(DESTDIR)$$folder" 2>/dev/null || true; \
	done

# The files are copied under the archive's top folder, since only GNU tar can rename as it packs.
dist:
	$(Q)$(RM) -r $(BUILD)/dist
	$(Q)mkdir -p $(BUILD)/dist/hopviz-$(VERSION)
	$(Q)cp -Rp Makefile README.md docs examples include screenshots src tests .ci .clang-format \
	    .clang-tidy .gitignore .packaging $(BUILD)/dist/hopviz-$(VERSION)
	$(Q)cd $(BUILD)/dist && find hopviz-$(VERSION) -name __pycache__ -prune -o -type f -print | \
	    LC_ALL=C sort | COPYFILE_DISABLE=1 tar -czf $(abspath $(ARCHIVE)) --numeric-owner -T -
	$(Q)$(RM) -r $(BUILD)/dist
	@echo "Wrote $(ARCHIVE)"

deb:
	$(Q)$(RM) -r $(BUILD)/deb
	$(Q)$(MAKE) -s install PREFIX=/usr ZSHDIR=/usr/share/zsh/vendor-completions \
	    DESTDIR=$(abspath $(BUILD))/deb/debian/hopviz
	$(Q)sh .packaging/deb.sh $(BUILD)/deb $(VERSION)
