import threading

from rich.cells import cell_len
from textual.events import Paste

from interpreter.records.history import Conversation, Recorder
from interpreter.records.line import Line
from tests.interpreter.stand_ins import ScriptedEngine, said, until


async def test_the_draft_follows_each_word_and_backspace_and_enter_commits(chat):
    async with chat() as ui:
        await ui.press(*"red bus ")
        await ui.sees("赤いバス")
        await ui.press(*["backspace"] * 4)
        await ui.loses("バス")
        assert not said(ui.session)
        await ui.press(*"late")
        await ui.sees("赤い遅い")
        await ui.press("enter", "enter")
        await until(lambda: said(ui.session) == [("red late", "赤い遅い")])
        await ui.sees("Type English here", "赤い遅い")
        assert {cell_len(row) for row in ui.text.splitlines()} == {80}


async def test_up_and_down_recall_this_chat_and_earlier_ones(chat):
    Recorder(Conversation.new()).save(Line("typed before", "", typed=True), Line("spoken before", ""))
    async with chat() as ui:
        await ui.fill("bus")
        await ui.press("x")
        seen = []
        for key in ("up", "up", "up", "down", "down"):
            await ui.press(key)
            seen.append(ui.app.focused.value)
        assert seen == ["bus", "typed before", "typed before", "bus", "x"]


async def test_pasted_lines_are_each_sent_and_one_line_is_inserted(chat):
    async with chat() as ui:
        ui.app.post_message(Paste("red bus\r\n\r\nlate \x1b[31mtrain\n"))
        await until(lambda: said(ui.session) == [("red bus", "赤いバス"), ("late train", "遅い電車")])
        ui.app.post_message(Paste("good\tmorning\n"))
        await until(lambda: ui.app.focused.value == "good morning")
        ui.app.post_message(Paste("x" * 100_001))
        await ui.sees("too much")


async def test_markup_stays_text_and_doubt_is_marked(chat):
    async with chat() as ui:
        await ui.fill("[b]x[/i] [@click=app.quit]y")
        await ui.sees("[b]x[/i] [@click=app.quit]y", "? [b]x")


async def test_the_screen_works_while_the_engine_is_busy(chat, monkeypatch):
    monkeypatch.setattr(ScriptedEngine, "gate", gate := threading.Event())
    async with chat() as ui:
        await ui.fill("red bus")
        await ui.press(*"late")
        await ui.sees("late")
        assert not said(ui.session)
        gate.set()
        await ui.sees("赤いバス")
