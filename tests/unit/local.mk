tests_unit_tests_SOURCES = \
  tests/unit/bank_reader.c tests/unit/bank_reader.h \
  tests/unit/classroom.c tests/unit/classroom.h \
  tests/unit/driver.c tests/unit/driver.h \
  tests/unit/figures.c tests/unit/figures.h \
  tests/unit/main.c \
  tests/unit/paper_figures.h \
  tests/unit/solver.c tests/unit/solver.h \
  tests/unit/support.c tests/unit/support.h \
  tests/unit/test_abridging.c \
  tests/unit/test_automata.c \
  tests/unit/test_blocks.c \
  tests/unit/test_bounds.c \
  tests/unit/test_check.c \
  tests/unit/test_classes.c \
  tests/unit/test_counters.c \
  tests/unit/test_course.c \
  tests/unit/test_definition.c \
  tests/unit/test_details.c \
  tests/unit/test_drawings.c \
  tests/unit/test_practice.c \
  tests/unit/test_factors.c \
  tests/unit/test_faults.c \
  tests/unit/test_files.c \
  tests/unit/test_format2.c \
  tests/unit/test_frozen.c \
  tests/unit/test_gaps.c \
  tests/unit/test_handouts.c \
  tests/unit/test_homework.c \
  tests/unit/test_ideas.c \
  tests/unit/test_lessons.c \
  tests/unit/test_map.c \
  tests/unit/test_marks.c \
  tests/unit/test_measures.c \
  tests/unit/test_methods.c \
  tests/unit/test_moore.c \
  tests/unit/test_morphic.c \
  tests/unit/test_mouse.c \
  tests/unit/test_numeration.c \
  tests/unit/test_paper.c \
  tests/unit/test_parsers.c \
  tests/unit/test_plots.c \
  tests/unit/test_predict.c \
  tests/unit/test_progress.c \
  tests/unit/test_questions.c \
  tests/unit/test_quizzes.c \
  tests/unit/test_relations.c \
  tests/unit/test_rounds.c \
  tests/unit/test_seen.c \
  tests/unit/test_session.c \
  tests/unit/test_slow.c \
  tests/unit/test_surplus.c \
  tests/unit/test_values.c \
  tests/unit/test_views.c \
  tests/unit/test_web.c \
  tests/unit/test_word_files.c \
  tests/unit/test_worksheets.c \
  tests/fuzz/targets.c tests/fuzz/targets.h
