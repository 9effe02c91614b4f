#include "tests/views/harness.h"

GtkWidget *show_details(Fixture *fixture, const char *name)
{
    GtkStack *stack =
        gtk_stack_switcher_get_stack(find_shown(fixture->view, GTK_TYPE_STACK_SWITCHER));
    gtk_stack_set_visible_child_name(stack, name);
    mw_test_wait_for_frame(fixture->widget);
    return gtk_stack_get_visible_child(stack);
}

gpointer find_controller(gpointer widget, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    for (guint index = 0; index < g_list_model_get_n_items(controllers); index++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, index);
        if (G_OBJECT_TYPE(controller) == type)
            return controller;
    }
    g_error("The widget has no %s", g_type_name(type));
}

void press_key(gpointer widget, guint key, GdkModifierType modifiers)
{
    gboolean is_handled;
    g_signal_emit_by_name(find_controller(widget, GTK_TYPE_EVENT_CONTROLLER_KEY), "key-pressed",
                          key, 0, modifiers, &is_handled);
    g_assert_true(is_handled);
}

static void run_in_window(gconstpointer test)
{
    Fixture fixture = {.view = g_object_new(MW_TYPE_RESULT_VIEW, NULL)};
    fixture.widget = GTK_WIDGET(fixture.view);
    fixture.window = mw_test_show(fixture.widget, 900, 560);
    g_object_add_weak_pointer(G_OBJECT(fixture.view), (gpointer *)&fixture.view);

    ((void (*)(Fixture *))test)(&fixture);
    mw_test_destroy_window(fixture.window);
    MW_WAIT_UNTIL(!fixture.view);
}

void add_view_test(const char *path, void (*test)(Fixture *fixture))
{
    g_test_add_data_func(path, test, run_in_window);
}

int main(int argc, char **argv)
{
    mw_test_init_gui(&argc, &argv);
    add_gantt_view_tests();
    add_details_tests();
    add_export_dialog_tests();
    return g_test_run();
}
