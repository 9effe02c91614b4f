#include "solver/learn/lesson.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/formats/formats.h"
#include "solver/learn/pseudocode.h"
#include "solver/learn/stepper.h"
#include "solver/model/error.h"
#include "solver/search/solver.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <string.h>

#define RESOURCE_FOLDER "/io/github/millwright/Millwright/lessons/"
#define EXAMPLE_PREFIX "example:"
#define MOST_BYTES (1 << 20)

/* Generated from lessons.gresource.xml. */
GResource *mw_lesson_files_get_resource(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlParserCtxt, xmlFreeParserCtxt)

typedef struct {
    GFile *folder; /* of the lesson; NULL for one that is built in */
    long line;     /* of what is being read */
    GError *error;
} Reader;

static gboolean is_named(const xmlNode *node, const char *name)
{
    return g_str_equal(node->name, name);
}

static char *take_xml_text(xmlChar *text)
{
    char *copy = g_strdup((const char *)text);
    xmlFree(text);
    return copy;
}

static char *attribute(const xmlNode *node, const char *name)
{
    return take_xml_text(xmlGetProp(node, (const xmlChar *)name));
}

/* Fails on an attribute that is not among the names, which is usually a typo. */
static gboolean enter(Reader *reader, const xmlNode *node, const char *names)
{
    g_auto(GStrv) known = g_strsplit(names, ", ", -1);
    reader->line = xmlGetLineNo(node);
    for (const xmlAttr *found = node->properties; found; found = found->next) {
        const char *name = (const char *)found->name;
        if (g_strv_contains((const char *const *)known, name))
            continue;
        if (*names == '\0')
            return mw_fail(&reader->error, MW_ERROR_INPUT, _("<%s> takes no attributes"),
                           node->name);
        return mw_fail(&reader->error, MW_ERROR_INPUT,
                       _("<%s> has no attribute “%s”. Choose from: %s"), node->name, name, names);
    }
    return TRUE;
}

/* With single spaces, as xgettext extracts it. */
static gboolean read_text(Reader *reader, const xmlNode *node, const char *attributes, char **text)
{
    if (!enter(reader, node, attributes))
        return FALSE;
    if (*text)
        return mw_fail(&reader->error, MW_ERROR_INPUT, _("There is a second <%s>"), node->name);
    g_autoptr(GString) words = g_string_new(NULL);
    for (const xmlNode *part = node->children; part; part = part->next) {
        if (part->type == XML_TEXT_NODE || part->type == XML_CDATA_SECTION_NODE)
            g_string_append(words, (const char *)part->content);
        else if (part->type != XML_COMMENT_NODE)
            return mw_fail(&reader->error, MW_ERROR_INPUT, _("<%s> may hold only plain text"),
                           node->name);
    }
    g_autoptr(GRegex) spaces = g_regex_new("[ \\t\\r\\n]+", 0, 0, NULL);
    g_autofree char *tidy = g_regex_replace_literal(spaces, words->str, -1, 0, " ", 0, NULL);
    if (*g_strstrip(tidy) == '\0')
        return mw_fail(&reader->error, MW_ERROR_INPUT, _("<%s> is empty"), node->name);
    *text = g_strdup(_(tidy));
    return TRUE;
}

static char *needed_attribute(Reader *reader, const xmlNode *node, const char *name)
{
    char *value = attribute(node, name);
    if (!value)
        mw_fail(&reader->error, MW_ERROR_INPUT, _("<%s> lacks the attribute “%s”"), node->name,
                name);
    return value;
}

static gboolean needs(Reader *reader, const xmlNode *node, gconstpointer part, const char *name)
{
    reader->line = xmlGetLineNo(node);
    return part ||
           mw_fail(&reader->error, MW_ERROR_INPUT, _("<%s> lacks a <%s>"), node->name, name);
}

