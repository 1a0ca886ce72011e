# Dependencies run one way: main -> ui/ -> src/ -> engine/.
AM_CPPFLAGS = -I$(top_srcdir) -include config.h
# CI sets STRICT_CFLAGS, which the tests do without.
USUAL_CFLAGS = -std=c11 -Wall -Wextra
AM_CFLAGS = $(USUAL_CFLAGS) $(STRICT_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS = abelia
noinst_LIBRARIES = libexplorer.a libcommands.a libabelia.a

libabelia_a_SOURCES =
libcommands_a_SOURCES =
nodist_libcommands_a_SOURCES = shipped_lessons.c handout_parts.c
libexplorer_a_SOURCES =
abelia_SOURCES = src/main.c

# Each layer lists its own files.
include engine/base/local.mk
include engine/words/local.mk
include engine/numeration/local.mk
include engine/automata/local.mk
include engine/bounds/local.mk
include engine/counters/local.mk
include engine/search/local.mk
include src/base/local.mk
include src/study/local.mk
include src/explain/local.mk
include src/bounds/local.mk
include src/parse/local.mk
include src/formats/local.mk
include src/pictures/local.mk
include src/map/local.mk
include src/slow/local.mk
include src/teach/local.mk
include src/teach/questions/local.mk
include src/teach/homework/local.mk
include src/commands/local.mk
include ui/widgets/local.mk
include ui/views/local.mk
include ui/app/local.mk
include ui/terminal/local.mk
include ui/web/local.mk

abelia_CPPFLAGS = $(NCURSES_CFLAGS) -U_XOPEN_SOURCE $(AM_CPPFLAGS)
abelia_LDADD = $(noinst_LIBRARIES) -lreadline $(NCURSES_LIBS)

# The lessons are compiled in. They are installed as well, as examples to start from.
lessondir = $(pkgdatadir)/lessons
dist_lesson_DATA = \
  lessons/1a-complexity.lesson lessons/1b-complexity-2.lesson lessons/2a-search.lesson \
  lessons/2b-search-2.lesson lessons/2c-search-3.lesson lessons/3a-automaton.lesson \
  lessons/3b-automaton-2.lesson lessons/4a-beyond.lesson lessons/4b-beyond-2.lesson \
  lessons/5a-measures.lesson lessons/6a-balance.lesson lessons/7a-unbounded.lesson

shipped_lessons.c: $(dist_lesson_DATA) lessons/embed.sh
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) lessons/embed.sh $(dist_lesson_DATA)) >$@.new
	$(AM_V_at)mv $@.new $@

# So is the style sheet of a handout. The first file makes C of the second.
HANDOUT_PARTS = src/teach/handout/embed.sh src/teach/handout/page.css

handout_parts.c: $(HANDOUT_PARTS)
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) $(HANDOUT_PARTS)) >$@.new
	$(AM_V_at)mv $@.new $@

# The page for a browser is built only on request.
install-data-local:
	if test -f abelia.html; then $(MKDIR_P) '$(DESTDIR)$(pkgdatadir)' && \
	  $(INSTALL_DATA) abelia.html '$(DESTDIR)$(pkgdatadir)'; fi

uninstall-local:
	rm -f '$(DESTDIR)$(pkgdatadir)/abelia.html'

clean-local:
	rm -rf web abelia.html node_modules package.json package-lock.json

dist_man_MANS = man/abelia.1 man/abelia-lesson.5 man/abelia-homework.5

# Tests report in TAP. The scripts find the program and the sources through these variables.
AM_TESTS_ENVIRONMENT = \
  ABELIA='$(abs_builddir)/abelia' UNIT_TESTS='$(abs_builddir)/tests/unit-tests' \
  top_srcdir='$(abs_top_srcdir)'; export ABELIA UNIT_TESTS top_srcdir;
TEST_LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh --comments
TEST_LOG_COMPILER = $(SHELL)

# The long ones come first, so that none runs alone at the end.
TESTS = \
  tests/unit-1.test tests/unit-2.test tests/unit-3.test tests/unit-4.test tests/terminal.test \
  tests/manual.test tests/documents.test tests/bounds.test tests/commands.test tests/explorer.test \
  tests/files.test tests/handout.test tests/homework.test tests/lessons.test tests/mouse.test \
  tests/packing.test tests/public-data.test tests/screenshots.test

# Without CUnit this does not compile, so make check cannot pass by leaving it out.
check_PROGRAMS = tests/unit-tests
include tests/unit/local.mk
tests_unit_tests_CFLAGS = $(USUAL_CFLAGS) $(CUNIT_CFLAGS)
tests_unit_tests_LDADD = $(noinst_LIBRARIES) $(CUNIT_LIBS)

# make bench BASELINE='program arguments' also gives ratios to that program.
EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_SOURCES = tests/bench/bench.c

.PHONY: bench bench-web refreeze soak
soak:
	SOAK=yes $(MAKE) $(AM_MAKEFLAGS) check

# Rewrites the expected screens and worksheets. Read the diff before you commit it.
refreeze: tests/unit-tests
	REFREEZE=yes top_srcdir='$(abs_top_srcdir)' tests/unit-tests frozen

bench: abelia tests/bench/bench
	tests/bench/bench ./abelia $(BASELINE)

# The tools that check and drive the page, from npm.
node_modules: tests/browser/package-lock.json
	cp $(srcdir)/tests/browser/package*.json .
	npm ci --silent --ignore-scripts --no-audit --no-fund

bench-web: abelia web node_modules
	ABELIA=abelia NODE_PATH=node_modules node $(srcdir)/tests/browser/bench.js $(BASELINE)

CLEANFILES = shipped_lessons.c handout_parts.c $(EXTRA_PROGRAMS)
EXTRA_DIST = \
  README.md NEWS bootstrap docs lessons/embed.sh $(TESTS) tests/support.sh tests/tmux.sh \
  $(PAGE_PARTS) $(HANDOUT_PARTS) tests/legibility.js \
  tests/browser tests/frozen tests/version-1 tests/fuzz/corpus tests/fuzz/fuzzer.c tests/fuzz/run.sh
