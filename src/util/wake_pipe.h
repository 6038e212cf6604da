/* A pipe through which a thread or a signal handler wakes the event loop. Nothing here blocks. */
#ifndef UTIL_WAKE_PIPE_H
#define UTIL_WAKE_PIPE_H

/* Opens a pipe that no child program inherits; ends[0] is the one to poll. */
void wake_open(int ends[2]);
void wake_close(const int ends[2]);

/* Safe in a signal handler. */
void wake_up(int write_end);
void wake_drain(int read_end);

#endif
