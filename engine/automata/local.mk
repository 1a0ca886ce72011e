libabelia_a_SOURCES += \
  engine/automata/automatic_word.c engine/automata/automatic_word.h \
  engine/automata/automaton.c engine/automata/automaton.h \
  engine/automata/census.c engine/automata/census.h \
  engine/automata/difference.c engine/automata/difference.h \
  engine/automata/family.c engine/automata/family.h \
  engine/automata/level.c engine/automata/level.h \
  engine/automata/minimise.c engine/automata/minimise.h \
  engine/automata/numbers.c engine/automata/numbers.h \
  engine/automata/reduction.c engine/automata/reduction.h
