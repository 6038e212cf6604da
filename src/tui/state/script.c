/* Loads a script, and hands out its lines. The event loop runs them. */
#include "tui/state/script.h"

#include <string.h>

#include "io/decode.h"
#include "util/alloc.h"

void script_stop(script_state *script)
{
    free(script->name);
    free(script->source);
    *script = (script_state){0};
}

/* Tells whether a script has an :answer line. The command may be abbreviated, but not to :a, which
 * means :algorithm. */
static bool has_answer_line(const char *at)
{
    for (; *at; at += strcspn(at, "\n")) {
        at += strspn(at, "\n\r\t :");
        const size_t length = strcspn(at, "\n\r\t !");
        if (length > 1 && strncmp(at, "answer", length) == 0)
            return true;
    }
    return false;
}

static void script_start(script_state *script, const char *name, const char *source)
{
    script_stop(script);
    script->name = must(strdup(name));
    script->next = script->source = must(strdup(source));
    script->gives_answers = has_answer_line(source);
}

hcst_status script_load(script_state *script, const char *path, const hcst_notices *notices,
                        hcst_error *error)
{
    text source = {0};
    const hcst_status status = decode_file(path, &source, notices, error);
    if (status == HCST_OK)
        script_start(script, path, text_string(&source));
    text_free(&source);
    return status;
}

char *script_next_line(script_state *script)
{
    if (!*script->next) {
        script_stop(script);
        return NULL;
    }
    const size_t length = strcspn(script->next, "\n");
    char *const line = must(strndup(script->next, length));
    script->next += length + (script->next[length] == '\n');
    script->line++;
    return line;
}
