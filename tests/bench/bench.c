/* Usage: bench ABELIA [BASELINE [ARGUMENT]...]
 * Prints the best wall time of several runs, and the peak resident memory. */
#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
enum { MAXRSS_PER_MEGABYTE = 1 << 20 };
#else
enum { MAXRSS_PER_MEGABYTE = 1 << 10 };
#endif

enum { MOST_WORDS = 8, QUIET_MILLISECONDS = 40, LESSONS = 12 };

typedef struct {
    double seconds, megabytes;
} Cost;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void give_up(const char *what) {
    fprintf(stderr, "bench: %s failed\n", what);
    exit(EXIT_FAILURE);
}

/* At least three runs, and more while they take under two seconds together. */
static Cost measure(char *const *words) {
    Cost best = {1e9, 0};
    const double began = now();
    for (int run = 0; run < 3 || (run < 30 && now() < began + 2); run++) {
        const double start = now();
        const pid_t child = fork();
        struct rusage usage;
        int status = 0;
        if (child == 0) {
            dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
            dup2(STDOUT_FILENO, STDERR_FILENO);
            execvp(words[0], words);
            _exit(EXIT_FAILURE);
        }
        if (wait4(child, &status, 0, &usage) < 0 || status != 0)
            give_up(words[0]);
        const double seconds = now() - start;
        best = (Cost){seconds < best.seconds ? seconds : best.seconds,
                      (double)usage.ru_maxrss / MAXRSS_PER_MEGABYTE};
    }
    return best;
}

static Cost measure_line(char *program, const char *line) {
    char copy[100];
    char *words[MOST_WORDS] = {program};
    snprintf(copy, sizeof copy, "%s", line);
    for (size_t i = 1; i + 1 < MOST_WORDS; i++)
        words[i] = strtok(i == 1 ? copy : NULL, " ");
    return measure(words);
}

static void report(const char *work, Cost cost, const char *unit, double reference) {
    printf("%-44s %9.1f ms %6.0f MB", work, cost.seconds * 1000, cost.megabytes);
    if (reference > 0)
        printf(cost.seconds < reference ? "   %s / %.1f" : "   %s * %.1f", unit,
               cost.seconds < reference ? reference / cost.seconds : cost.seconds / reference);
    printf("\n");
    fflush(stdout);
}

/* The seconds from `start` to the last output before a silence. */
static double time_to_rest(int terminal, double start) {
    char bytes[4096];
    double last = start;
    struct pollfd input = {terminal, POLLIN, 0};
    while (poll(&input, 1, last > start ? QUIET_MILLISECONDS : 1000) > 0 &&
           read(terminal, bytes, sizeof bytes) > 0)
        last = now();
    if (last == start)
        give_up("waiting for the screen");
    return last - start;
}

static pid_t start_explorer(const char *program, const char *lesson, int terminal,
                            struct winsize size) {
    const pid_t child = fork();
    if (child != 0)
        return child;
    setsid();
    const int own = open(ptsname(terminal), O_RDWR);
    ioctl(own, TIOCSWINSZ, &size);
    for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++)
        dup2(own, file);
    setenv("TERM", "xterm-256color", 1);
    execl(program, program, lesson ? "lesson" : "-w", lesson ? lesson : "4-bonacci", (char *)NULL);
    _exit(EXIT_FAILURE);
}

/* Every key must change the screen. The first comes a quarter of a second after the start, as a
 * person's would. `best` gets the least of three times for the first screen, and then for each key.
 */
static void time_keys(const char *program, const char *lesson, const char *keys,
                      struct winsize size, double *best) {
    for (int run = 0; run < 3; run++) {
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
        if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
            give_up("opening a terminal");
        const pid_t child = start_explorer(program, lesson, terminal, size);
        for (size_t i = 0; i <= strlen(keys); i++) {
            poll(NULL, 0, i == 1 ? 250 : 0);
            const double start = now();
            if (i > 0 && write(terminal, &keys[i - 1], 1) != 1)
                give_up("pressing a key");
            const double seconds = time_to_rest(terminal, start);
            best[i] = run == 0 || seconds < best[i] ? seconds : best[i];
        }
        kill(child, SIGTERM);
        close(terminal);
        waitpid(child, NULL, 0);
    }
}

static void report_slowest(const char *work, const double *best, size_t keys) {
    size_t slowest = 1;
    for (size_t i = 1; i <= keys; i++)
        slowest = best[i] > best[slowest] ? i : slowest;
    printf("%-44s %9.1f ms   (key %zu of %zu)\n", work, best[slowest] * 1000, slowest, keys);
}

