// The few GTK calls that wxWidgets has no word for. Declaring them spares the benchmark GTK's development packages.
#pragma once

extern "C" {
void* gtk_settings_get_default();
void* gtk_widget_get_frame_clock(void* widget);
unsigned gtk_widget_add_tick_callback(void* widget, int (*tick)(void*, void*, void*), void* data, void* destroy);
void* gdk_display_get_default();
void gdk_display_sync(void* display);
void g_object_set(void* object, const char* first, ...);
unsigned long g_signal_connect_data(void* object, const char* signal, void (*handler)(void*, void*), void* data,
                                    void* destroy, int flags);
void g_signal_handler_disconnect(void* object, unsigned long id);
}
