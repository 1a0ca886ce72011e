#!/bin/sh
# Makes the README's pictures from the program in build/. It needs tmux, rsvg-convert, and Python
# with pyte and Pillow (Debian: librsvg2-bin python3-pyte python3-pil fonts-dejavu-core).
here=$(cd "$(dirname "$0")" && pwd)
top_srcdir=$here/../..
export ABELIA="${ABELIA:-$top_srcdir/build/abelia}"
# shellcheck source=tests/tmux.sh
. "$top_srcdir/tests/tmux.sh"
set -e

# frame TEXT MILLISECONDS: keeps the screen for the animation, once it shows the text.
frames=
count=0
frame() {
    see "$1"
    capture_colours
    count=$((count + 1))
    cp screen "frame$count"
    frames="$frames frame$count:$2"
}

start
keys m
frame 'in the queue' 900
for round in $(seq 1 22); do
    keys r
    frame "Round $round:" "$((round < 7 ? 700 : 300))"
done
keys G
frame 'the queue is empty' 1800
type_line ':walk 3914 --automaton minimal'
keys m
for state in 1 2 4 9 11 15 19 24 28 34 41 46 51; do
    keys Space
    frame "[$state]" 450
done
keys Space
frame 'ρ(3914) = 7' 3000
# shellcheck disable=SC2086 # each frame is a word
"${PYTHON:-python3}" "$here/draw_screen.py" --dark 80 "$here/map.gif" $frames

start
type_line ':until zeta11'
see 'it is ζ11'
keys i r r r r
see 'becomes ζ11'
capture_colours
"${PYTHON:-python3}" "$here/draw_screen.py" 80 "$here/explorer.png" screen

abelia plot rauzy 3914 --format svg | rsvg-convert -o "$here/rauzy.png"

make -s -C "$top_srcdir/build" web node_modules
NODE_PATH=$top_srcdir/build/node_modules node "$here/browser.js" "$here/browser.png"
