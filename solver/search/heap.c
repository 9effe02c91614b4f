#include "solver/search/heap.h"

#include <stdlib.h>

#define FIRST_CAPACITY 16

static gboolean comes_before(MwHeapEntry a, MwHeapEntry b)
{
    return a.key < b.key || (a.key == b.key && a.item < b.item);
}

void mw_heap_push(MwHeap *heap, double key, int item)
{
    if (heap->length == heap->capacity) {
        heap->capacity = MAX(FIRST_CAPACITY, 2 * heap->capacity);
        heap->entries = g_renew(MwHeapEntry, heap->entries, heap->capacity);
    }
    MwHeapEntry entry = {key, item};
    int hole = heap->length++;
    while (hole > 0 && comes_before(entry, heap->entries[(hole - 1) / 2])) {
        heap->entries[hole] = heap->entries[(hole - 1) / 2];
        hole = (hole - 1) / 2;
    }
    heap->entries[hole] = entry;
}

MwHeapEntry mw_heap_pop(MwHeap *heap)
{
    MwHeapEntry *entries = heap->entries;
    MwHeapEntry smallest = entries[0];
    MwHeapEntry last = entries[--heap->length];
    int hole = 0;
    for (int child = 1; child < heap->length; child = 2 * hole + 1) {
        if (child + 1 < heap->length && comes_before(entries[child + 1], entries[child]))
            child++;
        if (!comes_before(entries[child], last))
            break;
        entries[hole] = entries[child];
        hole = child;
    }
    entries[hole] = last;
    return smallest;
}

void mw_heap_clear(MwHeap *heap)
{
    g_free(heap->entries);
    *heap = (MwHeap){0};
}

static int compare_entries(const void *a, const void *b)
{
    const MwHeapEntry *first = a;
    const MwHeapEntry *second = b;
    return comes_before(*second, *first) - comes_before(*first, *second);
}

void mw_sort_entries(MwHeapEntry *entries, int count)
{
    if (count > 1)
        qsort(entries, count, sizeof *entries, compare_entries);
}
