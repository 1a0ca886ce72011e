libcommands_a_SOURCES += \
  src/bounds/balance_text.c src/bounds/balance_text.h \
  src/bounds/balancing.c src/bounds/balancing.h \
  src/bounds/growth_text.c src/bounds/growth_text.h