/* The first keys visit every view, and the others every scale of the map in its four views. */
static void measure_explorer(const char *program) {
    static const char KEYS[] = " rrG\177R\t Ga\177a\t rG\177\t    G\177\t vv\t vG\177vvv\t"
                               " rG\t 0G\t?q";
    static const char MAP_KEYS[] =
        "mrrrzzzzG\177RRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRR\177z\177z\177zz"
        "\tm Gzzzza\177a\tm  zzzzr r G\177\tm 0     zzzz";
    static const struct winsize SMALL = {.ws_row = 24, .ws_col = 80};
    static const struct winsize LARGE = {.ws_row = 50, .ws_col = 200};
    double best[sizeof KEYS + sizeof MAP_KEYS];
    time_keys(program, NULL, KEYS, SMALL, best);
    printf("%-44s %9.1f ms\n", "explorer, 4-bonacci: start to first screen", best[0] * 1000);
    report_slowest("explorer, 4-bonacci: slowest key to redraw", best, strlen(KEYS));
    time_keys(program, NULL, MAP_KEYS, SMALL, best);
    report_slowest("the same with the map open", best, strlen(MAP_KEYS));
    time_keys(program, NULL, MAP_KEYS, LARGE, best);
    report_slowest("the same at 200x50", best, strlen(MAP_KEYS));
    double slowest = 0;
    for (int lesson = 1; lesson <= LESSONS; lesson++) {
        char number[sizeof "-2147483648"];
        snprintf(number, sizeof number, "%d", lesson);
        time_keys(program, number, "", SMALL, best);
        slowest = best[0] > slowest ? best[0] : slowest;
    }
    printf("%-44s %9.1f ms\n", "the slowest lesson to its first slide", slowest * 1000);
}

static Cost measure_shell(const char *program, const char *script) {
    static char shell[] = "sh";
    static char option[] = "-c";
    char copy[600];
    snprintf(copy, sizeof copy, "%s", script);
    setenv("ABELIA", program, 1);
    return measure((char *const[]){shell, option, copy, NULL});
}

/* The filled-in sheets of the class, as Moodle gives them. */
static void write_submissions(void) {
    enum { STUDENTS = 1000, LONGEST_SHEET = 1 << 14 };
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    if (archive_write_open_filename(zip, "bench-class/in.zip") != ARCHIVE_OK)
        give_up("writing a zip");
    for (int student = 1; student <= STUDENTS; student++) {
        struct archive_entry *entry = archive_entry_new();
        char text[LONGEST_SHEET];
        char path[100];
        snprintf(path, sizeof path, "bench-class/w/keys/student-n%d.txt", student);
        FILE *sheet = fopen(path, "r");
        if (!sheet)
            give_up(path);
        snprintf(path, sizeof path, "Student N%d_%d_assignsubmission_file/sheet.txt", student,
                 student);
        archive_entry_set_pathname(entry, path);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(zip, entry);
        archive_write_data(zip, text, fread(text, 1, sizeof text, sheet));
        archive_entry_free(entry);
        fclose(sheet);
    }
    archive_write_free(zip);
}

/* Each run has a folder of its own, and clearing up is not timed. */
static void measure_homework(const char *program, double baseline) {
    measure_shell(program, "mkdir -p bench-class && seq -f 'Student N%g' 1000 >bench-class/roster");
    report("homework and mark, 1000 students",
           measure_shell(program, "d=bench-class/$$; \"$ABELIA\" homework bench-class/roster "
                                  "--into $d && \"$ABELIA\" mark $d $d/keys --feedback $d/told"),
           "B", baseline);
    measure_shell(
        program,
        "[ -d bench-class/w ] || \"$ABELIA\" homework bench-class/roster --into bench-class/w");
    write_submissions();
    report("mark a zip of 1000 students",
           measure_shell(program, "\"$ABELIA\" mark bench-class/w bench-class/in.zip"), "B",
           baseline);
    measure_shell(program, "rm -rf bench-class");
}

static unsigned draw_of_three(unsigned *seed) {
    *seed = *seed * 1103515245U + 12345U;
    return (*seed >> 16) % 3;
}

/* Three letters, with images of up to three. Those that are not primitive are left out. */
static void measure_survey(const char *program, double baseline) {
    enum { DRAWN = 1000 };
    FILE *list = fopen("bench-words", "w");
    unsigned seed = 1;
    if (!list)
        give_up("bench-words");
    for (int image = 0; image < 3 * DRAWN; image++) {
        for (unsigned length = 1 + draw_of_three(&seed); length > 0; length--)
            fprintf(list, "%u", draw_of_three(&seed));
        fputc(image % 3 < 2 ? '/' : '\n', list);
    }
    fclose(list);
    measure_shell(
        program,
        "for w in $(cat bench-words); do \"$ABELIA\" -w $w rewriting | grep -c 'no rewriting\\|is "
        "primitive' | grep -q 2 && echo $w; done | head -200 >bench-primitive");
    report("survey of 200 primitive words",
           measure_shell(program, "\"$ABELIA\" survey bench-primitive"), "B", baseline);
    measure_shell(program, "rm -f bench-words bench-primitive");
}

