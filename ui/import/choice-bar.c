#include "ui/import/choice-bar.h"

#include "solver/model/calendar.h"
#include "ui/import/choice-picker.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>

#define SPACING 12
#define OFFERED_HEADER_ROWS 30
#define MOST_VALUES 10

struct _MwChoiceBar {
    GtkBox parent_instance;
    MwImportSession *session;
    MwChoicePicker *pickers[MW_N_CHOICES];
    GtkToggleButton *more;
    GtkWidget *reset;
};

G_DEFINE_FINAL_TYPE(MwChoiceBar, mw_choice_bar, GTK_TYPE_BOX)

/* In the order shown. A list that is empty here comes from the file. */
static const struct {
    MwReadChoice choice;
    const char *title;
    gboolean is_rare;
    struct {
        const char *value;
        const char *label;
    } values[MOST_VALUES];
} choices[MW_N_CHOICES] = {
    {MW_CHOICE_FORMAT, N_("Format")},
    {MW_CHOICE_INSTANCE, N_("Instance")},
    {MW_CHOICE_SHEET, N_("Sheet")},
    {MW_CHOICE_TIME_UNIT,
     N_("Times are in"),
     FALSE,
     {{NULL, N_("No unit")},
      {"seconds", N_("Seconds")},
      {"minutes", N_("Minutes")},
      {"hours", N_("Hours")},
      {"days", N_("Days")}}},
    {MW_CHOICE_HEADER_ROW, N_("Header row"), TRUE},
    {MW_CHOICE_LAYOUT,
     N_("Layout"),
     TRUE,
     {{NULL, N_("Automatic")},
      {"rows", N_("A row for each step")},
      {"matrix", N_("Jobs by machines")},
      {"two-matrices", N_("Times and machines")}}},
    {MW_CHOICE_DATES,
     N_("Dates"),
     TRUE,
     {{NULL, N_("Automatic")},
      {"dmy", N_("Day first")},
      {"mdy", N_("Month first")},
      {"serial", N_("Day numbers")},
      {"none", N_("Not dates")}}},
    {MW_CHOICE_DECIMAL,
     N_("Decimal mark"),
     TRUE,
     {{NULL, N_("Automatic")}, {"point", N_("Point")}, {"comma", N_("Comma")}}},
    {MW_CHOICE_ENCODING,
     N_("Characters"),
     TRUE,
     {{NULL, N_("Automatic")},
      {"UTF-8", N_("Unicode")},
      {"windows-1252", N_("Western")},
      {"windows-1250", N_("Central European")},
      {"windows-1251", N_("Cyrillic")},
      {"windows-1253", N_("Greek")},
      {"windows-1254", N_("Turkish")},
      {"GB18030", N_("Chinese")},
      {"CP932", N_("Japanese")},
      {"CP949", N_("Korean")}}},
};

static gboolean is_format_in_doubt(const MwAttempt *attempt)
{
    const MwReading *reading = attempt->reading;

    if (reading->question || reading->format == MW_FORMAT_XLSX)
        return FALSE;

    /* A table whose columns made sense is a table, whatever is wrong in its cells. */
    if (mw_format_info(reading->format)->is_table)
        return !reading->shop && reading->roles == 0;

    /* Text that the chosen encoding could not decode was never looked at. */
    return reading->shop || reading->format != MW_FORMAT_MILLWRIGHT ||
           !attempt->choices[MW_CHOICE_ENCODING];
}

static gboolean is_relevant(const MwAttempt *attempt, MwReadChoice choice)
{
    const MwReading *reading = attempt->reading;
    gboolean is_table = mw_format_info(reading->format)->is_table;

    /* An open question has a place of its own. */
    if (reading->question && reading->question->choice == choice)
        return FALSE;

    switch (choice) {
    case MW_CHOICE_FORMAT:
        return attempt->choices[choice] || is_format_in_doubt(attempt);
    case MW_CHOICE_INSTANCE:
        return reading->instances->len > 1;
    case MW_CHOICE_SHEET:
        return reading->sheets->len > 1;
    case MW_CHOICE_TIME_UNIT:
        /* A reading that stopped at a question may not have come to the file's own unit. */
        return reading->format != MW_FORMAT_MILLWRIGHT &&
               (!reading->question || attempt->choices[choice]);
    case MW_CHOICE_ENCODING:
        return reading->format != MW_FORMAT_XLSX;
    default:
        return is_table;
    }
}

static void fill_with_names(MwChoicePicker *picker, const GPtrArray *names, int shown)
{
    if (shown == MW_NONE)
        mw_choice_picker_add(picker, NULL, _("Automatic"));
    for (guint i = 0; i < names->len; i++)
        mw_choice_picker_add(picker, names->pdata[i], names->pdata[i]);
    mw_choice_picker_show(picker, shown == MW_NONE ? NULL : names->pdata[shown]);
}

static void fill_with_rows(MwChoicePicker *picker, int shown)
{
    mw_choice_picker_add(picker, NULL, _("Automatic"));
    for (int row = 1; row <= MAX(OFFERED_HEADER_ROWS, shown); row++)
        mw_choice_picker_add(picker, mw_double_text(row).text, mw_double_text(row).text);
    mw_choice_picker_show(picker, mw_double_text(shown).text);
}

