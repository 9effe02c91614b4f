/* Tries every layout on a file of numbers, and reads it by the one that fits. */
#include "solver/formats/text/layouts.h"
#include "solver/formats/text/text-formats.h"

#include <glib/gi18n.h>

#define TAILLARD_HEADER 6  /* jobs, machines, two seeds and two bounds */
#define FLOW_SHOP_HEADER 5 /* the same with one seed */
#define FLEXIBLE_HEADER 3  /* jobs, machines, and machines per step */

/* How one layout fared over the whole file. */
typedef struct {
    const MwNumberLayout *layout;
    gboolean has_header;
    MwWalk walk;
    guint n_instances; /* the whole ones */
} Trial;

static void walk_instance(MwWalk *walk, const Trial *trial)
{
    mw_walk_begin(walk, trial->has_header);
    if (!walk->has_stopped)
        trial->layout->walk(walk);
}

/* `starts`, unless NULL, gets the index of each instance's first line. */
static Trial try_layout(const MwNumbers *numbers, const MwNumberLayout *layout, gboolean has_header,
                        MwReader *reader, GArray *starts)
{
    Trial trial = {layout, has_header, {.numbers = numbers, .reader = reader}};
    MwWalk *walk = &trial.walk;
    do {
        if (starts)
            g_array_append_val(starts, walk->line);
        walk_instance(walk, &trial);
        trial.n_instances += !walk->has_stopped;
    } while (has_header && !walk->has_stopped && !mw_walk_is_at_end(walk));
    if (walk->n_faults == 0)
        walk->sound_until = walk->position;
    return trial;
}

static gboolean covers_file(const Trial *trial)
{
    return !trial->walk.has_stopped && mw_walk_is_at_end(&trial->walk);
}

static gboolean fits(const Trial *trial)
{
    return covers_file(trial) && trial->walk.n_faults == 0;
}

/* Lower is likelier: any layout can be bent to fit a few numbers as several tiny instances. */
static int rank_of(const Trial *trial)
{
    return 10 * trial->layout->rank + 2 * (trial->n_instances > 1) + !trial->has_header;
}

/* The format that the file's labels and its header speak for, or MW_NONE. */
static int labelled_format(const MwNumbers *numbers)
{
    guint n_header_numbers = mw_numbers_line(numbers, 1)->first;
    if (numbers->labels_machine_block)
        return MW_FORMAT_TAILLARD;
    if (numbers->labelled_jobs > 0 && numbers->labelled_machines > 0)
        return MW_NONE;
    if (n_header_numbers == FLOW_SHOP_HEADER || numbers->speaks_of_flow)
        return MW_FORMAT_FLOW_SHOP;
    if (n_header_numbers == TAILLARD_HEADER)
        return MW_FORMAT_TAILLARD;
    return n_header_numbers == FLEXIBLE_HEADER ? MW_FORMAT_FLEXIBLE : MW_NONE;
}

static GArray *try_layouts(MwReader *reader, const MwNumbers *numbers, int named)
{
    GArray *trials = g_array_new(FALSE, FALSE, sizeof(Trial));
    gboolean has_labels = numbers->labelled_jobs > 0 && numbers->labelled_machines > 0;
    for (const MwNumberLayout *layout = mw_number_layouts; layout->walk; layout++) {
        if (named == MW_NONE ? layout->rank == MW_RANK_ON_REQUEST : (int)layout->format != named)
            continue;
        for (int pass = 0; pass <= has_labels; pass++) {
            Trial trial = try_layout(numbers, layout, pass == 0, NULL, NULL);
            g_array_append_val(trials, trial);
        }
        if (g_cancellable_is_cancelled(reader->options.cancellable))
            break;
    }
    return trials;
}

