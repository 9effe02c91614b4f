#include "ui/shop/edits/floor-edits.h"

#include <math.h>

#define CLEARANCE (MW_FLOOR_GRID - 1)
#define GAP_IN_CELL (3 * MW_FLOOR_GRID)
#define GAP_ON_FLOOR (5 * MW_FLOOR_GRID)
#define LOOSE_COLUMNS 3

static MwPosition corner_of(MwRect rect)
{
    return (MwPosition){TRUE, (int)rect.x, (int)rect.y};
}

static MwRect card_of(MwPosition position)
{
    return (MwRect){position.x, position.y, MW_CARD_WIDTH, MW_CARD_HEIGHT};
}

static MwFloor *fix_positions(MwShop *shop)
{
    MwFloor *floor = mw_floor_new(shop);
    for (int machine = 0; machine < floor->n_cards; machine++)
        mw_shop_machine(shop, machine)->position = corner_of(floor->cards[machine]);
    for (int cell = 0; cell < floor->n_boxes; cell++)
        mw_shop_cell(shop, cell)->position = corner_of(floor->boxes[cell]);
    return floor;
}

static void shift(MwPosition *position, int dx, int dy)
{
    position->x += dx;
    position->y += dy;
}

static void shift_item(MwShop *shop, MwItem item, int dx, int dy)
{
    if (item.part == MW_PART_MACHINE) {
        shift(&mw_shop_machine(shop, item.index)->position, dx, dy);
        return;
    }
    shift(&mw_shop_cell(shop, item.index)->position, dx, dy);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        if (mw_shop_machine(shop, machine)->cell == item.index)
            shift(&mw_shop_machine(shop, machine)->position, dx, dy);
    }
}

static const MwRect *find_obstacle(const GArray *obstacles, MwRect rect)
{
    for (guint i = 0; i < obstacles->len; i++) {
        const MwRect *other = &g_array_index(obstacles, MwRect, i);
        if (mw_rect_overlap(mw_rect_grow(rect, CLEARANCE), *other) > 0)
            return other;
    }
    return NULL;
}

/* The nearest free place that lies straight to the right, below, to the left or above. */
static MwRect step_aside(const GArray *obstacles, MwRect rect)
{
    MwRect best = rect;
    double shortest = INFINITY;
    for (int way = 0; way < 4; way++) {
        MwRect moved = rect;
        for (const MwRect *other; (other = find_obstacle(obstacles, moved));) {
            if (way % 2 == 0)
                moved.x = way == 0 ? mw_rect_right(*other) + GAP_IN_CELL
                                   : other->x - rect.width - GAP_IN_CELL;
            else
                moved.y = way == 1 ? mw_rect_bottom(*other) + GAP_IN_CELL
                                   : other->y - rect.height - GAP_IN_CELL;
        }
        double distance = fabs(moved.x - rect.x) + fabs(moved.y - rect.y);
        if (distance < shortest) {
            shortest = distance;
            best = moved;
        }
    }
    return best;
}

static MwItem whole_of(const MwShop *shop, MwItem item)
{
    int cell = item.part == MW_PART_MACHINE ? mw_shop_machine(shop, item.index)->cell : MW_NONE;
    return cell == MW_NONE ? item : (MwItem){MW_PART_CELL, cell};
}

/* Boxes and loose cards give way to those that hold the items, and then to each other. */
static void make_room_for(MwShop *shop, const MwItem *items, int n_items)
{
    g_autoptr(MwFloor) floor = mw_floor_new(shop);
    int count = floor->n_boxes + floor->n_cards;
    g_autofree gboolean *is_settled = g_new0(gboolean, count);
    g_autoptr(GArray) settled = g_array_new(FALSE, FALSE, sizeof(MwRect));
    for (int i = -n_items; i < count; i++) {
        MwItem item = whole_of(shop, i < 0 ? items[n_items + i] : mw_floor_item(floor, i));
        int slot = item.index + (item.part == MW_PART_CELL ? 0 : floor->n_boxes);
        if (is_settled[slot])
            continue;
        is_settled[slot] = TRUE;
        MwRect rect = mw_floor_rect(floor, item);
        MwRect free = step_aside(settled, rect);
        shift_item(shop, item, (int)(free.x - rect.x), (int)(free.y - rect.y));
        g_array_append_val(settled, free);
    }
    mw_floor_free(fix_positions(shop));
}

