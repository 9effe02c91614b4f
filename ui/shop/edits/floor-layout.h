/* Where each machine's card and each cell's box lies on the floor plan. A box hugs its cards.
 * Whatever has no position in the shop is laid out tidily, clear of all that has one. */
#pragma once

#include "ui/charts/canvas.h"
#include "ui/shop/edits/names.h"

#define MW_FLOOR_GRID 16
#define MW_CARD_WIDTH 128
#define MW_CARD_HEIGHT 48
#define MW_BOX_PADDING 16
#define MW_BOX_HEADING 48

/* A machine or a cell; an index of MW_NONE is nothing. */
typedef struct {
    MwPart part;
    int index;
} MwItem;

#define MW_NO_ITEM ((MwItem){MW_PART_MACHINE, MW_NONE})

typedef struct {
    int n_cards;
    int n_boxes;
    MwRect *cards; /* by machine */
    MwRect *boxes; /* by cell */
    MwRect bounds;
} MwFloor;

MwFloor *mw_floor_new(const MwShop *shop);
void mw_floor_free(MwFloor *floor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwFloor, mw_floor_free)

/* Counts through the cells, and then the machines. */
MwItem mw_floor_item(const MwFloor *floor, int number);
MwRect mw_floor_rect(const MwFloor *floor, MwItem item);

/* The card at the point or, failing that, the box. */
MwItem mw_floor_item_at(const MwFloor *floor, double x, double y);

/* The cell whose box the rectangle overlaps most, or MW_NONE. */
int mw_floor_cell_under(const MwFloor *floor, MwRect rect);

/* The nearest other item in the direction, which is given as a step of -1, 0 or 1 on each axis. */
MwItem mw_floor_neighbour(const MwFloor *floor, MwItem item, int dx, int dy);

/* The place of the MwItem in the array, or MW_NONE. */
int mw_items_find(const GArray *items, MwItem item);

/* Whether the machine is among the items, or its cell is. */
gboolean mw_items_cover_machine(const GArray *items, const MwShop *shop, int machine);

MwRect mw_rect_grow(MwRect rect, double margin);
MwRect mw_rect_union(MwRect a, MwRect b);
double mw_rect_overlap(MwRect a, MwRect b);

static inline double mw_rect_centre_x(MwRect rect)
{
    return rect.x + rect.width / 2;
}

static inline double mw_rect_centre_y(MwRect rect)
{
    return rect.y + rect.height / 2;
}
