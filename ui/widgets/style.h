/* The look that Millwright's widgets need on top of libadwaita's. */
#pragma once

#include <adwaita.h>

#define MW_RESOURCE_PATH "/io/github/millwright/Millwright"

/* Loads MW_RESOURCE_PATH/FOLDER/style.css of every folder that has one, and makes the icons under
 * MW_RESOURCE_PATH/icons known. Call it once, after adw_init(). */
void mw_style_install(void);
