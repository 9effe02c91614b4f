#include "solver/experiment/grid.h"

#include "solver/experiment/comparison.h"
#include "solver/model/wording.h"

#include <math.h>

static void clear_cell(gpointer cell)
{
    g_free(((MwGridCell *)cell)->text);
}

MwGrid *mw_grid_new(const char *title)
{
    MwGrid *self = g_atomic_rc_box_new0(MwGrid);

    self->title = title;
    self->columns = g_array_new(FALSE, FALSE, sizeof(MwGridColumn));
    self->cells = g_array_new(FALSE, FALSE, sizeof(MwGridCell));
    g_array_set_clear_func(self->cells, clear_cell);
    return self;
}

MwGrid *mw_grid_ref(const MwGrid *grid)
{
    return g_atomic_rc_box_acquire((MwGrid *)grid);
}

static void clear_grid(gpointer data)
{
    MwGrid *self = data;

    g_free(self->note);
    g_array_unref(self->columns);
    g_array_unref(self->cells);
}

void mw_grid_unref(MwGrid *grid)
{
    g_atomic_rc_box_release_full(grid, clear_grid);
}

GPtrArray *mw_grid_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)mw_grid_unref);
}

/* The first row lasts until its first key comes round again. */
static void put(MwGrid *self, MwGridColumn column, MwGridCell cell)
{
    if (self->cells->len == self->columns->len &&
        (self->columns->len == 0 || !g_str_equal(mw_grid_column(self, 0)->key, column.key)))
        g_array_append_val(self->columns, column);
    g_array_append_val(self->cells, cell);
}

void mw_grid_put_text(MwGrid *self, const char *title, const char *key, const char *text)
{
    put(self, (MwGridColumn){title, key, MW_GRID_TEXT}, (MwGridCell){g_strdup(text), NAN});
}

void mw_grid_put_number(MwGrid *self, const char *title, const char *key, int decimals,
                        double number)
{
    put(self, (MwGridColumn){title, key, decimals},
        (MwGridCell){NULL, isfinite(number) ? number : NAN});
}

int mw_grid_n_rows(const MwGrid *self)
{
    return self->columns->len > 0 ? (int)(self->cells->len / self->columns->len) : 0;
}

char *mw_grid_describe(const MwGrid *self, int row, int column)
{
    const MwGridCell *cell = mw_grid_cell(self, row, column);
    int decimals = mw_grid_column(self, column)->decimals;

    if (decimals == MW_GRID_TEXT)
        return g_strdup(cell->text);
    if (isnan(cell->number))
        return g_strdup("–");
    if (decimals == MW_GRID_AS_NEEDED)
        return mw_describe_number(cell->number);
    if (decimals == MW_GRID_P_VALUE)
        return mw_describe_p(cell->number);
    return g_strdup_printf("%'.*f", decimals, cell->number);
}
