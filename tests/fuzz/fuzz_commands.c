/* Fuzzes the view's commands. Each line of the input is run, and a frame is drawn after it. */
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "io/load.h"
#include "tui/commands/dispatch.h"
#include "tui/editing.h"
#include "tui/frame/frame.h"
#include "util/alloc.h"

#define MOST_LINES 40

static const char graph[] =
    "graph { root=r; hops=3; r [pos=\"0,0\"]; 1 [pos=\"9,9\"]; 2 [pos=\"9,0\", terminal=true];"
    "3 [pos=\"20,5\", terminal=true]; r -- 1 -- 2 -- 3; r -- 2 [cost=5]; 1 -- 3 [cost=4] }";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Keeps commands from writing files. The working folder is removed, so that nothing can be made in
 * it, and slashes and dots are replaced, so that no name leads out of it. */
static void confine(char *script)
{
    static bool moved;
    char folder[] = "/tmp/hopviz-fuzz-XXXXXX";
    if (!moved && (!mkdtemp(folder) || chdir(folder) != 0 || rmdir(folder) != 0))
        abort();
    moved = true;
    for (char *at = script; *at; at++)
        if (*at == '/' || (*at == '.' && (at[1] < '0' || at[1] > '9')))
            *at = '_';
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *const script = must(strndup((const char *)data, size));
    confine(script);
    setlocale(LC_CTYPE, "C.UTF-8");
    session s;
    screen frame = {.ascii = size % 4 == 0};
    hcst_instance *instance;
    check_alloc(load_bytes(graph, strlen(graph), "graph", &instance, NULL, NULL) == HCST_OK);
    session_init(&s, &(run_options){.effort = 50}, ALGORITHM_nrbi, frame.ascii);
    editing_open(&s, instance, NULL);
    session_update(&s);
    char *rest;
    const char *line = strtok_r(script, "\n", &rest);
    for (int i = 0; line && i < MOST_LINES; line = strtok_r(NULL, "\n", &rest), i++) {
        status_clear(&s.status);
        command_run(&s, line);
        screen_reset(&frame, 80, 24);
        frame_draw(&frame, &s);
    }
    screen_free(&frame);
    session_free(&s);
    free(script);
    return 0;
}
