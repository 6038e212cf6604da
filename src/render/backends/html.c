/* The web page back end, which writes one self-contained page that steps through a run. One frame
 * differs little from the next, so each distinct line of SVG is stored once, as a "piece". A frame
 * is a list of pieces, in which a sequence shared with the frame before is stored as one entry. */

#include <jansson.h>
#include <string.h>

#include "render/backends/backend.h"
#include "render/narration/blame.h"
#include "render/picture/legend.h"
#include "render/picture/page.h"
#include "util/alloc.h"

#define TITLE_MARK "@TITLE@"
#define DATA_MARK "@DATA@"

/* The pieces after the first two are the lines of the SVG cache. */
enum { PIECE_OPENING, PIECE_CLOSING, PIECE_FIRST_LINE };

/* The Makefile builds html_template.html into the program under this name. */
extern const unsigned char html_template[];

typedef struct {
    int32_t *pieces;
    size_t count, capacity;
} html_frame;

typedef struct {
    figure *figure;
    svg_cache cache;
    display_list body;
    text opening; /* the start of the SVG, which is the same in every frame */
    html_frame last, next;
    int32_t *places; /* each piece's index in the last frame; stale if it is not there */
    size_t place_count, place_capacity;
    hcst_mark *marks; /* the marks as the table last showed them */
    uint8_t *roles;
    const hcst_procedure *procedure;
    json_t *steps, *procedures;
} html_writer;

static json_t *visible(const char *string)
{
    text mended = {0};
    text_add_visible(&mended, string);
    json_t *const value = must(json_string(text_string(&mended)));
    text_free(&mended);
    return value;
}

static void append(json_t *array, json_t *value)
{
    check_alloc(json_array_append_new(array, value) == 0);
}

/* Turns `body` into the pieces of the next frame. */
static hcst_status make_frame(html_writer *w, hcst_error *error)
{
    html_frame *const frame = &w->next;
    frame->count = w->body.stroke_count + w->body.shape_count + 2;
    RESERVE(frame->pieces, frame->capacity, frame->count);
    text_clear(&w->opening);
    const hcst_status status =
        svg_render_items(&w->body, &w->cache, &w->opening, frame->pieces + 1, error);
    for (size_t i = 1; i < frame->count - 1; i++)
        frame->pieces[i] += PIECE_FIRST_LINE;
    frame->pieces[0] = PIECE_OPENING;
    frame->pieces[frame->count - 1] = PIECE_CLOSING;
    const size_t piece_count = PIECE_FIRST_LINE + (size_t)w->cache.keys.count;
    RESERVE(w->places, w->place_capacity, piece_count);
    while (w->place_count < piece_count)
        w->places[w->place_count++] = 0;
    return status;
}

/* Encodes the next frame as a JSON list. Each entry is a piece's number, or the [start, length] of
 * a sequence of pieces to copy from the previous frame. */
static json_t *encode_frame(html_writer *w)
{
    json_t *const codes = must(json_array());
    const html_frame last = w->last, next = w->next;
    for (size_t i = 0; i < next.count;) {
        const size_t start = (size_t)w->places[next.pieces[i]];
        size_t length = 0;
        while (start + length < last.count && i + length < next.count &&
               last.pieces[start + length] == next.pieces[i + length])
            length++;
        append(codes, length > 1 ? json_pack("[ii]", (int)start, (int)length)
                                 : json_integer(next.pieces[i]));
        i += MAX(length, 1);
    }
    for (size_t i = 0; i < next.count; i++)
        w->places[next.pieces[i]] = (int32_t)i;
    w->last = next;
    w->next = last;
    return codes;
}

