/* The table of commands. A row gives the name, the synopsis and the help in that order, and then
 * the other fields by name. */
#include <string.h>

#include "tui/commands/difference.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "tui/pixels/commands.h"

/* clang-format off */
const command commands[] = {
    /* Step */
    {"next", "[N]", "Next step, or N on", .section = "Step", .run = do_step, .value = 1,
     .alias = "n", .most = 1, .flags = NEEDS_RUN | ON_GRAPH_PAGE, .keys = {{"→", ""}, {"n", ""}}},
    {"previous", "[N]", "Previous step, or N back", .run = do_step, .value = -1, .alias = "p",
     .most = 1, .flags = NEEDS_RUN | ON_GRAPH_PAGE, .keys = {{"←", ""}, {"p", ""}}},
    {"first", "", "First step",
     .run = do_jump, .value = 0, .flags = ON_GRAPH_PAGE, .keys = {{"Home", ""}, {"g", ""}}},
    {"last", "", "Last step: the result", .run = do_jump, .value = RESULT_STEP,
     .flags = ON_GRAPH_PAGE, .keys = {{"End", ""}, {"G", ""}}},
    {"phase", "previous|next", "Start of the previous or next phase", .run = do_phase, .least = 1,
     .most = 1, .flags = NEEDS_RUN | ON_GRAPH_PAGE, .keys = {{"[", "previous"}, {"]", "next"}}},
    {"goto", "N", "Step N; a bare :N does the same",
     .run = do_goto, .least = 1, .most = 1, .flags = ON_GRAPH_PAGE},
    {"play", "[on|off]", "Play or pause",
     .run = do_play, .most = 1, .flags = NEEDS_RUN | ON_GRAPH_PAGE, .keys = {{"Space", ""}}},
    {"speed", "slower|faster", "How fast it plays",
     .run = do_speed, .least = 1, .most = 1, .keys = {{"<", "slower"}, {">", "faster"}}},
    {"algorithm", "NAME", "voss, minhig, maxhig, mm, nrbi, improve, optimal, or a ./program", .run = do_algorithm,
     .alias = "a", .least = 1, .most = 1,
     .keys = {{"1", "voss"}, {"2", "minhig"}, {"3", "maxhig"}, {"4", "mm"},
     {"5", "nrbi"}, {"6", "improve"}, {"7", "optimal"}}},
    {"reading", "text|tables", "Which reading of MinHIG and MaxHIG",
     .run = do_reading, .least = 1, .most = 1, .flags = NEEDS_GRAPH | DISCARDS_QUIZ},

    /* Look */
    {"view", "[NAME]", "network, layers, outline, rings, tree or auto",
     .section = "Look", .run = do_view, .most = 1, .flags = ON_GRAPH_PAGE, .keys = {{"v", ""}}},
    {"pan", "DIRECTION", "left, down, up or right", .run = do_pan, .least = 1, .most = 1,
     .flags = ON_GRAPH_PAGE, .keys = {{"h", "left"}, {"j", "down"}, {"k", "up"}, {"l", "right"}}},
    {"zoom", "in|out|fit", "Zoom; names come in as there is room", .run = do_zoom, .least = 1,
     .most = 1, .flags = ON_GRAPH_PAGE,
     .keys = {{"+", "in"}, {"=", "in"}, {"-", "out"}, {"0", "fit"}}},
    {"follow", "[on|off]", "Keep each step in sight, and zoom to it on a large graph",
     .run = do_follow, .most = 1, .keys = {{"f", ""}}},
    {"graphics", "[MODE]", "Switch between pixels and text, or choose auto, kitty, sixel or text",
     .run = do_graphics, .most = 1, .flags = YIELDS_PREFIXES, .keys = {{"P", ""}}},
    {"motion", "[on|off]", "Whether a graph in pixels moves from step to step",
     .run = do_motion, .most = 1, .flags = YIELDS_PREFIXES},
    {"scroll", "ROWS", "Scroll a page, the outline or a pane", .run = do_scroll, .least = 1,
     .most = 1, .keys = {{"↑", "-1"}, {"↓", "1"}, {"PgUp", "-10"}, {"PgDn", "10"}}},
    {"pane", "NAME|all|next",
     "Hide or show code, offers, inspector, terminals or all; next picks the one to scroll",
     .run = do_pane, .least = 1, .most = 1, .flags = ON_GRAPH_PAGE,
     .keys = {{"i", "all"}, {";", "next"}}},
    {"fold", "[V|all]", "Fold or unfold a branch of the outline", .run = do_fold, .most = 1,
     .flags = NEEDS_RUN | ON_GRAPH_PAGE, .keys = {{"z", ""}, {"Z", "all"}}},

    /* Debug */
    {"select", "[V]", "Inspect a vertex, or none",
     .section = "Debug", .run = do_select, .most = 1, .flags = ON_GRAPH_PAGE},
    {"find", "[NAME]", "Select by name, or by part of one",
     .run = do_find, .most = MOST_WORDS, .flags = ON_GRAPH_PAGE | FREE_TEXT, .keys = {{"/", ""}}},
    {"cycle", "next|previous", "Select the next or previous vertex", .run = do_cycle, .least = 1,
     .most = 1, .flags = ON_GRAPH_PAGE, .keys = {{"Tab", "next"}, {"Shift-Tab", "previous"}}},
    {"why", "[V|on|off]", "Why not? Draw the waiting offers and forbidden paths, and explain V's",
     .run = do_why, .most = 1, .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ,
     .keys = {{"w", ""}}},
    {"break", "[WHAT]", "Set or clear a breakpoint: V, an edge U V, rehang, tie, swap or loss",
     .run = do_break, .alias = "b", .most = 2, .flags = ON_GRAPH_PAGE, .keys = {{"b", ""}}},
    {"unbreak", "", "Clear all breakpoints", .act = do_unbreak, .keys = {{"B", ""}}},
    {"continue", "", "Run forward to a breakpoint", .run = do_continue, .value = 1, .alias = "c",
     .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ, .keys = {{"c", ""}}},
    {"reverse", "", "Run backward to a breakpoint",
     .run = do_continue, .value = -1, .flags = NEEDS_RUN | ON_GRAPH_PAGE, .keys = {{"C", ""}}},

    /* Blame and take */
    {"blame", "[on|off|whole]", "Draw the outlook, and mark the steps that lost the optimum",
     .section = "Blame and take", .run = do_blame, .most = 1,
     .flags = ON_GRAPH_PAGE | SPOILS_QUIZ | LOOKS_AHEAD | YIELDS_PREFIXES, .keys = {{"W", ""}}},
    {"loss", "previous|next", "Go to a step that lost or won back something", .run = do_loss,
     .least = 1, .most = 1,
     .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ | LOOKS_AHEAD | YIELDS_PREFIXES,
     .keys = {{"{", "previous"}, {"}", "next"}}},
    {"take", "[V|PATH|best]",
     "Make another decision: from a list, V's offer, a path, or the best completion's",
     .run = do_take, .most = MOST_WORDS,
     .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ | YIELDS_PREFIXES, .keys = {{"m", ""}}},
    {"decide", "[on|off]", "Make every decision yourself, and try to beat the heuristic",
     .run = do_decide, .most = 1,
     .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ | YIELDS_PREFIXES, .keys = {{"M", ""}}},
    {"command", "", "Print the command line that repeats this run",
     .act = do_command, .flags = NEEDS_GRAPH | YIELDS_PREFIXES},

    /* Compare */
    {"versus", "[NAME|off]", "Two algorithms side by side; after a take, V shows the untouched run", .section = "Compare", .run = do_versus,
     .alias = "vs", .most = 1, .flags = ON_GRAPH_PAGE | SPOILS_QUIZ | LOOKS_AHEAD,
     .keys = {{"V", ""}}},
    {"part", "", "Go to the step where the two part; against optimal, to the next loss",
     .act = do_part, .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ | LOOKS_AHEAD,
     .keys = {{"d", ""}}},
    {"difference", "next|previous|N", "Show each edge in which the two differ", .run = do_difference,
     .least = 1, .most = 1,
     .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ | LOOKS_AHEAD | YIELDS_PREFIXES,
     .keys = {{".", "next"}, {",", "previous"}}},
    {"scores", "", "Scoreboard, and cost as H varies",
     .run = do_page, .value = PAGE_SCORES, .flags = NEEDS_GRAPH | SPOILS_QUIZ | LOOKS_AHEAD,
     .keys = {{"S", ""}}},
    {"shrink", "", "Shrink the graph for as long as one of the two still costs more",
     .act = do_shrink, .flags = NEEDS_RUN | ON_GRAPH_PAGE | SPOILS_QUIZ | LOOKS_AHEAD},
    {"replay", "FILE", "Step through another program's trace",
     .run = do_replay, .least = 1, .most = 1, .flags = ON_GRAPH_PAGE | SPOILS_QUIZ},
    {"stderr", "[SIZE]", "The pane for a program's standard error: small, large or off",
     .run = do_stderr, .most = 1, .flags = ON_GRAPH_PAGE | YIELDS_PREFIXES, .keys = {{"!", ""}}},
    {"rerun", "", "Start the program on show afresh",
     .act = do_rerun, .flags = NEEDS_GRAPH | YIELDS_PREFIXES, .keys = {{"R", ""}}},

    /* What if */
    {"hops", "N|none|+1|-1", "Change the hop limit H", .section = "What if", .run = do_hops,
     .alias = "H", .least = 1, .most = 1, .flags = NEEDS_GRAPH | DISCARDS_QUIZ,
     .keys = {{"(", "-1"}, {")", "+1"}}},
    {"root", "[V]", "Make V, or the selection, the root",
     .run = do_root, .most = 1, .flags = NEEDS_GRAPH | DISCARDS_QUIZ, .keys = {{"r", ""}}},
    {"terminal", "[V]", "Make it a terminal, or a Steiner vertex",
     .run = do_terminal, .alias = "t", .most = 1, .flags = NEEDS_GRAPH | DISCARDS_QUIZ,
     .keys = {{"t", ""}}},
    {"terminals", "LIST", "Set them all, as in 2,4,10-20,7:3",
     .run = do_terminals, .least = 1, .most = MOST_WORDS, .flags = NEEDS_GRAPH | DISCARDS_QUIZ},
    {"limit", "[V] N|none", "Give a terminal a limit of its own",
     .run = do_limit, .least = 1, .most = 2, .flags = NEEDS_GRAPH | DISCARDS_QUIZ},
    {"edge", "U V COST", "Add an edge, or change its cost", .run = do_edge, .alias = "cost",
     .least = 3, .most = 3, .flags = NEEDS_GRAPH | DISCARDS_QUIZ, .keys = {{"e", ""}}},
    {"vertex", "NAME", "Add a vertex",
     .run = do_vertex, .least = 1, .most = 1, .flags = NEEDS_GRAPH | DISCARDS_QUIZ,
     .keys = {{"a", ""}}},
    {"delete", "[V|U V]", "Remove a vertex or an edge",
     .run = do_delete, .most = 2, .flags = NEEDS_GRAPH | DISCARDS_QUIZ, .keys = {{"x", ""}}},
    {"move", "[V] WHERE", "Move a vertex in a direction, or V to X Y", .run = do_move, .least = 1,
     .most = 3, .flags = ON_GRAPH_PAGE,
     .keys = {{"H", "left"}, {"J", "down"}, {"K", "up"}, {"L", "right"}}},
    {"layout", "", "Lay the graph out afresh", .act = do_layout, .flags = ON_GRAPH_PAGE},
    {"title", "[TEXT]", "Set the title that pictures carry",
     .run = do_title, .most = MOST_WORDS, .flags = NEEDS_GRAPH | FREE_TEXT | DISCARDS_QUIZ},
    {"undo", "", "Undo an edit or a take",
     .act = do_undo, .alias = "u", .flags = NEEDS_GRAPH | DISCARDS_QUIZ, .keys = {{"u", ""}}},
    {"redo", "", "Redo it",
     .act = do_redo, .flags = NEEDS_GRAPH | DISCARDS_QUIZ, .keys = {{"U", ""}, {"Ctrl-R", ""}}},

    /* Files */
    {"save", "", "Save this step as SVG, under a new name",
     .section = "Files", .act = do_save, .flags = NEEDS_RUN, .keys = {{"s", ""}}},
    {"export", "FILE [OPTIONS]", "Save pictures, with any of hopviz render's options",
     .run = do_export, .least = 1, .most = MOST_WORDS,
     .flags = NEEDS_RUN | SPOILS_QUIZ | LOOKS_AHEAD,
     .keys = {{"E", ""}}},
    {"write", "[FILE]", "Save the graph as DOT, with positions (:w)",
     .run = do_write, .alias = "w", .most = 1, .flags = NEEDS_GRAPH},
    {"open", "FILE", "Open a graph",
     .run = do_open, .least = 1, .most = 1, .flags = DISCARDS_EDITS | DISCARDS_QUIZ},
    {"example", "NAME", "Open a built-in example",
     .run = do_example, .least = 1, .most = 1, .flags = DISCARDS_EDITS | DISCARDS_QUIZ},
    {"new", "", "Start an empty graph", .act = do_new, .flags = DISCARDS_EDITS | DISCARDS_QUIZ},
    {"reload", "", "Read the file again, as an edit", .act = editing_reload,
     .flags = NEEDS_GRAPH | DISCARDS_QUIZ},
    {"menu", "", "The opening screen", .run = do_page, .value = PAGE_MENU, .keys = {{"o", ""}}},

    /* Teach */
    {"quiz", "[on|off|2]", "Predict each decision, for a score; 2 starts at Phase 2",
     .section = "Teach", .run = do_quiz, .most = 1, .keys = {{"Q", ""}}},
    {"answer", "TEXT", "Answer the quiz's question", .run = do_answer, .least = 1,
     .most = MOST_WORDS, .flags = NEEDS_RUN | ON_GRAPH_PAGE | FREE_TEXT},
    {"exercise", "[SEED]", "Start the quiz on a fresh graph",
     .run = do_exercise, .most = 1, .flags = DISCARDS_EDITS | YIELDS_PREFIXES | DISCARDS_QUIZ,
     .keys = {{"N", ""}}},
    {"tour", "[N|next|back]", "The guided tour, or one of its stops", .run = do_tour, .most = 1,
     .flags = STARTS_SCRIPT, .keys = {{"T", ""}, {"Backspace", "back"}}},
    {"glossary", "", "What the words mean",
     .run = do_page, .value = PAGE_GLOSSARY, .flags = YIELDS_PREFIXES, .keys = {{"*", ""}}},
    {"script", "FILE", "Run a file of these commands",
     .run = do_script, .least = 1, .most = 1, .flags = STARTS_SCRIPT},
    {"say", "[TEXT]", "Show a banner, or clear it",
     .run = do_say, .most = MOST_WORDS, .flags = FREE_TEXT},
    {"pause", "[SECONDS]", "In a script, wait for Enter or the clock", .run = do_pause, .most = 1},

    /* Program */
    {"prompt", "[TEXT]", "The command line; Tab completes, ↑ recalls", .section = "Program",
     .run = do_prompt, .most = MOST_WORDS, .flags = FREE_TEXT, .keys = {{":", ""}}},
    {"enter", "", "Go on with the menu, tour, script or quiz",
     .act = do_enter, .keys = {{"Enter", ""}}},
    {"cancel", "", "Close, stop or deselect", .act = do_cancel, .keys = {{"Esc", ""}}},
    {"help", "", "This list",
     .run = do_page, .value = PAGE_HELP, .alias = "h", .keys = {{"?", ""}}},
    {"wq", "[FILE]", "Write, and quit", .run = do_write_quit, .most = 1, .flags = NEEDS_GRAPH},
    {"quit", "", "Quit; a ! after any command skips its question",
     .act = do_quit, .alias = "q", .flags = DISCARDS_EDITS | DISCARDS_QUIZ, .keys = {{"q", ""}}},
    {0},
};
/* clang-format on */

const char mouse_help[] =
    "Mouse: click a vertex to select it, a cost to change it, an offer's final cost to take it, or "
    "the timeline to go there. Drag a "
    "vertex to move it, or the background to pan. The wheel zooms the graph and scrolls a list.";

const char *command_key_for(const char *name, const char *arguments)
{
    for (const command *c = commands; c->name; c++)
        for (const binding *b = c->keys; b < c->keys + MOST_KEYS && b->key; b++)
            if (strcmp(c->name, name) == 0 && strcmp(b->arguments, arguments) == 0)
                return b->key;
    return NULL;
}

void command_add_keys(text *out, const command *c, const char *separator)
{
    for (const binding *b = c->keys; b < c->keys + MOST_KEYS && b->key; b++)
        text_addf(out, "%s%s", b == c->keys ? "" : separator, b->key);
}
