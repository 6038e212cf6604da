/* Declares the options with which a user settles how a file is to be read. */
#ifndef IO_READ_OPTIONS_H
#define IO_READ_OPTIONS_H

typedef enum { HEADER_UNSTATED, HEADER_PRESENT, HEADER_ABSENT } header_option;

/* A zeroed struct leaves everything to the file's content. */
typedef struct {
    const char *format; /* --input-format: the name of a format in formats.h */
    const char *cost;   /* --cost: the column or attribute that holds the costs */
    header_option header;
} read_options;

#endif