/* Each line is compared with the first. */
static void compare_lines(char *program, const char *unit, const char *const *lines) {
    const Cost first = measure_line(program, lines[0]);
    report(lines[0], first, "", 0);
    for (size_t i = 1; lines[i]; i++)
        report(lines[i], measure_line(program, lines[i]), unit, first.seconds);
}

static const char *const LINES[] = {
    "-w 4-bonacci info",
    "-w 5-bonacci info",
    "rho 10^10000",
    "rho 10^99999",
    "factors 10^100",
    "-w 8-bonacci rho 10^100",
    "-w 01/02/0 --method triples info",
    "-w 01/2/0 --method triples info",
    "-w 01/10 info",
    "-w 001/01 info",
    "-w 000001/01 info",
    "-w 001/2/01 info",
    "-w 0001011/001011 info",
    "-w 01^{63}/0 rho 1000",
    "-w 01^{9}/0 rho 10000",
    "-w 01^{63}/0 rho 1..10000",
    "--measure 30-abelian info",
    "-w 4-bonacci --measure 3-abelian info",
    "-w 6-bonacci balance",
    "-w 8-bonacci balance",
    "-w 10-bonacci balance",
    "-w 0^{63}1/2^{40}3/4^{64}/05^{50}/6^{9}1/7^{33}/30/0^{20}4 balance",
    "-w 01/12/23/34/45/56/67/70 balance",
    "count 1..10^100",
    "-w rudin-shapiro rho 10^1000",
    "-w cantor rho 10^1000",
    "-w paperfolding walk 10^10000",
    "-w thue-morse --measure 2-abelian recurrences",
    "-w period-doubling --measure 2-abelian recurrences",
    "-w paperfolding --measure 2-abelian recurrences",
    "-w paperfolding --measure 3-abelian recurrences",
    "-w 012/02/1 info",
    "-w chacon rho 10^18",
    "-w 001/1 rho 1..300",
    "-w 0123456/1234560/2345601/3456012/4560123/5601234/6012345 info",
    "-w 0111/0 plot rho 1..100000"};

int main(int argc, char **argv) {
    static const char *const FORMATS[] = {"rho 1..3000000", "rho 1..3000000 --format json",
                                          "rho 1..3000000 --format csv", NULL};
    static const char *const DIGITS[] = {"table digits 10^10000..10^10000",
                                         "table digits 10^10000..10^10000+999",
                                         "table digits 10^10000..10^10000+999 --format csv", NULL};
    static char seq[] = "seq";
    if (argc < 2)
        give_up("naming the program");
    const Cost baseline = argc > 2 ? measure(argv + 2) : (Cost){0, 0};
    if (argc > 2)
        report("the baseline B", baseline, "", 0);
    for (size_t i = 0; i < sizeof LINES / sizeof *LINES; i++)
        report(LINES[i], measure_line(argv[1], LINES[i]), "B", baseline.seconds);
    report(
        "Tribonacci k = 1..8 and Narayana k = 1..10",
        measure_shell(argv[1],
                      "for k in 1 2 3 4 5 6 7 8 9 10; do \"$ABELIA\" -w narayana --measure "
                      "$k-abelian info && "
                      "{ [ $k -gt 8 ] || \"$ABELIA\" --measure $k-abelian info; } || exit 1; done"),
        "B", baseline.seconds);
    report("recurrences, for five words by extremes",
           measure_shell(argv[1],
                         "for w in period-doubling paperfolding mephisto-waltz rudin-shapiro "
                         "cantor; do \"$ABELIA\" -w $w recurrences || exit 1; done"),
           "B", baseline.seconds);
    report("quiz, 100 variants of every kind",
           measure_shell(argv[1],
                         "\"$ABELIA\" quiz --format qti --variants 100 --kinds "
                         "parikh,digits,append,blocks,cuts,vect,image,vectors,union,queue,walk,"
                         "merge,balance,classes,rho,occurs,imbalance,fault && \"$ABELIA\" quiz "
                         "--format qti --variants 100 -w 001/01 --kinds triple && \"$ABELIA\" quiz "
                         "--format qti --variants 100 -w period-doubling --kinds counter"),
           "B", baseline.seconds);
    measure_homework(argv[1], baseline.seconds);
    measure_survey(argv[1], baseline.seconds);
    report("-w 021/221/02 info --memory 64M, to status 3",
           measure_shell(argv[1], "\"$ABELIA\" -w 021/221/02 info --memory 64M; [ $? -eq 3 ]"), "B",
           baseline.seconds);
    const Cost counting = measure_line(seq, "10000000");
    report("seq 10000000", counting, "", 0);
    report("rho 1..10000000", measure_line(argv[1], "rho 1..10000000"), "seq", counting.seconds);
    compare_lines(argv[1], "text", FORMATS);
    compare_lines(argv[1], "one", DIGITS);
    measure_explorer(argv[1]);
    return EXIT_SUCCESS;
}
