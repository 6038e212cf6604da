/* Recognises the graph formats that hopviz does not read, so that it can refuse them by name. */
#ifndef IO_UNSUPPORTED_H
#define IO_UNSUPPORTED_H

/* Returns the name of the format and a way to convert it, or NULL if `content` is in none of them.
 * Call it only for a file that no format has detected, or that looks like a plain table. */
const char *unsupported_detect(const char *content);

#endif
