import re
from pathlib import Path

import pytest

from interpreter.records.line import Line
from interpreter.records.settings import load_settings
from interpreter.ui.keys import KEYS
from tests.interpreter.stand_ins import ScriptedSource, spoken, until

THANKS = Line("thank you", "ありがとう")


async def test_theta_and_whole_reach_the_engine(chat):
    source = ScriptedSource(*spoken("good."))
    async with chat(source=source) as ui:
        await ui.sees("良い")
        await ui.press("f4", "f4", "f5", "f3")
        await ui.sees("whole  θ 0.7")
        source.put(*spoken("red bus"))
        await ui.sees("赤いバス")
        assert ui.session.heard.committed == ""
        await ui.press("ctrl+e")
        await ui.sees("at θ 0.7")


async def test_romaji_and_the_theme_are_switched_and_remembered(chat):
    async with chat(THANKS) as ui:
        await ui.press("f2", "f9")
        await ui.sees("rigat")
        assert not ui.app.current_theme.dark
        assert (load_settings().romaji, load_settings().theme) == (True, "light")
        await ui.press("f2")
        await ui.loses("rigat")


async def test_the_listener_sees_only_final_japanese(chat):
    async with chat(THANKS, source=ScriptedSource(*spoken("red bus"))) as ui:
        await ui.press("ctrl+l")
        await ui.sees("通訳", "ありがとう", "赤い…")
        assert "thank" not in ui.text and "バス" not in ui.text
        await ui.press("escape")
        await ui.sees("thank you")


async def test_paging_back_holds_still_while_lines_arrive(chat):
    source = ScriptedSource()
    async with chat(*(Line(f"line {number}.", "行") for number in range(30)), source=source) as ui:
        await ui.sees("line 29.")
        await ui.press("pageup")
        await ui.sees("line 21.")
        source.put(*spoken("red bus."))
        await until(lambda: ui.app.screen.query_one("Conversation").option_count == 31)
        await ui.press("pageup", "pagedown")
        await ui.sees("line 21.")
        await ui.press("escape")
        await ui.sees("red bus.")


async def test_help_and_the_palette(chat):
    async with chat() as ui:
        await ui.press("f1")
        await ui.sees("Ctrl+T", "switch the microphone")
        await ui.press("end")
        await ui.sees("uncertain")
        await ui.press("escape", "ctrl+p", *"Parse")
        await ui.sees("show or hide the tree")
        await ui.press("enter")
        await until(lambda: ui.app.screen.has_class("no-parse"))


@pytest.mark.parametrize("key", ["ctrl+q", "ctrl+c"])
async def test_quit(chat, key):
    async with chat() as ui:
        await ui.press(key)
        await until(lambda: ui.app.return_code == 0)


def test_every_key_is_in_the_manual_and_pressed_by_a_test():
    here = Path(__file__).parent
    tests = "".join(path.read_text("utf-8") for path in here.glob("test_*.py"))
    manual = re.findall(r"`(.+?)`", (here.parents[2] / "docs/chat.md").read_text("utf-8"))
    assert [key.key for key in KEYS if key.key and (f'"{key.key}"' not in tests or key.shown not in manual)] == []
