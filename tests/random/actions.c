#include "tests/random/actions.h"

#include "tests/random/outside-world.h"
#include "tests/support/gui.h"
#include "tests/support/input.h"
#include "tests/support/widgets.h"
#include "ui/window/pages.h"
#include "ui/window/window.h"

#define MOST_TRIES 30
#define DRAG_REACH 250

#define ROLL(count) g_rand_int_range(turn->random, 0, (int)(count))
#define ANY_OF(array) ((array)[ROLL(G_N_ELEMENTS(array))])

typedef struct {
    GtkWindow *window;
    GtkWidget *scene; /* the window, or the popover that is open in it */
    GRand *random;
} Turn;

static const char *const typed_texts[] = {
    "0",
    "1",
    "2",
    "3",
    "12",
    "0.05",
    "-4",
    "1:30",
    "2 h",
    "1e9",
    "3,5,7",
    "M1",
    "Saw",
    "2027-03-02",
    "Tue",
    " ",
    "_x",
    "%s%n",
    "=1",
    "14:30",
    "<b>&",
    "nan",
    "99999999999999999999",
};

static const char *const pasted_texts[] = {
    "车间 ü \u202eאב 🙂",
    "2027-03-02 10:00",
    "5\t7\n3\t\n",
    "Job\tMachine\tTime\nA\tSaw\t5\nA\tMill\t3\nB\tMill\t4\nB\tSaw\tlong\n",
    "Job,Machine,Time,Due\nA,Saw,5,20\nB,Saw,4,3\n",
    "2 2\n0 3 1 2\n1 4 0 1\n",
    "A name that goes on and on, for much longer than any label, row or bar has room for it to",
};

static const char *const examples[] = {
    "machine-shop", "print-shop", "bakery",   "three-by-three", "car-parts",
    "job-6x6",      "due-6x3",    "flow-6x4", "flexible-15x8",
};

static const guint special_keys[] = {
    GDK_KEY_Tab,       GDK_KEY_Tab,    GDK_KEY_Return, GDK_KEY_Return,    GDK_KEY_space,
    GDK_KEY_Escape,    GDK_KEY_Left,   GDK_KEY_Right,  GDK_KEY_Up,        GDK_KEY_Down,
    GDK_KEY_Left,      GDK_KEY_Right,  GDK_KEY_Up,     GDK_KEY_Down,      GDK_KEY_Home,
    GDK_KEY_End,       GDK_KEY_Delete, GDK_KEY_Insert, GDK_KEY_BackSpace, GDK_KEY_Page_Up,
    GDK_KEY_Page_Down, GDK_KEY_Menu,   GDK_KEY_plus,   GDK_KEY_minus,     GDK_KEY_F1,
    GDK_KEY_F2,        GDK_KEY_F4,     GDK_KEY_F5,     GDK_KEY_F8,        GDK_KEY_F9,
    GDK_KEY_F10,       GDK_KEY_F11,    GDK_KEY_comma,
};

/* Never Ctrl with Alt, which is the X server's, nor with Shift, which opens GTK's inspector. */
static const GdkModifierType modifier_sets[] = {
    0, 0, 0, 0, GDK_SHIFT_MASK, GDK_CONTROL_MASK, GDK_CONTROL_MASK, GDK_ALT_MASK,
};

static gboolean is_drawn(GtkWidget *widget)
{
    return mw_test_is_ours(widget) && gtk_widget_get_focusable(widget);
}

static gboolean is_control(GtkWidget *widget)
{
    return gtk_widget_get_focusable(widget) || GTK_IS_BUTTON(widget);
}

static gboolean is_anything(GtkWidget *widget)
{
    return TRUE;
}

static gboolean is_text(GtkWidget *widget)
{
    return GTK_IS_TEXT(widget);
}

static gboolean is_menu_button(GtkWidget *widget)
{
    return GTK_IS_MENU_BUTTON(widget) && gtk_menu_button_get_menu_model(GTK_MENU_BUTTON(widget));
}

static GPtrArray *find_all(const Turn *turn, gboolean (*fits)(GtkWidget *widget))
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(turn->scene);
    GPtrArray *found = g_ptr_array_new();

    for (guint i = 0; i < widgets->len; i++) {
        if (gtk_widget_is_sensitive(widgets->pdata[i]) && fits(widgets->pdata[i]))
            g_ptr_array_add(found, widgets->pdata[i]);
    }
    return found;
}

