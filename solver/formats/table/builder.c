#include "solver/formats/table/builder.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/conventions.h"
#include "solver/formats/table/machine-list.h"
#include "solver/formats/table/routes.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

#define ITEMS_BETWEEN_CHECKS 2048

typedef struct {
    MwReader *reader;
    const MwEntries *entries;
    MwConventions conventions;
    GArray *items; /* MwRouteItem */
    MwShop *shop;
    GHashTable *machine_lists; /* a cell's text to a GArray of machines */
    GHashTable *machines;      /* these two map a folded name to an index */
    GHashTable *cells;
    GHashTable *families; /* a folded name to its first spelling */
    GArray *machine_seen; /* by machine: `n_operations` when it was last made an option */
    int n_operations;
    gsize n_options;
    gboolean times_are_sums; /* so far, each time equals its row's other times together */
} Builder;

static void clear_builder(Builder *builder)
{
    g_clear_pointer(&builder->machine_lists, g_hash_table_unref);
    g_clear_pointer(&builder->machines, g_hash_table_unref);
    g_clear_pointer(&builder->cells, g_hash_table_unref);
    g_clear_pointer(&builder->families, g_hash_table_unref);
    g_clear_pointer(&builder->machine_seen, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Builder, clear_builder)

static const MwBookCell *cell_of(const Builder *builder, guint entry, MwRole role)
{
    const MwBookCell *cell = mw_entries_cell(builder->entries, entry, role);
    return mw_check_cell(builder->reader, builder->entries->book, cell) ? cell : NULL;
}

/* The name's index in the table, where a new name gets the next one. */
static int index_of(GHashTable *indices, const char *name)
{
    g_autofree char *folded = mw_fold_name(name);
    gpointer found = NULL;
    if (g_hash_table_lookup_extended(indices, folded, NULL, &found))
        return GPOINTER_TO_INT(found);
    int index = (int)g_hash_table_size(indices);
    g_hash_table_insert(indices, g_steal_pointer(&folded), GINT_TO_POINTER(index));
    return index;
}

static void list_machines(Builder *builder, const MwBookCell *cell, GHashTable *known)
{
    g_auto(GStrv) names = mw_split_machines(cell->text, known);
    GArray *list = g_array_new(FALSE, FALSE, sizeof(int));
    g_hash_table_insert(builder->machine_lists, (gpointer)cell->text, list);
    if (!strchr(cell->text, '|') && g_strv_length(names) == 1 && mw_may_list_machines(cell->text))
        mw_book_warn(builder->reader, builder->entries->book, cell,
                     _("“%s” was read as one machine. If it means several, put | between them."),
                     mw_excerpt(cell->text).text);
    for (int i = 0; names[i] && !builder->reader->is_halted; i++) {
        int machine = index_of(builder->machines, names[i]);
        if (machine == MW_MAX_OPERATIONS)
            mw_reader_fail_limit(builder->reader, MW_LIMIT_PARTS);
        if (machine == mw_shop_n_machines(builder->shop))
            mw_shop_add_machine(builder->shop, names[i]);
        g_array_append_val(list, machine);
    }
}

static void add_machines(Builder *builder)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    g_autoptr(GHashTable) texts = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) known = mw_name_table_new();
    for (guint i = 0; i < builder->entries->length && cells->len <= MW_MAX_OPERATIONS; i++) {
        const MwBookCell *cell = mw_entries_cell(builder->entries, i, MW_ROLE_MACHINE);
        if (cell && g_hash_table_add(texts, (gpointer)cell->text))
            g_ptr_array_add(cells, (gpointer)cell);
    }
    if (cells->len > MW_MAX_OPERATIONS)
        mw_reader_fail_limit(builder->reader, MW_LIMIT_PARTS);
    for (guint i = 0; i < cells->len && !builder->reader->is_halted; i++)
        g_hash_table_add(known, mw_fold_name(((MwBookCell *)cells->pdata[i])->text));
    for (guint i = 0; i < cells->len && !builder->reader->is_halted; i++)
        list_machines(builder, cells->pdata[i], known);

    if (!mw_entries_have(builder->entries, MW_ROLE_MACHINE))
        mw_add_numbered_machines(builder->shop, 1);
    g_array_set_size(builder->machine_seen, mw_shop_n_machines(builder->shop));
}

