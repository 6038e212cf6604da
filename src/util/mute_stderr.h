/* Keeps libraries from writing to stderr. Graphviz's engines, Cairo and Fontconfig all do, and
 * offer no way to stop it. Only one thread may call these. */
#ifndef UTIL_MUTE_STDERR_H
#define UTIL_MUTE_STDERR_H

/* Discards all that is written to stderr, until mute_stderr_end is called with the value that
 * mute_stderr_begin returned. */
int mute_stderr_begin(void);
void mute_stderr_end(int old_stderr);

#endif
