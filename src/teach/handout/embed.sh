#!/bin/sh
# Usage: embed.sh STYLE
# Writes C that holds a handout's style sheet as a string.
set -eu
echo '/* Made from src/teach/handout/ by embed.sh. */'
echo '#include "src/teach/handout/page_parts.h"'
echo 'const unsigned char HANDOUT_STYLE[] = {'
od -An -v -tu1 "$1" | sed 's/[0-9][0-9]*/&,/g'
echo '0};'
