/* Provides a pipe through which a thread or a signal handler wakes the event loop. Nothing here
 * blocks. */
#ifndef UTIL_WAKE_PIPE_H
#define UTIL_WAKE_PIPE_H

/* Opens a pipe that no child program inherits; ends[0] is the one to poll. */
void wake_open(int ends[2]);
void wake_close(const int ends[2]);

/* Makes the read end readable. It is safe to call in a signal handler. */
void wake_up(int write_end);

/* Empties the pipe, so that poll sleeps again. */
void wake_drain(int read_end);

#endif
