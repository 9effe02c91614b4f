#include "ui/import/sample-table.h"

#include "solver/model/wording.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>

/* Each cell is a widget, so a very wide table shows fewer rows. */
#define MOST_COLUMNS 100
#define MOST_CELLS 600
#define MOST_STEPS 12
#define CELL_WIDTH_CHARS 22
#define LONGEST_CELL 200

enum {
    ROLE_ROW,
    HEADER_ROW,
};

struct _MwSampleTable {
    AdwBin parent_instance;
    MwImportSession *session;
    GPtrArray *rows; /* the text on show, the header first: each a GStrv */
    GtkGrid *grid;
    gboolean has_roles;
    gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(MwSampleTable, mw_sample_table, ADW_TYPE_BIN)

static int count_columns(const GPtrArray *rows)
{
    return rows->len > 0 ? MIN((int)g_strv_length(rows->pdata[0]), MOST_COLUMNS) : 0;
}

static void add_table_rows(GPtrArray *rows, const MwReading *reading)
{
    g_autoptr(GStrvBuilder) header = g_strv_builder_new();

    for (guint i = 0; i < reading->columns->len; i++)
        g_strv_builder_add(header, g_array_index(reading->columns, MwTableColumn, i).header);
    g_ptr_array_add(rows, g_strv_builder_end(header));
    for (guint i = 0; i < reading->sample_rows->len; i++)
        g_ptr_array_add(rows, g_strdupv(reading->sample_rows->pdata[i]));
}

/* "M3: 25", or with alternatives "M3: 25, …". */
static char *describe_step(const MwShop *shop, const MwJob *job, int step)
{
    const MwOperation *operation = step < mw_job_n_steps(job) ? mw_job_step(job, step) : NULL;

    if (!operation || mw_operation_n_options(operation) == 0)
        return g_strdup("");

    const MwOption *option = mw_operation_option(operation, 0);
    return g_strdup_printf(
        "%s: %s%s", mw_shop_machine(shop, option->machine)->name,
        mw_with_local_mark(mw_decimal_text(mw_option_duration(option, job))).text,
        mw_operation_n_options(operation) > 1 ? ", …" : "");
}

static void add_job_rows(GPtrArray *rows, const MwShop *shop)
{
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    int jobs = MIN(mw_shop_n_jobs(shop), MW_SAMPLE_ROWS);
    int steps = 0;

    for (int job = 0; job < jobs; job++)
        steps = CLAMP(mw_job_n_steps(mw_shop_job(shop, job)), steps, MOST_STEPS);

    g_strv_builder_add(cells, _("Job"));
    for (int step = 0; step < steps; step++) {
        g_autofree char *title = g_strdup_printf(_("Step %d"), step + 1);
        g_strv_builder_add(cells, title);
    }
    g_ptr_array_add(rows, g_strv_builder_end(cells));

    for (int job = 0; job < jobs; job++) {
        g_strv_builder_add(cells, mw_shop_job(shop, job)->name);
        for (int step = 0; step < steps; step++) {
            g_autofree char *text = describe_step(shop, mw_shop_job(shop, job), step);
            g_strv_builder_add(cells, text);
        }
        g_ptr_array_add(rows, g_strv_builder_end(cells));
    }
}

static GPtrArray *rows_of(const MwReading *reading)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);

    if (reading->columns->len > 0)
        add_table_rows(rows, reading);
    else if (reading->shop)
        add_job_rows(rows, reading->shop);
    return rows;
}

static gboolean are_same_rows(const GPtrArray *first, const GPtrArray *second)
{
    if (!first || first->len != second->len)
        return FALSE;
    for (guint i = 0; i < first->len; i++) {
        if (!g_strv_equal(first->pdata[i], second->pdata[i]))
            return FALSE;
    }
    return TRUE;
}

static void on_role_picked(GtkDropDown *list, GParamSpec *property, MwSampleTable *self)
{
    int column;

    if (self->is_updating)
        return;
    gtk_grid_query_child(self->grid, GTK_WIDGET(list), &column, NULL, NULL, NULL);
    mw_import_session_assign(self->session, column, gtk_drop_down_get_selected(list));
}

