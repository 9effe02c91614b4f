#include "solver/model/rules.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>

static MwRules rules_of_machine(const MwMachine *machine)
{
    MwRules rules = 0;
    if (machine->calendar != MW_NONE || machine->downtime->len > 0)
        rules |= MW_RULE_CALENDARS;
    for (guint i = 0; i < machine->setups->len; i++) {
        if (g_array_index(machine->setups, MwSetup, i).time > 0)
            rules |= MW_RULE_SETUPS;
    }
    return rules;
}

static MwRules rules_of_job(const MwJob *job)
{
    MwRules rules = job->release > 0 ? MW_RULE_RELEASES : 0;
    for (int step = 0; step < mw_job_n_steps(job); step++) {
        const MwOperation *operation = mw_job_step(job, step);
        if (mw_operation_n_options(operation) > 1 && operation->pin_machine == MW_NONE)
            rules |= MW_RULE_ALTERNATIVES;
        if (operation->pin_start != MW_NO_TIME)
            rules |= MW_RULE_PINNED_STARTS;
    }
    return rules;
}

MwRules mw_shop_rules(const MwShop *shop)
{
    MwRules rules = shop->permutation ? MW_RULE_PERMUTATION : 0;
    for (guint i = 0; i < shop->transfers->len; i++) {
        if (g_array_index(shop->transfers, MwTransfer, i).time > 0)
            rules |= MW_RULE_TRANSFERS;
    }
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        rules |= rules_of_machine(mw_shop_machine(shop, machine));
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        rules |= rules_of_job(mw_shop_job(shop, job));
    return rules;
}

static const char *label_of(MwRule rule)
{
    switch (rule) {
    case MW_RULE_ALTERNATIVES:
        return _("alternative machines");
    case MW_RULE_RELEASES:
        return _("release dates");
    case MW_RULE_TRANSFERS:
        return _("transfer times");
    case MW_RULE_CALENDARS:
        return _("calendars and downtime");
    case MW_RULE_SETUPS:
        return _("setups");
    case MW_RULE_PINNED_STARTS:
        return _("pinned starts");
    case MW_RULE_PERMUTATION:
        return _("one job order on all machines (permutation)");
    default:
        g_return_val_if_reached(NULL);
    }
}

char *mw_describe_rules(MwRules rules)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (MwRules rule = 1; rule < MW_RULES_ALL; rule <<= 1) {
        if (rules & rule)
            g_strv_builder_add(builder, label_of(rule));
    }
    g_auto(GStrv) labels = g_strv_builder_end(builder);
    return mw_describe_list((const char *const *)labels);
}
