/* Chooses the footer's words: the caption under the graph, and the key hints. */
#include "render/narration/narrate.h"
#include "tui/frame/frame.h"

static void add_obstacle(text *out, const session *s)
{
    if (session_instance(s)->graph->vertex_count == 0)
        text_add(out, "An empty graph. Press e and type \"r a 4\" to add an edge of cost 4 between "
                      "r and a; the vertices are made as needed.");
    else if (s->runs.obstacle.status == HCST_BAD_INPUT)
        text_add(out, "There are no terminals yet. Select a vertex with Tab, / or a click; then t "
                      "makes it a terminal, and r the root.");
    else
        text_addf(out, "There is no tree: %s.%s", s->runs.obstacle.message,
                  s->document.current > 0 ? " u undoes the last edit." : "");
}

static void add_job(text *out, const char *title, job *j)
{
    char progress[sizeof j->progress];
    job_progress(j, progress, sizeof progress);
    const bool is_program =
        j->order.kind == JOB_RUN && algorithm_is(j->order.algorithm, ALGORITHM_PROGRAM);
    if (j->finished && is_program)
        text_addf(out, "%s. It runs again when you save it, or press R.", j->error.message);
    else if (j->finished)
        text_addf(out, "%s failed: %s.", title, j->error.message);
    else if (is_program)
        text_addf(out, "%s is running. Esc ends it.", title);
    else
        text_addf(out, "%s is working%s%s.%s", title, *progress ? ": " : "", progress,
                  job_can_stop(j) ? " Esc stops it, and keeps the best so far." : "");
}

/* Returns the track whose step breaks a rule, or NULL. */
static const track *wrong_track(const shown_step *shown)
{
    const track *const tracks[] = {&shown->main, &shown->other};
    for (int i = 0; i < 2; i++)
        if (tracks[i]->run && hcst_state_step(&tracks[i]->state)->wrong)
            return tracks[i];
    return NULL;
}

static void add_wrong_step(text *out, const track *t)
{
    text_addf(out, "%s: ", t->state.trace->title);
    narrate_step(out, &t->state);
}

static void add_caption(text *out, const session *s)
{
    if (!s->runs.problem)
        add_obstacle(out, s);
    else if (s->runs.shrink)
        add_job(out, "Shrink", s->runs.shrink);
    else if (!s->shown.main.run)
        add_job(out, runs_title(&s->runs, s->runs.algorithm), runs_wanted(&s->runs));
    else if (s->runs.versus && !s->shown.other.run)
        add_job(out, runs_title(&s->runs, s->runs.rival), s->runs.by_algorithm[s->runs.rival]);
    else if (s->shown.other.run && wrong_track(&s->shown) && !s->shown.moves.choosing)
        add_wrong_step(out, wrong_track(&s->shown));
    else if (s->shown.overlay.caption.length > 0)
        text_add(out, text_string(&s->shown.overlay.caption));
    else
        narrate_step(out, &s->shown.main.state);
}

/* Returns the key hints that suit the moment, in the form of the `hints` field of a footer. */
static const char *hints_for(const session *s)
{
    if (s->panes.page == PAGE_MENU)
        return "↑↓|choose|Enter|open|q|quit";
    if (s->panes.page == PAGE_HELP || s->panes.page == PAGE_GLOSSARY)
        return "↑↓ PgUp PgDn|scroll|Esc|back";
    if (s->panes.page == PAGE_SCORES)
        return "( )|change H|1-5|heuristic|6|improve|7|optimal|Esc|back";
    if (s->script.paused)
        return "Enter|go on|←→|step|Esc|stop";
    if (s->runs.problem && !s->shown.main.run && algorithm_is(s->runs.algorithm, ALGORITHM_PROGRAM))
        return "R|run again|!|standard error|1-5|heuristic|Esc|stop|q|quit";
    if (s->runs.problem && !s->shown.main.run)
        return "1-5|heuristic|Esc|stop|+-|zoom|q|quit";
    if (!s->shown.main.run)
        return "Tab|select|t|terminal|r|root|e|edge|a|vertex|( )|H|u|undo|o|open|q|quit";
    if (s->shown.overlay.hints)
        return s->shown.overlay.hints;
    if (s->graph.view == VIEW_OUTLINE)
        return "←→|step|↑↓|select|z|fold|Z|fold all|v|view|Space|play|q|quit";
    if (s->shown.blame && !s->runs.versus)
        return s->shown.main.scene.loss && runs_allow_takes(&s->runs)
                   ? "{ }|losses|m|take another|:take best|follow the "
                     "completion|W|close|←→|step|q|quit"
                   : "{ }|losses|←→|step|m|take|W|close blame|v|view|s|picture|q|quit";
    if (s->runs.versus && algorithm_is(s->runs.rival, ALGORITHM_EXACT))
        return "←→|step|d|next loss|, .|each difference|V|close|"
               "1-7|left side|v|view|s|picture|q|quit";
    if (s->runs.versus)
        return "←→|step|d|where they part|, .|each difference|V|close|"
               "1-7|left side|v|view|s|picture|q|quit";
    if (s->shown.selected != HCST_NONE)
        return "←→|step|w|why not|b|break|t|terminal|e|edge|x|delete|Esc|deselect|r|root|HJKL|move";
    if (job_is_wrong(s->shown.main.run))
        return "←→|step|c|go to the wrong step|w|why not|V|versus|v|view|q|quit";
    if (runs_show_takes(&s->runs))
        return "←→|step|m|take|u|undo|V|versus untouched|W|blame|q|quit|:command|repeat";
    if (s->shown.step == RESULT_STEP)
        return "g|start|1-7|algorithm|W|blame|V|versus|S|scores|( )|H|q|quit|Q|quiz|M|decide|"
               "s|picture|v|view|o|open";
    if (s->shown.moves.expects_costs)
        return "←→|step|Space|play|m|take another|w|why not|v|view|q|quit|1-5|heuristic|s|picture|"
               "Tab|select|V|versus|S|scores|( )|H|+-|zoom|Q|quiz|o|open";
    return "←→|step|Space|play|1-5|heuristic|w|why not|v|view|s|picture|q|quit|Tab|select|"
           "V|versus|S|scores|( )|H|+-|zoom|Q|quiz|o|open";
}

footer frame_footer(const session *s)
{
    footer f = {.banner = "", .prompt = &s->prompt, .status = &s->status, .hints = hints_for(s)};
    f.unsaved = s->panes.page == PAGE_GRAPH && document_is_dirty(&s->document) && !s->script.paused;
    if (s->panes.page == PAGE_GRAPH) {
        f.banner = text_string(&s->banner);
        f.wrong = wrong_track(&s->shown) != NULL;
        add_caption(&f.caption, s);
    }
    return f;
}
