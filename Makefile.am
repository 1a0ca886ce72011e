# Dependencies run one way: main -> ui/ -> src/ -> engine/.
AM_CPPFLAGS = -I$(top_srcdir) -include config.h
AM_CFLAGS = -std=c11 -Wall -Wextra
ARFLAGS = cr

bin_PROGRAMS = abelia
noinst_LIBRARIES = libexplorer.a libcommands.a libabelia.a

libabelia_a_SOURCES = \
  engine/array.c engine/array.h engine/automaton.c engine/automaton.h engine/balance.c \
  engine/balance.h engine/bitset.c engine/bitset.h engine/buckets.c engine/buckets.h \
  engine/cheaper_way.c engine/cheaper_way.h engine/closure.c engine/closure.h \
  engine/codecomposition.c engine/codecomposition.h engine/context.c engine/context.h \
  engine/definition.c engine/definition.h engine/difference.c engine/difference.h \
  engine/elements.c engine/elements.h engine/evaluator.c engine/evaluator.h engine/exploration.c \
  engine/exploration.h engine/family.c engine/family.h engine/greedy.c engine/interner.c \
  engine/interner.h engine/level.c engine/level.h engine/minimise.c engine/minimise.h \
  engine/numbers.c engine/numbers.h engine/numeration.c engine/numeration.h engine/pairs.c \
  engine/pairs.h engine/powers.c engine/powers.h engine/prefix.c engine/primes.c engine/primes.h \
  engine/rauzy.c engine/rauzy.h engine/reduction.c engine/reduction.h engine/seams.c \
  engine/seams.h engine/search.c engine/search.h engine/shift.c engine/shift.h engine/spectrum.c \
  engine/spectrum.h engine/subsets.c engine/subsets.h engine/substitution.c engine/substitution.h \
  engine/triples.c engine/triples.h engine/unions.c engine/unions.h engine/word.c engine/word.h

libcommands_a_SOURCES = \
  src/catalogue.c src/catalogue.h src/column_names.c src/column_names.h src/command_check.c \
  src/command_export.c src/command_family.c src/command_info.c src/command_lesson.c \
  src/command_plot.c src/command_rho.c src/command_split.c src/command_table.c src/command_value.c \
  src/command_walk.c src/command_why.c src/command_worksheet.c src/commands.c src/commands.h \
  src/copied_rules.c src/copied_rules.h src/diagram.c src/diagram.h src/digit_cursor.c \
  src/digit_cursor.h src/exercises.c src/exercises.h src/fatal.c src/fatal.h src/fields.c \
  src/fields.h src/files.c src/files.h src/findings.c src/findings.h src/format_csv.c \
  src/format_dot.c src/format_json.c src/format_latex.c src/format_text.c src/format_tikz.c \
  src/format_walnut.c src/formats.c src/formats.h src/glyphs.c src/glyphs.h src/grid.c src/grid.h \
  src/header.c src/header.h src/input.c src/input.h src/lesson.c src/lesson.h src/listing.c \
  src/listing.h src/notation.c src/notation.h src/output.c src/output.h src/parse_automaton.c \
  src/parse_automaton.h src/parse_brackets.c src/parse_brackets.h src/parse_columns.c \
  src/parse_columns.h src/parse_equations.c src/parse_equations.h src/parse_jflap.c \
  src/parse_jflap.h src/parse_number.c src/parse_number.h src/parse_oeis.c src/parse_oeis.h \
  src/parse_pattern.c src/parse_pattern.h src/parse_rows.c src/parse_rows.h src/parse_rules.c \
  src/parse_rules.h src/parse_word.c src/parse_word.h src/plot.h src/plot_lattice.c \
  src/plot_rauzy.c src/plot_rho.c src/progress.c src/progress.h src/request.c src/request.h \
  src/row_mould.c src/row_mould.h src/rule_tokens.c src/rule_tokens.h src/scratch.c src/scratch.h \
  src/study.c src/study.h src/submission.c src/submission.h src/svg.c src/svg.h src/sweep.c \
  src/sweep.h src/table.c src/table.h src/text.c src/text.h src/titles.c src/titles.h src/walk.c \
  src/walk.h src/walnut_names.c src/walnut_names.h src/working.c src/working.h
nodist_libcommands_a_SOURCES = shipped_lessons.c

