#include "ui/shop/edits/families.h"

#include "ui/shop/edits/names.h"

#include <glib/gi18n.h>

static MwSetup *setup_at(const MwMachine *machine, int index)
{
    return &g_array_index(machine->setups, MwSetup, index);
}

static void note(GHashTable *seen, GPtrArray *families, char *family)
{
    if (family && g_hash_table_add(seen, family))
        g_ptr_array_add(families, g_strdup(family));
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return g_utf8_collate(*(char *const *)a, *(char *const *)b);
}

GPtrArray *mw_shop_list_families(const MwShop *shop)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *families = g_ptr_array_new_with_free_func(g_free);
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        for (int step = 0; step < mw_job_n_steps(job); step++)
            note(seen, families, mw_job_step(job, step)->family);
    }
    for (int m = 0; m < mw_shop_n_machines(shop); m++) {
        const MwMachine *machine = mw_shop_machine(shop, m);
        for (int i = 0; i < (int)machine->setups->len; i++) {
            note(seen, families, setup_at(machine, i)->from);
            note(seen, families, setup_at(machine, i)->to);
        }
    }
    g_ptr_array_sort(families, compare_names);
    return families;
}

int mw_machine_find_setup(const MwMachine *machine, const char *from, const char *to)
{
    for (int i = 0; i < (int)machine->setups->len; i++) {
        const MwSetup *setup = setup_at(machine, i);
        if (g_strcmp0(setup->from, from) == 0 && g_str_equal(setup->to, to))
            return i;
    }
    return MW_NONE;
}

void mw_machine_set_setup(MwMachine *machine, const char *from, const char *to, MwTime time)
{
    int index = mw_machine_find_setup(machine, from, to);
    if (index == MW_NONE)
        mw_machine_add_setup(machine, from, to, time);
    else
        setup_at(machine, index)->time = time;
}

void mw_shop_copy_setups(MwShop *shop, int from, int to)
{
    if (from == to)
        return;
    const MwMachine *source = mw_shop_machine(shop, from);
    MwMachine *target = mw_shop_machine(shop, to);
    g_array_set_size(target->setups, 0);
    for (int i = 0; i < (int)source->setups->len; i++) {
        const MwSetup *setup = setup_at(source, i);
        mw_machine_add_setup(target, setup->from, setup->to, setup->time);
    }
}

static gboolean check_new_name(const MwShop *shop, const char *name, GError **error)
{
    g_autoptr(GPtrArray) families = mw_shop_list_families(shop);
    if (*name == '\0')
        return mw_fail(error, MW_ERROR_INPUT, _("A name cannot be empty."));
    if (g_ptr_array_find_with_equal_func(families, name, g_str_equal, NULL))
        return mw_fail(error, MW_ERROR_INPUT, _("Another family is called “%s”."), name);
    return TRUE;
}

gboolean mw_shop_add_family(MwShop *shop, int machine, const char *name, GError **error)
{
    if (!check_new_name(shop, name, error))
        return FALSE;
    mw_machine_add_setup(mw_shop_machine(shop, machine), NULL, name, 0);
    return TRUE;
}

/* With NULL for the name, the family's setups go. */
static void replace_family(MwShop *shop, const char *family, const char *name)
{
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        for (int step = 0; step < mw_job_n_steps(mw_shop_job(shop, job)); step++) {
            if (g_strcmp0(mw_job_step(mw_shop_job(shop, job), step)->family, family) == 0)
                mw_replace_text(&mw_job_step(mw_shop_edit_job(shop, job), step)->family, name);
        }
    }
    for (int m = 0; m < mw_shop_n_machines(shop); m++) {
        MwMachine *machine = mw_shop_machine(shop, m);
        for (int i = (int)machine->setups->len - 1; i >= 0; i--) {
            MwSetup *setup = setup_at(machine, i);
            gboolean is_from = g_strcmp0(setup->from, family) == 0;
            gboolean is_to = g_str_equal(setup->to, family);
            if (is_from)
                mw_replace_text(&setup->from, name);
            if (is_to)
                mw_replace_text(&setup->to, name);
            if (!name && (is_from || is_to))
                g_array_remove_index(machine->setups, i);
        }
    }
}

gboolean mw_shop_rename_family(MwShop *shop, const char *family, const char *name, GError **error)
{
    if (!check_new_name(shop, name, error))
        return FALSE;
    replace_family(shop, family, name);
    return TRUE;
}

void mw_shop_remove_family(MwShop *shop, const char *family)
{
    replace_family(shop, family, NULL);
}
