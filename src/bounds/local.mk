libcommands_a_SOURCES += \
  src/bounds/balance_text.c src/bounds/balance_text.h \
  src/bounds/balancing.c src/bounds/balancing.h \
  src/bounds/box_picture.c src/bounds/box_picture.h \
  src/bounds/cage.c src/bounds/cage.h \
  src/bounds/difference_picture.c src/bounds/difference_picture.h \
  src/bounds/difference_working.c src/bounds/difference_working.h \
  src/bounds/gap_picture.c src/bounds/gap_picture.h \
  src/bounds/gap_working.c src/bounds/gap_working.h \
  src/bounds/growth_text.c src/bounds/growth_text.h