/* Any block of numbers of the right size is a flow shop, and so is half a job shop. */
static gboolean is_damaged_job_shop(const GArray *trials, const MwNumbers *numbers)
{
    const MwWalk *pairs = &g_array_index(trials, Trial, 0).walk;
    const int fewest_telling_steps = 6;
    return labelled_format(numbers) == MW_FORMAT_TAILLARD ||
           (pairs->has_stopped && pairs->n_tours == (int)mw_numbers_n_lines(numbers) - 1 &&
            pairs->n_tours * pairs->n_machines >= fewest_telling_steps);
}

static void drop_flow_shops(GArray *trials)
{
    for (guint i = trials->len; i-- > 0;)
        if (g_array_index(trials, Trial, i).layout->format == MW_FORMAT_FLOW_SHOP)
            g_array_remove_index(trials, i);
}

/* The best-ranked fit of each format goes into `fitting`. Returns how many there are. */
static int find_fits(const GArray *trials, const Trial *fitting[MW_N_FORMATS])
{
    int best_rank = G_MAXINT;
    for (guint i = 0; i < trials->len; i++)
        if (fits(&g_array_index(trials, Trial, i)))
            best_rank = MIN(best_rank, rank_of(&g_array_index(trials, Trial, i)));

    int n_fitting = 0;
    for (guint i = 0; i < trials->len; i++) {
        const Trial *trial = &g_array_index(trials, Trial, i);
        if (fits(trial) && rank_of(trial) == best_rank && !fitting[trial->layout->format]) {
            fitting[trial->layout->format] = trial;
            n_fitting++;
        }
    }
    return n_fitting;
}

static const Trial *settle(MwReader *reader, const Trial *fitting[MW_N_FORMATS], int n_fitting,
                           int labelled, int suggested)
{
    if (suggested != MW_NONE && fitting[suggested])
        return fitting[suggested];
    if (labelled != MW_NONE && fitting[labelled])
        return fitting[labelled];
    if (n_fitting > 1)
        mw_reader_ask(reader, MW_CHOICE_FORMAT, _("The numbers fit more than one layout."));
    for (MwFormat format = 0; format < MW_N_FORMATS; format++) {
        if (fitting[format] && n_fitting == 1)
            return fitting[format];
        if (fitting[format])
            mw_reader_offer(reader, mw_format_info(format)->name, _(mw_format_info(format)->label));
    }
    return NULL;
}

/* Of layouts that do not fit, the nearest is the one that the file was most likely meant to have:
 * the expected one, then one that is whole but for a few numbers, then the one that gets furthest.
 */
static gint64 nearness(const Trial *trial, int expected)
{
    const MwWalk *walk = &trial->walk;
    const gint64 grade = G_GINT64_CONSTANT(1) << 40;
    gboolean is_expected = (int)trial->layout->format == expected;
    gint64 score = is_expected || (walk->is_past_limit && expected == MW_NONE) ? 2 * grade : 0;
    if (covers_file(trial) && trial->n_instances == 1 &&
        4 * walk->n_faults <= walk->n_operations + 3)
        return score + grade - 10 * walk->n_faults - trial->layout->rank;

    /* Any numbers pass for times, so a layout that checks nothing gets far for no good reason. */
    gboolean has_checked = walk->lowest_machine != G_MAXINT;
    gint64 reach = (gint64)walk->sound_until * (has_checked ? 4 : 2);
    return score + (trial->layout->rank == 0 ? reach : reach / 3);
}

