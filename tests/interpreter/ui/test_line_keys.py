from pathlib import Path

import pyperclip
import pytest

from interpreter.records.history import find_conversation
from interpreter.records.line import Line
from interpreter.records.pairs import saved_glossary, taught_examples
from tests.interpreter.stand_ins import ScriptedPlayer, ScriptedSource, said, spoken, until

BUS, TRAIN = Line("bus", "バス"), Line("train", "電車")


async def test_keys_that_need_a_line_say_so(chat):
    async with chat() as ui:
        await ui.press("ctrl+e", "ctrl+r", "ctrl+z", "ctrl+y", "ctrl+s", "shift+up")
        await ui.sees("nothing to export", "no line")
        assert len(ui.app.screen_stack) == 1


async def test_explain_takes_the_last_line_the_selected_one_or_what_is_typed(chat):
    async with chat(BUS, TRAIN) as ui:
        await ui.press("ctrl+e")
        await ui.sees("because of train")
        await ui.press("escape", "shift+up", "shift+up", "ctrl+e")
        await ui.sees("because of bus")
        await ui.press("escape", "shift+down", "shift+down", *"red", "ctrl+e")
        await ui.sees("because of red")


async def test_a_correction_shows_lasts_and_is_used_at_once(chat):
    async with chat(BUS) as ui:
        await ui.press("ctrl+r")
        await ui.fill("")
        await ui.sees("has no Japanese")
        await ui.fill("乗合")
        await ui.sees("✎ 乗合", "バス")
        await ui.fill("red bus")
        await ui.sees("赤い乗合")
    assert taught_examples().read() == (("bus", "乗合"),)
    assert find_conversation("last").read()[0].correction == "乗合"


async def test_withdrawing_tells_the_listener_on_screen_and_aloud(chat):
    async with chat(BUS, TRAIN, player=(player := ScriptedPlayer())) as ui:
        await ui.press("ctrl+z")
        await ui.sees("✗ 電車", "「電車」は取り消")
        await until(lambda: player.spoken == ["失礼しました。「電車」は取り消します。"])
        assert ui.session.logbook.latest() == BUS
    assert [(line.withdrawn, line.notice) for line in find_conversation("last").read()] == [
        (True, False),
        (False, True),
    ]


async def test_withdrawing_in_mid_sentence_takes_that_sentence(chat):
    async with chat(BUS, source=ScriptedSource(*spoken("red train"))) as ui:
        await ui.sees("赤い電車")
        await ui.press("ctrl+z")
        await ui.sees("✗ 赤い電車")
        assert not ui.session.logbook.lines[0].withdrawn


async def test_copy_reaches_the_terminal_and_the_desktop(chat, monkeypatch):
    monkeypatch.setattr(pyperclip, "copy", (copied := []).append)
    async with chat(BUS, TRAIN) as ui:
        await ui.sees("バス")
        await ui.pilot.click("Conversation", offset=(8, 0))
        await ui.press("ctrl+y")
        await until(lambda: copied == [ui.app.clipboard] == ["バス"])


@pytest.mark.parametrize(("key", "store"), [("ctrl+g", saved_glossary), ("f10", taught_examples)])
async def test_pairs_are_added_used_edited_and_removed(chat, key, store):
    async with chat() as ui:
        await ui.press(key)
        await ui.fill("bus")
        await ui.fill("乗合")
        await ui.sees("bus  →  乗合")
        await ui.press("escape")
        await ui.fill("bus")
        await until(lambda: said(ui.session) == [("bus", "乗合")])
        await ui.press(key)
        await ui.sees("1 saved")
        await ui.press("shift+tab", "enter")
        await ui.fill("市バス")
        await ui.sees("bus  →  市バス")
        await ui.press("shift+tab", "delete")
        await ui.sees("0 saved")
    assert store().read() == ()


async def test_export_asks_before_replacing(chat, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("talk.vtt").write_text("precious")
    async with chat(BUS) as ui:
        await ui.press("ctrl+s", "tab", "enter", "end", "enter", "tab", "enter", "end", "enter", "tab")
        assert ui.app.focused.value.endswith(".vtt")
        await ui.fill("talk.vtt")
        await ui.sees("already")
        assert Path("talk.vtt").read_text() == "precious"
        await ui.press("enter")
        await ui.sees("Wrote")
    assert Path("talk.vtt").read_text("utf-8") == "WEBVTT\n\n00:00:00.000 --> 00:00:01.500\nバス\n"