static void place_machine(Builder *builder, int index, const MwBookCell *name)
{
    MwShop *shop = builder->shop;
    MwMachine *machine = mw_shop_machine(shop, index);
    if (machine->cell == MW_NONE) {
        machine->cell = index_of(builder->cells, name->text);
        if (machine->cell == mw_shop_n_cells(shop))
            mw_shop_add_cell(shop, name->text);
    } else if (!mw_is_same_name(mw_shop_cell(shop, machine->cell)->name, name->text)) {
        mw_book_fail(builder->reader, builder->entries->book, name,
                     _("“%s” is in “%s” here, but in “%s” elsewhere. A machine stands in one cell: "
                       "make them agree, or skip the column."),
                     mw_excerpt(machine->name).text, mw_excerpt(name->text).text,
                     mw_excerpt(mw_shop_cell(shop, machine->cell)->name).text);
    }
}

static void set_fact(Builder *builder, MwJob *job, MwRole role, const MwBookCell *cell,
                     MwDecimal value)
{
    MwDecimal *const fields[MW_N_ROLES] = {
        [MW_ROLE_QUANTITY] = &job->quantity,
        [MW_ROLE_RELEASE] = &job->release,
        [MW_ROLE_DUE] = &job->due,
        [MW_ROLE_WEIGHT] = &job->tardiness_weight,
        [MW_ROLE_EARLINESS_WEIGHT] = &job->earliness_weight,
    };
    if (fields[role])
        *fields[role] = value;
    else if (value % MW_ONE == 0 && value / MW_ONE <= G_MAXINT)
        job->trips = (int)(value / MW_ONE);
    else
        mw_book_fail(builder->reader, builder->entries->book, cell,
                     _("“%s” is not a whole number of trips."), mw_excerpt(cell->text).text);
}

/* Any of a job's rows may state a fact about it, but they must agree. */
static void read_fact(Builder *builder, MwJob *job, MwRole role, guint first, guint end)
{
    const MwBookCell *source = NULL;
    MwDecimal stated = 0;
    for (guint i = first; i < end && !builder->reader->is_halted; i++) {
        guint entry = g_array_index(builder->items, MwRouteItem, i).entry;
        const MwBookCell *cell = mw_entries_cell(builder->entries, entry, role);
        MwFine exact = 0;
        if (!cell || (source && g_str_equal(source->text, cell->text)) ||
            !mw_read_value(&builder->conventions, entry, role, &exact))
            continue;
        MwDecimal value = mw_round_value(&builder->conventions, cell, exact);
        if (!source) {
            source = cell;
            stated = value;
            set_fact(builder, job, role, cell, value);
        } else if (value != stated) {
            mw_book_fail(builder->reader, builder->entries->book, cell,
                         _("The job “%s” has “%s” here, but “%s” in row %u. A job has only one "
                           "value for “%s”: make them agree, or skip the column."),
                         mw_excerpt(job->name).text, cell->text, source->text, source->row,
                         _(mw_role_info(role)->label));
        }
    }
    if (!source && role == MW_ROLE_QUANTITY)
        mw_reader_warn(builder->reader, _("The job “%s” has no quantity, and counts as one piece."),
                       mw_excerpt(job->name).text);
}

