#include "ui/shop/edits/matrices.h"

#include "ui/shop/edits/families.h"
#include "ui/shop/edits/typed-times.h"

#include <glib/gi18n.h>

#define MIN_COLUMN_WIDTH 9
#define MAX_COLUMN_WIDTH 20

typedef struct {
    MwSheet sheet;
    int machine;
} SetupSheet;

/* `time` is MW_NO_TIME to empty the cell. */
typedef void (*SetTime)(const MwSheet *sheet, MwShop *shop, MwSheetCell cell, MwTime time);

static void add_row_and_column(MwSheet *sheet, const char *title)
{
    int width = CLAMP((int)g_utf8_strlen(title, -1) + 1, MIN_COLUMN_WIDTH, MAX_COLUMN_WIDTH);
    MwSheetColumn column = {g_strdup(title), NULL, width, .is_numeric = TRUE};
    g_array_append_val(sheet->columns, column);
    g_ptr_array_add(sheet->row_titles, g_strdup(title));
}

static gboolean write_cell(MwSheet *sheet, MwShop *shop, MwSheetWrite *write, MwSheetCell cell,
                           SetTime set_time, GError **error)
{
    const char *text = mw_sheet_write_text(write, cell);
    if (!text)
        return TRUE;
    MwCellLook look = MW_LOOK_PLAIN;
    g_autofree char *old = mw_sheet_text(sheet, cell, &look);
    if (look == MW_LOOK_CLOSED || (look == MW_LOOK_DIM ? *text == '\0' : g_str_equal(old, text)))
        return TRUE;

    MwTime time = MW_NO_TIME;
    write->fault = cell;
    if (*text && !mw_typed_duration(shop, text, &time, error))
        return FALSE;
    set_time(sheet, shop, cell, time);
    write->has_changed = TRUE;
    return TRUE;
}

static gboolean write_times(MwSheet *sheet, MwShop *shop, MwSheetWrite *write, SetTime set_time,
                            GError **error)
{
    int end = MIN(sheet->n_rows, write->corner.row + (int)write->lines->len);
    for (int row = write->corner.row; row < end; row++) {
        for (int column = write->corner.column; column < mw_sheet_n_columns(sheet); column++) {
            if (!write_cell(sheet, shop, write, (MwSheetCell){row, column}, set_time, error))
                return FALSE;
        }
    }
    return TRUE;
}

static void update_transfers(MwSheet *sheet, const MwShop *old)
{
    sheet->n_rows = mw_shop_n_cells(sheet->shop);
    for (int cell = 0; cell < sheet->n_rows; cell++)
        add_row_and_column(sheet, mw_shop_cell(sheet->shop, cell)->name);
}

static int find_transfer(const MwShop *shop, int from, int to)
{
    for (int i = 0; i < (int)shop->transfers->len; i++) {
        const MwTransfer *transfer = &g_array_index(shop->transfers, MwTransfer, i);
        if (transfer->from == from && transfer->to == to)
            return i;
    }
    return MW_NONE;
}

static char *transfer_text(const MwSheet *sheet, MwSheetCell cell, MwCellLook *look)
{
    if (cell.row == cell.column) {
        *look = MW_LOOK_CLOSED;
        return NULL;
    }
    if (find_transfer(sheet->shop, cell.row, cell.column) == MW_NONE) {
        if (find_transfer(sheet->shop, cell.column, cell.row) == MW_NONE)
            return NULL;
        *look = MW_LOOK_DIM;
    }
    return mw_spell_number(mw_shop_transfer_time(sheet->shop, cell.row, cell.column));
}

static void set_transfer(const MwSheet *sheet, MwShop *shop, MwSheetCell cell, MwTime time)
{
    MwTransfer transfer = {cell.row, cell.column, time};
    int index = find_transfer(shop, cell.row, cell.column);
    if (index == MW_NONE)
        g_array_append_val(shop->transfers, transfer);
    else if (time == MW_NO_TIME)
        g_array_remove_index(shop->transfers, index);
    else
        g_array_index(shop->transfers, MwTransfer, index) = transfer;
}

static gboolean write_transfers(MwSheet *sheet, MwShop *shop, MwSheetWrite *write, GError **error)
{
    return write_times(sheet, shop, write, set_transfer, error);
}

MwSheet *mw_transfer_sheet_new(void)
{
    static const MwSheetKind kind = {update_transfers, transfer_text, write_transfers};
    return mw_sheet_new(&kind, sizeof(MwSheet));
}

static void update_setups(MwSheet *sheet, const MwShop *old)
{
    g_autoptr(GPtrArray) families = mw_shop_list_families(sheet->shop);
    sheet->n_rows = 0;
    if (families->len == 0 || ((SetupSheet *)sheet)->machine >= mw_shop_n_machines(sheet->shop))
        return;
    sheet->n_rows = (int)families->len + 1;
    g_ptr_array_add(sheet->row_titles, g_strdup(_("At the start")));
    for (guint i = 0; i < families->len; i++)
        add_row_and_column(sheet, g_ptr_array_index(families, i));
}

static const char *family_from(const MwSheet *sheet, MwSheetCell cell)
{
    return cell.row == 0 ? NULL : g_ptr_array_index(sheet->row_titles, cell.row);
}

static const char *family_to(const MwSheet *sheet, MwSheetCell cell)
{
    return mw_sheet_column(sheet, cell.column)->title;
}

static char *setup_text(const MwSheet *sheet, MwSheetCell cell, MwCellLook *look)
{
    const MwMachine *machine = mw_shop_machine(sheet->shop, ((const SetupSheet *)sheet)->machine);
    int index = mw_machine_find_setup(machine, family_from(sheet, cell), family_to(sheet, cell));
    MwTime time = index == MW_NONE ? 0 : g_array_index(machine->setups, MwSetup, index).time;
    return time > 0 ? mw_spell_number(time) : NULL;
}

/* An emptied entry stays, at no time, or its family might vanish from under the cursor. */
static void set_setup(const MwSheet *sheet, MwShop *shop, MwSheetCell cell, MwTime time)
{
    mw_machine_set_setup(mw_shop_machine(shop, ((const SetupSheet *)sheet)->machine),
                         family_from(sheet, cell), family_to(sheet, cell), MAX(time, 0));
}

static gboolean write_setups(MwSheet *sheet, MwShop *shop, MwSheetWrite *write, GError **error)
{
    return write_times(sheet, shop, write, set_setup, error);
}

MwSheet *mw_setup_sheet_new(void)
{
    static const MwSheetKind kind = {update_setups, setup_text, write_setups};
    return mw_sheet_new(&kind, sizeof(SetupSheet));
}

void mw_setup_sheet_set_machine(MwSheet *sheet, int machine)
{
    ((SetupSheet *)sheet)->machine = machine;
}
