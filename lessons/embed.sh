#!/bin/sh
# Writes C that holds the given lessons, so that the program needs no files of its own.
# 2a-search.lesson is called search. What stands before that name only sorts the files.
set -eu
echo '/* Made from lessons/ by embed.sh. */'
echo '#include "src/teach/lessons/library.h"'
count=0
table=
for file; do
    count=$((count + 1))
    name=$(basename "$file" .lesson)
    echo "static const unsigned char BYTES_${count}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '};'
    table="$table {\"${name#*-}\", BYTES_$count, sizeof BYTES_$count},"
done
echo "const LibraryLesson SHIPPED_LESSONS[] = {$table};"
echo "const size_t SHIPPED_LESSON_COUNT = $count;"
