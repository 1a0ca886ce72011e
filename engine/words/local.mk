libabelia_a_SOURCES += \
  engine/words/classes.c engine/words/classes.h \
  engine/words/codecomposition.c engine/words/codecomposition.h \
  engine/words/measure.h \
  engine/words/morphic.c engine/words/morphic.h \
  engine/words/polynomial.c engine/words/polynomial.h \
  engine/words/reach.c engine/words/reach.h \
  engine/words/recipe.h \
  engine/words/refinement.c engine/words/refinement.h \
  engine/words/rewriting.c engine/words/rewriting.h \
  engine/words/seams.c engine/words/seams.h \
  engine/words/spectrum.c engine/words/spectrum.h \
  engine/words/substitution.c engine/words/substitution.h \
  engine/words/suffix_automaton.c engine/words/suffix_automaton.h \
  engine/words/window_scan.c engine/words/window_scan.h \
  engine/words/word.c engine/words/word.h
