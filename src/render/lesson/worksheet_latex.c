/* Writes a worksheet's text as paragraphs, its tables as tabulars and its pictures in TikZ. */
#include "render/lesson/worksheet_latex.h"

#include "render/backends/tikz.h"

#define TEXT_WIDTH 504.0 /* points, with the preamble's paper and margins */

static const char preamble[] =
    "% Compile this file with pdflatex. The commands below set the look of every page.\n"
    "\\documentclass[10pt]{article}\n"
    "\\usepackage[a4paper,hmargin=16mm,top=16mm,bottom=18mm]{geometry}\n"
    "\\usepackage{array,graphicx,tikz}\n"
    "\\pagestyle{empty}\n"
    "\\setlength\\parindent{0pt}\n"
    "\\setlength\\parskip{3pt}\n"
    "\\newcolumntype{C}[1]{>{\\centering\\arraybackslash}"
    "p{\\dimexpr#1\\linewidth-2\\tabcolsep-2\\arrayrulewidth}}\n"
    "\\setlength\\tabcolsep{2pt}\n"
    "\\newcommand\\blank[1]{\\ \\rule[-2pt]{#1}{0.4pt}}\n"
    "\\newcommand\\tall{\\rule[-7pt]{0pt}{21pt}}\n"
    "\\newcommand\\exercise[2]{\\clearpage{\\Large\\bfseries#1}\\hfill#2\\par\\hrule\\smallskip}\n"
    "\\newcommand\\phase[2]{\\medskip{\\large\\bfseries#1}\\hfill#2\\par}\n"
    "\\newcommand\\reason[2]{{\\small\\parskip0pt\\hangindent1.2em"
    "\\makebox[1.2em][l]{\\bfseries#1}#2\\par}}\n"
    "\\begin{document}\n";

void worksheet_latex_begin(text *out)
{
    text_add(out, preamble);
}

void worksheet_latex_end(text *out)
{
    text_add(out, "\\end{document}\n");
}

/* Appends `string` as plain text, between two pieces of LaTeX. */
static void add_between(text *out, const char *before, const char *string, const char *after)
{
    text_add(out, before);
    tikz_add_escaped(out, string);
    text_add(out, after);
}

static void add_picture(text *out, const display_list *d, vec room)
{
    text_add(out, "\\scalebox{");
    text_add_number(out, MIN(room.x / d->size.x, room.y / d->size.y), 3);
    text_add(out, "}{%\n");
    tikz_add_picture(out, d);
    text_add(out, "}");
}

static void add_pictures(text *out, const worksheet *w)
{
    const double height = w->part_count > 2 ? 190 : 250;
    text_add(out, "{\\centering\n");
    if (!w->is_key)
        add_picture(out, &w->graph, (vec){TEXT_WIDTH, height});
    for (int i = 0; i < w->part_count && w->is_key; i++) {
        text_add(out, "\\shortstack{");
        add_picture(out, &w->parts[i].tree, (vec){TEXT_WIDTH / w->part_count - 4, 0.75 * height});
        add_between(out, "\\\\", w->parts[i].title, "}%\n");
    }
    text_add(out, "\\par}\n");
}

static void add_table(text *out, const worksheet_part *part, bool is_key)
{
    text_add(out, "\\begin{tabular}{|");
    for (int i = 0; part->columns[i].heading; i++) {
        text_add(out, "C{");
        text_add_number(out, part->columns[i].share, 3);
        text_add(out, "}|");
    }
    text_add(out, "}\\hline\n");
    for (int i = 0; part->columns[i].heading; i++)
        add_between(out, i == 0 ? "\\bfseries " : " & \\bfseries ", part->columns[i].heading, "");
    for (int row = 0; row < part->row_count; row++) {
        text_add(out, is_key ? " \\\\\\hline\n" : " \\\\\\hline\n\\tall ");
        for (int i = 0; part->columns[i].heading; i++)
            add_between(out, i == 0 ? "" : " & ", text_string(&part->cells[row][i]), "");
    }
    text_add(out, " \\\\\\hline\n\\end{tabular}\\par\\smallskip\n");
}

static void add_part(text *out, const worksheet_part *part, bool is_key)
{
    add_between(out, "\\phase{", part->title, "}");
    add_between(out, "{", text_string(&part->total), is_key ? "}\n" : "\\blank{18mm}}\n");
    add_between(out, "", text_string(&part->rules), "\\par\n");
    add_table(out, part, is_key);
    for (int row = 0; row < part->row_count && is_key; row++) {
        add_between(out, "\\reason{", text_string(&part->cells[row][0]), "}");
        add_between(out, "{", text_string(&part->reasons[row]), "}\n");
    }
}

void worksheet_latex_add(text *out, const worksheet *w)
{
    add_between(out, "\n\\exercise{", text_string(&w->title),
                w->is_key ? "}{}\n" : "}{Name\\blank{60mm}}\n");
    add_between(out, "\\textbf{", text_string(&w->problem), "}");
    add_between(out, "\\hfill ", text_string(&w->origin), "\\par\n");
    add_between(out, "", text_string(&w->task), "\\par\n");
    add_pictures(out, w);
    for (int i = 0; i < w->part_count; i++)
        add_part(out, &w->parts[i], w->is_key);
    add_between(out, "\\medskip ", text_string(&w->result),
                w->is_key || w->result.length == 0 ? "\\par\n" : "\\blank{30mm}\\par\n");
}