/* What a card in the cell must keep clear of: the others there or, on the open floor, all. */
static GArray *list_obstacles(const MwShop *shop, const MwFloor *floor, int cell, int except)
{
    GArray *obstacles = g_array_new(FALSE, FALSE, sizeof(MwRect));
    for (int m = 0; m < mw_shop_n_machines(shop); m++) {
        const MwMachine *machine = mw_shop_machine(shop, m);
        MwRect card = card_of(machine->position);
        if (m != except && machine->cell == cell && machine->position.is_set)
            g_array_append_val(obstacles, card);
    }
    if (cell == MW_NONE)
        g_array_append_vals(obstacles, floor->boxes, floor->n_boxes);
    return obstacles;
}

static MwPosition next_free_place(const MwShop *shop, const MwFloor *floor, int cell, int machine)
{
    g_autoptr(GArray) obstacles = list_obstacles(shop, floor, cell, machine);
    gboolean is_loose = cell == MW_NONE;
    MwRect area = is_loose ? floor->bounds : floor->boxes[cell];
    double gap = is_loose ? GAP_ON_FLOOR : GAP_IN_CELL;
    int columns = (int)((area.width + gap) / (MW_CARD_WIDTH + gap));
    columns = MAX(columns, is_loose ? LOOSE_COLUMNS : (int)sqrt(obstacles->len + 1));
    for (int i = 0;; i++) {
        int row = i / columns;
        MwRect card = {area.x + i % columns * (MW_CARD_WIDTH + gap),
                       area.y + row * (MW_CARD_HEIGHT + gap), MW_CARD_WIDTH, MW_CARD_HEIGHT};
        card.x += is_loose ? 0 : MW_BOX_PADDING;
        card.y += is_loose ? 0 : MW_BOX_HEADING;
        if (!find_obstacle(obstacles, card))
            return corner_of(card);
    }
}

static void settle_card(MwShop *shop, const MwFloor *floor, int index)
{
    MwMachine *machine = mw_shop_machine(shop, index);
    g_autoptr(GArray) obstacles = list_obstacles(shop, floor, machine->cell, index);
    machine->position = corner_of(step_aside(obstacles, card_of(machine->position)));
}

int mw_floor_add_machine(MwShop *shop, int cell, MwPosition position)
{
    g_autoptr(MwFloor) floor = fix_positions(shop);
    int index = mw_shop_n_machines(shop);
    if (position.is_set)
        cell = mw_floor_cell_under(floor, card_of(position));
    else
        position = next_free_place(shop, floor, cell, index);

    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_MACHINE, NULL);
    MwMachine *machine = mw_shop_add_machine(shop, name);
    machine->cell = cell;
    machine->position = position;
    settle_card(shop, floor, index);
    make_room_for(shop, &(MwItem){MW_PART_MACHINE, index}, 1);
    return index;
}

static MwPosition beside_everything(const MwFloor *floor)
{
    double gap = floor->bounds.width > 0 ? GAP_ON_FLOOR : 0;
    return (MwPosition){TRUE, (int)(mw_rect_right(floor->bounds) + gap), (int)floor->bounds.y};
}

int mw_floor_add_cell(MwShop *shop, const GArray *items, MwPosition position)
{
    g_autoptr(MwFloor) floor = fix_positions(shop);
    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_CELL, NULL);
    int cell = mw_shop_n_cells(shop);
    mw_shop_add_cell(shop, name)->position = position.is_set ? position : beside_everything(floor);
    for (guint i = 0; items && i < items->len; i++) {
        MwItem item = g_array_index(items, MwItem, i);
        if (item.part == MW_PART_MACHINE)
            mw_shop_machine(shop, item.index)->cell = cell;
    }
    make_room_for(shop, &(MwItem){MW_PART_CELL, cell}, 1);
    return cell;
}

static gboolean goes_with_its_cell(const MwShop *shop, const GArray *items, MwItem item)
{
    MwItem whole = whole_of(shop, item);
    return whole.part != item.part && mw_items_find(items, whole) != MW_NONE;
}

void mw_floor_move(MwShop *shop, const GArray *items, int dx, int dy)
{
    g_autoptr(MwFloor) floor = fix_positions(shop);
    g_autoptr(GArray) cards = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < items->len; i++) {
        MwItem item = g_array_index(items, MwItem, i);
        if (goes_with_its_cell(shop, items, item))
            continue;
        shift_item(shop, item, dx, dy);
        if (item.part == MW_PART_MACHINE) {
            g_array_append_val(cards, item.index);
        } else {
            floor->boxes[item.index].x += dx;
            floor->boxes[item.index].y += dy;
        }
    }
    for (guint i = 0; i < cards->len; i++) {
        MwMachine *machine = mw_shop_machine(shop, g_array_index(cards, int, i));
        machine->cell = mw_floor_cell_under(floor, card_of(machine->position));
    }
    for (guint i = 0; i < cards->len; i++)
        settle_card(shop, floor, g_array_index(cards, int, i));
    make_room_for(shop, (const MwItem *)items->data, (int)items->len);
}

