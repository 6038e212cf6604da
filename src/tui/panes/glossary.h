/* The glossary: a page that defines the words that the view and the tour use. */
#ifndef TUI_PANES_GLOSSARY_H
#define TUI_PANES_GLOSSARY_H

#include "tui/draw/listing.h"

void glossary_rows(listing *l);

/* Starts a section of the help page or of the glossary. */
void help_heading(listing *l, const char *heading);

#endif
