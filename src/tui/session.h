/* All that the view knows. Commands change it, session_update brings what follows from it up to
 * date, and panes read it. Nothing here touches the terminal. */
#ifndef TUI_SESSION_H
#define TUI_SESSION_H

#include <hcst/explain.h>

#include "io/values.h"
#include "render/scene.h"
#include "tui/draw/camera.h"
#include "tui/draw/listing.h"
#include "tui/model/breakpoints.h"
#include "tui/model/document.h"
#include "tui/model/file_watch.h"
#include "tui/model/job.h"
#include "tui/model/layout_job.h"
#include "tui/state/prompt.h"

#define RESULT_STEP INT32_MAX
#define LARGE_GRAPH 5000 /* vertices; above it, nothing is worked out unasked or waited for */

typedef enum { PAGE_GRAPH, PAGE_MENU, PAGE_HELP, PAGE_SCORES } page;
typedef enum { VIEW_NETWORK, VIEW_LAYERS, VIEW_OUTLINE, VIEW_COUNT } view;
typedef enum { PANE_CODE, PANE_OFFERS, PANE_INSPECTOR, PANE_TERMINALS, PANE_COUNT } pane_id;

/* One run on show. */
typedef struct {
    const job *run; /* or NULL, and then the scene is the bare graph */
    hcst_state state;
    scene scene;
    scroll_state outline_scroll;
    rect area; /* where it was last drawn */
    viewport viewport;
} track;

typedef struct {
    bool hidden;
    scroll_state scroll;
    rect area; /* where it was last drawn */
} pane_state;

typedef struct {
    char *name, *source; /* NULL when none is running */
    const char *next;
    long line;
    bool paused, busy; /* waiting for Enter; in the middle of a line */
    double resume_at;
} script_state;

typedef struct {
    bool on;
    enum { ASK_NOTHING, ASK_TERMINAL, ASK_U, ASK_SWAP } asking;
    int32_t answered_to; /* the last step whose question has been dealt with */
    int asked, right;
    text feedback;
} quiz_state;

/* The cost before an edit, kept until the new one is known. */
typedef struct {
    bool due;
    hcst_cost cost; /* or HCST_NONE */
    int decimals;
} cost_report;

typedef struct {
    enum { DRAG_NOTHING, DRAG_VERTEX, DRAG_GRAPH, DRAG_TIMELINE } kind;
    int x, y;
    const track *track;
} drag_state;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): there is one, grouped by topic */
typedef struct {
    /* The problem. */
    document document;
    instance_overrides overrides; /* from the command line, to apply again on a reload */
    file_watch watch;
    bool changed_on_disk;
    layout_job placement;
    hcst_instance *problem; /* the document's instance, settled; NULL if that fails */
    hcst_error obstacle;    /* why it does */

    /* Its runs. */
    run_options options;
    job_pool jobs;
    job **runs; /* by algorithm; NULL until asked for */
    job *replay, *sweep, *shrink;
    char *replay_path; /* of the last one, which no export may replace */
    algorithm algorithm, rival;
    bool versus, verdict_due; /* the latter until it has been said how the two compare */
    cost_report report;

    /* The step on show. */
    int32_t step; /* as asked for; it may be RESULT_STEP */
    track main, other;
    hcst_bids bids, arrivals; /* the waiting vertices'; the selected one's */
    bool stale;               /* the scenes and bids do not match it yet */
    bool playing;
    int speed;
    double next_tick;
    breakpoints breakpoints;

    /* How it is shown. */
    page page;
    view view;
    camera cameras[VIEW_OUTLINE];
    bool follow, aim_due; /* keep the step in sight; it has changed since the last frame */
    bool hand_zoomed;     /* the zoom is the user's, and following only pans */
    bool why_not, side_hidden;
    hcst_vertex selected, last_moved;
    bool *folded;
    pane_state panes[PANE_COUNT];
    pane_id active_pane;
    scroll_state page_scroll;
    int menu_choice;
    drag_state drag;

    /* The conversation. */
    bool ascii;
    prompt prompt;
    text message, banner;
    bool failed; /* the message is a complaint */
    script_state script;
    quiz_state quiz;
    bool quit;
} session;

/* Opens on the menu. */
void session_init(session *s, const run_options *options, algorithm first, bool ascii);
void session_free(session *s);

/* Takes in finished work, and matches the tracks to the step. Cheap when nothing has changed. */
void session_update(session *s);

/* Adds a sentence to the message, or replaces it with a complaint. */
HCST_PRINTF(2) void status_info(session *s, const char *format, ...);
HCST_PRINTF(2) void status_error(session *s, const char *format, ...);
void status_error_about(session *s, const char *file, const hcst_error *error);
void status_clear(session *s);
hcst_notices session_notices(session *s);

/* Drops the runs, and starts again from the document's instance. */
void session_rerun(session *s);

/* Drops one of the session's runs, which may be NULL. */
void session_forget(session *s, job **run);

/* Asks the slow work that is under way to stop with what it has. False if there is none. */
bool session_stop_work(session *s);

/* Takes over another program's trace and its instance, and shows it in place of the algorithm. */
void session_replay(session *s, const char *path, hcst_instance *instance, hcst_trace *trace);

/* The run that the main track shows, or will once it has finished; or NULL. */
job *session_wanted_run(const session *s);

/* An algorithm's title as its result gives it; its plain name until there is one. */
const char *session_title(const session *s, algorithm a);

/* Goes to a step, or as near as the trace and the quiz allow. */
void session_seek(session *s, int32_t step);

/* NULL while there is no run to show. */
static inline const hcst_trace *session_trace(const session *s)
{
    return s->main.run ? s->main.state.trace : NULL;
}

/* With no run, there is only the network to show. */
static inline view session_view(const session *s)
{
    return s->main.run ? s->view : VIEW_NETWORK;
}

static inline hcst_instance *session_instance(const session *s)
{
    return document_instance(&s->document);
}

static inline const char *session_name(const session *s, hcst_vertex v)
{
    return session_instance(s)->graph->names[v];
}

static inline hcst_cost_text session_cost(const session *s, hcst_cost cost)
{
    return hcst_graph_cost(session_instance(s)->graph, cost);
}

#endif
