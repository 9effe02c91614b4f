#include "ui/shop/edits/table-write.h"

#include "solver/model/limits.h"
#include "ui/shop/edits/names.h"
#include "ui/shop/edits/typed-times.h"

#include <glib/gi18n.h>

/* While the lines are written nothing is removed or reordered, so that every row keeps its place:
 * a row that moves is appended to its new step, and its old option is left without a machine.
 * Afterwards each route that was touched is swept and put in order. */

typedef struct {
    MwDecimal number; /* as typed */
    int step;         /* its index before the sweep */
    gboolean was_left;
} StepNote;

typedef struct {
    GArray *steps; /* StepNote */
    gboolean was_left;
} RouteNote;

typedef struct {
    const MwShop *old;
    MwShop *shop;
    MwSheetWrite *write;
    GHashTable *routes;    /* job -> RouteNote */
    GHashTable *job_names; /* name -> job, made when first needed */
    GArray *written;       /* MwPlace, one for each line */
    int line;              /* the sheet's row that is being written */
} Writer;

static const MwPlace no_row = {MW_NONE, MW_NONE, MW_NONE};

static void free_route(gpointer route)
{
    g_array_unref(((RouteNote *)route)->steps);
    g_free(route);
}

static RouteNote *route_of(Writer *writer, int job)
{
    RouteNote *route = g_hash_table_lookup(writer->routes, GINT_TO_POINTER(job));
    if (route)
        return route;
    route = g_new0(RouteNote, 1);
    route->steps = g_array_new(FALSE, FALSE, sizeof(StepNote));
    for (int step = 0; step < mw_job_n_steps(mw_shop_edit_job(writer->shop, job)); step++) {
        StepNote note = {(step + 1) * MW_ONE, step};
        g_array_append_val(route->steps, note);
    }
    g_hash_table_insert(writer->routes, GINT_TO_POINTER(job), route);
    return route;
}

static StepNote *note_of(Writer *writer, int job, int step)
{
    return &g_array_index(route_of(writer, job)->steps, StepNote, step);
}

static MwOperation *step_of(Writer *writer, MwPlace row)
{
    return mw_job_step(mw_shop_edit_job(writer->shop, row.part), row.item);
}

/* The line's text for the column, which takes the blame for the next failure; or NULL. */
static const char *take_text(Writer *writer, int column)
{
    MwSheetCell cell = {writer->line, column};
    const char *text = mw_sheet_write_text(writer->write, cell);
    if (text)
        writer->write->fault = cell;
    return text;
}

/* A job that is split off another keeps its quantity and dates. */
static int find_or_add_job(Writer *writer, const char *name, int like)
{
    MwShop *shop = writer->shop;
    if (!writer->job_names) {
        writer->job_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        for (int job = 0; job < mw_shop_n_jobs(shop); job++)
            g_hash_table_insert(writer->job_names, g_strdup(mw_shop_job(shop, job)->name),
                                GINT_TO_POINTER(job));
    }
    gpointer found = NULL;
    if (g_hash_table_lookup_extended(writer->job_names, name, NULL, &found))
        return GPOINTER_TO_INT(found);

    if (like == MW_NONE) {
        mw_shop_add_job(shop, name);
    } else {
        MwJob *copy = mw_job_copy(mw_shop_job(shop, like));
        mw_replace_text(&copy->name, name);
        g_array_set_size(copy->operations, 0);
        g_ptr_array_add(shop->jobs, copy);
    }
    int job = mw_shop_n_jobs(shop) - 1;
    g_hash_table_insert(writer->job_names, g_strdup(name), GINT_TO_POINTER(job));
    return job;
}

/* A new row without a name goes on with the job above it. */
static int choose_job(Writer *writer, MwPlace row, int job_above)
{
    const char *name = take_text(writer, MW_COLUMN_JOB);
    if (name && *name)
        return find_or_add_job(writer, name, row.part);
    if (row.part != MW_NONE || job_above != MW_NONE)
        return row.part != MW_NONE ? row.part : job_above;
    g_autofree char *fresh = mw_part_fresh_name(writer->shop, MW_PART_JOB, NULL);
    return find_or_add_job(writer, fresh, MW_NONE);
}

/* The job's step with this number; MW_NO_TIME asks for a new last one. */
static int find_or_add_step(Writer *writer, int job, MwDecimal number, MwPlace like)
{
    GArray *notes = route_of(writer, job)->steps;
    MwDecimal highest = 0;
    for (int step = 0; step < (int)notes->len; step++) {
        if (g_array_index(notes, StepNote, step).number == number)
            return step;
        highest = MAX(highest, g_array_index(notes, StepNote, step).number);
    }
    StepNote note = {number == MW_NO_TIME ? highest + MW_ONE : number, (int)notes->len};
    g_array_append_val(notes, note);

    MwJob *owner = mw_shop_edit_job(writer->shop, job);
    if (like.item == MW_NONE) {
        mw_job_add_operation(owner);
    } else {
        MwOperation copy = mw_operation_copy(step_of(writer, like));
        g_array_set_size(copy.options, 0);
        g_array_append_val(owner->operations, copy);
    }
    return note.step;
}

