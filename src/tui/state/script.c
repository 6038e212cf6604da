#include "tui/state/script.h"

#include <string.h>

#include "io/decode.h"
#include "tui/commands/table.h"
#include "util/alloc.h"
#include "util/clock.h"

void script_stop(session *s)
{
    free(s->script.name);
    free(s->script.source);
    s->script = (script_state){0};
}

void script_start(session *s, const char *name, const char *source)
{
    script_stop(s);
    s->script.name = must(strdup(name));
    s->script.next = s->script.source = must(strdup(source));
}

hcst_status script_load(session *s, const char *path, hcst_error *error)
{
    const hcst_notices notices = session_notices(s);
    text source = {0};
    const hcst_status status = decode_file(path, &source, &notices, error);
    if (status == HCST_OK)
        script_start(s, path, text_string(&source));
    text_free(&source);
    return status;
}

bool script_is_ready(const session *s)
{
    return s->script.source && !s->quit && !s->script.paused && s->script.resume_at == 0 &&
           !job_is_pending(session_wanted_run(s)) && !s->shrink &&
           !(s->versus && job_is_pending(s->runs[s->rival]));
}

bool script_advance(session *s)
{
    script_state *const script = &s->script;
    if (script->resume_at <= clock_seconds())
        script->resume_at = 0;
    if (!script_is_ready(s))
        return false;
    if (!*script->next) {
        script_stop(s);
        return false;
    }
    const size_t length = strcspn(script->next, "\n");
    char *const line = must(strndup(script->next, length));
    script->next += length + (script->next[length] == '\n');
    script->line++;
    script->busy = true;
    const char *const start = line + strspn(line, " \t:");
    /* A pause leaves up what the line before it said. */
    if (s->failed || (*start && *start != '#' && strncmp(start, "pause", 5) != 0))
        status_clear(s);
    if (*start != '#')
        command_run(s, start);
    script->busy = false;
    free(line);
    if (s->failed) {
        status_error(s, "%s:%ld: %s", script->name, script->line, text_string(&s->message));
        script_stop(s);
    }
    session_update(s);
    return true;
}
