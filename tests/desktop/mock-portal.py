"""Plays the portal and a notification server. It prints each call as JSON, and runs each line that it reads."""
import json
import os
import sys

import dbus
import dbus.lowlevel as low
from dbus import Boolean, Double, Int32, Struct, UInt32
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib

PORTAL, SERVER = "org.freedesktop.portal.Desktop", "org.freedesktop.Notifications"
PATH = "/org/freedesktop/portal/desktop"
bus = dbus.SessionBus(mainloop=DBusGMainLoop())


def reset():
    """`modes` maps a member, or '*', to 'silent', an error's name, or the code of an immediate response."""
    global modes, settings, version, held
    modes, settings, version, held = {}, {}, 4, []
    bus.release_name(PORTAL)
    bus.release_name(SERVER)


def plain(value):
    if isinstance(value, dbus.types.UnixFd):
        with os.fdopen(value.take(), "rb") as file:
            return file.read().decode("latin1")
    if isinstance(value, bytes):
        return value.decode()
    if isinstance(value, Boolean):
        return bool(value)
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    return [plain(each) for each in value] if isinstance(value, (list, tuple)) else value


def emit(interface, member, signature, *values, path=PATH, to=None):
    signal = low.SignalMessage(path, interface, member)
    if to:
        signal.set_destination(to)
    signal.append(*values, signature=signature)
    bus.send_message(signal)


def respond(code, **results):
    emit("org.freedesktop.portal.Request", "Response", "ua{sv}", code, results, path=handle, to=client)


def change(space, key, value):
    emit("org.freedesktop.portal.Settings", "SettingChanged", "ssv", space, key, value)


def answer(call):
    global handle, client, request
    member, values = call.get_member(), call.get_args_list()
    mode = modes.get(member, modes.get("*"))
    if mode == "silent":
        return held.append(call)
    if isinstance(mode, str):
        return bus.send_message(low.ErrorMessage(call, mode, "No"))
    reply = low.MethodReturnMessage(call)
    client = call.get_sender()
    if member == "Get":
        reply.append(UInt32(version), signature="v")
    elif member == "ReadAll":
        reply.append(settings, signature="a{sa{sv}}")
    elif member == "GetCapabilities":
        reply.append(["actions", "body-markup"], signature="as")
    elif member == "Notify":
        reply.append(7, signature="u")
    elif values and isinstance(values[-1], dict) and "handle_token" in values[-1]:
        request = values[-1]
        handle = f"{PATH}/request/{client[1:].replace('.', '_')}/{request['handle_token']}"
        reply.append(handle, signature="o")
        if mode is not None:
            respond(mode)
    bus.send_message(reply)


def wake():
    modes.clear()
    while held:
        answer(held.pop(0))


def on_message(_bus, call):
    if not isinstance(call, low.MethodCallMessage):
        return low.HANDLER_RESULT_NOT_YET_HANDLED
    values = plain(call.get_args_list(byte_arrays=True))
    answer(call)
    print(json.dumps({"member": call.get_member(), "sender": call.get_sender(), "values": values}), flush=True)
    return low.HANDLER_RESULT_HANDLED


def on_line(*_):
    line = sys.stdin.readline()
    if not line:
        os._exit(0)
    exec(json.loads(line), globals())
    bus.name_has_owner(PORTAL)  # Once this returns, the bus has passed on all that was sent.
    print("null", flush=True)
    return True


bus.add_message_filter(on_message)
GLib.io_add_watch(0, GLib.IO_IN | GLib.IO_HUP, on_line)
GLib.MainLoop().run()