static void explain_misfit(MwReader *reader, const MwNumbers *numbers, const GArray *trials,
                           int expected)
{
    if (numbers->spoilt_word) {
        mw_reader_fail_on_line(reader, numbers->spoilt_line, _("“%s” is not a number."),
                               mw_excerpt(numbers->spoilt_word).text);
        return;
    }
    const Trial *nearest = &g_array_index(trials, Trial, 0);
    for (guint i = 1; i < trials->len; i++)
        if (nearness(&g_array_index(trials, Trial, i), expected) > nearness(nearest, expected))
            nearest = &g_array_index(trials, Trial, i);

    reader->reading->format = nearest->layout->format;
    mw_reader_hint(reader,
                   _("The nearest layout is “%s”. If it has another, name it with --format."),
                   _(mw_format_info(nearest->layout->format)->label));
    MwWalk walk = {.numbers = numbers, .reader = reader};
    walk_instance(&walk, nearest);
    if (walk.n_faults > 0)
        return;
    if (nearest->has_header && (nearest->n_instances > 1 || numbers->titles->len > 1))
        try_layout(numbers, nearest->layout, TRUE, reader, NULL);
    else
        mw_reader_fail_on_line(reader, mw_numbers_line(numbers, walk.line)->number,
                               _("These numbers are left over after all the jobs (%d) that the "
                                 "file announces, and are no further instance."),
                               walk.n_jobs);
}

static GPtrArray *name_instances(const MwNumbers *numbers, const GArray *starts)
{
    GPtrArray *names = g_ptr_array_new();
    const MwTitle *titles = (const MwTitle *)numbers->titles->data;
    guint title = 0;
    for (guint i = 0; i < starts->len; i++) {
        guint line = g_array_index(starts, guint, i);
        while (title < numbers->titles->len && titles[title].line < line)
            title++;
        gboolean has_title = title < numbers->titles->len && titles[title].line == line;
        g_ptr_array_add(names, has_title ? titles[title].name : (char *)"");
    }
    return names;
}

static int first_machine_of(MwWalk walk, const Trial *trial)
{
    walk_instance(&walk, trial);
    if (walk.lowest_machine == 0)
        return 0;
    return walk.highest_machine == walk.n_machines ? 1 : trial->layout->first_machine;
}

static MwShop *build(MwReader *reader, const MwNumbers *numbers, const Trial *trial)
{
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(guint));
    try_layout(numbers, trial->layout, trial->has_header, NULL, starts);
    g_autoptr(GPtrArray) names = name_instances(numbers, starts);
    int chosen = mw_reader_choose_instance(reader, names);
    if (chosen == MW_NONE)
        return NULL;

    guint line = g_array_index(starts, guint, chosen);
    MwWalk walk = {numbers, mw_numbers_line(numbers, line)->first, line};
    walk.first_machine = first_machine_of(walk, trial);
    walk.reader = reader;
    walk.shop = mw_shop_new();
    walk_instance(&walk, trial);

    const char *name = names->pdata[chosen];
    walk.shop->name = *name ? g_strdup(name) : NULL;
    if (trial->layout->warning)
        mw_reader_warn(reader, "%s", _(trial->layout->warning));
    if (numbers->spoilt_word)
        mw_reader_warn(reader, _("Line %u was skipped, because “%s” is not a number."),
                       numbers->spoilt_line, mw_excerpt(numbers->spoilt_word).text);
    return walk.shop;
}

MwShop *mw_read_numbered_text(MwReader *reader, const GString *text, int named, int suggested)
{
    mw_reader_stage(reader, 0.7);
    g_autoptr(MwNumbers) numbers = mw_numbers_scan(reader, text->str, text->len);
    if (!numbers)
        return NULL;
    if (numbers->values->len == 0) {
        mw_reader_fail(reader, _("The file has no line of numbers."));
        return NULL;
    }

    g_autoptr(GArray) trials = try_layouts(reader, numbers, named);
    if (named == MW_NONE && suggested != MW_FORMAT_FLOW_SHOP &&
        is_damaged_job_shop(trials, numbers))
        drop_flow_shops(trials);

    int labelled = labelled_format(numbers);
    const Trial *fitting[MW_N_FORMATS] = {0};
    int n_fitting = find_fits(trials, fitting);
    if (n_fitting == 0) {
        explain_misfit(reader, numbers, trials, suggested != MW_NONE ? suggested : labelled);
        return NULL;
    }
    const Trial *trial = settle(reader, fitting, n_fitting, labelled, suggested);
    if (!trial)
        return NULL;
    reader->reading->format = trial->layout->format;
    return build(reader, numbers, trial);
}
