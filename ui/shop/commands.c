#include "ui/shop/commands.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "ui/shop/edits/floor-edits.h"
#include "ui/shop/edits/routes.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/shop/edits/unit-change.h"
#include "ui/shop/floor/floor-painter.h"
#include "ui/shop/forms/popups.h"
#include "ui/views/export-dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

void mw_add_job(MwEditor *editor)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_JOB, NULL);
    int job = mw_shop_n_jobs(shop);
    mw_shop_add_job(shop, name);
    mw_editor_commit(editor, shop, _("Add job"));
    mw_editor_select_job(editor, job, MW_NONE);
    mw_editor_set_routing(editor, TRUE);
    mw_editor_reveal(editor, MW_VIEW_FLOOR);
    mw_editor_ask_for(editor, MW_FIELD_JOB_NAME, (MwPlace){job});
}

void mw_extend_route(MwEditor *editor, GtkWidget *widget, int machine, gboolean as_alternative)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    const MwSelection *selection = mw_editor_get_selection(editor);
    if (selection->job == MW_NONE || machine >= mw_shop_n_machines(shop))
        return;
    MwJob *job = mw_shop_edit_job(shop, selection->job);
    MwPlace place = {selection->job, mw_job_n_steps(job)};
    g_autoptr(GError) error = NULL;
    if (as_alternative && place.item > 0) {
        place.item = selection->step != MW_NONE ? selection->step : place.item - 1;
        place.option = mw_operation_n_options(mw_job_step(job, place.item));
        if (!mw_step_add_machine(shop, mw_job_step(job, place.item), machine, &error)) {
            mw_toast(widget, "%s", error->message);
            return;
        }
        mw_editor_commit(editor, shop, _("Add alternative machine"));
    } else {
        mw_job_add_step(job, machine);
        mw_editor_select_job(editor, place.part, MW_NONE);
        mw_editor_commit(editor, shop, _("Add step"));
    }
    mw_editor_reveal(editor, MW_VIEW_FLOOR);
    mw_editor_ask_for(editor, MW_FIELD_TIME, place);
}

void mw_duplicate_selection(MwEditor *editor)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    MwSelection selection = *mw_editor_get_selection(editor);
    if (selection.step != MW_NONE) {
        mw_job_duplicate_step(mw_shop_edit_job(shop, selection.job), selection.step);
        mw_editor_commit(editor, shop, _("Duplicate step"));
        mw_editor_select_job(editor, selection.job, selection.step + 1);
    } else if (selection.job != MW_NONE) {
        mw_shop_duplicate_job(shop, selection.job);
        mw_editor_commit(editor, shop, _("Duplicate job"));
        mw_editor_select_job(editor, selection.job + 1, MW_NONE);
    } else if (selection.items->len > 0) {
        g_autoptr(GArray) copies = mw_floor_duplicate(shop, selection.items);
        mw_editor_commit(editor, shop, _("Duplicate"));
        mw_editor_select_items(editor, (const MwItem *)copies->data, (int)copies->len);
    }
}

void mw_delete_step(MwEditor *editor, GtkWidget *widget, int step, int option)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    int index = mw_editor_get_selection(editor)->job;
    MwJob *job = mw_shop_edit_job(shop, index);
    if (option != MW_NONE && mw_operation_n_options(mw_job_step(job, step)) > 1) {
        mw_operation_remove_option(mw_job_step(job, step), option);
        mw_editor_commit(editor, shop, _("Remove alternative machine"));
        return;
    }
    g_array_remove_index(job->operations, step);
    mw_editor_select_job(editor, index, MW_NONE);
    mw_editor_commit_and_tell(editor, shop, _("Delete step"), widget, _("Step %d deleted"),
                              step + 1);
}

/* An edit that waits for an answer. */
typedef struct {
    MwEditor *editor;
    GtkWidget *widget;
    MwShop *before;
    MwShop *after;
    char *report;
} Deletion;

static void finish_deletion(const char *answer, gpointer data)
{
    g_autofree Deletion *deletion = data;
    MwEditor *editor = deletion->editor;
    if (g_str_equal(answer, "delete")) {
        /* A search that ended meanwhile may have changed the shop. */
        if (mw_editor_get_shop(editor) != deletion->before) {
            mw_shop_unref(deletion->after);
            deletion->after = mw_editor_begin(editor);
            mw_floor_remove(deletion->after, mw_editor_get_selection(editor)->items, NULL);
        }
        mw_editor_commit_and_tell(editor, deletion->after, _("Delete"), deletion->widget, "%s",
                                  deletion->report);
    }
    g_object_unref(editor);
    g_object_unref(deletion->widget);
    mw_shop_unref(deletion->before);
    mw_shop_unref(deletion->after);
    g_free(deletion->report);
}

