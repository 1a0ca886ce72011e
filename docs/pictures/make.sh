#!/bin/sh
# Makes the README's pictures from the program in build/. It needs tmux, rsvg-convert, and Python
# with pyte and Pillow (Debian: librsvg2-bin python3-pyte python3-pil fonts-dejavu-core).
here=$(cd "$(dirname "$0")" && pwd)
top_srcdir=$here/../..
export ABELIA="$top_srcdir/build/abelia"
# shellcheck source=tests/tmux.sh
. "$top_srcdir/tests/tmux.sh"
set -e

start
type_line ':until zeta11'
see 'it is ζ11'
capture_colours
"${PYTHON:-python3}" "$here/draw_screen.py" 80 "$here/explorer.png" screen

abelia plot rauzy 3914 --format svg | rsvg-convert -o "$here/rauzy.png"
