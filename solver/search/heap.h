/* A binary heap of numbered items, the smallest key first and the smallest item among equals. */
#pragma once

#include <glib.h>

typedef struct {
    double key;
    int item;
} MwHeapEntry;

/* All zeroes is an empty heap. It grows as needed. */
typedef struct {
    MwHeapEntry *entries; /* entries[0] is the smallest */
    int length;
    int capacity;
} MwHeap;

void mw_heap_push(MwHeap *heap, double key, int item);
MwHeapEntry mw_heap_pop(MwHeap *heap);
void mw_heap_clear(MwHeap *heap);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwHeap, mw_heap_clear)

/* Sorts entries in the heap's order, which leaves no tie to the C library. */
void mw_sort_entries(MwHeapEntry *entries, int count);
