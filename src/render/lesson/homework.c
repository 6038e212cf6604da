/* Puts the worksheets of a set of exercises into one document, or their graphs into a folder. */
#include "render/lesson/homework.h"

#include <unistd.h>

#include "io/save.h"
#include "render/backends/cairo_output.h"
#include "render/lesson/worksheet_latex.h"
#include "render/lesson/worksheet_page.h"
#include "util/output.h"

static hcst_status write_pdf(const exercise_set *set, bool is_key, text *out, hcst_error *error)
{
    pdf_document pdf = pdf_begin(out);
    display_list page = {0};
    hcst_status status = HCST_OK;
    for (int32_t i = 0; i < set->count && status == HCST_OK; i++) {
        worksheet w;
        status = worksheet_make(&w, set, i, is_key, error);
        if (status == HCST_OK) {
            worksheet_page(&w, &page);
            pdf_add_page(&pdf, &page);
        }
        worksheet_free(&w);
    }
    display_list_free(&page);
    return pdf_end(&pdf, status, error);
}

static hcst_status write_latex(const exercise_set *set, bool is_key, text *out, hcst_error *error)
{
    worksheet_latex_begin(out);
    hcst_status status = HCST_OK;
    for (int32_t i = 0; i < set->count && status == HCST_OK; i++) {
        worksheet w;
        status = worksheet_make(&w, set, i, is_key, error);
        if (status == HCST_OK)
            worksheet_latex_add(out, &w);
        worksheet_free(&w);
    }
    worksheet_latex_end(out);
    return status;
}

hcst_status homework_save_pages(const exercise_set *set, const char *path, homework_format format,
                                bool is_key, hcst_error *error)
{
    text bytes = {0};
    hcst_status status =
        (format == HOMEWORK_PDF ? write_pdf : write_latex)(set, is_key, &bytes, error);
    if (status == HCST_OK)
        status = output_save(path, bytes.bytes, bytes.length, error);
    text_free(&bytes);
    return status;
}

hcst_status homework_save_graphs(const exercise_set *set, const char *folder,
                                 const hcst_notices *notices, hcst_error *error)
{
    hcst_status status = output_make_folder(folder, NULL, error);
    text path = {0};
    for (int32_t i = 0; i < set->count && status == HCST_OK; i++) {
        text_clear(&path);
        text_addf(&path, "%s/%s.dot", folder, set->instances[i]->name);
        status = save_instance(text_string(&path), set->instances[i], notices, error);
    }
    text_clear(&path);
    text_addf(&path, "%s/" EXERCISE_NAME ".dot", folder, set->count + 1);
    if (status == HCST_OK && access(text_string(&path), F_OK) == 0)
        hcst_notify(notices, "the exercises after number %d are left from a larger set",
                    set->count);
    text_free(&path);
    return status;
}
