libcommands_a_SOURCES += \
  src/study/closing.c src/study/closing.h \
  src/study/factor_list.c src/study/factor_list.h \
  src/study/origins.c src/study/origins.h \
  src/study/reach.c src/study/reach.h \
  src/study/settle.c src/study/settle.h \
  src/study/state_witness.c src/study/state_witness.h \
  src/study/study.c src/study/study.h \
  src/study/sweep.c src/study/sweep.h \
  src/study/tally.c src/study/tally.h \
  src/study/vectors.c src/study/vectors.h \
  src/study/walk.c src/study/walk.h \
  src/study/ways.c src/study/ways.h
