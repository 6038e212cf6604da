/* Below the timeline: a lecture's banner, the step's caption, and one line for the prompt, a
 * message or hints. */
#include <string.h>

#include "core/array.h"
#include "render/narration/narrate.h"
#include "tui/panes/panes.h"
#include "tui/state/quiz.h"

#define WIDE 130
#define TALL 30
#define WIDEST_TEXT 160 /* longer lines are hard to read */

static rect text_area(rect area)
{
    return (rect){area.x + 1, area.y, MIN(area.width - 2, WIDEST_TEXT), area.height};
}

static int rows_for(screen *out, const text *words)
{
    screen_pen p = pen_at(out, text_area((rect){.width = out->width}), 0, 0);
    return pen_wrap(&p, PLAIN, text_string(words));
}

/* A message too long for the last line takes the caption's place. */
static bool message_is_long(screen *out, const session *s)
{
    return rows_for(out, &s->message) > 1 ||
           (s->message.length > 0 && s->prompt.kind != PROMPT_CLOSED &&
            s->prompt.kind != PROMPT_CONFIRM);
}

static int banner_rows(screen *out, const session *s)
{
    return s->page == PAGE_GRAPH ? rows_for(out, &s->banner) : 0;
}

static void add_obstacle(text *out, const session *s)
{
    if (session_instance(s)->graph->vertex_count == 0)
        text_add(out, "An empty graph. Press e and type \"r a 4\" to add an edge of cost 4 between "
                      "r and a; the vertices are made as needed.");
    else if (s->obstacle.status == HCST_BAD_INPUT)
        text_add(out, "There are no terminals yet. Select a vertex with Tab, / or a click; then t "
                      "makes it a terminal, and r the root.");
    else
        text_addf(out, "There is no tree: %s.%s", s->obstacle.message,
                  s->document.current > 0 ? " u undoes the last edit." : "");
}

static void add_job(text *out, const char *title, job *j)
{
    char progress[sizeof j->progress];
    job_progress(j, progress, sizeof progress);
    if (j->finished)
        text_addf(out, "%s failed: %s.", title, j->error.message);
    else
        text_addf(out, "%s is working%s%s.%s", title, *progress ? ": " : "", progress,
                  job_can_stop(j) ? " Esc stops it, and keeps the best so far." : "");
}

static void add_caption(text *out, const session *s)
{
    if (!s->problem)
        add_obstacle(out, s);
    else if (s->shrink)
        add_job(out, "Shrink", s->shrink);
    else if (!s->main.run)
        add_job(out, session_title(s, s->algorithm), session_wanted_run(s));
    else if (s->versus && !s->other.run)
        add_job(out, session_title(s, s->rival), s->runs[s->rival]);
    else if (s->quiz.on)
        quiz_caption(out, s);
    else
        narrate_step(out, &s->main.state);
}

/* The same for most steps, so that the graph above holds still. */
static int caption_rows(screen *out, const session *s)
{
    int rows = 0;
    if (s->page == PAGE_GRAPH && s->banner.length > 0 && out->height < TALL) {
        rows = 2;
    } else if (s->page == PAGE_GRAPH) {
        text caption = {0};
        add_caption(&caption, s);
        rows = rows_for(out, &caption);
        rows = MAX(rows, out->width >= WIDE ? 2 : 3);
        text_free(&caption);
    }
    return message_is_long(out, s) ? MAX(rows, rows_for(out, &s->message)) : rows;
}

int footer_height(screen *out, const session *s)
{
    return banner_rows(out, s) + caption_rows(out, s) + 1;
}

/* Pairs of a key and what it does, the most useful first. */
static const char *hints_for(const session *s)
{
    if (s->page == PAGE_MENU)
        return "↑↓|choose|Enter|open|q|quit";
    if (s->page == PAGE_HELP)
        return "↑↓ PgUp PgDn|scroll|Esc|back";
    if (s->page == PAGE_SCORES)
        return "( )|change H|1-5|heuristic|6|improve|7|optimal|Esc|back";
    if (s->script.paused)
        return "Enter|go on|←→|step|Esc|stop";
    if (s->problem && !s->main.run)
        return "1-5|heuristic|Esc|stop|+-|zoom|q|quit";
    if (!s->main.run)
        return "Tab|select|t|terminal|r|root|e|edge|a|vertex|( )|H|u|undo|o|open|q|quit";
    if (s->quiz.on && s->step == RESULT_STEP)
        return "←|back|1-5|another quiz|Q|end the quiz|q|quit";
    if (s->quiz.on)
        return "→|next question|←|back|Tab|select|Q|end the quiz|q|quit";
    if (s->view == VIEW_OUTLINE)
        return "←→|step|↑↓|select|z|fold|Z|fold all|v|view|Space|play|q|quit";
    if (s->versus)
        return "←→|step|d|where they part|1-7|left side|V|close|v|view|s|save|q|quit";
    if (s->selected != HCST_NONE)
        return "←→|step|w|why not|b|break|t|terminal|e|edge|x|delete|Esc|deselect|r|root|HJKL|move";
    if (s->step == RESULT_STEP)
        return "g|start|1-7|algorithm|V|versus|S|scores|( )|H|Q|quiz|s|save|q|quit|v|view|o|open";
    return "←→|step|Space|play|1-5|heuristic|w|why not|v|view|s|save|q|quit|Tab|select|"
           "V|versus|S|scores|( )|H|+-|zoom|Q|quiz|o|open";
}

