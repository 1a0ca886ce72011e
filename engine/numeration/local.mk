libabelia_a_SOURCES += \
  engine/numeration/counter.c engine/numeration/counter.h \
  engine/numeration/expansion.c engine/numeration/expansion.h \
  engine/numeration/numeration.c engine/numeration/numeration.h \
  engine/numeration/powers.c engine/numeration/powers.h \
  engine/numeration/prefix.c engine/numeration/prefix.h \
  engine/numeration/rauzy.c engine/numeration/rauzy.h \
  engine/numeration/shift.c engine/numeration/shift.h