static void move_row(Writer *writer, MwPlace *row, int job, int step)
{
    MwPlace to = {job, step, MW_NONE};
    if (row->option != MW_NONE) {
        MwOption *left = mw_operation_option(step_of(writer, *row), row->option);
        MwOption option = *left;
        left->machine = MW_NONE;
        to.option = mw_operation_n_options(step_of(writer, to));
        g_array_append_val(step_of(writer, to)->options, option);
    }
    if (row->item != MW_NONE)
        note_of(writer, row->part, row->item)->was_left = TRUE;
    if (row->part != MW_NONE)
        route_of(writer, row->part)->was_left = TRUE;
    if (step != MW_NONE && to.option == MW_NONE)
        note_of(writer, job, step)->was_left = FALSE;
    writer->write->has_changed = TRUE;
    *row = to;
}

static gboolean place_row(Writer *writer, MwPlace *row, int job_above, GError **error)
{
    int job = choose_job(writer, *row, job_above);
    const char *machine = take_text(writer, MW_COLUMN_MACHINE);
    const char *typed = take_text(writer, MW_COLUMN_STEP);
    MwDecimal number = MW_NO_TIME;
    if (typed && *typed && !mw_typed_number(typed, &number, error))
        return FALSE;

    int step = row->item;
    if (number == MW_NO_TIME && step != MW_NONE && job != row->part) {
        /* Alternatives that move to a new job together stay one step. */
        gboolean is_new_job = job >= mw_shop_n_jobs(writer->old);
        gboolean is_alternative = row->option > 0 && is_new_job && job == job_above;
        step = is_alternative ? mw_job_n_steps(mw_shop_job(writer->shop, job)) - 1 : MW_NONE;
        step = step == MW_NONE ? find_or_add_step(writer, job, number, *row) : step;
    } else if (number != MW_NO_TIME ||
               (step == MW_NONE && (row->part == MW_NONE || (machine && *machine)))) {
        step = find_or_add_step(writer, job, number, *row);
    }
    if (job != row->part || step != row->item)
        move_row(writer, row, job, step);
    return TRUE;
}

static gboolean write_machine(Writer *writer, MwPlace *row, GError **error)
{
    const char *name = take_text(writer, MW_COLUMN_MACHINE);
    if (!name || (*name == '\0' && row->option == MW_NONE))
        return TRUE;
    if (*name == '\0')
        return mw_fail(error, MW_ERROR_INPUT,
                       _("A row needs a machine. To be rid of the row, delete it."));

    int machine = mw_part_find(writer->shop, MW_PART_MACHINE, name);
    if (machine == MW_NONE) {
        if (!writer->write->is_paste && row->option != MW_NONE)
            return mw_fail(error, MW_ERROR_INPUT, _("There is no machine called “%s”."), name);
        machine = mw_shop_n_machines(writer->shop);
        mw_shop_add_machine(writer->shop, name);
    }

    route_of(writer, row->part);
    MwOperation *step = step_of(writer, *row);
    if (row->option == MW_NONE) {
        row->option = mw_operation_n_options(step);
        mw_operation_add_option(step, MW_NONE, MW_ONE);
    }
    MwOption *option = mw_operation_option(step, row->option);
    if (step->pin_machine != MW_NONE && step->pin_machine == option->machine)
        step->pin_machine = machine;
    writer->write->has_changed |= option->machine != machine;
    option->machine = machine;
    return TRUE;
}

/* `was` is the row's place in the old shop. A job's values stand in all of its rows, so a cell that
 * says what it said before, or nothing in a new row, does not undo another that was changed. */
static gboolean write_fields(Writer *writer, MwPlace was, MwPlace row, GError **error)
{
    for (int column = MW_COLUMN_FIRST_FIELD; column < MW_N_COLUMNS; column++) {
        const char *text = take_text(writer, column);
        if (!text)
            continue;
        g_autofree char *before = mw_row_text(writer->old, was, column);
        gboolean has_moved = was.part != row.part || was.item != row.item;
        if (g_str_equal(text, before) && (!has_moved || was.part == MW_NONE))
            continue;
        if (!mw_row_has_column(row, column)) {
            if (*text == '\0')
                continue;
            return mw_fail(error, MW_ERROR_INPUT, _("Give this row a machine first."));
        }
        if (!mw_field_set(writer->shop, mw_column_field(column), row, text, error))
            return FALSE;
        writer->write->has_changed = TRUE;
    }
    return TRUE;
}

static gboolean is_blank(GStrv line)
{
    while (*line && **line == '\0')
        line++;
    return *line == NULL;
}

