libabelia_a_SOURCES += \
  engine/counters/counter_automaton.c engine/counters/counter_automaton.h \
  engine/counters/gain.c engine/counters/gain.h \
  engine/counters/proof.c engine/counters/proof.h \
  engine/counters/recurrences.c engine/counters/recurrences.h \
  engine/counters/spanning.c engine/counters/spanning.h \
  engine/counters/unfolding.c engine/counters/unfolding.h
