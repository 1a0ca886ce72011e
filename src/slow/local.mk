libcommands_a_SOURCES += \
  src/slow/block_sum.c src/slow/block_sum.h \
  src/slow/digit_step.c src/slow/digit_step.h \
  src/slow/path_picture.c src/slow/path_picture.h \
  src/slow/slow_step.c src/slow/slow_step.h \
  src/slow/split_picture.c src/slow/split_picture.h \
  src/slow/split_words.c src/slow/split_words.h \
  src/slow/triple_parts.c src/slow/triple_parts.h \
  src/slow/union_parts.c src/slow/union_parts.h
