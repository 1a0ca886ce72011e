libcommands_a_SOURCES += \
  src/teach/homework/collecting.c src/teach/homework/collecting.h \
  src/teach/homework/digest.c src/teach/homework/digest.h \
  src/teach/homework/enrolment.c src/teach/homework/enrolment.h \
  src/teach/homework/feedback.c src/teach/homework/feedback.h \
  src/teach/homework/grading.c src/teach/homework/grading.h \
  src/teach/homework/homework.c src/teach/homework/homework.h \
  src/teach/homework/identity.c src/teach/homework/identity.h \
  src/teach/homework/marking.c src/teach/homework/marking.h \
  src/teach/homework/owners.c src/teach/homework/owners.h \
  src/teach/homework/papers.c src/teach/homework/papers.h \
  src/teach/homework/reshaping.c src/teach/homework/reshaping.h \
  src/teach/homework/results.h \
  src/teach/homework/rulings.c src/teach/homework/rulings.h \
  src/teach/homework/setting.c src/teach/homework/setting.h \
  src/teach/homework/written.c src/teach/homework/written.h
