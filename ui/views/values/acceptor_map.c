#include "ui/views/values/acceptor_map.h"

#include "src/base/scratch.h"
#include "src/explain/detail_pages.h"
#include "src/explain/findings.h"
#include "src/map/words.h"

enum { BRIEF = 24 };

void light_digits(Numeral digits, MapScene *scene) {
    Id *path = scratch_allocate(digits.count + 1, sizeof *path);
    for (size_t i = 0; i < digits.count; i++)
        path[i + 1] = automaton_next(scene->automaton, path[i], digits.at[i]);
    scene->path = (IdSpan){path, digits.count + 1};
    scene->digits = digits.at;
    scene->current = path[digits.count];
}

/* The digits of a family, with its repeated part said often enough to come back to a state. */
static Numeral once_round(const Pattern *family, size_t part, MapScene *scene) {
    const Automaton *acceptor = scene->automaton;
    const Numeral loop = pattern_part(family, part);
    const size_t end = family->parts.at[part].end;
    const Numeral head = {family->digits.at, end - loop.count};
    size_t *met_at = scratch_allocate(automaton_size(acceptor), sizeof *met_at); /* plus one */
    Id state = automaton_run(acceptor, 0, head);
    size_t turns = 0;
    while (met_at[state] == 0) {
        met_at[state] = ++turns;
        state = automaton_run(acceptor, state, loop);
    }
    scene->cycle_begin = head.count + (met_at[state] - 1) * loop.count;
    scene->cycle_end = head.count + turns * loop.count;

    const size_t tail = acceptor->output.at[state] ? 0 : family->digits.count - end;
    Digit *digits = scratch_allocate(scene->cycle_end + tail, sizeof *digits);
    for (size_t i = 0; i < scene->cycle_end; i++)
        digits[i] = i < head.count ? head.at[i] : loop.at[(i - head.count) % loop.count];
    for (size_t i = 0; i < tail; i++)
        digits[scene->cycle_end + i] = family->digits.at[end + i];
    return (Numeral){digits, scene->cycle_end + tail};
}

void light_level(const Level *level, MapScene *scene) {
    size_t part = 0;
    if (level->finite) {
        light_digits(level_member(level, 0), scene);
        return;
    }
    while (!level->family.parts.at[part].repeated)
        part++;
    light_digits(once_round(&level->family, part, scene), scene);
}

MapScene values_map_scene(const Study *study, Numeral digits, const ValuesMemo *memo) {
    MapScene scene = {.automaton = &study->minimal,
                      .layout = &memo->map.layout,
                      .names = {.stage = STAGE_MINIMAL},
                      .current = NO_ID};
    if (memo->map.subject == 0)
        return scene;
    scene.automaton = &memo->acceptor;
    scene.is_acceptor = true;
    if (digits.count > 0)
        light_digits(digits, &scene);
    else
        light_level(&study_known_facts(study, memo->value)->level, &scene);
    return scene;
}

const char *level_sentence(const Level *level, const MapScene *scene) {
    if (level->finite)
        return fmt("Only finitely many n have ρ(n) = %u. The path of the least one is lit.",
                   level->value);
    const Numeral head = {scene->digits, scene->cycle_begin};
    const Numeral loop = {scene->digits + head.count, scene->cycle_end - head.count};
    const Numeral tail = {scene->digits + scene->cycle_end,
                          scene->path.count - 1 - scene->cycle_end};
    const char *name = name_among(scene->names, scene->path.at[head.count]);
    return fmt("%s " WARNING "%s goes round" PLAIN " as often as you like, and %s a yes. So "
               "infinitely many n have ρ(n) = %u.",
               head.count > 0 ? fmt("%s leads to %s. There", digits_brief(head, BRIEF), name)
                              : "At the start",
               digits_brief(loop, BRIEF),
               tail.count > 0 ? fmt("then %s leads to", digits_brief(tail, BRIEF))
                              : "each time ends in",
               level->value);
}

void open_acceptor_state(const MapScene *scene, Id state, Id value, Outcome *outcome) {
    outcome->kind = OUTCOME_OPEN_PAGE;
    outcome->title = fmt("§7  %s of the acceptor of %u", name_among(scene->names, state), value);
    outcome->text = wrapped(
        fmt("%s\n\nDigits that end here stand for %s. The acceptor has numbers of its own, which "
            "are not those of the minimal automaton.\n",
            map_state_sentence(scene, state),
            fmt(scene->automaton->output.at[state] ? "an n with ρ(n) = %u" : "no n with ρ(n) = %u",
                value)),
        PAGE_WIDTH);
}
