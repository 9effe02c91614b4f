#include "solver/experiment/study.h"

#include "solver/examples/examples.h"
#include "solver/experiment/comparison.h"
#include "solver/experiment/fronts.h"
#include "solver/experiment/settings.h"
#include "solver/experiment/tuning.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

int mw_compare_naturally(const char *a, const char *b)
{
    const char *left = a;
    const char *right = b;

    while (*left && *right) {
        if (g_ascii_isdigit(*left) && g_ascii_isdigit(*right)) {
            double first = g_ascii_strtod(left, (char **)&left);
            double second = g_ascii_strtod(right, (char **)&right);
            if (first != second)
                return first < second ? -1 : 1;
        } else if (*left == *right) {
            left++;
            right++;
        } else {
            break;
        }
    }
    return *left != *right ? (guchar)*left - (guchar)*right : strcmp(a, b);
}

/* A shop or a variant, while they are being gathered. */
typedef struct {
    const char *identity[2];
    const MwRecord *example;
    char *label;
    int index;
} Entry;

static guint hash_entry(gconstpointer data)
{
    const Entry *entry = data;

    return g_direct_hash(entry->identity[0]) * 31 + g_direct_hash(entry->identity[1]);
}

static gboolean entries_equal(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof((Entry *)a)->identity) == 0;
}

static GHashTable *entries_new(void)
{
    return g_hash_table_new_full(hash_entry, entries_equal, g_free, NULL);
}

static Entry *enter(GHashTable *entries, const char *first, const char *second,
                    const MwRecord *record)
{
    Entry wanted = {{first, second}, record};
    Entry *entry = g_hash_table_lookup(entries, &wanted);

    if (!entry) {
        entry = g_memdup2(&wanted, sizeof wanted);
        g_hash_table_add(entries, entry);
    }
    return entry;
}

static int compare_entries(const void *a, const void *b)
{
    const Entry *first = *(Entry *const *)a;
    const Entry *second = *(Entry *const *)b;
    int order = mw_compare_naturally(first->label, second->label);

    return order != 0 ? order : g_strcmp0(first->identity[1], second->identity[1]);
}

static void number_entries(Entry **entries, guint count)
{
    qsort(entries, count, sizeof *entries, compare_entries);
    for (guint i = 0; i < count; i++)
        entries[i]->index = (int)i;
}

static char *short_name(const char *shop)
{
    if (g_str_has_prefix(shop, MW_EXAMPLE_PREFIX))
        return g_strdup(shop + strlen(MW_EXAMPLE_PREFIX));
    return g_path_get_basename(shop);
}

/* Folders are left out, unless two shops would then share a label. */
static void list_shops(MwStudy *self, GHashTable *table)
{
    guint count;
    g_autofree Entry **entries = (Entry **)g_hash_table_get_keys_as_array(table, &count);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < count; i++)
        g_hash_table_add(names, short_name(entries[i]->example->shop));
    for (guint i = 0; i < count; i++) {
        const char *name = entries[i]->example->shop;
        entries[i]->label = g_hash_table_size(names) == count ? short_name(name) : g_strdup(name);
    }
    number_entries(entries, count);
    self->n_shops = (int)count;
    self->shops = g_new0(MwStudyShop, count);
    for (guint i = 0; i < count; i++)
        self->shops[i] = (MwStudyShop){entries[i]->label, entries[i]->example->time_unit};
}

static void list_variants(MwStudy *self, GHashTable *table)
{
    guint count;
    g_autofree Entry **entries = (Entry **)g_hash_table_get_keys_as_array(table, &count);
    g_autoptr(GHashTable) common = g_hash_table_new(NULL, NULL); /* by algorithm */

    for (guint i = 0; i < count; i++) {
        const MwRunKey *key = &entries[i]->example->key;
        const char *so_far = g_hash_table_lookup(common, key->algorithm);
        g_hash_table_insert(
            common, (char *)key->algorithm,
            (char *)mw_settings_in_common(key->settings, so_far ? so_far : key->settings));
    }
    for (guint i = 0; i < count; i++) {
        const MwRunKey *key = &entries[i]->example->key;
        entries[i]->label = mw_settings_label(key->algorithm, key->settings,
                                              g_hash_table_lookup(common, key->algorithm));
    }
    number_entries(entries, count);
    self->n_variants = (int)count;
    self->variants = g_new(MwVariant, count);
    for (guint i = 0; i < count; i++)
        self->variants[i] =
            (MwVariant){entries[i]->identity[0], entries[i]->identity[1], entries[i]->label};
}

