/* Where each part of a Gantt chart lies at one size, zoom and scroll position, and what lies at a
 * given point. */
#pragma once

#include "ui/charts/gantt.h"

/* A plain value, which borrows from the MwGantt. To zoom and scroll, change `scale.from`,
 * `scale.to` and `scroll`. */
typedef struct {
    const MwGantt *gantt;
    MwRect names; /* beside the plot */
    MwRect axis;  /* above it */
    MwRect plot;
    MwTimeScale scale;
    double lane_height;
    double heading_height;
    double scroll; /* how far the rows have moved up */
} MwGanttFrame;

/* What the names need, held to a share of the canvas's width. */
double mw_gantt_names_width(const MwGantt *gantt, const MwCanvas *canvas);

/* All of the time, with lanes that fill the area as far as the two limits let them. */
MwGanttFrame mw_gantt_frame(const MwGantt *gantt, const MwTheme *theme, MwRect area,
                            double names_width, double lowest_lane, double highest_lane);

/* Of all rows together. */
double mw_gantt_frame_height(const MwGanttFrame *frame);

/* A row across the plot. */
MwRect mw_gantt_frame_row(const MwGanttFrame *frame, int row);

/* The first row that reaches below y; the number of rows if there is none. */
int mw_gantt_frame_row_at(const MwGanttFrame *frame, double y);

/* The part of a row that bars fill, from one time to another. */
MwRect mw_gantt_frame_span(const MwGanttFrame *frame, int row, MwSpan span);

/* An operation's bar; out of view if its row is left out. */
MwRect mw_gantt_frame_bar(const MwGanttFrame *frame, int slot);

typedef enum {
    MW_HIT_NOTHING,
    MW_HIT_NAME,
    MW_HIT_BAR,
    MW_HIT_SETUP,
    MW_HIT_CLOSED,
} MwHitKind;

typedef struct {
    MwHitKind kind;
    int row;       /* MW_NONE outside the lanes */
    int slot;      /* of a bar or a setup; else MW_NONE */
    MwSpan closed; /* for MW_HIT_CLOSED; its end is MW_NO_TIME if that lies beyond the axis */
} MwGanttHit;

/* A bar too thin to point at is found from a little way off. */
MwGanttHit mw_gantt_frame_hit(const MwGanttFrame *frame, double x, double y);

/* The operation in the row that is nearest to the time, or MW_NONE. */
int mw_gantt_nearest_slot(const MwGantt *gantt, int row, MwTime time);

/* When the row's machine works; for a job's row, NULL. */
const GArray *mw_gantt_row_hours(const MwGantt *gantt, int row);
