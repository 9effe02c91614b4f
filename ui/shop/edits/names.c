#include "ui/shop/edits/names.h"

#include <glib/gi18n.h>

#define MAX_COUNTER_DIGITS 15

int mw_part_count(const MwShop *shop, MwPart part)
{
    const int counts[] = {
        [MW_PART_JOB] = mw_shop_n_jobs(shop),
        [MW_PART_MACHINE] = mw_shop_n_machines(shop),
        [MW_PART_CELL] = mw_shop_n_cells(shop),
        [MW_PART_CALENDAR] = mw_shop_n_calendars(shop),
    };
    return counts[part];
}

static char **name_of(const MwShop *shop, MwPart part, int index)
{
    switch (part) {
    case MW_PART_JOB:
        return &((MwJob *)mw_shop_job(shop, index))->name;
    case MW_PART_MACHINE:
        return &mw_shop_machine(shop, index)->name;
    case MW_PART_CELL:
        return &mw_shop_cell(shop, index)->name;
    default:
        return &mw_shop_calendar(shop, index)->name;
    }
}

const char *mw_part_name(const MwShop *shop, MwPart part, int index)
{
    return *name_of(shop, part, index);
}

static int find_exactly(const MwShop *shop, MwPart part, const char *name)
{
    int (*const finders[])(const MwShop *, const char *) = {
        [MW_PART_JOB] = mw_shop_find_job,
        [MW_PART_MACHINE] = mw_shop_find_machine,
        [MW_PART_CELL] = mw_shop_find_cell,
        [MW_PART_CALENDAR] = mw_shop_find_calendar,
    };
    return finders[part](shop, name);
}

int mw_part_find(const MwShop *shop, MwPart part, const char *name)
{
    int found = find_exactly(shop, part, name);
    if (found != MW_NONE)
        return found;
    g_autofree char *wanted = g_utf8_casefold(name, -1);
    for (int i = 0; i < mw_part_count(shop, part); i++) {
        g_autofree char *folded = g_utf8_casefold(mw_part_name(shop, part, i), -1);
        if (g_str_equal(folded, wanted))
            return i;
    }
    return MW_NONE;
}

static const char *default_name(const MwShop *shop, MwPart part)
{
    static const char *const first_names[] = {
        [MW_PART_JOB] = N_("Job 1"),
        [MW_PART_MACHINE] = N_("Machine 1"),
        [MW_PART_CELL] = N_("Cell 1"),
        [MW_PART_CALENDAR] = N_("Calendar 1"),
    };
    int count = mw_part_count(shop, part);
    const char *last = count > 0 ? mw_part_name(shop, part, count - 1) : "";
    gboolean is_numbered = *last && g_ascii_isdigit(last[strlen(last) - 1]);
    return is_numbered ? last : _(first_names[part]);
}

char *mw_part_fresh_name(const MwShop *shop, MwPart part, const char *like)
{
    if (!like)
        like = default_name(shop, part);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < mw_part_count(shop, part); i++)
        g_hash_table_add(taken, *name_of(shop, part, i));

    int length = (int)strlen(like);
    int digits = 0;
    while (digits < MIN(length, MAX_COUNTER_DIGITS) && g_ascii_isdigit(like[length - digits - 1]))
        digits++;
    gint64 counter = digits > 0 ? g_ascii_strtoll(like + length - digits, NULL, 10) : 1;

    char *name = g_strdup(like);
    while (g_hash_table_contains(taken, name)) {
        g_free(name);
        name = g_strdup_printf("%.*s%s%0*" G_GINT64_FORMAT, length - digits, like,
                               digits > 0 ? "" : " ", digits, ++counter);
    }
    return name;
}

gboolean mw_text_matches(const char *text, const char *folded)
{
    g_autofree char *whole = text ? g_utf8_casefold(text, -1) : NULL;
    return whole && strstr(whole, folded);
}

void mw_replace_text(char **place, const char *text)
{
    char *copy = text && *text ? g_strdup(text) : NULL;
    g_free(*place);
    *place = copy;
}

void mw_shop_rewrite_plans(MwShop *shop, void (*change)(MwPlanEntry *entry, gpointer data),
                           gpointer data)
{
    for (guint p = 0; p < shop->plans->len; p++) {
        g_autoptr(MwPlan) old = g_ptr_array_index(shop->plans, p);
        MwPlan *plan = mw_plan_new(old->name);
        for (guint i = 0; i < old->entries->len; i++) {
            MwPlanEntry entry = g_array_index(old->entries, MwPlanEntry, i);
            change(&entry, data);
            mw_plan_add(plan, entry);
        }
        g_ptr_array_index(shop->plans, p) = plan;
    }
}

typedef struct {
    MwPart part;
    const char *from;
    const char *to;
} Renaming;

static void rename_in_entry(MwPlanEntry *entry, gpointer data)
{
    const Renaming *renaming = data;
    const char **name = renaming->part == MW_PART_JOB ? &entry->job : &entry->machine;
    if (g_str_equal(*name, renaming->from))
        *name = renaming->to;
}

static gboolean fail_as_taken(MwPart part, const char *name, GError **error)
{
    switch (part) {
    case MW_PART_JOB:
        return mw_fail(error, MW_ERROR_INPUT, _("Another job is called “%s”."), name);
    case MW_PART_MACHINE:
        return mw_fail(error, MW_ERROR_INPUT, _("Another machine is called “%s”."), name);
    case MW_PART_CELL:
        return mw_fail(error, MW_ERROR_INPUT, _("Another cell is called “%s”."), name);
    default:
        return mw_fail(error, MW_ERROR_INPUT, _("Another calendar is called “%s”."), name);
    }
}

gboolean mw_part_rename(MwShop *shop, MwPart part, int index, const char *name, GError **error)
{
    if (*name == '\0')
        return mw_fail(error, MW_ERROR_INPUT, _("A name cannot be empty."));
    int holder = find_exactly(shop, part, name);
    if (holder != MW_NONE && holder != index)
        return fail_as_taken(part, name, error);

    if (part == MW_PART_JOB || part == MW_PART_MACHINE) {
        Renaming renaming = {part, mw_part_name(shop, part, index), name};
        mw_shop_rewrite_plans(shop, rename_in_entry, &renaming);
    }
    if (part == MW_PART_JOB)
        mw_shop_edit_job(shop, index);
    mw_replace_text(name_of(shop, part, index), name);
    return TRUE;
}

gboolean mw_shop_rename_plan(MwShop *shop, int index, const char *name, GError **error)
{
    if (*name == '\0')
        return mw_fail(error, MW_ERROR_INPUT, _("A name cannot be empty."));
    for (int i = 0; i < (int)shop->plans->len; i++) {
        const MwPlan *other = g_ptr_array_index(shop->plans, i);
        if (i != index && g_strcmp0(other->name, name) == 0)
            return mw_fail(error, MW_ERROR_INPUT, _("Another plan is called “%s”."), name);
    }
    g_autoptr(MwPlan) old = g_ptr_array_index(shop->plans, index);
    MwPlan *renamed = mw_plan_new(name);
    for (guint i = 0; i < old->entries->len; i++)
        mw_plan_add(renamed, g_array_index(old->entries, MwPlanEntry, i));
    g_ptr_array_index(shop->plans, index) = renamed;
    return TRUE;
}