static void note(const char *verb, GtkWidget *widget)
{
    g_autofree char *description = mw_test_describe_widget(widget);

    g_test_message("  %s %s", verb, description);
}

/* Moves the pointer onto some widget of the kind, if one is in view. */
static gboolean aim(const Turn *turn, const char *verb, gboolean (*fits)(GtkWidget *widget),
                    MwScreenPoint *point)
{
    g_autoptr(GPtrArray) found = find_all(turn, fits);

    for (int tries = 0; found->len > 0 && tries < MOST_TRIES; tries++) {
        GtkWidget *widget = found->pdata[ROLL(found->len)];
        double across = g_rand_double(turn->random);
        if (mw_test_locate(widget, across, g_rand_double(turn->random), point)) {
            note(verb, widget);
            mw_test_move_pointer(*point);
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean click_control(const Turn *turn)
{
    if (!aim(turn, "click", is_control, &(MwScreenPoint){0}))
        return FALSE;
    mw_test_press_button(GDK_BUTTON_PRIMARY, 1, 0);
    return TRUE;
}

static gboolean click_oddly(const Turn *turn)
{
    static const guint buttons[] = {1, 1, 1, 1, 2, 3};

    if (!aim(turn, "click somehow", ROLL(3) > 0 ? is_drawn : is_anything, &(MwScreenPoint){0}))
        return FALSE;

    guint button = ANY_OF(buttons);
    int times = 1 + (ROLL(4) == 0);
    mw_test_press_button(button, times, ANY_OF(modifier_sets));
    return TRUE;
}

static gboolean turn_wheel(const Turn *turn)
{
    if (!aim(turn, "scroll", ROLL(2) ? is_drawn : is_anything, &(MwScreenPoint){0}))
        return FALSE;

    guint button = 4 + ROLL(2);
    int times = 1 + ROLL(8);
    mw_test_press_button(button, times, ANY_OF(modifier_sets));
    return TRUE;
}

static gboolean press_key(const Turn *turn)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz012345";
    guint key = ROLL(3) > 0 ? ANY_OF(special_keys) : (guint)letters[ROLL(strlen(letters))];
    GdkModifierType modifiers = ANY_OF(modifier_sets);
    g_autofree char *name = gtk_accelerator_name(key, modifiers);

    g_test_message("  press %s", name);
    mw_test_press_key(key, modifiers);
    return TRUE;
}

/* At times with a key pressed on the way, which may take away what is being dragged. */
static gboolean drag(const Turn *turn)
{
    MwScreenPoint point;

    if (!aim(turn, "drag", ROLL(4) > 0 ? is_drawn : is_control, &point))
        return FALSE;
    mw_test_set_button(GDK_BUTTON_PRIMARY, TRUE);
    for (int leg = 0; leg < 2; leg++) {
        point.x += ROLL(DRAG_REACH) - DRAG_REACH / 2;
        point.y += ROLL(DRAG_REACH / 2) - DRAG_REACH / 4;
        mw_test_move_pointer(point);
        if (ROLL(8) == 0)
            press_key(turn);
    }
    mw_test_set_button(GDK_BUTTON_PRIMARY, FALSE);
    return TRUE;
}

static void type_something(const Turn *turn)
{
    const char *text = ANY_OF(typed_texts);
    g_autofree char *keys = g_strconcat(text, ROLL(4) > 0 ? "\n" : "", NULL);

    g_test_message("  type %s", text);
    mw_test_press_keys(keys);
}

static gboolean fill_in(const Turn *turn)
{
    if (ROLL(4) > 0) {
        if (!aim(turn, "fill in", is_text, &(MwScreenPoint){0}))
            return FALSE;
        mw_test_press_button(GDK_BUTTON_PRIMARY, 3, 0);
    }
    type_something(turn);
    return TRUE;
}

static gboolean paste(const Turn *turn)
{
    int index = ROLL(G_N_ELEMENTS(pasted_texts));

    g_test_message("  paste text %d", index);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(turn->scene), pasted_texts[index]);
    mw_test_press_key(GDK_KEY_v, GDK_CONTROL_MASK);
    return TRUE;
}

static void pick_from(const Turn *turn, GtkWidget *button, GMenuModel *menu)
{
    if (g_menu_model_get_n_items(menu) == 0)
        return;

    int index = ROLL(g_menu_model_get_n_items(menu));
    g_autoptr(GMenuLinkIter) links = g_menu_model_iterate_item_links(menu, index);
    g_autoptr(GMenuModel) inner = NULL;
    g_autofree char *action = NULL;
    if (g_menu_link_iter_get_next(links, NULL, &inner)) {
        pick_from(turn, button, inner);
    } else if (g_menu_model_get_item_attribute(menu, index, "action", "s", &action)) {
        g_autoptr(GVariant) target =
            g_menu_model_get_item_attribute_value(menu, index, "target", NULL);
        g_test_message("  activate %s", action);
        gtk_widget_activate_action_variant(button, action, target);
    }
}

/* Clicks get there too, but seldom. */
static gboolean use_menu(const Turn *turn)
{
    g_autoptr(GPtrArray) buttons = find_all(turn, is_menu_button);

    if (buttons->len == 0)
        return FALSE;

    GtkWidget *button = buttons->pdata[ROLL(buttons->len)];
    pick_from(turn, button, gtk_menu_button_get_menu_model(GTK_MENU_BUTTON(button)));
    return TRUE;
}

static gboolean activate(const Turn *turn, const char *action, const char *target)
{
    if (!MW_IS_WINDOW(turn->scene))
        return FALSE;
    g_test_message("  activate %s %s", action, target ? target : "");
    g_assert_true(gtk_widget_activate_action(turn->scene, action, target ? "s" : NULL, target));
    return TRUE;
}

static gboolean switch_page(const Turn *turn)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    return activate(turn, "win.show-page", pages[ROLL(count)].name);
}