static gboolean read_option(Builder *builder, const MwJob *job, guint entry, MwOption *option)
{
    MwConventions *conventions = &builder->conventions;
    int n_errors = builder->reader->reading->n_errors;
    MwFine values[MW_N_ROLES] = {0};
    const MwBookCell *source = NULL;
    for (MwRole role = MW_ROLE_TIME_PER_PIECE; role >= MW_ROLE_TIME; role--)
        if (mw_read_value(conventions, entry, role, &values[role]))
            source = mw_entries_cell(builder->entries, entry, role);
    if (builder->reader->reading->n_errors > n_errors || builder->reader->is_halted)
        return FALSE;
    if (!source)
        return mw_entries_fail(
            builder->reader, builder->entries, entry,
            _("The time is missing. Write one, or 0 for a step that takes none."));

    MwFine per_piece = values[MW_ROLE_TIME_PER_PIECE];
    MwFine for_pieces = per_piece * job->quantity / MW_ONE;
    MwFine fixed = values[MW_ROLE_TIME] + values[MW_ROLE_SETUP];
    MwFine excess = values[MW_ROLE_TIME] - for_pieces;
    builder->times_are_sums &=
        per_piece > 0 &&
        (ABS(excess) < MW_FINE_PER_TICK || ABS(excess - values[MW_ROLE_SETUP]) < MW_FINE_PER_TICK);

    /* A rounded time per piece would be wrong once for every piece, so the product is rounded. */
    if (per_piece % MW_FINE_PER_TICK != 0 || for_pieces % MW_FINE_PER_TICK != 0) {
        fixed += for_pieces;
        per_piece = 0;
    }
    if (fixed > (MwFine)MW_MAX_TIME * MW_FINE_PER_TICK)
        return mw_entries_fail(builder->reader, builder->entries, entry,
                               _("The step’s time is past the limit of 10¹² units."));
    option->time = mw_round_value(conventions, source, fixed);
    option->time_per_piece = (MwTime)(per_piece / MW_FINE_PER_TICK);
    return TRUE;
}

static void add_option(Builder *builder, MwOperation *operation, guint entry, MwOption option)
{
    int *seen = &g_array_index(builder->machine_seen, int, option.machine);
    if (*seen == builder->n_operations) {
        g_autofree char *cause = g_strdup_printf(
            _("“%s” is listed twice for this step. Remove one, or give it a step number of its "
              "own."),
            mw_excerpt(mw_shop_machine(builder->shop, option.machine)->name).text);
        mw_entries_fail(builder->reader, builder->entries, entry, cause);
        return;
    }
    *seen = builder->n_operations;
    if (++builder->n_options > MW_MAX_OPTIONS)
        mw_reader_fail_limit(builder->reader, MW_LIMIT_OPTIONS);
    mw_operation_add_option(operation, option.machine, option.time)->time_per_piece =
        option.time_per_piece;
    const MwBookCell *cell = cell_of(builder, entry, MW_ROLE_CELL);
    if (cell)
        place_machine(builder, option.machine, cell);
}

static void name_operation(Builder *builder, MwOperation *operation, guint entry)
{
    const MwBook *book = builder->entries->book;
    const MwBookCell *name = cell_of(builder, entry, MW_ROLE_OPERATION);
    if (name && !operation->name)
        operation->name = g_strdup(name->text);
    else if (name && !mw_is_same_name(name->text, operation->name))
        mw_book_warn(builder->reader, book, name,
                     _("“%s” has the step number of “%s”, so only one of the two will be done."),
                     mw_excerpt(name->text).text, mw_excerpt(operation->name).text);

    const MwBookCell *family = cell_of(builder, entry, MW_ROLE_FAMILY);
    if (family && !operation->family) {
        g_autofree char *folded = mw_fold_name(family->text);
        const char *spelling = g_hash_table_lookup(builder->families, folded);
        operation->family = g_strdup(spelling ? spelling : family->text);
        if (!spelling)
            g_hash_table_insert(builder->families, g_steal_pointer(&folded), (char *)family->text);
    } else if (family && !mw_is_same_name(family->text, operation->family)) {
        mw_book_fail(builder->reader, book, family,
                     _("The step has the family “%s” here, but “%s” on another machine. Make them "
                       "agree."),
                     mw_excerpt(family->text).text, mw_excerpt(operation->family).text);
    }
}

