/* The zip file around a workbook, and the XML of its parts. No entity is ever loaded or expanded:
 * a part with a document type is refused. */
#pragma once

#include "solver/formats/reader.h"

/* Maps each XML part's path, in lower case, to its GBytes; other parts map to no bytes. NULL after
 * an error or a cancellation. */
GHashTable *mw_package_unpack(MwReader *reader, GBytes *zip);

typedef struct {
    const char *name; /* without its prefix */
    int n_attributes;
    const char **attributes; /* as libxml2 lists them */
} MwXmlElement;

/* Any of the functions may be NULL. */
typedef struct {
    void (*start)(gpointer data, const MwXmlElement *element);
    void (*text)(gpointer data, const char *text, int length);
    void (*end)(gpointer data, const char *name);
} MwXmlHandler;

/* FALSE after an error or a cancellation. */
gboolean mw_xml_read(MwReader *reader, GBytes *xml, const MwXmlHandler *handler, gpointer data);

static inline gboolean mw_xml_is(const MwXmlElement *element, const char *name)
{
    return *element->name == *name && strcmp(element->name, name) == 0;
}

/* The value of an attribute, whatever its prefix; NULL if there is none. */
char *mw_xml_dup(const MwXmlElement *element, const char *name);

/* The same for a short value; empty if there is none, or if it is too long. */
MwNumberText mw_xml_short(const MwXmlElement *element, const char *name);
gboolean mw_xml_flag(const MwXmlElement *element, const char *name);

gboolean mw_package_fail_damaged(MwReader *reader);