/* Returns [row, U, itr, state] for each terminal whose row has changed since the last step. */
static json_t *encode_table(html_writer *w, const hcst_state *state, int *focus_row)
{
    static const char *const states[VERTEX_ROLE_COUNT] = {
        [VERTEX_UNUSED] = "",          [VERTEX_WAITING] = "waiting",
        [VERTEX_OPEN] = "open",        [VERTEX_IN_TREE] = "in the tree",
        [VERTEX_ADDED] = "just added", [VERTEX_DROPPED] = "dropped"};
    const scene *const s = &w->figure->scene;
    json_t *const rows = must(json_array());
    int row = 0;
    for (hcst_vertex v = 0; v < s->instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(s->instance, v))
            continue;
        const hcst_mark mark = state->marks[v];
        if (mark.u != w->marks[v].u || mark.itr != w->marks[v].itr ||
            s->vertex_roles[v] != w->roles[v])
            append(rows,
                   json_pack("[iiis]", row, mark.u, mark.itr,
                             s->vertex_roles[v] == VERTEX_OFFERED ? scene_role_name(s, EDGE_OFFERED)
                                                                  : states[s->vertex_roles[v]]));
        w->marks[v] = mark;
        w->roles[v] = s->vertex_roles[v];
        *focus_row = v == s->focus ? row : *focus_row;
        row++;
    }
    return rows;
}

/* Adds a procedure's pseudocode to the page, unless the previous step had the same procedure.
 * Returns its index. */
static int add_procedure(html_writer *w, const hcst_procedure *procedure)
{
    if (procedure != w->procedure) {
        json_t *const lines = must(json_array());
        for (const char *const *line = procedure->lines; *line; line++)
            append(lines, visible(*line));
        append(w->procedures,
               json_pack("{so so}", "title", visible(procedure->title), "lines", lines));
        w->procedure = procedure;
    }
    return (int)json_array_size(w->procedures) - 1;
}

/* Adds to a step's entry what the timeline needs: whether the user chose its move, how far its
 * outlook is above the optimum, and its loss. */
static void add_to_timeline(json_t *entry, const blame_report *blame, const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    if (step->taken && step->kind == HCST_STEP_FIND)
        json_object_set_new(entry, "taken", json_true());
    if (!blame)
        return;
    const hcst_cost above = blame->outlooks.steps[state->step].cost - blame->outlooks.optimum.cost;
    json_object_set_new(entry, "above", json_integer(above));
    const blame_loss *const loss = blame_loss_at(blame, state->step);
    if (!loss)
        return;
    text words = {0};
    narrate_amount(&words, state->trace->instance->graph, loss->amount, loss->proved);
    json_object_set_new(entry, "loss", visible(words.bytes));
    text_clear(&words);
    narrate_signed_amount(&words, state->trace->instance->graph, loss);
    json_object_set_new(entry, "amount", visible(words.bytes));
    text_free(&words);
}

static hcst_status add_step(html_writer *w, const hcst_state *state, hcst_error *error)
{
    const hcst_step *const step = hcst_state_step(state);
    page_texts texts = page_texts_of(w->figure, state);
    figure_draw(w->figure, state, NULL, &w->body);
    w->body.title = display_list_store(&w->body, text_string(&texts.heading));
    const hcst_status status = make_frame(w, error);
    int focus_row = HCST_NONE;
    json_t *const table = encode_table(w, state, &focus_row);
    append(w->steps, json_pack("{so so so si si si so si sb}", "frame", encode_frame(w), "status",
                               visible(text_string(&texts.status)), "sentence",
                               visible(text_string(&texts.caption)), "phase", step->phase,
                               "procedure", add_procedure(w, step->procedure), "line", step->line,
                               "table", table, "focus", focus_row, "wrong", step->wrong));
    add_to_timeline(json_array_get(w->steps, json_array_size(w->steps) - 1), w->figure->style.blame,
                    state);
    page_texts_free(&texts);
    return status;
}

static hcst_status add_legend(const figure *f, svg_cache *cache, json_t *legend, hcst_error *error)
{
    hcst_status status = HCST_OK;
    display_list entry = {0};
    text svg = {0};
    for (int i = 0; i < LEGEND_ENTRIES && status == HCST_OK && !f->style.bare; i++) {
        if (legend_entry(f, i, &entry) == HCST_NONE)
            continue;
        entry.title = entry.shapes[entry.shape_count - 1].string;
        text_clear(&svg);
        status = svg_render(&entry, cache, &svg, error);
        append(legend, json_string(text_string(&svg)));
    }
    text_free(&svg);
    display_list_free(&entry);
    return status;
}