/* As numbers, 1.1 and 1.10 are the same; whoever wrote both meant two steps. */
static void check_alternative(Builder *builder, guint index)
{
    const MwRouteItem *item = &g_array_index(builder->items, MwRouteItem, index);
    const MwBookCell *step = mw_entries_cell(builder->entries, item->entry, MW_ROLE_STEP);
    const MwBookCell *other = mw_entries_cell(builder->entries, item[-1].entry, MW_ROLE_STEP);
    if (step && other && item->step % MW_ONE != 0 && !g_str_equal(step->text, other->text))
        mw_book_fail(builder->reader, builder->entries->book, step,
                     _("“%s” and “%s” are the same number. Number the steps 10, 20, 30."),
                     mw_excerpt(other->text).text, mw_excerpt(step->text).text);
}

static void add_work(Builder *builder, MwJob *job, guint index)
{
    guint entry = g_array_index(builder->items, MwRouteItem, index).entry;
    if (mw_is_alternative(builder->items, index)) {
        check_alternative(builder, index);
    } else {
        mw_job_add_operation(job);
        builder->n_operations++;
    }
    MwOperation *operation = mw_job_step(job, mw_job_n_steps(job) - 1);
    name_operation(builder, operation, entry);
    MwOption option = {0};
    gboolean has_time = read_option(builder, job, entry, &option);
    if (!mw_entries_have(builder->entries, MW_ROLE_MACHINE)) {
        add_option(builder, operation, entry, option);
        return;
    }

    const MwBookCell *cell = mw_entries_cell(builder->entries, entry, MW_ROLE_MACHINE);
    const GArray *list = cell ? g_hash_table_lookup(builder->machine_lists, cell->text) : NULL;
    if (!list || list->len == 0)
        mw_entries_fail(builder->reader, builder->entries, entry,
                        _("The machine is missing. Write one, or remove the row."));
    if (!cell_of(builder, entry, MW_ROLE_MACHINE) || !list || !has_time)
        return;
    for (guint i = 0; i < list->len && !builder->reader->is_halted; i++) {
        option.machine = g_array_index(list, int, i);
        add_option(builder, operation, entry, option);
    }
}

static gboolean has_facts(const MwEntries *entries, guint entry)
{
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        if (mw_role_is_job_fact(role) && mw_entries_cell(entries, entry, role))
            return TRUE;
    return FALSE;
}

static gboolean add_job(Builder *builder, guint first, guint end)
{
    const MwRouteItem *items = (const MwRouteItem *)builder->items->data;
    guint first_entry = G_MAXUINT;
    gboolean has_work = FALSE;
    for (guint i = first; i < end; i++) {
        first_entry = MIN(first_entry, items[i].entry);
        has_work |= items[i].is_work;
    }
    const MwBookCell *name = mw_entries_cell(builder->entries, first_entry, MW_ROLE_JOB);
    if (!has_work && !mw_entries_have(builder->entries, MW_ROLE_MACHINE) &&
        has_facts(builder->entries, first_entry)) {
        mw_entries_fail(builder->reader, builder->entries, first_entry,
                        _("The time is missing. Write one, or 0 for a step that takes none."));
        return TRUE;
    }
    if (!has_work) {
        mw_book_warn(builder->reader, builder->entries->book, name,
                     _("“%s” has no steps, and was skipped."), mw_excerpt(name->text).text);
        return TRUE;
    }

    MwJob *job = mw_shop_add_job(builder->shop, name->text);
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        if (mw_role_is_job_fact(role) && mw_entries_have(builder->entries, role))
            read_fact(builder, job, role, first, end);
    for (guint i = first; i < end; i++) {
        if (i % ITEMS_BETWEEN_CHECKS == 0 &&
            !mw_reader_advance(builder->reader, i, builder->items->len))
            return FALSE;
        if (!items[i].is_work)
            continue;
        if (items[i].step == MW_NO_TIME && items[end - 1].step != MW_NO_TIME &&
            !mw_entries_cell(builder->entries, items[i].entry, MW_ROLE_STEP))
            mw_entries_fail(builder->reader, builder->entries, items[i].entry,
                            _("The step’s number is missing. Write one; for another machine that "
                              "can do the step above, repeat its number."));
        add_work(builder, job, i);
    }
    return !builder->reader->is_halted;
}