libexplorer_a_SOURCES = \
  ui/acceptor_picture.c ui/acceptor_picture.h ui/columns.c ui/columns.h ui/completion.c \
  ui/completion.h ui/course.c ui/course.h ui/explorer.c ui/explorer.h ui/help.c ui/kept.c \
  ui/key_sequences.c ui/key_sequences.h ui/keys.c ui/keys.h ui/orders.c ui/orders.h ui/pages.c \
  ui/pages.h ui/place.h ui/portraits.c ui/predict.c ui/predict.h ui/screen.c ui/search_lists.c \
  ui/search_quiz.c ui/search_scene.h ui/search_triple.c ui/search_working.c ui/shift_panels.c \
  ui/shift_panels.h ui/view.c ui/view.h ui/view_plot.c ui/view_reduce.c ui/view_search.c \
  ui/view_shift.c ui/view_tables.c ui/view_values.c ui/view_walk.c ui/view_window.c \
  ui/walk_panels.c ui/walk_quiz.c ui/walk_scene.h ui/walk_set.c ui/window_trail.c \
  ui/window_trail.h

abelia_SOURCES = \
  src/main.c ui/history.c ui/history.h ui/interaction.c ui/interaction.h ui/prompt.c ui/prompt.h \
  ui/prompt_completion.c ui/prompt_completion.h ui/terminal.c ui/terminal.h
abelia_CPPFLAGS = $(NCURSES_CFLAGS) -U_XOPEN_SOURCE $(AM_CPPFLAGS)
abelia_LDADD = $(noinst_LIBRARIES) -lreadline $(NCURSES_LIBS)

# The lessons are compiled in. They are installed as well, as examples to start from.
lessondir = $(pkgdatadir)/lessons
dist_lesson_DATA = \
  lessons/1-complexity.lesson lessons/2-search.lesson lessons/3-automaton.lesson \
  lessons/4-beyond.lesson

shipped_lessons.c: $(dist_lesson_DATA) lessons/embed.sh
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) lessons/embed.sh $(dist_lesson_DATA)) >$@.new
	$(AM_V_at)mv $@.new $@

dist_man_MANS = man/abelia.1 man/abelia-lesson.5

# Tests report in TAP. The scripts find the program and the sources through these variables.
AM_TESTS_ENVIRONMENT = \
  ABELIA='$(abs_builddir)/abelia' top_srcdir='$(abs_top_srcdir)'; export ABELIA top_srcdir;
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh --comments
TEST_LOG_DRIVER = $(LOG_DRIVER)
TEST_LOG_COMPILER = $(SHELL)

SCRIPT_TESTS = \
  tests/commands.test tests/documents.test tests/explorer.test tests/files.test tests/lessons.test \
  tests/manual.test tests/public-data.test tests/terminal.test
TESTS = tests/unit-tests $(SCRIPT_TESTS)

# Without CUnit this does not compile, so make check cannot pass by leaving it out.
check_PROGRAMS = tests/unit-tests
tests_unit_tests_SOURCES = \
  tests/unit/driver.c tests/unit/driver.h tests/unit/main.c tests/unit/paper_figures.h \
  tests/unit/support.c tests/unit/support.h tests/unit/test_automata.c tests/unit/test_check.c \
  tests/unit/test_definition.c tests/unit/test_faults.c tests/unit/test_files.c \
  tests/unit/test_frozen.c tests/unit/test_lessons.c tests/unit/test_methods.c \
  tests/unit/test_numeration.c tests/unit/test_paper.c tests/unit/test_parsers.c \
  tests/unit/test_predict.c tests/unit/test_values.c tests/unit/test_views.c \
  tests/unit/test_worksheets.c tests/fuzz/targets.c tests/fuzz/targets.h
tests_unit_tests_CFLAGS = $(AM_CFLAGS) $(CUNIT_CFLAGS)
tests_unit_tests_LDADD = $(noinst_LIBRARIES) $(CUNIT_LIBS)

# make bench BASELINE='program arguments' also gives ratios to that program.
EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_SOURCES = tests/bench/bench.c

# Rewrites the expected screens and worksheets. Read the diff before you commit it.
.PHONY: bench refreeze
refreeze: tests/unit-tests
	REFREEZE=yes top_srcdir='$(abs_top_srcdir)' tests/unit-tests frozen

bench: abelia tests/bench/bench
	tests/bench/bench ./abelia $(BASELINE)

CLEANFILES = shipped_lessons.c $(EXTRA_PROGRAMS)
EXTRA_DIST = \
  README.md bootstrap docs lessons/embed.sh $(SCRIPT_TESTS) tests/support.sh tests/tmux.sh \
  tests/frozen tests/fuzz/corpus tests/fuzz/fuzzer.c tests/fuzz/run.sh