static gboolean write_lines(Writer *writer, const GArray *rows, GError **error)
{
    const MwSheetWrite *write = writer->write;
    int above = MIN(write->corner.row, (int)rows->len) - 1;
    int job_above = above >= 0 ? g_array_index(rows, MwPlace, above).part : MW_NONE;
    for (int i = 0; i < (int)write->lines->len; i++) {
        writer->line = write->corner.row + i;
        gboolean is_new = writer->line >= (int)rows->len;
        MwPlace was = is_new ? no_row : g_array_index(rows, MwPlace, writer->line);
        MwPlace row = was;
        if (!is_new || !is_blank(g_ptr_array_index(write->lines, i))) {
            if (!place_row(writer, &row, job_above, error) || !write_machine(writer, &row, error) ||
                !write_fields(writer, was, row, error))
                return FALSE;
            job_above = row.part;
        }
        g_array_append_val(writer->written, row);
    }
    return TRUE;
}

/* Only now, since two rows may swap their machines. */
static gboolean check_alternatives(Writer *writer, GError **error)
{
    for (int i = (int)writer->written->len - 1; i >= 0; i--) {
        MwPlace row = g_array_index(writer->written, MwPlace, i);
        if (row.option == MW_NONE)
            continue;
        const MwOperation *step = mw_job_step(mw_shop_job(writer->shop, row.part), row.item);
        int machine = mw_operation_option(step, row.option)->machine;
        for (int other = 0; other < mw_operation_n_options(step); other++) {
            if (other == row.option || mw_operation_option(step, other)->machine != machine)
                continue;
            writer->write->fault =
                (MwSheetCell){writer->write->corner.row + i, writer->write->corner.column};
            return mw_fail(error, MW_ERROR_INPUT, _("This step would have “%s” twice."),
                           mw_shop_machine(writer->shop, machine)->name);
        }
    }
    return TRUE;
}

static int compare_numbers(gconstpointer first, gconstpointer second)
{
    const StepNote *a = first;
    const StepNote *b = second;
    return (a->number > b->number) - (a->number < b->number);
}

/* `followed` is a row of this job whose place is kept up to date, or NULL. */
static void sweep_route(MwJob *job, GArray *notes, MwPlace *followed)
{
    g_autofree MwOperation *before = g_array_steal(job->operations, NULL);
    MwPlace was = followed ? *followed : no_row;
    g_array_sort(notes, compare_numbers);
    for (guint i = 0; i < notes->len; i++) {
        const StepNote *note = &g_array_index(notes, StepNote, i);
        MwOperation *step = &before[note->step];
        gboolean is_followed = note->step == was.item;
        for (int option = mw_operation_n_options(step) - 1; option >= 0; option--) {
            if (mw_operation_option(step, option)->machine != MW_NONE)
                continue;
            g_array_remove_index(step->options, option);
            if (is_followed && option < was.option)
                followed->option--;
        }
        if (!mw_operation_find_option(step, step->pin_machine))
            step->pin_machine = MW_NONE;
        if (is_followed)
            followed->item = mw_job_n_steps(job);
        g_array_append_vals(job->operations, step, 1);
        if (note->was_left && mw_operation_n_options(step) == 0)
            g_array_remove_index(job->operations, job->operations->len - 1);
    }
}

static void sweep(Writer *writer, MwPlace *followed)
{
    int followed_job = followed->part;
    for (int j = mw_shop_n_jobs(writer->shop) - 1; j >= 0; j--) {
        RouteNote *route = g_hash_table_lookup(writer->routes, GINT_TO_POINTER(j));
        if (!route)
            continue;
        MwJob *job = mw_shop_edit_job(writer->shop, j);
        sweep_route(job, route->steps, j == followed_job ? followed : NULL);
        if (route->was_left && mw_job_n_steps(job) == 0) {
            g_ptr_array_remove_index(writer->shop->jobs, j);
            followed->part -= j < followed_job;
        }
    }
}

gboolean mw_rows_write(const MwShop *old, const GArray *rows, MwShop *copy, MwSheetWrite *write,
                       MwPlace *first, GError **error)
{
    g_autoptr(GHashTable) routes = g_hash_table_new_full(NULL, NULL, NULL, free_route);
    g_autoptr(GArray) written = g_array_new(FALSE, FALSE, sizeof(MwPlace));
    Writer writer = {old, copy, write, routes, .written = written};
    gboolean is_done = write_lines(&writer, rows, error) && check_alternatives(&writer, error);
    g_clear_pointer(&writer.job_names, g_hash_table_unref);
    if (!is_done)
        return FALSE;

    *first = written->len > 0 ? g_array_index(written, MwPlace, 0) : no_row;
    sweep(&writer, first);
    return mw_shop_count_operations(copy) <= MW_MAX_OPERATIONS ||
           mw_fail(error, MW_ERROR_LIMIT, _("A shop can hold a million operations at most."));
}