static gboolean refuse_element(Reader *reader, const xmlNode *node, const char *known)
{
    reader->line = xmlGetLineNo(node);
    return mw_fail(&reader->error, MW_ERROR_INPUT,
                   _("<%s> does not belong in <%s>. Choose from: %s"), node->name,
                   node->parent->name, known);
}

static gboolean read_count(Reader *reader, const xmlNode *node, const char *name, guint64 least,
                           guint64 most, guint64 *count)
{
    g_autofree char *text = attribute(node, name);
    if (!text || g_ascii_string_to_unsigned(g_strstrip(text), 10, least, most, count, NULL))
        return TRUE;
    return mw_fail(&reader->error, MW_ERROR_INPUT,
                   _("“%s” is “%s”, but must be a whole number from %.0f to %.0f"), name, text,
                   (double)least, (double)most);
}

static gboolean read_shop(Reader *reader, const xmlNode *node, MwScreen *screen)
{
    g_autofree char *name = attribute(node, "shop");
    if (!name)
        return TRUE;
    if (g_str_has_prefix(name, EXAMPLE_PREFIX)) {
        screen->shop = mw_example_build(name + strlen(EXAMPLE_PREFIX), &reader->error);
    } else {
        g_autoptr(GFile) file = g_file_resolve_relative_path(reader->folder, name);
        screen->shop = mw_shop_read_file(file, NULL, &reader->error);
    }
    return screen->shop != NULL;
}

static gboolean read_request(Reader *reader, const xmlNode *node, MwRequest *request)
{
    GError **error = &reader->error;
    g_autofree char *name = needed_attribute(reader, node, "algorithm");
    const MwAlgorithm *algorithm = name ? mw_algorithm_find(name, error) : NULL;
    if (!algorithm || !mw_check_has_steps(algorithm, error))
        return FALSE;
    *request = mw_request_default(algorithm);

    g_autofree char *settings = attribute(node, "set");
    g_auto(GStrv) assignments = g_strsplit(settings ? settings : "", " ", -1);
    for (int i = 0; assignments[i]; i++) {
        if (*assignments[i] && !mw_request_set_parameter(request, assignments[i], error))
            return FALSE;
    }
    g_autofree char *objective = attribute(node, "objective");
    g_autofree char *pareto = attribute(node, "pareto");
    return (!objective || mw_goal_parse(objective, &request->goal, error)) &&
           (!pareto || mw_objective_list_parse(pareto, &request->pareto, error)) &&
           read_count(reader, node, "seed", 0, G_MAXUINT32, &request->seed);
}

static gboolean read_run(Reader *reader, const xmlNode *node, MwScreen *screen)
{
    guint64 first_step = 1;
    if (!enter(reader, node, "shop, algorithm, set, objective, pareto, seed, step, by-hand") ||
        !read_shop(reader, node, screen) || !read_request(reader, node, &screen->request) ||
        !read_count(reader, node, "step", 1, MW_LONGEST_SEEK, &first_step))
        return FALSE;
    screen->first_step = (gint64)first_step - 1;

    g_autofree char *by_hand = attribute(node, "by-hand");
    screen->is_by_hand = g_strcmp0(by_hand, "yes") == 0;
    if (by_hand && !screen->is_by_hand && !g_str_equal(by_hand, "no"))
        return mw_fail(&reader->error, MW_ERROR_INPUT, _("“by-hand” must be “yes” or “no”"));
    return !screen->shop || mw_request_check(&screen->request, screen->shop, &reader->error);
}

static gboolean read_task(Reader *reader, const xmlNode *node, MwScreen *screen)
{
    if (!read_text(reader, node, "until", &screen->task))
        return FALSE;
    g_autofree char *until = needed_attribute(reader, node, "until");
    return until && mw_signs_parse(until, &screen->until, &reader->error);
}

