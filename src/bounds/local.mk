libcommands_a_SOURCES += \
  src/bounds/balance_text.c src/bounds/balance_text.h \
  src/bounds/balance_working.c src/bounds/balance_working.h \
  src/bounds/balancing.c src/bounds/balancing.h \
  src/bounds/growth_text.c src/bounds/growth_text.h \
  src/bounds/seen_balance.c src/bounds/seen_balance.h