static json_t *describe(const html_writer *w, json_t *legend, int32_t first, int32_t opening)
{
    const hcst_instance *const instance = w->figure->instance;
    const theme *const look = w->figure->style.theme;
    json_t *const pieces = must(json_array()), *const terminals = must(json_array());
    append(pieces, json_string(text_string(&w->opening)));
    append(pieces, json_string(SVG_CLOSING));
    for (int32_t key = 0; key < w->cache.keys.count; key++)
        append(pieces, json_string(svg_cache_line(&w->cache, key)));
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        if (hcst_is_terminal(instance, v))
            append(terminals, visible(hcst_display_name(instance->graph, v)));
    text remark = {0};
    figure_remark(w->figure, &remark);
    json_t *const colours = json_pack(
        "{sI sI sI sI sI sI sI}", "paper", (json_int_t)look->paper, "ink", (json_int_t)look->ink,
        "muted", (json_int_t)look->muted, "rule", (json_int_t)look->rule, "band",
        (json_int_t)look->band, "accent", (json_int_t)look->tag, "alarm", (json_int_t)look->alarm);
    json_t *const data =
        json_pack("{si si so ss so so so so so so}", "first", first, "opening", opening, "title",
                  visible(instance->title ? instance->title : ""), "remark", text_string(&remark),
                  "colours", colours, "terminals", terminals, "procedures", w->procedures, "legend",
                  legend, "steps", w->steps, "pieces", pieces);
    text_free(&remark);
    return must(data);
}

/* Appends the data with each "<" escaped, so that no name can end the script that holds it. */
static void add_data(text *out, const json_t *data)
{
    char *const dumped = must(json_dumps(data, JSON_COMPACT));
    char *rest = dumped;
    text_add(out, strsep(&rest, "<"));
    while (rest) {
        text_add(out, "\\u003c");
        text_add(out, strsep(&rest, "<"));
    }
    free(dumped);
}

static void fill_template(const hcst_trace *trace, const json_t *data, text *out)
{
    const char *const template = (const char *)html_template;
    const char *const title = strstr(template, TITLE_MARK), *const hole = strstr(title, DATA_MARK);
    const char *const after_title = title + strlen(TITLE_MARK);
    text heading = {0}, shown = {0};
    page_heading(&heading, trace->instance, trace->title);
    text_add_visible(&shown, text_string(&heading));
    text_add_bytes(out, template, (size_t)(title - template));
    text_add_xml(out, text_string(&shown));
    text_add_bytes(out, after_title, (size_t)(hole - after_title));
    add_data(out, data);
    text_add(out, hole + strlen(DATA_MARK));
    text_free(&shown);
    text_free(&heading);
}

static hcst_status write_html(figure *f, step_range steps, int32_t opening,
                              backend_context *context, text *out, hcst_error *error)
{
    const hcst_vertex n = f->instance->graph->vertex_count;
    html_writer w = {.figure = f,
                     .marks = NEW(hcst_mark, n),
                     .roles = NEW(uint8_t, n),
                     .steps = must(json_array()),
                     .procedures = must(json_array())};
    json_t *const legend = must(json_array());
    hcst_state state;
    check_alloc(hcst_state_init(&state, steps.traces[0]));
    hcst_status status = add_legend(f, &context->cache, legend, error);
    for (int32_t step = steps.first; step <= steps.last && status == HCST_OK; step++) {
        hcst_state_seek(&state, step);
        status = backend_begin_step(context, steps, step, error);
        if (status == HCST_OK)
            status = add_step(&w, &state, error);
    }
    json_t *const data = describe(&w, legend, steps.first, opening);
    fill_template(steps.traces[0], data, out);
    json_decref(data);
    hcst_state_free(&state);
    svg_cache_free(&w.cache);
    display_list_free(&w.body);
    text_free(&w.opening);
    free(w.last.pieces);
    free(w.next.pieces);
    free(w.places);
    free(w.marks);
    free(w.roles);
    return status;
}

const backend html_backend = {
    "html", {"html", "htm"}, .interactive = true, .write_run = write_html};
