"""Records what wxWidgets' XRC loader makes of an item's flags, in every sizer.

Usage: xvfb-run -a -s -noreset /usr/bin/python3 flags-wxpython.py > flags-recorded.json

The order of the words counts, so the cases are every sequence of up to three, and every longer set both ways round.
An outcome is the item's flags, then its rectangle in each room. `cases` has a letter for each case: `A` stands for the
first outcome, and so on through ASCII. flags.test.ts makes the same cases in the same order.
"""

import json
from itertools import combinations, permutations

import wx
import wx.xrc

WORDS = """wxALIGN_LEFT wxALIGN_CENTRE_HORIZONTAL wxALIGN_RIGHT wxALIGN_TOP wxALIGN_CENTRE_VERTICAL wxALIGN_BOTTOM
    wxALIGN_CENTRE wxCENTRE wxEXPAND wxSHAPED""".split()
ROOMS = [(200, 60), (100, 200)]
GROWING = "<growablerows>0</growablerows><growablecols>0</growablecols>"
ORIENTED = ["wxBoxSizer", "wxStaticBoxSizer", "wxWrapSizer"]
SIZERS = [(name, f"<orient>{way}</orient>") for name in ORIENTED for way in ("wxHORIZONTAL", "wxVERTICAL")] + [
    ("wxGridSizer", "<cols>1</cols>"),
    ("wxFlexGridSizer", "<cols>1</cols>" + GROWING),
    ("wxGridBagSizer", GROWING),
]


def cases():
    for count in range(4):
        yield from permutations(WORDS, count)
    for count in range(4, len(WORDS) + 1):
        for words in combinations(WORDS, count):
            yield words
            yield words[::-1]


def outcome(frame, name, properties, words):
    # A line of a wrap sizer is only as broad as its items.
    other = '<object class="spacer"><size>50,50</size></object>' if name == "wxWrapSizer" else ""
    resource = wx.xrc.XmlResource()
    resource.InitAllHandlers()
    resource.LoadFromBuffer(
        f"""<resource version="2.5.3.0"><object class="wxPanel" name="it"><object class="{name}">{properties}
        <object class="sizeritem"><flag>{"|".join(words)}</flag><object class="wxPanel"><size>40,20</size></object>
        </object>{other}</object></object></resource>""".encode()
    )
    panel = resource.LoadPanel(frame, "it")
    sizer = panel.GetSizer()
    item = sizer.GetItem(0)
    result = [item.GetFlag()]
    # A static box's margins are the theme's.
    for room in [] if name == "wxStaticBoxSizer" else ROOMS:
        sizer.SetDimension((0, 0), room)
        result += item.GetWindow().GetRect().Get()
    panel.Destroy()
    return " ".join(map(str, result))


app = wx.App()
app.SetAssertMode(wx.APP_ASSERT_SUPPRESS)
wx.Log.EnableLogging(False)
frame = wx.Frame(None)
sizers = []
for name, properties in SIZERS:
    results = [outcome(frame, name, properties, words) for words in cases()]
    outcomes = list(dict.fromkeys(results))
    letters = "".join(chr(ord("A") + outcomes.index(each)) for each in results)
    sizers.append({"name": name, "properties": properties, "outcomes": outcomes, "cases": letters})
print(json.dumps({"version": wx.version(), "words": WORDS, "rooms": ROOMS, "sizers": sizers}, indent=2))
