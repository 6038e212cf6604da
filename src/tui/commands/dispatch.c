/* Finds the command for a typed line or a key, checks that it may run, and runs it. */
#include <string.h>

#include "tui/commands/dispatch.h"
#include "tui/decisions/decisions.h"
#include "util/alloc.h"

#define BLANKS " \t\r"

/* Cuts the next word out of `*at`, in place. Inside double quotes, a backslash escapes the next
 * character. Returns NULL if a quote is not closed. */
static const char *take_word(char **at)
{
    char *const word = *at, *end = word;
    bool quoted = false;
    for (; **at && (quoted || !strchr(BLANKS, **at)); ++*at) {
        if (**at == '"')
            quoted = !quoted;
        else if (quoted && **at == '\\' && (*at)[1])
            *end++ = *++*at;
        else
            *end++ = **at;
    }
    *at += strspn(*at, BLANKS);
    *end = '\0';
    return quoted ? NULL : word;
}

/* Finds a command by its name, by its alias, or by a prefix that no other name has. A command with
 * YIELDS_PREFIXES is matched by a prefix only if no command without that flag is. */
static const command *find_command(session *s, const char *name)
{
    const command *started[2] = {NULL};
    int starts[2] = {0};
    suggestion guess = {.typed = name};
    for (const command *c = commands; c->name; c++) {
        if (strcmp(c->name, name) == 0 || (c->alias && strcmp(c->alias, name) == 0))
            return c;
        const bool yields = c->flags & YIELDS_PREFIXES;
        if (starts_with(c->name, name) && starts[yields]++ == 0)
            started[yields] = c;
        suggestion_consider(&guess, c->name);
    }
    if (starts[false] == 1 || (starts[false] == 0 && starts[true] == 1))
        return started[starts[false] == 0];
    if (guess.nearest)
        status_error(&s->status, "No command :%s; did you mean :%s?", name, guess.nearest);
    else
        status_error(&s->status, "No command :%s; ? lists them.", name);
    return NULL;
}

void command_confirm(session *s, const call *c, const char *question)
{
    if (s->script.busy) {
        status_error(&s->status, "%s Write :%s! to say yes.", question, c->row->name);
        return;
    }
    prompt_open(&s->prompt, PROMPT_CONFIRM, c->row->name);
    prompt_type(&s->prompt, "! ");
    prompt_type(&s->prompt, c->rest);
    status_error(&s->status, "%s (y/n)", question);
}

bool command_may_discard(session *s, const call *c, unsigned flags)
{
    const bool loses_edits = flags & DISCARDS_EDITS && document_is_dirty(&s->document);
    const bool loses_quiz =
        flags & DISCARDS_QUIZ && quiz_is_in_progress(&s->quiz) && !s->script.busy;
    if (c->forced || (!loses_edits && !loses_quiz))
        return true;
    text question = {0};
    if (loses_edits)
        text_addf(&question, "There are unsaved edits (:w FILE saves them). Discard them%s?",
                  loses_quiz ? " and the quiz" : "");
    else
        text_addf(&question, "Discard this quiz, with its score of %d/%d, for :%s%s%s?",
                  s->quiz.right, s->quiz.asked, c->row->name, *c->rest ? " " : "", c->rest);
    command_confirm(s, c, text_string(&question));
    text_free(&question);
    return false;
}

static bool may_run(session *s, const command *c, const call *use)
{
    if (use->count < c->least || use->count > c->most)
        status_error(&s->status, "Usage: :%s %s", c->name, c->arguments);
    else if (c->flags & (NEEDS_GRAPH | NEEDS_RUN | ON_GRAPH_PAGE) && !session_instance(s))
        status_error(&s->status, "Open a graph first.");
    else if (c->flags & NEEDS_RUN && !s->shown.main.run)
        status_error(&s->status, job_is_pending(runs_wanted(&s->runs))
                                     ? "Wait for the run to finish."
                                     : "There is no tree to step through.");
    else if (c->flags & SPOILS_QUIZ && s->quiz.on)
        status_error(&s->status, "That would give the answers away. Q ends the quiz.");
    else if (c->flags & LOOKS_AHEAD && decide_is_under_way(s))
        status_error(&s->status,
                     "That would show steps that you have yet to decide. M stops deciding.");
    else if (c->flags & STARTS_SCRIPT && s->script.busy)
        status_error(&s->status, "One script cannot start another.");
    else
        return command_may_discard(s, use, c->flags);
    return false;
}

