/* Saves a set of exercises as a sheet for students, an answer key or a folder of graphs. The error
 * messages leave it to the caller to name the file. */
#ifndef RENDER_LESSON_HOMEWORK_H
#define RENDER_LESSON_HOMEWORK_H

#include "analysis/exercise/exercise.h"

typedef enum { HOMEWORK_PDF, HOMEWORK_LATEX } homework_format;

/* Saves one file, whole or not at all, with a page for each exercise. */
hcst_status homework_save_pages(const exercise_set *set, const char *path, homework_format format,
                                bool is_key, hcst_error *error);

/* Saves exercise-01.dot and so on in a folder, which it makes if need be. */
hcst_status homework_save_graphs(const exercise_set *set, const char *folder,
                                 const hcst_notices *notices, hcst_error *error);

#endif