static void fill_with_formats(MwChoicePicker *picker, MwFormat shown)
{
    for (int format = 0; format < MW_N_FORMATS; format++) {
        if (format != MW_FORMAT_XLSX)
            mw_choice_picker_add(picker, mw_format_info(format)->name,
                                 _(mw_format_info(format)->label));
    }
    mw_choice_picker_show(picker, mw_format_info(shown)->name);
}

static void fill(MwChoicePicker *picker, int place, const MwAttempt *attempt)
{
    const MwReading *reading = attempt->reading;
    MwReadChoice choice = choices[place].choice;
    const char *shown = attempt->choices[choice];

    if (choice == MW_CHOICE_FORMAT) {
        fill_with_formats(picker, reading->format);
    } else if (choice == MW_CHOICE_INSTANCE) {
        fill_with_names(picker, reading->instances, reading->instance);
    } else if (choice == MW_CHOICE_SHEET) {
        fill_with_names(picker, reading->sheets, reading->sheet);
    } else if (choice == MW_CHOICE_HEADER_ROW) {
        fill_with_rows(picker, reading->header_row);
    } else {
        for (int i = 0; i < MOST_VALUES && choices[place].values[i].label; i++)
            mw_choice_picker_add(picker, choices[place].values[i].value,
                                 _(choices[place].values[i].label));
        if (choice == MW_CHOICE_TIME_UNIT && (!shown || reading->states_unit))
            shown = mw_time_unit_name(reading->time_unit);
        mw_choice_picker_show(picker, shown);
    }
}

static void update(MwChoiceBar *self)
{
    const MwAttempt *attempt = mw_import_session_get_attempt(self->session);

    if (!attempt || mw_import_session_is_busy(self->session))
        return;

    for (int place = 0; place < MW_N_CHOICES; place++) {
        MwReadChoice choice = choices[place].choice;
        gboolean is_shown = is_relevant(attempt, choice);

        gtk_widget_set_visible(GTK_WIDGET(self->pickers[choice]), is_shown);
        if (is_shown)
            fill(self->pickers[choice], place, attempt);

        /* The answer to a question stays in sight, so that it can be taken back. */
        if (choices[place].is_rare && attempt->choices[choice])
            gtk_toggle_button_set_active(self->more, TRUE);
    }

    GtkWidget *unit = GTK_WIDGET(self->pickers[MW_CHOICE_TIME_UNIT]);
    gboolean is_stated = attempt->reading->states_unit;
    gtk_widget_set_sensitive(unit, !is_stated);
    gtk_widget_set_tooltip_text(unit, is_stated ? _("The file says which unit it uses") : NULL);
    gtk_widget_set_visible(self->reset, attempt->columns || attempt->has_recalled);
}

static void mw_choice_bar_finalize(GObject *object)
{
    g_object_unref(MW_CHOICE_BAR(object)->session);
    G_OBJECT_CLASS(mw_choice_bar_parent_class)->finalize(object);
}

static void mw_choice_bar_class_init(MwChoiceBarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_choice_bar_finalize;
}

static void mw_choice_bar_init(MwChoiceBar *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_set_spacing(GTK_BOX(self), SPACING);
    gtk_widget_add_css_class(GTK_WIDGET(self), "import-part");
}

static void add_buttons(MwChoiceBar *self, GtkBox *row)
{
    GtkBox *buttons = g_object_new(GTK_TYPE_BOX, "spacing", SPACING / 2, "hexpand", TRUE, "halign",
                                   GTK_ALIGN_END, "valign", GTK_ALIGN_END, NULL);

    self->reset = gtk_button_new_with_mnemonic(_("_Reset Columns"));
    self->more = GTK_TOGGLE_BUTTON(gtk_toggle_button_new_with_mnemonic(_("_More Options")));
    gtk_widget_set_tooltip_text(self->reset, _("Go by the headers again"));
    g_signal_connect_swapped(self->reset, "clicked", G_CALLBACK(mw_import_session_reset_columns),
                             self->session);
    gtk_box_append(buttons, self->reset);
    gtk_box_append(buttons, GTK_WIDGET(self->more));
    gtk_box_append(row, GTK_WIDGET(buttons));
}

GtkWidget *mw_choice_bar_new(MwImportSession *session)
{
    MwChoiceBar *self = g_object_new(MW_TYPE_CHOICE_BAR, NULL);
    GtkWidget *common = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);
    GtkWidget *rare = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);

    self->session = g_object_ref(session);
    for (int place = 0; place < MW_N_CHOICES; place++) {
        MwReadChoice choice = choices[place].choice;

        self->pickers[choice] =
            mw_choice_picker_new(session, choice, _(choices[place].title), TRUE);
        gtk_box_append(GTK_BOX(choices[place].is_rare ? rare : common),
                       GTK_WIDGET(self->pickers[choice]));
    }
    add_buttons(self, GTK_BOX(common));
    gtk_box_append(GTK_BOX(self), common);
    gtk_box_append(GTK_BOX(self), rare);
    g_object_bind_property(self->more, "active", rare, "visible", G_BINDING_SYNC_CREATE);
    mw_signal_follow(session, "changed", update, self);
    return GTK_WIDGET(self);
}
