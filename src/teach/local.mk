libcommands_a_SOURCES += \
  src/teach/attempt.c src/teach/attempt.h \
  src/teach/dice.c src/teach/dice.h \
  src/teach/handout/figures.c src/teach/handout/figures.h \
  src/teach/handout/handout.c src/teach/handout/handout.h \
  src/teach/handout/page_parts.h \
  src/teach/handout/performance.h \
  src/teach/handout/printed.c src/teach/handout/printed.h \
  src/teach/handout/question_html.c src/teach/handout/question_html.h \
  src/teach/homework/collecting.c src/teach/homework/collecting.h \
  src/teach/homework/digest.c src/teach/homework/digest.h \
  src/teach/homework/enrolment.c src/teach/homework/enrolment.h \
  src/teach/homework/feedback.c src/teach/homework/feedback.h \
  src/teach/homework/homework.c src/teach/homework/homework.h \
  src/teach/homework/identity.c src/teach/homework/identity.h \
  src/teach/homework/marking.c src/teach/homework/marking.h \
  src/teach/homework/owners.c src/teach/homework/owners.h \
  src/teach/homework/papers.c src/teach/homework/papers.h \
  src/teach/homework/reshaping.c src/teach/homework/reshaping.h \
  src/teach/homework/results.h \
  src/teach/homework/setting.c src/teach/homework/setting.h \
  src/teach/homework/written.c src/teach/homework/written.h \
  src/teach/lessons/asking.c src/teach/lessons/asking.h \
  src/teach/lessons/draft.c src/teach/lessons/draft.h \
  src/teach/lessons/format1.c src/teach/lessons/format1.h \
  src/teach/lessons/format2.c src/teach/lessons/format2.h \
  src/teach/lessons/lesson.c src/teach/lessons/lesson.h \
  src/teach/lessons/library.c src/teach/lessons/library.h \
  src/teach/lessons/markup.c src/teach/lessons/markup.h \
  src/teach/lessons/prose.c src/teach/lessons/prose.h \
  src/teach/lessons/prose_html.c src/teach/lessons/prose_html.h \
  src/teach/lessons/reader.c src/teach/lessons/reader.h \
  src/teach/lessons/room.h \
  src/teach/lessons/slide_text.c src/teach/lessons/slide_text.h \
  src/teach/pool.c src/teach/pool.h \
  src/teach/practice/practice.c src/teach/practice/practice.h \
  src/teach/practice/syllabus.c src/teach/practice/syllabus.h \
  src/teach/practice/score.c src/teach/practice/score.h \
  src/teach/questions/answer.c src/teach/questions/answer.h \
  src/teach/questions/answer_reading.c src/teach/questions/answer_reading.h \
  src/teach/questions/arguments.c src/teach/questions/arguments.h \
  src/teach/questions/authored.c src/teach/questions/authored.h \
  src/teach/questions/classes_kind.c \
  src/teach/questions/digit_kinds.c \
  src/teach/questions/draw.c src/teach/questions/draw.h \
  src/teach/questions/kinds.c src/teach/questions/kinds.h \
  src/teach/questions/layout.c src/teach/questions/layout.h \
  src/teach/questions/matrix_kinds.c \
  src/teach/questions/measure_kinds.c \
  src/teach/questions/named.c src/teach/questions/named.h \
  src/teach/questions/pair_kinds.c src/teach/questions/pair_kinds.h \
  src/teach/questions/question.c src/teach/questions/question.h \
  src/teach/questions/search_questions.c src/teach/questions/search_questions.h \
  src/teach/questions/set_kinds.c \
  src/teach/questions/slow_questions.c src/teach/questions/slow_questions.h \
  src/teach/questions/state_kinds.c src/teach/questions/state_kinds.h \
  src/teach/questions/triple_kinds.c \
  src/teach/questions/walk_questions.c src/teach/questions/walk_questions.h \
  src/teach/questions/window_questions.c src/teach/questions/window_questions.h \
  src/teach/questions/word_kinds.c \
  src/teach/record_file.c src/teach/record_file.h \
  src/teach/records.c src/teach/records.h \
  src/teach/selection.c src/teach/selection.h \
  src/teach/sheet.c src/teach/sheet.h