static bool split_words(session *s, char *at, call *use)
{
    for (; *at; use->count++) {
        const char *const word = take_word(&at);
        if (!word) {
            status_error(&s->status, "A quote is not closed.");
            return false;
        }
        if (use->count < MOST_WORDS)
            use->words[use->count] = word;
    }
    return true;
}

/* Runs a call whose words have yet to be split. */
static void invoke(session *s, call use)
{
    const command *const c = use.row;
    char *const words = must(strdup(use.rest));
    if (c->flags & FREE_TEXT)
        use.count = *use.rest != '\0';
    if ((c->flags & FREE_TEXT || split_words(s, words, &use)) && may_run(s, c, &use)) {
        if (c->flags & ON_GRAPH_PAGE)
            s->panes.page = PAGE_GRAPH;
        if (c->run)
            c->run(s, &use);
        else
            c->act(s);
    }
    free(words);
    session_update(s);
}

static void run_line(session *s, const char *line, bool typed)
{
    char *const copy = must(strdup(line + strspn(line, BLANKS ":")));
    for (size_t length = strlen(copy); length > 0 && strchr(BLANKS, copy[length - 1]); length--)
        copy[length - 1] = '\0';
    const bool is_step = *copy >= '0' && *copy <= '9';
    char *const end = copy + (is_step ? 0 : strcspn(copy, BLANKS "!"));
    const bool forced = *end == '!';
    const char *const rest = end + forced + strspn(end + forced, BLANKS);
    char *const name = must(is_step ? strdup("goto") : strndup(copy, (size_t)(end - copy)));
    const command *const c = *copy ? find_command(s, name) : NULL;
    if (c)
        invoke(s, (call){.row = c, .forced = forced, .typed = typed, .rest = rest});
    free(name);
    free(copy);
}

void command_run(session *s, const char *line)
{
    run_line(s, line, false);
}

void command_run_typed(session *s, const char *line)
{
    run_line(s, line, true);
}

void command_runf(session *s, const char *format, ...)
{
    text line = {0};
    va_list values;
    va_start(values, format);
    text_vaddf(&line, format, values);
    va_end(values);
    command_run(s, text_string(&line));
    text_free(&line);
}

/* Opens the prompt with a command's name typed in, and shows which arguments it takes. */
static void ask_for_words(session *s, const command *c)
{
    prompt_open(&s->prompt, PROMPT_COMMAND, "");
    prompt_type_word(&s->prompt, c->name);
    if (starts_with(c->arguments, "U V") && s->shown.selected != HCST_NONE)
        prompt_type_word(&s->prompt, session_name(s, s->shown.selected));
    status_info(&s->status, ":%s %s   %s.", c->name, c->arguments, c->help);
}

bool command_press(session *s, const char *key)
{
    for (const command *c = commands; c->name; c++) {
        for (const binding *b = c->keys; b < c->keys + MOST_KEYS && b->key; b++) {
            if (strcmp(b->key, key) != 0)
                continue;
            if (c->least > 0 && !*b->arguments)
                ask_for_words(s, c);
            else
                invoke(s, (call){.row = c, .rest = b->arguments});
            return true;
        }
    }
    return false;
}

void command_complete(session *s)
{
    const char *const typed = text_string(&s->prompt.line);
    const command *only = NULL;
    int count = 0;
    for (const command *c = commands; c->name; c++) {
        if (starts_with(c->name, typed)) {
            status_info(&s->status, "%s", c->name);
            only = c;
            count++;
        }
    }
    if (count == 1) {
        status_clear(&s->status);
        ask_for_words(s, only);
    }
}