static GtkWidget *role_list_new(MwSampleTable *self, const char *header, int column)
{
    const char *labels[MW_N_ROLES + 1] = {NULL};
    g_autofree char *name = *header ? g_strdup_printf(_("Meaning of the column “%s”"), header)
                                    : g_strdup_printf(_("Meaning of column %d"), column + 1);

    for (int role = 0; role < MW_N_ROLES; role++)
        labels[role] = _(mw_role_info(role)->label);

    GtkWidget *list = gtk_drop_down_new_from_strings(labels);
    gtk_accessible_update_property(GTK_ACCESSIBLE(list), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    g_signal_connect(list, "notify::selected", G_CALLBACK(on_role_picked), self);
    return list;
}

static GtkWidget *cell_new(const char *text, gboolean is_header)
{
    g_autofree char *line = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_CELL));
    GtkWidget *cell = g_object_new(GTK_TYPE_LABEL, "label", g_strdelimit(line, "\r\n\t", ' '),
                                   "xalign", 0.0, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", CELL_WIDTH_CHARS, NULL);

    gtk_widget_add_css_class(cell, is_header ? "heading" : "numeric");
    return cell;
}

static GtkWidget *grid_new(MwSampleTable *self)
{
    int columns = count_columns(self->rows);
    int rows = MIN((int)self->rows->len, MOST_CELLS / columns);
    char **header = self->rows->pdata[0];

    self->grid = g_object_new(GTK_TYPE_GRID, "valign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->grid), "import-sample");
    for (int column = 0; column < columns; column++) {
        if (self->has_roles) {
            gtk_grid_attach(self->grid, role_list_new(self, header[column], column), column,
                            ROLE_ROW, 1, 1);
        }
        for (int row = 0; row < rows; row++) {
            char **cells = self->rows->pdata[row];
            gtk_grid_attach(self->grid, cell_new(cells[column], row == 0), column, HEADER_ROW + row,
                            1, 1);
        }
    }

    GtkWidget *viewport = g_object_new(GTK_TYPE_VIEWPORT, "child", self->grid, "hscroll-policy",
                                       GTK_SCROLL_NATURAL, "scroll-to-focus", TRUE, NULL);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "overlay-scrolling", FALSE,
                        NULL);
}

static GtkWidget *placeholder_new(const MwReading *reading)
{
    const char *text = reading->question ? _("The jobs appear here once you have answered.")
                                         : _("No jobs could be read.");
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, NULL);

    gtk_widget_add_css_class(label, "dim-label");
    return label;
}

static void show_roles(MwSampleTable *self, const MwReading *reading)
{
    self->is_updating = TRUE;
    for (int column = 0; column < count_columns(self->rows); column++) {
        MwRole role = g_array_index(reading->columns, MwTableColumn, column).role;
        GtkWidget *list = gtk_grid_get_child_at(self->grid, column, ROLE_ROW);
        GtkWidget *cell;

        gtk_drop_down_set_selected(GTK_DROP_DOWN(list), role);
        gtk_widget_set_tooltip_text(list, _(mw_role_info(role)->help));
        for (int row = HEADER_ROW; (cell = gtk_grid_get_child_at(self->grid, column, row)); row++)
            (role == MW_ROLE_SKIP ? gtk_widget_add_css_class
                                  : gtk_widget_remove_css_class)(cell, "skipped");
    }
    self->is_updating = FALSE;
}

/* The widgets stay while the text does, and with them the focus and the place scrolled to. */
static void update(MwSampleTable *self)
{
    const MwAttempt *attempt = mw_import_session_get_attempt(self->session);

    if (!attempt || mw_import_session_is_busy(self->session))
        return;

    const MwReading *reading = attempt->reading;
    g_autoptr(GPtrArray) rows = rows_of(reading);
    gboolean has_roles = reading->columns->len > 0 && reading->layout != MW_LAYOUT_MATRIX &&
                         reading->layout != MW_LAYOUT_TWO_MATRICES;

    if (rows->len == 0 || has_roles != self->has_roles || !are_same_rows(self->rows, rows)) {
        g_clear_pointer(&self->rows, g_ptr_array_unref);
        self->rows = g_ptr_array_ref(rows);
        self->has_roles = has_roles;
        adw_bin_set_child(ADW_BIN(self), rows->len > 0 ? grid_new(self) : placeholder_new(reading));
    }
    if (has_roles)
        show_roles(self, reading);
}

static void mw_sample_table_finalize(GObject *object)
{
    MwSampleTable *self = MW_SAMPLE_TABLE(object);

    g_object_unref(self->session);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    G_OBJECT_CLASS(mw_sample_table_parent_class)->finalize(object);
}

static void mw_sample_table_class_init(MwSampleTableClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_sample_table_finalize;
}

static void mw_sample_table_init(MwSampleTable *self)
{
    gtk_widget_add_css_class(GTK_WIDGET(self), "view");
}

GtkWidget *mw_sample_table_new(MwImportSession *session)
{
    MwSampleTable *self = g_object_new(MW_TYPE_SAMPLE_TABLE, NULL);

    self->session = g_object_ref(session);
    mw_signal_follow(session, "changed", update, self);
    return GTK_WIDGET(self);
}
