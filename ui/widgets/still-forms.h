/* A form that scrolls to the focus would take the focus in one of its menus or drop-downs for its
 * own, and scroll the control away from under the list. */
#pragma once

/* From now on, every form stands still while a popover of its own is open. Call it once. */
void mw_hold_forms_still_under_popovers(void);
