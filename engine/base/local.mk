libabelia_a_SOURCES += \
  engine/base/array.c engine/base/array.h \
  engine/base/bitset.c engine/base/bitset.h \
  engine/base/buckets.c engine/base/buckets.h \
  engine/base/context.c engine/base/context.h \
  engine/base/interner.c engine/base/interner.h \
  engine/base/key_table.c engine/base/key_table.h \
  engine/base/mark_table.c engine/base/mark_table.h