void mw_floor_set_cell(MwShop *shop, const GArray *items, int cell)
{
    for (guint i = 0; i < items->len; i++) {
        MwItem item = g_array_index(items, MwItem, i);
        if (item.part != MW_PART_MACHINE || mw_shop_machine(shop, item.index)->cell == cell)
            continue;
        g_autoptr(MwFloor) floor = fix_positions(shop);
        MwMachine *machine = mw_shop_machine(shop, item.index);
        machine->position = next_free_place(shop, floor, cell, item.index);
        machine->cell = cell;
        make_room_for(shop, &item, 1);
    }
}

static MwMachine *copy_machine(MwShop *shop, int original)
{
    MwMachine copy = mw_machine_copy(mw_shop_machine(shop, original));
    g_autofree char *name = mw_part_fresh_name(shop, MW_PART_MACHINE, copy.name);
    mw_replace_text(&copy.name, name);
    g_array_append_val(shop->machines, copy);
    return mw_shop_machine(shop, mw_shop_n_machines(shop) - 1);
}

static MwItem duplicate_machine(MwShop *shop, const MwFloor *floor, int original)
{
    MwItem item = {MW_PART_MACHINE, mw_shop_n_machines(shop)};
    MwMachine *copy = copy_machine(shop, original);
    copy->position = next_free_place(shop, floor, copy->cell, item.index);
    return item;
}

static MwItem duplicate_cell(MwShop *shop, const MwFloor *floor, int original)
{
    MwItem item = {MW_PART_CELL, mw_shop_n_cells(shop)};
    g_autofree char *name =
        mw_part_fresh_name(shop, MW_PART_CELL, mw_shop_cell(shop, original)->name);
    mw_shop_add_cell(shop, name)->position = corner_of(floor->boxes[original]);
    for (int machine = 0; machine < floor->n_cards; machine++) {
        if (mw_shop_machine(shop, machine)->cell == original)
            copy_machine(shop, machine)->cell = item.index;
    }
    for (guint i = 0, count = shop->transfers->len; i < count; i++) {
        MwTransfer copy = g_array_index(shop->transfers, MwTransfer, i);
        if (copy.from != original && copy.to != original)
            continue;
        copy.from = copy.from == original ? item.index : copy.from;
        copy.to = copy.to == original ? item.index : copy.to;
        g_array_append_val(shop->transfers, copy);
    }
    shift_item(shop, item, beside_everything(floor).x - (int)floor->boxes[original].x, 0);
    return item;
}

GArray *mw_floor_duplicate(MwShop *shop, const GArray *items)
{
    GArray *copies = g_array_new(FALSE, FALSE, sizeof(MwItem));
    for (guint i = 0; i < items->len; i++) {
        MwItem item = g_array_index(items, MwItem, i);
        if (goes_with_its_cell(shop, items, item))
            continue;
        g_autoptr(MwFloor) floor = fix_positions(shop);
        MwItem copy = item.part == MW_PART_CELL ? duplicate_cell(shop, floor, item.index)
                                                : duplicate_machine(shop, floor, item.index);
        g_array_append_val(copies, copy);
    }
    make_room_for(shop, (const MwItem *)copies->data, (int)copies->len);
    return copies;
}

void mw_floor_remove(MwShop *shop, const GArray *items, MwLoss *loss)
{
    mw_floor_free(fix_positions(shop));
    g_autoptr(GArray) machines = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < items->len; i++) {
        MwItem item = g_array_index(items, MwItem, i);
        if (item.part == MW_PART_MACHINE)
            g_array_append_val(machines, item.index);
    }
    mw_shop_remove_machines(shop, machines, loss);
    for (int cell = mw_shop_n_cells(shop) - 1; cell >= 0; cell--) {
        if (mw_items_find(items, (MwItem){MW_PART_CELL, cell}) != MW_NONE)
            mw_shop_remove_cell(shop, cell);
    }
}

void mw_floor_tidy(MwShop *shop)
{
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        mw_shop_machine(shop, machine)->position = (MwPosition){0};
    for (int cell = 0; cell < mw_shop_n_cells(shop); cell++)
        mw_shop_cell(shop, cell)->position = (MwPosition){0};
}