static void delete_items(MwEditor *editor, GtkWidget *widget, MwShop *shop)
{
    const GArray *items = mw_editor_get_selection(editor)->items;
    const MwShop *before = mw_editor_get_shop(editor);
    MwItem item = mw_editor_get_current_item(editor);
    const char *name = mw_part_name(before, item.part, item.index);
    int count = (int)items->len;

    Deletion *deletion = g_new(Deletion, 1);
    *deletion = (Deletion){
        g_object_ref(editor), g_object_ref(widget), mw_shop_ref(before), mw_shop_ref(shop),
        count == 1
            ? g_strdup_printf(_("“%s” deleted"), name)
            : g_strdup_printf(ngettext("%d item deleted", "%d items deleted", count), count)};
    MwLoss loss = {0};
    mw_floor_remove(shop, items, &loss);
    g_autofree char *body = mw_loss_describe(&loss);
    if (!body) {
        finish_deletion("delete", deletion);
        return;
    }
    g_autofree char *heading =
        count == 1 ? g_strdup_printf(_("Delete “%s”?"), name)
                   : g_strdup_printf(ngettext("Delete %d Item?", "Delete %d Items?", count), count);
    MwPrompt prompt = {
        heading,
        body,
        {{"cancel", _("_Cancel")}, {"delete", _("_Delete"), ADW_RESPONSE_DESTRUCTIVE}}};
    mw_ask(widget, &prompt, finish_deletion, deletion);
}

void mw_delete_selection(MwEditor *editor, GtkWidget *widget)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    MwSelection selection = *mw_editor_get_selection(editor);
    if (selection.step != MW_NONE) {
        mw_delete_step(editor, widget, selection.step, MW_NONE);
    } else if (selection.job != MW_NONE) {
        g_autofree char *name = g_strdup(mw_shop_job(shop, selection.job)->name);
        g_ptr_array_remove_index(shop->jobs, selection.job);
        mw_editor_commit_and_tell(editor, shop, _("Delete job"), widget, _("“%s” deleted"), name);
        if (mw_shop_n_jobs(shop) > 0)
            mw_editor_select_job(editor, MIN(selection.job, mw_shop_n_jobs(shop) - 1), MW_NONE);
    } else if (selection.items->len > 0) {
        delete_items(editor, widget, shop);
    }
}

void mw_move_step(MwEditor *editor, int from, int to)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    MwSelection selection = *mw_editor_get_selection(editor);
    MwJob *job = mw_shop_edit_job(shop, selection.job);
    if (to == from || to < 0 || to >= mw_job_n_steps(job))
        return;
    mw_job_move_step(job, from, to);
    mw_editor_commit(editor, shop, _("Move step"));
    mw_editor_select_job(editor, selection.job, selection.step == from ? to : MW_NONE);
    mw_editor_ask_for(editor, MW_FIELD_TIME, (MwPlace){selection.job, to});
}

void mw_move_job(MwEditor *editor, int direction)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    int from = mw_editor_get_selection(editor)->job;
    int to = from + direction;
    if (from == MW_NONE || to < 0 || to >= mw_shop_n_jobs(shop))
        return;
    g_ptr_array_insert(shop->jobs, to, g_ptr_array_steal_index(shop->jobs, from));
    mw_editor_commit(editor, shop, _("Move job"));
    mw_editor_select_job(editor, to, MW_NONE);
}

static void on_cell_picked(gpointer editor, int cell)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    const GArray *items = mw_editor_get_selection(editor)->items;
    if (cell >= mw_shop_n_cells(shop))
        mw_floor_add_cell(shop, items, (MwPosition){0});
    else
        mw_floor_set_cell(shop, items, cell);
    mw_editor_commit(editor, shop, _("Move to cell"));
}

void mw_choose_cell(MwEditor *editor, GtkWidget *anchor)
{
    const MwShop *shop = mw_editor_get_shop(editor);
    MwItem item = mw_editor_get_current_item(editor);
    if (item.index == MW_NONE)
        return;
    int current = item.part == MW_PART_CELL ? item.index : mw_shop_machine(shop, item.index)->cell;
    mw_pick_part(anchor, shop, (MwPartChoice){MW_PART_CELL, current, _("No cell"), _("New cell")},
                 on_cell_picked, editor);
}

void mw_add_calendar(MwEditor *editor, GtkWidget *widget, const MwShiftPreset *preset,
                     gboolean for_all)
{
    g_autoptr(MwShop) shop = mw_editor_begin(editor);
    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_CALENDAR, _(preset->label));
    int calendar = mw_shop_n_calendars(shop);
    mw_calendar_apply_preset(mw_shop_add_calendar(shop, name), preset);
    for (int m = 0; m < mw_shop_n_machines(shop); m++) {
        MwMachine *machine = mw_shop_machine(shop, m);
        if (for_all ? machine->calendar == MW_NONE
                    : mw_items_cover_machine(mw_editor_get_selection(editor)->items, shop, m))
            machine->calendar = calendar;
    }

    if (mw_shop_has_dates(shop)) {
        mw_editor_commit(editor, shop, _("Add calendar"));
    } else {
        mw_shop_ensure_dates(shop, mw_local_midnight());
        g_autofree char *start = mw_describe_time(shop, 0);
        mw_editor_commit_and_tell(editor, shop, _("Add calendar"), widget,
                                  _("Shifts need dates, so the plan now starts %s"), start);
    }
    mw_editor_select_calendar(editor, calendar);
    mw_editor_reveal(editor, MW_VIEW_SHIFTS);
}

void mw_export_floor_plan(MwEditor *editor, GtkWidget *widget)
{
    mw_editor_finish_typing(editor);
    g_autoptr(MwChart) chart =
        mw_floor_chart_new(mw_editor_get_shop(editor), mw_editor_get_selection(editor)->job);
    MwExportDialog *dialog = mw_export_dialog_new(widget);
    mw_export_dialog_add_chart(dialog, _("Floor plan"), chart);
    gtk_window_present(GTK_WINDOW(dialog));
}