typedef struct {
    MwRecord *record;
    const Entry *shop;
    const Entry *variant;
} Placed;

static int compare_placed(const void *first, const void *second)
{
    const Placed *a = first;
    const Placed *b = second;

    if (a->shop != b->shop)
        return a->shop->index - b->shop->index;
    if (a->variant != b->variant)
        return a->variant->index - b->variant->index;
    return (a->record->key.seed > b->record->key.seed) -
           (a->record->key.seed < b->record->key.seed);
}

static void sort_into_groups(MwStudy *self)
{
    guint count = self->records->len;
    g_autoptr(GHashTable) shops = entries_new();
    g_autoptr(GHashTable) variants = entries_new();
    g_autofree Placed *placed = g_new(Placed, count);

    for (guint i = 0; i < count; i++) {
        MwRecord *record = self->records->pdata[i];
        placed[i] = (Placed){record, enter(shops, NULL, record->key.fingerprint, record),
                             enter(variants, record->key.algorithm, record->key.settings, record)};
    }
    list_shops(self, shops);
    list_variants(self, variants);
    qsort(placed, count, sizeof *placed, compare_placed);

    GArray *groups = g_array_new(FALSE, FALSE, sizeof(MwGroup));
    self->numbers = g_new(double, 2 * (gsize)count);
    for (guint i = 0; i < count; i++) {
        self->records->pdata[i] = placed[i].record;
        self->numbers[i] = placed[i].record->value;
        if (i == 0 || placed[i].shop != placed[i - 1].shop ||
            placed[i].variant != placed[i - 1].variant) {
            MwGroup group = {placed[i].shop->index, placed[i].variant->index,
                             (const MwRecord **)self->records->pdata + i,
                             .values = {self->numbers + i}, .times = {self->numbers + count + i}};
            g_array_append_val(groups, group);
            self->shops[group.shop].n_groups++;
        }
        g_array_index(groups, MwGroup, groups->len - 1).values.count++;
    }
    self->n_groups = (int)groups->len;
    self->groups = (MwGroup *)g_array_free(groups, FALSE);
}

static void measure_group(MwGroup *group, const MwStudyShop *shop)
{
    double *times = (double *)group->times.values;
    int count = group->values.count;

    mw_sort_values((double *)group->values.values, count);
    group->summary = mw_summarise(group->values);
    group->gap = shop->best > 0 ? 100 * (group->summary.mean / shop->best - 1) : NAN;

    group->times.count = count;
    for (int i = 0; i < count; i++) {
        times[i] = mw_record_time_to(group->records[i], shop->target);
        group->n_reached += isfinite(times[i]) != 0;
    }
    mw_sort_values(times, count);
    group->time_to_target =
        2 * group->n_reached > count ? (times[(count - 1) / 2] + times[count / 2]) / 2 : NAN;
}

static void measure_shop(MwStudyShop *shop, const MwConditions *conditions, double target)
{
    const MwGroup *first = shop->groups;
    int count = 0;

    for (int i = 0; i < shop->n_groups; i++)
        count += shop->groups[i].values.count;
    if (conditions->is_trade_off)
        mw_score_fronts(shop, conditions);

    g_autofree double *all = g_memdup2(first->values.values, count * sizeof(double));
    mw_sort_values(all, count);
    shop->best = all[0];
    shop->lower_bound = NAN;
    shop->target = NAN;
    if (!conditions->is_trade_off) {
        shop->lower_bound = first->records[0]->lower_bound;
        shop->target = isnan(target) ? all[(count - 1) / 2] : target;
    }
    for (int i = 0; i < shop->n_groups; i++)
        measure_group(&shop->groups[i], shop);
}

MwStudy *mw_study_new(GPtrArray *records, double target)
{
    MwStudy *self = g_atomic_rc_box_new0(MwStudy);

    self->conditions = ((const MwRecord *)records->pdata[0])->key.conditions;
    self->records = g_ptr_array_ref(records);
    sort_into_groups(self);

    MwGroup *next = self->groups;
    for (int shop = 0; shop < self->n_shops; shop++) {
        self->shops[shop].groups = next;
        next += self->shops[shop].n_groups;
        measure_shop(&self->shops[shop], &self->conditions,
                     isnan(target) ? self->conditions.target : target);
    }
    self->comparison = mw_comparison_new(self);
    return self;
}

MwStudy *mw_study_ref(const MwStudy *study)
{
    return g_atomic_rc_box_acquire((MwStudy *)study);
}

