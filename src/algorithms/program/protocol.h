/* Sends one instance to an outside program, and reads its answer. docs/programs.md describes the
 * protocol. Nothing here decides whether an answer is right. */
#ifndef ALGORITHMS_PROGRAM_PROTOCOL_H
#define ALGORITHMS_PROGRAM_PROTOCOL_H

#include "algorithms/algorithm_table.h"
#include "io/trace/external_trace.h"
#include "util/coprocess.h"

typedef enum {
    REPLY_ANSWER,
    REPLY_NOT_STARTED,
    REPLY_CRASH,     /* It ended before its answer was complete. */
    REPLY_TIMEOUT,   /* It ran out of time. */
    REPLY_UNFLUSHED, /* It answered only when its input was closed. */
    REPLY_ENDLESS,   /* It printed far more than an answer needs. */
    REPLY_GARBLED,   /* It printed something other than a trace or a tree. */
    REPLY_CANCELLED,
} reply_kind;

typedef struct {
    reply_kind kind;
    external_trace answer; /* for REPLY_ANSWER: a trace, or a list of one tree */
    hcst_error error;      /* for any other kind: what happened, and what to do about it */
    char *standard_error;  /* the last part of what it wrote to standard error, or NULL */
} program_reply;

/* Returns the kind's name in JSON, such as "crash". */
const char *reply_kind_name(reply_kind kind);

void program_reply_free(program_reply *reply);

/* A running copy of a program. */
typedef struct {
    const char *path;
    coprocess child;
    text output;   /* what it has printed that is not yet part of an answer */
    bool answered; /* It has answered the last instance in full, so it can be asked again. */
} program_process;

/* Asks a process for its answer, and fills in `reply` for the caller to free.
 *
 * Returns false, with no reply, if the process has ended after an earlier answer without starting
 * on this instance. The caller should then ask a new process. */
bool protocol_ask(program_process *process, const hcst_instance *instance,
                  const run_options *options, program_reply *reply);

#endif