static gboolean use_window_action(const Turn *turn)
{
    static const char *const actions[] = {"win.solve", "win.solve", "win.continue", "win.stop",
                                          "win.pause", "win.undo",  "win.undo",     "win.redo"};

    return activate(turn, ANY_OF(actions), NULL);
}

static gboolean open_shop(const Turn *turn)
{
    if (ROLL(2))
        return activate(turn, "win.open-example", ANY_OF(examples));

    g_autoptr(GFile) file = mw_world_pick_file(turn->random);
    g_autofree char *uri = g_file_get_uri(file);
    return activate(turn, "win.open-uri", uri);
}

static gboolean leave(const Turn *turn)
{
    if (MW_IS_WINDOW(turn->scene))
        return FALSE;
    note("leave", turn->scene);
    if (GTK_IS_WINDOW(turn->scene))
        gtk_window_close(turn->window);
    else
        mw_test_press_key(GDK_KEY_Escape, 0);
    return TRUE;
}

static gboolean resize(const Turn *turn)
{
    int width = 600 + ROLL(700);
    int height = 450 + ROLL(350);

    g_test_message("  resize to %d × %d", width, height);
    mw_test_resize(turn->window, width, height);
    return TRUE;
}

static const struct {
    int weight;
    gboolean (*act)(const Turn *turn); /* FALSE if there is no such thing to do now */
} habits[] = {
    {30, click_control}, {9, click_oddly},       {3, turn_wheel}, {7, drag},
    {20, press_key},     {8, fill_in},           {2, paste},      {6, use_menu},
    {5, switch_page},    {5, use_window_action}, {2, open_shop},  {12, leave},
    {1, resize},
};

static GtkWidget *find_scene(GtkWindow *window)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(window);

    for (guint i = widgets->len; i-- > 0;) {
        if (GTK_IS_POPOVER(widgets->pdata[i]) && gtk_popover_get_autohide(widgets->pdata[i]))
            return widgets->pdata[i];
    }
    return GTK_WIDGET(window);
}

static gboolean try_something(const Turn *turn)
{
    int total = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(habits); i++)
        total += habits[i].weight;

    int index = 0;
    for (int lot = ROLL(total); lot >= habits[index].weight; index++)
        lot -= habits[index].weight;
    return habits[index].act(turn);
}

void mw_act_at_random(GtkWindow *window, GRand *random)
{
    Turn turn = {window, find_scene(window), random};

    while (!try_something(&turn))
        continue;
    mw_test_settle();
}
