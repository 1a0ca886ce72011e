# shellcheck shell=sh
# Drives the real program in tmux, on a socket of its own. It waits for text, never for a time.
# shellcheck source=tests/support.sh
. "${top_srcdir:?}/tests/support.sh"

t() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
clean_up() { t kill-server 2>/dev/null; }

if ! command -v tmux >/dev/null; then
    echo "1..0 # SKIP tmux is not installed"
    exit 0
fi
t new-session -d -s keeper sh

# open_shell: a shell with job control in a fresh window of 80x24.
open_shell() {
    t kill-session -t test 2>/dev/null
    rm -f pid
    t new-session -d -s test -x 80 -y 24 "PS1='ready$ ' ENV=/dev/null TERM=xterm-256color sh -i"
    see 'ready$'
}

# launch ENVIRONMENT ARGUMENTS: both are shell text. The program's process number goes to ./pid.
launch() {
    # shellcheck disable=SC2016 # the shell in the window expands these
    printf 'echo $$ >pid; exec env %s "$ABELIA" %s\n' "$1" "$2" >launch.sh
    open_shell && type_line 'clear; sh launch.sh; echo "status $?."'
}

start_with() { launch '' "$*" && see '? help'; }
start() { start_with ''; }

keys() { t send-keys -t test "$@"; }
type_text() { t send-keys -t test -l -- "$1"; }
type_line() { type_text "$1" && keys Enter; }
# send BYTES: as printf's %b spells them, and in one piece, as a terminal sends a key.
send() {
    # shellcheck disable=SC2046 # each byte is a word
    keys -H $(printf '%b' "$1" | od -A n -v -t x1)
}
resize() { t resize-window -t test -x "$1" -y "$2"; }

capture() { t capture-pane -t test -p >screen; }
capture_colours() { t capture-pane -t test -p -e >screen; }
shows() { capture && has "$1" screen; }
lacks() { capture && ! grep -F -e "$1" screen; }
last_line_is() { capture && [ "$(tail -n 1 screen)" = "$1" ] || ! { echo "wanted: $1" && cat screen; }; }
# prompt_is TEXT: the prompt holds just that, apart from blanks at its end.
prompt_is() { eventually last_line_is "$1"; }
see() { eventually shows "$1"; }

# each_view COMMAND...: runs it in every view, from the Search view round to it again.
each_view() {
    for view in Walk Reduce Values Plot Tables Window Shift Search; do
        keys Tab && see "[$view]" && "$@" || return 1
    done
}

# The shell is back: on the normal screen, with a cursor, with echo and whole lines.
is_restored() {
    [ "$(t display-message -p -t test '#{alternate_on}#{cursor_flag}')" = 01 ] &&
        type_line 'stty -a >modes; echo "modes $?."' && see 'modes 0.' &&
        ! grep -E '(^| )-(echo|icanon|isig)( |$)' modes
}

quits() { keys q q && see 'status 0.' && is_restored; }