static void clear_study(gpointer data)
{
    MwStudy *self = data;

    g_clear_pointer(&self->tuning, mw_tuning_free);
    mw_comparison_free(self->comparison);
    for (int i = 0; i < self->n_shops; i++)
        g_free(self->shops[i].label);
    for (int i = 0; i < self->n_variants; i++)
        g_free(self->variants[i].label);
    g_free(self->shops);
    g_free(self->variants);
    g_free(self->groups);
    g_free(self->numbers);
    g_ptr_array_unref(self->records);
}

void mw_study_unref(MwStudy *study)
{
    g_atomic_rc_box_release_full(study, clear_study);
}

/* The records that make one study. */
typedef struct {
    MwConditions conditions;
    int age;
    GPtrArray *records;
} Pile;

static guint hash_pile(gconstpointer data)
{
    const Pile *pile = data;

    return mw_conditions_hash(&pile->conditions) + pile->age;
}

static gboolean piles_equal(gconstpointer first, gconstpointer second)
{
    const Pile *a = first;
    const Pile *b = second;

    return a->age == b->age && mw_conditions_equal(&a->conditions, &b->conditions);
}

static void free_pile(gpointer pile)
{
    g_ptr_array_unref(((Pile *)pile)->records);
    g_free(pile);
}

/* Given the records from the last to the first, counts a name's fingerprints as they turn up. */
static int age_of(const MwRecord *record, GHashTable *names, GHashTable *versions)
{
    Entry *version = enter(versions, NULL, record->key.fingerprint, record);

    if (version->example == record)
        version->index = enter(names, record->shop, NULL, record)->index++;
    return version->index;
}

/* A confirmation is part of its tuning, if the trials are there too. */
static MwStudy *study_of_pile(const Pile *pile, GHashTable *piles, double target)
{
    Pile other_stage = *pile;
    other_stage.conditions.is_confirmation = !pile->conditions.is_confirmation;
    const Pile *other = pile->conditions.factors ? g_hash_table_lookup(piles, &other_stage) : NULL;
    const Pile *trials = other && pile->conditions.is_confirmation ? other : pile;
    const Pile *confirmation = trials == pile ? other : pile;

    MwStudy *study = mw_study_new(trials->records, target);
    study->age = pile->age;
    if (trials->conditions.factors && !trials->conditions.is_confirmation)
        study->tuning = mw_tuning_new(study, confirmation ? confirmation->records : NULL);
    if (other)
        g_hash_table_remove(piles, other);
    return study;
}

GPtrArray *mw_studies_of(const GPtrArray *records, double target)
{
    GPtrArray *studies = g_ptr_array_new_with_free_func((GDestroyNotify)mw_study_unref);
    g_autoptr(GPtrArray) in_order = g_ptr_array_new_with_free_func(free_pile);
    g_autoptr(GHashTable) piles = g_hash_table_new(hash_pile, piles_equal);
    g_autoptr(GHashTable) names = entries_new();
    g_autoptr(GHashTable) versions = entries_new();

    for (guint i = records->len; i-- > 0;) {
        const MwRecord *record = records->pdata[i];
        Pile wanted = {record->key.conditions, age_of(record, names, versions)};
        Pile *pile = g_hash_table_lookup(piles, &wanted);
        if (!pile) {
            wanted.records = mw_record_list_new();
            pile = g_memdup2(&wanted, sizeof wanted);
            g_hash_table_add(piles, pile);
            g_ptr_array_add(in_order, pile);
        }
        g_ptr_array_add(pile->records, mw_record_ref(record));
    }
    for (guint i = 0; i < in_order->len; i++) {
        if (g_hash_table_contains(piles, in_order->pdata[i]))
            g_ptr_array_add(studies, study_of_pile(in_order->pdata[i], piles, target));
    }
    return studies;
}

static int compare_to_group(const void *variant, const void *group)
{
    return *(const int *)variant - ((const MwGroup *)group)->variant;
}

const MwGroup *mw_study_group(const MwStudy *self, int shop, int variant)
{
    return bsearch(&variant, self->shops[shop].groups, self->shops[shop].n_groups, sizeof(MwGroup),
                   compare_to_group);
}

char *mw_study_describe(const MwStudy *self)
{
    guint n_runs = self->records->len;
    g_autofree char *conditions = mw_conditions_describe(&self->conditions);
    g_autofree char *count = mw_describe_number(n_runs);
    g_autofree char *runs = g_strdup_printf(ngettext("%s run", "%s runs", n_runs), count);
    g_autofree char *shops =
        g_strdup_printf(ngettext("%d shop", "%d shops", self->n_shops), self->n_shops);

    return g_strjoin(" · ", conditions, shops, runs,
                     self->age > 0 ? _("before the shop changed") : NULL, NULL);
}
