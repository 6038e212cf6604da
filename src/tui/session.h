/* Holds the whole state of the view, put together from the parts in state/ and model/. Commands
 * change it, and session_update works out the consequences. No pane sees the session: frame/ gives
 * each pane the parts that it needs. */
#ifndef TUI_SESSION_H
#define TUI_SESSION_H

#include "core/bracketed_name.h"
#include "tui/model/breakpoints.h"
#include "tui/model/document.h"
#include "tui/model/layout_job.h"
#include "tui/state/graph_view.h"
#include "tui/state/modes.h"
#include "tui/state/pane_set.h"
#include "tui/state/quiz.h"
#include "tui/state/script.h"
#include "tui/state/tour.h"

/* The tree's cost before an edit, kept until the new cost is known and can be reported. */
typedef struct {
    bool due;
    algorithm algorithm; /* A change is reported only if this algorithm is still on show. */
    hcst_cost cost;      /* HCST_NONE if it had no tree. */
    int decimals;
    size_t take_count; /* It is 0 if the run was the algorithm's own. */
    bool of_take;      /* A take was undone or redone, and the problem is the same. */
} cost_report;

/* What the mouse is dragging, and the cell that it was last in. */
typedef struct {
    enum { DRAG_NOTHING, DRAG_VERTEX, DRAG_GRAPH, DRAG_TIMELINE } kind;
    int x, y;
    const graph_window *window;
} drag_state;

/* Its parts point to one another, so it must not be copied. */
typedef struct session {
    document document;
    undo_history history;
    layout_job layout;
    run_set runs;
    cost_report report;
    shown_step shown;
    breakpoints breakpoints;
    blame_mode blame;
    move_chooser chooser;
    decide_mode decide;
    stderr_view standard_error;
    graph_view graph;
    pane_set panes;
    drag_state drag;
    status_line status;
    prompt prompt;
    text banner;       /* What :say has put above the caption. */
    text command_line; /* The last line that :command gave. It is printed when the view ends. */
    script_state script;
    quiz_state quiz;
    tour_state tour;
    bool ascii, quit;
} session;

/* The session starts on the menu, with no graph. */
void session_init(session *s, const run_options *options, algorithm first, bool ascii);
void session_free(session *s);

/* Collects finished jobs, and works out the step on show. It is cheap when nothing has changed. */
void session_update(session *s);

/* Returns whether work is under way that a script's next line may need. */
bool session_is_working(const session *s);

/* Returns whether a student has yet to predict or decide steps, which nothing may give away. */
bool session_hides_later_steps(const session *s);

/* Returns the time at which session_update must be called even if nothing happens, for example to
 * check a program's file. It is INFINITY if there is no need. */
double session_next_check(const session *s);

/* Drops the runs, and starts again from the document's instance. A replay is set aside for as long
 * as the edited problem differs from the problem that its trace is for. */
void session_rerun(session *s);

/* Drops one of the session's runs, which may be NULL. */
void session_forget(session *s, job **run);

/* Takes over another program's trace and its instance, and shows it in place of the algorithm. */
void session_replay(session *s, const char *path, hcst_instance *instance, hcst_trace *trace);

/* Selects a vertex, or none for HCST_NONE, and brings it into view. */
void session_select(session *s, hcst_vertex v);

/* Goes back to the graph, or to the menu if no graph is open. */
void session_leave_page(session *s);

/* Returns the view on show. With no run, that can only be the network. */
static inline view session_view(const session *s)
{
    return s->shown.main.run ? s->graph.view : VIEW_NETWORK;
}

static inline hcst_instance *session_instance(const session *s)
{
    return document_instance(&s->document);
}

static inline const char *session_name(const session *s, hcst_vertex v)
{
    return session_instance(s)->graph->names[v];
}

/* Returns a vertex's name in brackets, as sentences show it. session_name gives the plain name,
 * which commands take. */
static inline name_text session_bracketed(const session *s, hcst_vertex v)
{
    return bracketed_name(session_instance(s), v);
}

#endif
