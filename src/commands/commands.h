/* The one table of commands, and the one of options. The command line, the prompt, lessons,
 * completion and help all read them. */
#ifndef SRC_COMMANDS_COMMANDS_H
#define SRC_COMMANDS_COMMANDS_H

#include "src/base/folder.h"
#include "src/study/study.h"

typedef enum {
    COMMAND_RHO,
    COMMAND_WALK,
    COMMAND_INFO,
    COMMAND_REWRITING,
    COMMAND_BALANCE,
    COMMAND_BOX,
    COMMAND_GAP,
    COMMAND_DIFFERENCES,
    COMMAND_TALLY,
    COMMAND_SURVEY,
    COMMAND_SPLIT,
    COMMAND_TABLE,
    COMMAND_VALUE,
    COMMAND_FAMILY,
    COMMAND_RECURRENCES,
    COMMAND_PROVE,
    COMMAND_WHY,
    COMMAND_FACTORS,
    COMMAND_FIND,
    COMMAND_BLOCKS,
    COMMAND_PREFIX,
    COMMAND_SURPLUS,
    COMMAND_DRIFT,
    COMMAND_MOORE,
    COMMAND_PLOT,
    COMMAND_EXPORT,
    COMMAND_CHECK,
    COMMAND_LESSON,
    COMMAND_WEB,
    COMMAND_PRACTICE,
    COMMAND_WORKSHEET,
    COMMAND_QUIZ,
    COMMAND_HOMEWORK,
    COMMAND_MARK,
    COMMAND_WORD,
    COMMAND_MEASURE,
    COMMAND_CODING,
    COMMAND_IMAGE,
    COMMAND_VIEW,
    COMMAND_WINDOW,
    COMMAND_SHIFT,
    COMMAND_STEP,
    COMMAND_ROUND,
    COMMAND_UNTIL,
    COMMAND_SHOW,
    COMMAND_PREDICT,
    COMMAND_COMPARE,
    COMMAND_MOUSE,
    COMMAND_SLIDE,
    COMMAND_RELOAD,
    COMMAND_KEY,
    COMMAND_SCREENSHOT,
    COMMAND_HELP,
    COMMAND_QUIT,
    COMMAND_COUNT
} CommandId;

/* A bit for each command. */
typedef uint64_t CommandSet;
#define COMMAND_BIT(command) ((CommandSet)1 << (command))
_Static_assert(COMMAND_COUNT <= 64, "a set has a bit for each command");

typedef enum {
    OPTION_WORD,
    OPTION_WORD_FILE,
    OPTION_START,
    OPTION_CODING,
    OPTION_IMAGE,
    OPTION_MEASURE,
    OPTION_METHOD,
    OPTION_AUTOMATON,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_ENCODING,
    OPTION_MEMORY,
    OPTION_ASCII,
    OPTION_DIGITS,
    OPTION_VALUE,
    OPTION_WALK,
    OPTION_FROM,
    OPTION_SEED,
    OPTION_COUNT,
    OPTION_KEY,
    OPTION_INTO,
    OPTION_NAME,
    OPTION_KINDS,
    OPTION_VARIANTS,
    OPTION_SECRET,
    OPTION_FEEDBACK,
    OPTION_RULE,
    OPTION_GRADEBOOK,
    OPTION_COLUMN,
    OPTION_OVERLAYS,
    OPTION_ALL,
    OPTION_SLIDE,
    OPTION_NOTES,
    OPTION_RESUME,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_END
} OptionId;

typedef struct {
    const char *name;
    char letter;
    const char *argument; /* NULL for a switch */
    const char *summary;
    CommandSet only; /* the commands that take it, or 0 if all do */
} Option;

typedef struct Command Command;

/* A command as it was asked for. Its strings live in scratch memory or in argv. */
typedef struct {
    const Command *command; /* NULL for the explorer */
    const char **arguments;
    size_t count;
    const char *options[OPTION_END]; /* NULL if absent, and "" for a switch that is on */
    Method method;
    Stage stage;
    Format format;
} Request;

/* A lesson that is given goes on without what needs too much memory. A handout must be whole. */
typedef enum { OCCASION_GIVEN, OCCASION_HANDOUT } Occasion;

/* Rehearses a lesson, so that its screens can be drawn: see src/teach/handout/performance.h. */
struct Performance;
typedef Status Performer(Context *context, const char *lesson, bool patient, Occasion occasion,
                         struct Performance *performance);

enum { MOST_FOLDERS = 2 };

/* One run of a command. */
typedef struct {
    Context *context;
    Study *study;
    const Request *request;
    Output *output;
    const char *note; /* for the user, beside the result; it may have several lines */
    bool differs; /* `check` or `prove` has found a difference, or `mark` has flagged something */
    Performer *performer;          /* for a lesson; NULL where nothing can draw screens */
    const char *faults;            /* after a failure with several causes, a line for each */
    Folder *folders[MOST_FOLDERS]; /* that it has opened */
    size_t folder_count;
} Job;

typedef Status CommandRunner(Job *job);

typedef enum {
    JOINS = 1,          /* its arguments are one text with spaces in it */
    WRITES_FILE = 2,    /* even without -o */
    NOT_IN_LESSON = 4,  /* it reads a file, or leaves the lesson */
    OPENS_EXPLORER = 8, /* also on the command line */
    IS_PRIVATE = 16     /* the file of its result is for its owner alone */
} CommandTrait;

struct Command {
    const char *name, *usage, *summary;
    const char *heading;     /* of its page, before the arguments; NULL for its name */
    CommandRunner *run;      /* NULL if it makes sense only on screen */
    size_t needed, optional; /* arguments */
    unsigned formats;        /* a bit for each */
    Format usual_format;     /* text, unless it is given */
    unsigned traits;
};

extern const Command COMMANDS[COMMAND_COUNT];
extern const Option OPTIONS[OPTION_END];

static inline CommandId command_id(const Command *command) {
    return (CommandId)(command - COMMANDS);
}

/* A line for each command, with a tab before its summary: those of the command line, or all. */
const char *commands_listed(bool on_screen);
const char *usage_text(void);

#endif