static void draw_hints(screen_pen *p, const char *hints)
{
    const int help_width = 7;
    for (const char *at = hints; *at;) {
        char key[24] = "", action[24] = "";
        strncat(key, at, strcspn(at, "|"));
        at += strlen(key) + 1;
        strncat(action, at, strcspn(at, "|"));
        at += strlen(action) + (at[strlen(action)] == '|');
        if (screen_measure(p->screen, key) + (int)strlen(action) + 2 + help_width > pen_room(p))
            break;
        pen_put(p, BOLD, p->screen->ascii && strcmp(key, "←→") == 0 ? "p n" : key);
        pen_printf(p, FAINT, " %s  ", action);
    }
    pen_put(p, BOLD, "?");
    pen_put(p, FAINT, " help");
}

static void draw_prompt(screen_pen *p, const prompt *line)
{
    pen_put(p, BOLD,
            line->kind == PROMPT_COMMAND ? ":"
            : line->kind == PROMPT_FIND  ? "/"
                                         : "Your answer (Esc to look around): ");
    text before = {0};
    text_add_bytes(&before, text_string(&line->line), line->cursor);
    const int width = screen_measure(p->screen, text_string(&before));
    text_free(&before);
    /* A line longer than the screen slides to the left, under the clip. */
    p->clip = (rect){p->x, p->y, pen_room(p), 1};
    p->x -= MAX(0, width + 2 - p->clip.width);
    p->screen->cursor_x = p->x + width;
    p->screen->cursor_y = p->y;
    pen_put(p, PLAIN, text_string(&line->line));
}

static void draw_last_line(screen_pen *p, const session *s)
{
    if (s->prompt.kind != PROMPT_CLOSED && s->prompt.kind != PROMPT_CONFIRM)
        draw_prompt(p, &s->prompt);
    else if (s->message.length > 0 && !message_is_long(p->screen, s))
        pen_put(p, s->failed ? RED | BOLD : BOLD, text_string(&s->message));
    else if (s->prompt.kind != PROMPT_CONFIRM)
        draw_hints(p, hints_for(s));
}

void footer_draw(screen *out, rect area, const session *s)
{
    screen_pen p =
        pen_at(out, text_area((rect){area.x, area.y, area.width, area.height - 1}), 0, 0);
    if (s->page == PAGE_GRAPH)
        pen_wrap(&p, BOLD, text_string(&s->banner));
    text caption = {0};
    if (s->page == PAGE_GRAPH && s->main.run && s->selected != HCST_NONE &&
        s->panes[PANE_INSPECTOR].area.height == 0 && !s->panes[PANE_INSPECTOR].hidden &&
        s->prompt.kind != PROMPT_ANSWER && !message_is_long(out, s)) {
        inspector_summary(&caption, s);
        pen_wrap(&p, BLUE, text_string(&caption));
        text_clear(&caption);
    }
    if (s->page == PAGE_GRAPH)
        add_caption(&caption, s);
    const bool wrong = s->main.run && hcst_state_step(&s->main.state)->wrong;
    if (message_is_long(out, s))
        pen_wrap(&p, s->failed ? RED | BOLD : BOLD, text_string(&s->message));
    if (p.y == area.y || p.y + rows_for(out, &caption) < area.y + area.height)
        pen_wrap(&p, wrong ? RED : s->banner.length > 0 ? FAINT : PLAIN, text_string(&caption));
    text_free(&caption);
    p = pen_at(out, (rect){area.x, area.y + area.height - 1, area.width - 1, 1}, 1, 0);
    draw_last_line(&p, s);
}
