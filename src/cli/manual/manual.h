/* Writes the documents that the build makes from the program's own tables, so that they always
 * agree with it. Each function writes to standard output. */
#ifndef CLI_MANUAL_MANUAL_H
#define CLI_MANUAL_MANUAL_H

void manual_write_man_page(void);
void manual_write_bash_completion(void);
void manual_write_zsh_completion(void);
void manual_write_key_table(void); /* Markdown, for docs/keys.md */

#endif
