# All but main.c and the stand-ins also go into the native library, for the unit tests.
libexplorer_a_SOURCES += \
  ui/web/bridge.h \
  ui/web/cells.c ui/web/cells.h \
  ui/web/controls.c ui/web/controls.h \
  ui/web/editor.c ui/web/editor.h \
  ui/web/showing.c ui/web/showing.h \
  ui/web/words.c ui/web/words.h
PAGE_PARTS = \
  ui/web/left_out.c ui/web/main.c \
  ui/web/libraries/gmp.h ui/web/libraries/libraries.c ui/web/libraries/utf8proc.h \
  ui/web/imports.js ui/web/page.css ui/web/page.html ui/web/page.js ui/web/page.mk \
  ui/web/types.d.ts ui/web/worker.js

.PHONY: web
web: $(nodist_libcommands_a_SOURCES)
	$(MAKE) -s -f $(srcdir)/ui/web/page.mk srcdir='$(srcdir)' VERSION='$(PACKAGE_STRING)' \
	  SOURCES='$(libabelia_a_SOURCES) $(libcommands_a_SOURCES) $(nodist_libcommands_a_SOURCES) $(libexplorer_a_SOURCES) $(PAGE_PARTS)'
