libabelia_a_SOURCES += \
  engine/bounds/adder.c engine/bounds/adder.h \
  engine/bounds/basis.c engine/bounds/basis.h \
  engine/bounds/ceiling.h \
  engine/bounds/four_ends.c engine/bounds/four_ends.h \
  engine/bounds/growth.c engine/bounds/growth.h \
  engine/bounds/morphism.c engine/bounds/morphism.h \
  engine/bounds/moves.c engine/bounds/moves.h \
  engine/bounds/readings.c engine/bounds/readings.h \
  engine/bounds/shift_register.c engine/bounds/shift_register.h \
  engine/bounds/way_back.c engine/bounds/way_back.h \
  engine/bounds/witness.c engine/bounds/witness.h
