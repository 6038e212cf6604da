/* Keeps libraries from writing to stderr. Graphviz's engines, Cairo and Fontconfig all do, and
 * offer no way to stop it. Only one thread may call these. */
#ifndef LAYOUT_QUIET_H
#define LAYOUT_QUIET_H

/* Discards all that is written to stderr, until quiet_end is called with the value that quiet_begin
 * returned. */
int quiet_begin(void);
void quiet_end(int old_stderr);

#endif
