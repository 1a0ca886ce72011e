#include "src/pictures/moore_picture.h"

#include "src/explain/findings.h"

typedef enum { SHOWS_TABLE, SHOWS_GROUPS, SHOWS_TARGETS } MooreDetail;

typedef struct {
    const Automaton *automaton;
    Stage stage;
    MooreWorking working;
} MooreScene;

static const char *group_name(Id group) {
    return painted(hue_number(group), fmt("%c", (char)('A' + group)));
}

static const char *bracket(const MooreScene *scene, const Grouping *groups, size_t place) {
    const Id *order = scene->working.order;
    const Id group = groups->of[order[place]];
    const bool opens = place == 0 || groups->of[order[place - 1]] != group;
    const bool closes =
        place + 1 == automaton_size(scene->automaton) || groups->of[order[place + 1]] != group;
    if (opens)
        return closes ? "─" : "┌";
    return closes ? "└" : "│";
}

static const char *moore_table(const MooreScene *scene, size_t round, MooreDetail detail) {
    const Automaton *automaton = scene->automaton;
    const Grouping *groups = &scene->working.rounds[round];
    Text rows = text_new();
    text_add(&rows, STRONG "%s\tstate\tτ", detail == SHOWS_TABLE ? "     " : "group");
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        text_add(&rows, "\t%s", padded(fmt("on %zu", digit), width_of("q0 (A)")));
    text_put(&rows, PLAIN "\n");
    for (size_t place = 0; place < automaton_size(automaton); place++) {
        const Id state = scene->working.order[place];
        if (detail != SHOWS_TABLE)
            text_add(&rows, "  %s %s", group_name(groups->of[state]),
                     bracket(scene, groups, place));
        text_add(&rows, "\t%s\t%u", state_name(scene->stage, state), automaton->output.at[state]);
        for (size_t digit = 0; digit < automaton->digit_count; digit++) {
            const Id next = automaton_next(automaton, state, digit);
            text_add(&rows, "\t%s", state_name(scene->stage, next));
            if (detail == SHOWS_TARGETS && next != NO_ID)
                text_add(&rows, " (%s)", group_name(groups->of[next]));
        }
        text_put(&rows, "\n");
    }
    return tabulated(rows.at, "");
}

static const char *target_text(const MooreScene *scene, const Grouping *groups, Id state,
                               size_t digit) {
    const Id group = group_after(scene->automaton, groups, state, digit);
    return fmt("from %s %s", state_name(scene->stage, state),
               group == NO_ID ? "nowhere" : fmt("into %s", group_name(group)));
}

static const char *split_sentence(const MooreScene *scene, size_t round) {
    const Grouping *before = &scene->working.rounds[round - 1];
    const Grouping *after = before + 1;
    Id leaver = 0;
    while (after->of[leaver] == before->of[leaver])
        leaver++;
    Id stayer = 0;
    while (before->of[stayer] != before->of[leaver])
        stayer++;
    const size_t digit = parting_digit(scene->automaton, before, stayer, leaver);
    return fmt("The digit %zu led %s, but %s. So %s splits, and %s goes to the new group %s.%s",
               digit, target_text(scene, before, stayer, digit),
               target_text(scene, before, leaver, digit), group_name(before->of[leaver]),
               state_name(scene->stage, leaver), group_name(after->of[leaver]),
               after->count > before->count + 1 ? " The other new groups come likewise." : "");
}

Status moore_frames(Output *output, const Automaton *automaton, Stage stage) {
    const MooreScene scene = {automaton, stage, moore_working(automaton)};
    const size_t last = scene.working.round_count - 1;
    TRY(out_frame(output, moore_table(&scene, 0, SHOWS_TABLE),
                  fmt("The %s automaton has %s. Which of them can no digits tell apart?",
                      STAGE_NAMES[stage], counted(automaton_size(automaton), "state"))));
    for (size_t round = 0; round <= last; round++) {
        TRY(out_frame(output, moore_table(&scene, round, SHOWS_GROUPS),
                      round > 0 ? split_sentence(&scene, round)
                                : "Begin with one group for each output τ. States stay together "
                                  "until some digit tells them apart."));
        TRY(out_frame(output, moore_table(&scene, round, SHOWS_TARGETS),
                      "In brackets is the group that each digit leads into. Do the states of each "
                      "group agree on these?"));
    }
    return out_frame(output, moore_table(&scene, last, SHOWS_TARGETS),
                     fmt("They do, so no digits can ever part them. Each group becomes one state: "
                         "the minimal automaton has %zu.",
                         scene.working.rounds[last].count));
}
