/* Writes the documents that the build makes from the program's own tables, so that they always
 * agree with it. Each function writes to standard output. */
#ifndef CLI_MANUAL_MANUAL_H
#define CLI_MANUAL_MANUAL_H

void write_man_page(void);
void write_bash_completion(void);
void write_zsh_completion(void);
void write_key_table(void); /* Markdown, for docs/keys.md */

#endif
