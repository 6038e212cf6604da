/* Sends a key to the prompt if it is open, and else to the command table. Pasted text goes only to
 * the prompt. */
#include <stdlib.h>
#include <string.h>

#include "tui/commands/dispatch.h"
#include "tui/decisions/decisions.h"
#include "tui/event_loop.h"

static void submit(session *s)
{
    const prompt_kind kind = s->prompt.kind;
    const bool typed = kind == PROMPT_COMMAND && !s->prompt.supplied;
    char *const line = prompt_accept(&s->prompt);
    if (typed)
        command_run_typed(s, line);
    else if (kind == PROMPT_COMMAND || kind == PROMPT_CONFIRM)
        command_run(s, line);
    else if (*line)
        command_runf(s, kind == PROMPT_FIND ? "find %s" : "answer %s", line);
    else if (kind == PROMPT_ANSWER)
        prompt_open(&s->prompt, PROMPT_ANSWER, "");
    free(line);
}

static void edit_prompt(session *s, const event *e)
{
    const bool backs_out = strcmp(e->key, "Backspace") == 0 && s->prompt.line.length == 0;
    if (s->prompt.kind == PROMPT_ANSWER && s->prompt.line.length == 0 && strcmp(e->key, "*") == 0) {
        prompt_open(&s->prompt, PROMPT_CLOSED, "");
        command_run(s, "glossary");
    } else if (e->kind == EVENT_CHARACTER) {
        prompt_type(&s->prompt, e->key);
    } else if (strcmp(e->key, "Enter") == 0) {
        status_clear(&s->status);
        submit(s);
    } else if (strcmp(e->key, "Esc") == 0 || (backs_out && s->prompt.kind != PROMPT_ANSWER)) {
        status_clear(&s->status);
        prompt_open(&s->prompt, PROMPT_CLOSED, "");
    } else if (strcmp(e->key, "Tab") == 0 && s->prompt.kind == PROMPT_COMMAND) {
        status_clear(&s->status);
        command_complete(s);
    } else {
        prompt_edit(&s->prompt, e->key);
    }
}

void keyboard_handle(session *s, const event *e)
{
    if (e->kind == EVENT_PASTE) {
        if (s->prompt.kind != PROMPT_CLOSED && s->prompt.kind != PROMPT_CONFIRM)
            prompt_type(&s->prompt, e->key);
    } else if (s->prompt.kind == PROMPT_CONFIRM) {
        status_clear(&s->status);
        if (strcmp(e->key, "y") == 0 || strcmp(e->key, "Y") == 0)
            submit(s);
        else
            prompt_open(&s->prompt, PROMPT_CLOSED, "");
    } else if (s->prompt.kind != PROMPT_CLOSED) {
        edit_prompt(s, e);
    } else {
        status_clear(&s->status);
        /* Pagers close on q, so on these pages it goes back and does not quit. */
        if (strcmp(e->key, "q") == 0 && s->panes.page != PAGE_GRAPH && s->panes.page != PAGE_MENU)
            session_leave_page(s);
        else if (!chooser_press(s, e->key) &&
                 !command_press(s, strcmp(e->key, " ") == 0 ? "Space" : e->key))
            status_info(&s->status, "%s does nothing here; ? lists the keys.", e->key);
    }
}
