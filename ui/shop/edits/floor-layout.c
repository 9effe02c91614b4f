#include "ui/shop/edits/floor-layout.h"

#include <math.h>

#define MAX_COORDINATE 1000000
#define BLOCK_GAP 96
/* Up to this many cards stand far enough apart for arrows to show between them. */
#define FEW_CARDS 6

/* The machines of one cell, or those in none, that still need a place. */
typedef struct {
    int cell;
    GArray *machines;
    int columns;
    double gap;
} Block;

MwRect mw_rect_grow(MwRect rect, double margin)
{
    return (MwRect){rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                    rect.height + 2 * margin};
}

MwRect mw_rect_union(MwRect a, MwRect b)
{
    if (a.width == 0 || b.width == 0)
        return a.width == 0 ? b : a;
    double x = MIN(a.x, b.x);
    double y = MIN(a.y, b.y);
    return (MwRect){x, y, MAX(mw_rect_right(a), mw_rect_right(b)) - x,
                    MAX(mw_rect_bottom(a), mw_rect_bottom(b)) - y};
}

double mw_rect_overlap(MwRect a, MwRect b)
{
    double width = MIN(mw_rect_right(a), mw_rect_right(b)) - MAX(a.x, b.x);
    double height = MIN(mw_rect_bottom(a), mw_rect_bottom(b)) - MAX(a.y, b.y);
    return width > 0 && height > 0 ? width * height : 0;
}

static MwRect card_at(double x, double y)
{
    return (MwRect){CLAMP(x, -MAX_COORDINATE, MAX_COORDINATE),
                    CLAMP(y, -MAX_COORDINATE, MAX_COORDINATE), MW_CARD_WIDTH, MW_CARD_HEIGHT};
}

static MwRect box_around(MwRect cards)
{
    return (MwRect){cards.x - MW_BOX_PADDING, cards.y - MW_BOX_HEADING,
                    cards.width + 2 * MW_BOX_PADDING,
                    cards.height + MW_BOX_HEADING + MW_BOX_PADDING};
}

static void put_card(MwFloor *floor, const MwShop *shop, int machine, MwRect card)
{
    int cell = mw_shop_machine(shop, machine)->cell;
    floor->cards[machine] = card;
    if (cell != MW_NONE)
        floor->boxes[cell] = mw_rect_union(floor->boxes[cell], box_around(card));
    floor->bounds = mw_rect_union(floor->bounds, cell == MW_NONE ? card : floor->boxes[cell]);
}

/* The place of the first card in a box whose corner is given. */
static MwRect first_card(double x, double y)
{
    return card_at(x + MW_BOX_PADDING, y + MW_BOX_HEADING);
}

static void put_empty_box(MwFloor *floor, int cell, double x, double y)
{
    floor->boxes[cell] = box_around(first_card(x, y));
    floor->bounds = mw_rect_union(floor->bounds, floor->boxes[cell]);
}

/* Returns the size that the block takes. */
static MwRect put_block(MwFloor *floor, const MwShop *shop, const Block *block, MwRect first)
{
    MwRect cards = first;
    for (int i = 0; i < (int)block->machines->len; i++) {
        int row = i / block->columns;
        MwRect card = card_at(first.x + i % block->columns * (MW_CARD_WIDTH + block->gap),
                              first.y + row * (MW_CARD_HEIGHT + block->gap));
        cards = mw_rect_union(cards, card);
        if (floor)
            put_card(floor, shop, g_array_index(block->machines, int, i), card);
    }
    return box_around(cards);
}

static void shape_block(Block *block)
{
    int count = (int)block->machines->len;
    gboolean is_loose = block->cell == MW_NONE;
    block->columns = MAX((int)ceil(sqrt(count * (is_loose ? 0.8 : 0.5))), 1);
    block->gap = is_loose ? 5 * MW_FLOOR_GRID : MW_FLOOR_GRID * (count <= FEW_CARDS ? 3 : 1);
}

/* In rows that wind back and forth, so that cells which follow each other are neighbours. */
static void arrange_blocks(MwFloor *floor, const MwShop *shop, const GPtrArray *blocks)
{
    MwRect slot = {0};
    for (guint i = 0; i < blocks->len; i++) {
        MwRect size = put_block(NULL, shop, g_ptr_array_index(blocks, i), first_card(0, 0));
        slot = mw_rect_union(slot, size);
    }
    int columns = (int)ceil(sqrt(blocks->len));
    double top = floor->bounds.width == 0 ? 0 : mw_rect_bottom(floor->bounds) + BLOCK_GAP;
    double left = floor->bounds.x;
    for (int i = 0; i < (int)blocks->len; i++) {
        const Block *block = g_ptr_array_index(blocks, i);
        int column = i / columns % 2 == 0 ? i % columns : columns - 1 - i % columns;
        double x = left + column * (slot.width + BLOCK_GAP);
        if (i > 0 && i % columns == 0)
            top = mw_rect_bottom(floor->bounds) + BLOCK_GAP;
        if (block->cell != MW_NONE)
            put_empty_box(floor, block->cell, x, top);
        put_block(floor, shop, block, first_card(x, top));
    }
}

