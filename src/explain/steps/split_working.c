#include "src/explain/steps/split_working.h"

#include <assert.h>
#include <string.h>

#include "engine/search/pairs.h"

Naming naming_of_study(const Study *study) {
    const Search *search = exploration_latest(&study->exploration);
    Naming naming = {.first_new = NO_ID};
    if (!search || search->steps == 0)
        return naming;
    naming.vectors = &search_elements(search)->vectors;
    if (elements_are_pairs(search_elements(search)))
        naming.pieces = &search_elements(search)->keys;
    return naming;
}

Id naming_find(const Naming *naming, Pair piece) {
    const size_t length = piece.upper.count;
    if (!naming->pieces)
        return NO_ID;
    Letter *key = scratch_allocate(2, length);
    memcpy(key, piece.upper.at, length);
    memcpy(key + length, piece.lower.at, length);
    return interner_find(naming->pieces, key, 2 * length);
}

static Status name_pieces(Context *context, SplitWorking *working) {
    const Naming *naming = &working->task.naming;
    const size_t count = working->rows->ends.count;
    Interner *different = scratch_interner(context);
    PieceFacts *pieces = scratch_allocate(count, sizeof *pieces);
    size_t *first_place = scratch_allocate(count, sizeof *first_place);
    size_t strangers = naming->is_local && naming->pieces ? interner_count(naming->pieces) : 0;
    for (size_t place = 0; place < count; place++) {
        const Pair piece = split_piece(working->rows, place);
        const size_t seen = interner_count(different);
        Id own = 0;
        TRY(pair_intern(context, different, piece, &own));
        if (own < seen) {
            const PieceFacts *first = &pieces[first_place[own]];
            pieces[place] =
                (PieceFacts){.name = first->name, .number = first->number, .repeats = true};
            continue;
        }
        const Id number = naming_find(naming, piece);
        first_place[own] = place;
        if (number == NO_ID)
            pieces[place] = (PieceFacts){.name = fmt("p%zu", ++strangers), .number = NO_ID};
        else
            pieces[place] =
                (PieceFacts){.name = fmt("%s%u", naming->is_local ? "p" : "ζ", number + 1),
                             .number = number,
                             .is_new = number >= naming->first_new};
    }
    working->pieces = pieces;
    return STATUS_OK;
}

static void name_points(SplitWorking *working) {
    const Naming *naming = &working->task.naming;
    const Interner *points = working->points;
    const char **names = scratch_allocate(interner_count(points), sizeof *names);
    size_t next_stranger = naming->vectors ? 1 : 0;
    if (naming->is_local && naming->vectors)
        next_stranger = interner_count(naming->vectors);
    for (Id point = 0; point < interner_count(points); point++) {
        Id number = NO_ID;
        if (naming->vectors)
            number = interner_find(naming->vectors, interner_key(points, point),
                                   interner_size(points, point));
        if (number == NO_ID)
            names[point] = fmt("v%zu", next_stranger++);
        else
            names[point] = fmt("%s%u", naming->is_local ? "v" : "ψ", number);
    }
    working->point_names = names;
}

static Status follow_difference(Context *context, SplitWorking *working) {
    const Pair rows = split_whole(working->rows);
    Interner *points = scratch_interner(context);
    Id *after = scratch_allocate(rows.upper.count + 1, sizeof *after);
    Parikh difference = {0};
    TRY(vector_intern(context, working->word, points, &difference, &after[0]));
    for (size_t column = 0; column < rows.upper.count; column++) {
        difference.of[rows.upper.at[column]]--;
        difference.of[rows.lower.at[column]]++;
        TRY(vector_intern(context, working->word, points, &difference, &after[column + 1]));
    }
    assert(after[rows.upper.count] == 0);
    working->points = points;
    working->point_after = after;
    return STATUS_OK;
}

Status split_working_make(const Study *study, const SplitTask *task, SplitWorking *working) {
    Split *rows = scratch_split(study->context);
    *working = (SplitWorking){.word = &study->word, .task = *task, .rows = rows};
    if (task->applies_phi)
        TRY(codecompose_image(study->context, &study->word, task->pair, task->digit, rows));
    else
        TRY(codecompose(study->context, &study->word, task->pair, rows));
    TRY(follow_difference(study->context, working));
    name_points(working);
    return name_pieces(study->context, working);
}

Parts split_parts(const SplitWorking *working) {
    const Split *rows = working->rows;
    const size_t letters = working->task.applies_phi ? working->task.pair.upper.count : 0;
    Parts parts = parts_new(letters + split_columns(working) + rows->ends.count + 3);
    parts_add(&parts, PART_GIVEN, 0, 1);
    parts_add(&parts, PART_PHI, 0, letters);
    if (working->task.digit > 0)
        parts_add(&parts, PART_MOVE, 0, 1);
    for (size_t piece = 0; piece < rows->ends.count; piece++) {
        const size_t begin = split_begin(rows, piece);
        parts_add(&parts, PART_COLUMN, begin, rows->ends.at[piece] - begin);
        parts_add(&parts, PART_LOOK_UP, piece, 1);
    }
    parts_add(&parts, PART_RESULT, 0, 1);
    return parts;
}

bool split_cuts_after(const SplitWorking *working, size_t columns) {
    return columns > 0 &&
           working->rows->ends.at[split_piece_at(working->rows, columns - 1)] == columns;
}

IdSpan split_visits(const SplitWorking *working, size_t begin, size_t end) {
    const size_t points = interner_count(working->points);
    bool *seen = scratch_allocate(points, sizeof *seen);
    Id *visits = scratch_allocate(points, sizeof *visits);
    size_t count = 0;
    for (size_t columns = begin; columns <= end; columns++) {
        const Id point = working->point_after[columns];
        if (!seen[point])
            visits[count++] = point;
        seen[point] = true;
    }
    return (IdSpan){visits, count};
}

SplitProgress split_progress(const SplitWorking *working, Part part, bool hidden) {
    const Split *rows = working->rows;
    const size_t done = hidden ? part.index : part.index + 1;
    if (part.kind == PART_COLUMN)
        return (SplitProgress){.columns = done, .pieces = split_piece_at(rows, part.index)};
    if (part.kind == PART_LOOK_UP)
        return (SplitProgress){.columns = rows->ends.at[part.index], .pieces = done};
    if (part.kind == PART_RESULT)
        return (SplitProgress){.columns = split_columns(working), .pieces = rows->ends.count};
    return (SplitProgress){0};
}