static void add_jobs(Builder *builder)
{
    const MwRouteItem *items = (const MwRouteItem *)builder->items->data;
    for (guint first = 0, end = 0; first < builder->items->len; first = end) {
        while (end < builder->items->len && items[end].job == items[first].job)
            end++;
        if (!add_job(builder, first, end))
            return;
    }
}

/* Without step numbers, "Mill" on two machines in a row is two steps, and may have meant a choice.
 */
static void warn_of_repeated_operation(const Builder *builder)
{
    const MwEntries *entries = builder->entries;
    if (mw_entries_have(entries, MW_ROLE_STEP) ||
        !entries->headings[MW_ROLE_OPERATION].may_name_work)
        return;
    const MwRouteItem *items = (const MwRouteItem *)builder->items->data;
    for (guint i = 1; i < builder->items->len; i++) {
        const MwBookCell *name = mw_entries_cell(entries, items[i].entry, MW_ROLE_OPERATION);
        const MwBookCell *above = mw_entries_cell(entries, items[i - 1].entry, MW_ROLE_OPERATION);
        if (items[i].job == items[i - 1].job && name && above &&
            g_str_equal(name->text, above->text)) {
            mw_book_warn(builder->reader, entries->book, name,
                         _("“%s” was read as two steps. If its rows are a choice of machines, add "
                           "a column “Step” with one number for both."),
                         mw_excerpt(name->text).text);
            return;
        }
    }
}

/* Readings that are right by the rules, and often not what was meant. */
static void warn_of_doubts(const Builder *builder)
{
    MwReader *reader = builder->reader;
    const MwEntries *entries = builder->entries;
    gboolean has_pieces = mw_entries_have(entries, MW_ROLE_TIME_PER_PIECE);
    if (!mw_entries_have(entries, MW_ROLE_MACHINE))
        mw_reader_warn(reader, _("No column names a machine, so all steps run on one."));
    if (has_pieces && !mw_entries_have(entries, MW_ROLE_QUANTITY))
        mw_reader_warn(reader, _("No column gives a quantity, so each job is one piece."));
    if (!has_pieces && mw_entries_have(entries, MW_ROLE_QUANTITY))
        mw_reader_warn(reader, _("Times were read as those of whole jobs. If they are for one "
                                 "piece, choose their column for the time per piece."));
    if (has_pieces && builder->times_are_sums && builder->n_operations > 0)
        mw_reader_warn(reader, _("Each time seems to include the time per piece, which was added "
                                 "to it again. If so, skip one of the two columns."));
    if (entries->headings[MW_ROLE_WEIGHT].is_priority)
        mw_reader_warn(reader, _("Priorities were read as weights: the larger the number, the more "
                                 "it matters if the job is late."));
}

MwShop *mw_build_shop(MwReader *reader, const MwEntries *entries)
{
    mw_reader_stage(reader, (1 + 2 * reader->progress_to) / 3);
    g_autoptr(GArray) items = mw_sort_into_routes(reader, entries);
    g_auto(Builder) builder = {reader, entries, .items = items, .times_are_sums = TRUE};
    if (!items || !mw_conventions_settle(reader, entries, &builder.conventions))
        return NULL;

    builder.machine_lists =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_array_unref);
    builder.machines = mw_name_table_new();
    builder.cells = mw_name_table_new();
    builder.families = mw_name_table_new();
    builder.machine_seen = g_array_new(FALSE, TRUE, sizeof(int));
    builder.shop = mw_shop_new();
    builder.shop->time_unit = reader->reading->time_unit = builder.conventions.unit;
    if (builder.conventions.has_dates)
        builder.shop->start = builder.conventions.start / 1000;

    mw_reader_stage(reader, 1);
    add_machines(&builder);
    add_jobs(&builder);
    if (builder.n_operations == 0 && mw_reader_is_clean(reader))
        mw_reader_fail(reader, _("The table has no row with a step under its header."));
    warn_of_doubts(&builder);
    warn_of_repeated_operation(&builder);
    return builder.shop;
}