static void place_the_rest(MwFloor *floor, const MwShop *shop, Block *blocks)
{
    g_autoptr(GPtrArray) unplaced = g_ptr_array_new();
    for (int cell = 0; cell <= floor->n_boxes; cell++) {
        Block *block = &blocks[cell];
        shape_block(block);
        if (block->cell == MW_NONE) {
            if (block->machines->len > 0)
                g_ptr_array_add(unplaced, block);
            continue;
        }
        MwPosition corner = mw_shop_cell(shop, cell)->position;
        MwRect box = floor->boxes[cell];
        if (box.width > 0) {
            put_block(floor, shop, block, card_at(box.x + MW_BOX_PADDING, mw_rect_bottom(box)));
        } else if (corner.is_set) {
            put_empty_box(floor, cell, corner.x, corner.y);
            put_block(floor, shop, block, first_card(corner.x, corner.y));
        } else {
            g_ptr_array_add(unplaced, block);
        }
    }
    arrange_blocks(floor, shop, unplaced);
}

MwFloor *mw_floor_new(const MwShop *shop)
{
    MwFloor *floor = g_new0(MwFloor, 1);
    floor->n_cards = mw_shop_n_machines(shop);
    floor->n_boxes = mw_shop_n_cells(shop);
    floor->cards = g_new0(MwRect, floor->n_cards);
    floor->boxes = g_new0(MwRect, floor->n_boxes);

    int loose = floor->n_boxes;
    g_autofree Block *blocks = g_new0(Block, loose + 1);
    for (int cell = 0; cell <= loose; cell++)
        blocks[cell] = (Block){cell == loose ? MW_NONE : cell, g_array_new(0, 0, sizeof(int))};
    for (int m = 0; m < floor->n_cards; m++) {
        const MwMachine *machine = mw_shop_machine(shop, m);
        if (machine->position.is_set)
            put_card(floor, shop, m, card_at(machine->position.x, machine->position.y));
        else
            g_array_append_val(blocks[machine->cell == MW_NONE ? loose : machine->cell].machines,
                               m);
    }
    place_the_rest(floor, shop, blocks);
    for (int cell = 0; cell <= loose; cell++)
        g_array_unref(blocks[cell].machines);
    return floor;
}

void mw_floor_free(MwFloor *floor)
{
    g_free(floor->cards);
    g_free(floor->boxes);
    g_free(floor);
}

MwItem mw_floor_item(const MwFloor *floor, int number)
{
    return number < floor->n_boxes ? (MwItem){MW_PART_CELL, number}
                                   : (MwItem){MW_PART_MACHINE, number - floor->n_boxes};
}

MwRect mw_floor_rect(const MwFloor *floor, MwItem item)
{
    return item.part == MW_PART_CELL ? floor->boxes[item.index] : floor->cards[item.index];
}

MwItem mw_floor_item_at(const MwFloor *floor, double x, double y)
{
    for (int machine = floor->n_cards - 1; machine >= 0; machine--) {
        if (mw_rect_contains(floor->cards[machine], x, y))
            return (MwItem){MW_PART_MACHINE, machine};
    }
    for (int cell = floor->n_boxes - 1; cell >= 0; cell--) {
        if (mw_rect_contains(floor->boxes[cell], x, y))
            return (MwItem){MW_PART_CELL, cell};
    }
    return MW_NO_ITEM;
}

int mw_floor_cell_under(const MwFloor *floor, MwRect rect)
{
    int best = MW_NONE;
    double most = 0;
    for (int cell = 0; cell < floor->n_boxes; cell++) {
        double overlap = mw_rect_overlap(floor->boxes[cell], rect);
        if (overlap > most) {
            most = overlap;
            best = cell;
        }
    }
    return best;
}

/* A box is reached at its heading, which lies above its first card. */
static MwRect anchor_of(const MwFloor *floor, MwItem item)
{
    MwRect rect = mw_floor_rect(floor, item);
    rect.x += item.part == MW_PART_CELL ? MW_BOX_PADDING : 0;
    return rect;
}

MwItem mw_floor_neighbour(const MwFloor *floor, MwItem item, int dx, int dy)
{
    MwRect from = anchor_of(floor, item);
    MwItem nearest = MW_NO_ITEM;
    double shortest = INFINITY;
    for (int i = 0; i < floor->n_cards + floor->n_boxes; i++) {
        MwItem other = mw_floor_item(floor, i);
        MwRect to = anchor_of(floor, other);
        double ahead = (to.x - from.x) * dx + (to.y - from.y) * dy;
        double aside = fabs((to.x - from.x) * dy + (to.y - from.y) * dx);
        if (ahead > 0 && ahead + 3 * aside < shortest) {
            shortest = ahead + 3 * aside;
            nearest = other;
        }
    }
    return nearest;
}

int mw_items_find(const GArray *items, MwItem item)
{
    for (int i = 0; items && i < (int)items->len; i++) {
        MwItem other = g_array_index(items, MwItem, i);
        if (other.part == item.part && other.index == item.index)
            return i;
    }
    return MW_NONE;
}

gboolean mw_items_cover_machine(const GArray *items, const MwShop *shop, int machine)
{
    MwItem cell = {MW_PART_CELL, mw_shop_machine(shop, machine)->cell};
    return mw_items_find(items, (MwItem){MW_PART_MACHINE, machine}) != MW_NONE ||
           mw_items_find(items, cell) != MW_NONE;
}
