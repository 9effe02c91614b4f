/* Paints a floor plan with Cairo and Pango alone, for the screen and for export. */
#pragma once

#include "ui/charts/chart.h"
#include "ui/shop/floor/traffic.h"

/* How far arrows and badges may reach beyond the floor's bounds. */
#define MW_FLOOR_OVERHANG 64

typedef struct {
    const MwShop *shop;
    const MwFloor *floor;
    const MwTraffic *traffic;
    int job;                 /* whose route shows in place of the traffic, or MW_NONE */
    const GArray *selection; /* MwItems, or NULL */
    MwItem lit;              /* under the pointer, or about to take a drop */
} MwFloorScene;

/* In the floor's own coordinates. The canvas's area is the part of the floor that is in view. */
void mw_floor_paint(const MwFloorScene *scene, const MwCanvas *canvas);

/* Scenes with equal fingerprints look the same. */
GBytes *mw_floor_fingerprint(const MwFloorScene *scene);

/* The whole plan, with the job's route or, for MW_NONE, the traffic. */
MwChart *mw_floor_chart_new(const MwShop *shop, int job);