static gboolean read_question(Reader *reader, const xmlNode *node, MwScreen *screen)
{
    if (!read_text(reader, node, "answer", &screen->question))
        return FALSE;
    g_autofree char *answer = needed_attribute(reader, node, "answer");
    return answer && mw_ask_parse(answer, &screen->ask, &reader->error);
}

static gboolean read_screen_part(Reader *reader, const xmlNode *node, MwScreen *screen)
{
    if (is_named(node, "text"))
        return read_text(reader, node, "", &screen->text);
    if (is_named(node, "task"))
        return read_task(reader, node, screen);
    if (is_named(node, "question"))
        return read_question(reader, node, screen);
    if (is_named(node, "explanation"))
        return read_text(reader, node, "", &screen->explanation);
    return refuse_element(reader, node, "text, task, question, explanation");
}

static gboolean read_screen(Reader *reader, xmlNode *node, MwScreen *screen)
{
    if (!read_run(reader, node, screen))
        return FALSE;
    for (xmlNode *part = xmlFirstElementChild(node); part; part = xmlNextElementSibling(part)) {
        if (!read_screen_part(reader, part, screen))
            return FALSE;
    }
    return needs(reader, node, screen->text, "text") && needs(reader, node, screen->task, "task") &&
           needs(reader, node, screen->question, "question");
}

static gboolean read_lesson_part(Reader *reader, xmlNode *node, MwLesson *lesson)
{
    if (is_named(node, "title"))
        return read_text(reader, node, "", &lesson->title);
    if (is_named(node, "summary"))
        return read_text(reader, node, "", &lesson->summary);
    if (!is_named(node, "screen"))
        return refuse_element(reader, node, "title, summary, screen");
    guint index = lesson->screens->len;
    g_array_set_size(lesson->screens, index + 1);
    return read_screen(reader, node, &g_array_index(lesson->screens, MwScreen, index));
}

static gboolean read_lesson(Reader *reader, xmlNode *root, MwLesson *lesson)
{
    reader->line = xmlGetLineNo(root);
    if (!is_named(root, "lesson"))
        return mw_fail(&reader->error, MW_ERROR_INPUT, _("A lesson begins with <lesson>, not <%s>"),
                       root->name);
    g_autofree char *version = attribute(root, "version");
    if (version && !g_str_equal(version, "1"))
        return mw_fail(&reader->error, MW_ERROR_INPUT,
                       _("This lesson is of version %s, and needs a newer Millwright"), version);
    if (!enter(reader, root, "version"))
        return FALSE;
    for (xmlNode *part = xmlFirstElementChild(root); part; part = xmlNextElementSibling(part)) {
        if (!read_lesson_part(reader, part, lesson))
            return FALSE;
    }
    return needs(reader, root, lesson->title, "title") &&
           needs(reader, root, lesson->screens->len > 0 ? lesson->screens : NULL, "screen");
}

/* Later errors only follow from the first. The type of `fault` is const from libxml2 2.12 on. */
static void keep_first_error(void *data, gconstpointer fault)
{
    const xmlError *found = fault;
    Reader *reader = ((xmlParserCtxt *)data)->_private;
    if (reader->error || found->level < XML_ERR_ERROR)
        return;
    g_autofree char *message = g_utf8_make_valid(found->message, -1);
    reader->line = found->line;
    mw_fail(&reader->error, MW_ERROR_INPUT, _("This is not well-formed XML: %s"),
            g_strchomp(g_strdelimit(message, "\n", ' ')));
}

