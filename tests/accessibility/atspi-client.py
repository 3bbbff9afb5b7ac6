"""A screen reader's view: evaluates one Python expression a line, with pyatspi's main loop running."""
import json
import sys

import pyatspi
from gi.repository import GLib

events = []
keys = []
releases = []
held = set()


def app():
    return pyatspi.Registry.getDesktop(0)[0]


def walk(node):
    yield node
    for index in range(min(node.childCount, 50)):
        child = node[index]
        assert child.parent == node, f"{child} has the parent {child.parent}, not {node}"
        assert child.getIndexInParent() == index, f"{child} is not at {index}"
        yield from walk(child)


def role_of(node):
    """libatspi names roles itself, and newer versions call this one "button"."""
    return "push button" if node.getRole() == pyatspi.ROLE_PUSH_BUTTON else node.getRoleName()


def find(role, name):
    return next(node for node in walk(app()) if role_of(node) == role and node.name == name)


def states(node):
    return [state.value_nick for state in node.getState().getStates()]


def describe(node):
    """Reads all that a screen reader would."""
    facts = {"role": role_of(node), "name": node.name, "states": states(node)}
    has = node.get_interfaces()
    node.description, node.getAttributes(), node.getRelationSet()
    if "Component" in has:
        facts["box"] = list(node.queryComponent().getExtents(pyatspi.WINDOW_COORDS))
    if "Text" in has:
        facts["text"] = node.queryText().getText(0, -1)
    if "Value" in has:
        facts["value"] = node.queryValue().currentValue
    if "Action" in has:
        facts["action"] = node.queryAction().getName(0)
    if "Selection" in has:
        facts["selected"] = node.querySelection().nSelectedChildren
    return facts


def on_event(event):
    data = event.any_data if isinstance(event.any_data, str) else None
    try:
        name = event.source.name
    except GLib.Error:
        name = None
    events.append([str(event.type), name, event.detail1, event.detail2, data])


def on_key(event):
    if event.type == pyatspi.KEY_PRESSED_EVENT:
        keys.append([event.event_string, event.hw_code, event.modifiers])
        held.add(event.hw_code)
    else:
        held.discard(event.hw_code)
        releases.append(event.hw_code)
    return event.event_string == "q"


def take_keys():
    """Listens to keys, and keeps Q for itself."""
    kinds = (pyatspi.KEY_PRESSED_EVENT, pyatspi.KEY_RELEASED_EVENT)
    pyatspi.Registry.registerKeystrokeListener(on_key, mask=[0, 1], kind=kinds)


def on_line(*_):
    line = sys.stdin.readline()
    if not line:
        pyatspi.Registry.stop()
        return False
    try:
        reply = json.dumps({"value": eval(json.loads(line), globals())})
    except Exception as error:
        reply = json.dumps({"error": repr(error)})
    print(reply, flush=True)
    return True


pyatspi.Registry.registerEventListener(on_event, "object", "window", "focus")
GLib.io_add_watch(sys.stdin, GLib.IO_IN | GLib.IO_HUP, on_line)
pyatspi.Registry.start(gil=False)
