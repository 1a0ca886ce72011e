libcommands_a_SOURCES += \
  src/teach/attempt.c src/teach/attempt.h \
  src/teach/dice.c src/teach/dice.h \
  src/teach/handout/figures.c src/teach/handout/figures.h \
  src/teach/handout/handout.c src/teach/handout/handout.h \
  src/teach/handout/page_parts.h \
  src/teach/handout/performance.h \
  src/teach/handout/printed.c src/teach/handout/printed.h \
  src/teach/handout/question_html.c src/teach/handout/question_html.h \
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
  src/teach/quiz/block_html.c src/teach/quiz/block_html.h \
  src/teach/quiz/item.c src/teach/quiz/item.h \
  src/teach/quiz/quiz.c src/teach/quiz/quiz.h \
  src/teach/quiz/ticks.c src/teach/quiz/ticks.h \
  src/teach/record_file.c src/teach/record_file.h \
  src/teach/records.c src/teach/records.h \
  src/teach/selection.c src/teach/selection.h \
  src/teach/sheet.c src/teach/sheet.h
