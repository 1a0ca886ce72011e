libcommands_a_SOURCES += \
  src/teach/questions/answer.c src/teach/questions/answer.h \
  src/teach/questions/answer_reading.c src/teach/questions/answer_reading.h \
  src/teach/questions/arguments.c src/teach/questions/arguments.h \
  src/teach/questions/authored.c src/teach/questions/authored.h \
  src/teach/questions/classes_kind.c \
  src/teach/questions/counter_kind.c src/teach/questions/counter_kind.h \
  src/teach/questions/digit_kinds.c \
  src/teach/questions/draw.c src/teach/questions/draw.h \
  src/teach/questions/excerpt.c src/teach/questions/excerpt.h \
  src/teach/questions/fault_kind.c \
  src/teach/questions/flawed.c src/teach/questions/flawed.h \
  src/teach/questions/imbalance_kind.c \
  src/teach/questions/kinds.c src/teach/questions/kinds.h \
  src/teach/questions/layout.c src/teach/questions/layout.h \
  src/teach/questions/matrix_kinds.c \
  src/teach/questions/measure_kinds.c \
  src/teach/questions/named.c src/teach/questions/named.h \
  src/teach/questions/occurs_kind.c \
  src/teach/questions/pair_kinds.c src/teach/questions/pair_kinds.h \
  src/teach/questions/question.c src/teach/questions/question.h \
  src/teach/questions/search_questions.c src/teach/questions/search_questions.h \
  src/teach/questions/set_kinds.c \
  src/teach/questions/slow_questions.c src/teach/questions/slow_questions.h \
  src/teach/questions/state_kinds.c src/teach/questions/state_kinds.h \
  src/teach/questions/triple_kinds.c \
  src/teach/questions/walk_questions.c src/teach/questions/walk_questions.h \
  src/teach/questions/window_questions.c src/teach/questions/window_questions.h \
  src/teach/questions/word_kinds.c