static xmlDoc *parse(Reader *reader, GBytes *bytes)
{
    gsize size = g_bytes_get_size(bytes);
    if (size == 0 || size > MOST_BYTES) {
        mw_fail(&reader->error, MW_ERROR_INPUT,
                size == 0 ? _("The file is empty") : _("A lesson may be 1 MiB long at most"));
        return NULL;
    }
    xmlInitParser();
    g_autoptr(xmlParserCtxt) parser = xmlNewParserCtxt();
    parser->_private = reader;
    parser->sax->serror = (xmlStructuredErrorFunc)keep_first_error;
    const int options = XML_PARSE_NONET | XML_PARSE_BIG_LINES;

    /* A declaration names the encoding, unless a byte-order mark comes before it. */
    const char *data = g_bytes_get_data(bytes, NULL);
    gboolean is_declared = g_strstr_len(data, MIN((gssize)size, 5), "<?xml") != NULL;
    g_autoptr(GString) text = is_declared ? NULL : mw_bytes_to_text(bytes);
    if (!text)
        return xmlCtxtReadMemory(parser, data, (int)size, NULL, NULL, options);
    return xmlCtxtReadMemory(parser, text->str, (int)text->len, NULL, "UTF-8",
                             options | XML_PARSE_IGNORE_ENC);
}

static void clear_screen(gpointer data)
{
    MwScreen *screen = data;
    g_clear_pointer(&screen->shop, mw_shop_unref);
    g_free(screen->text);
    g_free(screen->task);
    g_free(screen->question);
    g_free(screen->explanation);
}

MwLesson *mw_lesson_read_bytes(GBytes *bytes, const char *name, GFile *folder, GError **error)
{
    g_autoptr(MwLesson) lesson = g_atomic_rc_box_new0(MwLesson);
    lesson->screens = g_array_new(FALSE, TRUE, sizeof(MwScreen));
    g_array_set_clear_func(lesson->screens, clear_screen);

    Reader reader = {folder, 1};
    g_autoptr(xmlDoc) document = parse(&reader, bytes);
    if (document && !reader.error && read_lesson(&reader, xmlDocGetRootElement(document), lesson))
        return g_steal_pointer(&lesson);
    mw_fail(error, MW_ERROR_INPUT, _("%s, line %ld: %s"), name, reader.line,
            reader.error ? reader.error->message : _("This is not a lesson"));
    if (error && g_error_matches(reader.error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND)) {
        (*error)->domain = G_IO_ERROR;
        (*error)->code = G_IO_ERROR_NOT_FOUND;
    }
    g_clear_error(&reader.error);
    return NULL;
}

MwLesson *mw_lesson_read(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GBytes) bytes = mw_read_file(file, cancellable, error);
    g_autoptr(GFile) folder = g_file_get_parent(file);
    g_autofree char *base = g_file_get_basename(file);
    g_autofree char *name = g_filename_display_name(base);
    return bytes ? mw_lesson_read_bytes(bytes, name, folder, error) : NULL;
}

static int by_name(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

GPtrArray *mw_builtin_lessons(void)
{
    GResource *resource = mw_lesson_files_get_resource();
    g_auto(GStrv) names = g_resource_enumerate_children(resource, RESOURCE_FOLDER, 0, NULL);
    qsort(names, g_strv_length(names), sizeof *names, by_name);
    GPtrArray *lessons = g_ptr_array_new_with_free_func((GDestroyNotify)mw_lesson_unref);
    for (int i = 0; names[i]; i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *path = g_strconcat(RESOURCE_FOLDER, names[i], NULL);
        g_autoptr(GBytes) bytes = g_resource_lookup_data(resource, path, 0, NULL);
        MwLesson *lesson = mw_lesson_read_bytes(bytes, names[i], NULL, &error);
        if (lesson)
            g_ptr_array_add(lessons, lesson);
        else
            g_critical("%s", error->message);
    }
    return lessons;
}

MwLesson *mw_lesson_ref(const MwLesson *lesson)
{
    return g_atomic_rc_box_acquire((MwLesson *)lesson);
}

static void clear_lesson(gpointer data)
{
    MwLesson *lesson = data;
    g_free(lesson->title);
    g_free(lesson->summary);
    g_array_unref(lesson->screens);
}

void mw_lesson_unref(MwLesson *lesson)
{
    g_atomic_rc_box_release_full(lesson, clear_lesson);
}
