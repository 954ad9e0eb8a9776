# Installing and packaging. The program finds ../lib/redstart from wherever it is.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^version!\* := "\(.*\)";/\1/p' lisp/rlisp/session.red)
MAINTAINER ?= The Redstart authors <root@localhost>
TARGET = $(DESTDIR)$(PREFIX)

.PHONY: install uninstall dist deb

install: all
	rm -rf "$(TARGET)/lib/redstart"
	for part in bin lib/redstart/packages share/man/man1 share/doc/redstart; do \
	    install -d "$(TARGET)/$$part" || exit; done
	install -m 755 build/redstart "$(TARGET)/bin"
	install -m 644 build/lib/redstart.img build/lib/runtime.h "$(TARGET)/lib/redstart"
	install -m 644 build/lib/packages/* "$(TARGET)/lib/redstart/packages"
	install -m 644 docs/redstart.1 "$(TARGET)/share/man/man1"
	cp -R $(wildcard README.md) COPYING docs "$(TARGET)/share/doc/redstart"
	chmod -R a+rX "$(TARGET)/share/doc/redstart"

uninstall:
	rm -f "$(TARGET)/bin/redstart" "$(TARGET)/share/man/man1/redstart.1"
	rm -rf "$(TARGET)/lib/redstart" "$(TARGET)/share/doc/redstart"

# In a clone the archive holds the files that git tracks; elsewhere, all but the build.
dist:
	@mkdir -p build
	if [ -e .git ]; then git ls-files; else find . -path ./build -prune -o -type f -printf '%P\n'; fi | \
	    tar --owner=0 --group=0 --transform 's,^,redstart-$(VERSION)/,' -T - \
	        -czf build/redstart-$(VERSION).tar.gz

deb: all
	rm -rf build/deb
	$(MAKE) install DESTDIR=build/deb/debian/redstart PREFIX=/usr
	make/deb.sh build/deb $(VERSION) "$(MAINTAINER)"
