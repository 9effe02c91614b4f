/* Edits of the floor plan. Each first writes down where everything is, so that nothing jumps, and
 * ends by pushing aside whatever is now in the way. `items` hold MwItems. */
#pragma once

#include "ui/shop/edits/floor-layout.h"
#include "ui/shop/edits/removal.h"

/* Near the position if it is set, else in the next free place of the cell or the floor. With a
 * position the cell is the one that lies there. Returns the machine's index. */
int mw_floor_add_machine(MwShop *shop, int cell, MwPosition position);

/* Around the machines among the items or, with none, empty. Returns the cell's index. */
int mw_floor_add_cell(MwShop *shop, const GArray *items, MwPosition position);

/* A cell takes its machines along. Any other machine joins the cell that it lands on, or none. */
void mw_floor_move(MwShop *shop, const GArray *items, int dx, int dy);

/* Moves the machines among the items into the cell, or out of theirs. */
void mw_floor_set_cell(MwShop *shop, const GArray *items, int cell);

/* A cell comes with its machines and transfers. Returns the new items. */
GArray *mw_floor_duplicate(MwShop *shop, const GArray *items);

/* The machines of a removed cell stay, unless they are among the items. `loss` may be NULL. */
void mw_floor_remove(MwShop *shop, const GArray *items, MwLoss *loss);

/* Forgets all positions, which gives the tidy layout. */
void mw_floor_tidy(MwShop *shop);
