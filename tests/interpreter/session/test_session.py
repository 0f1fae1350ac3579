import asyncio
import threading

import pytest

from engine.errors import TsuyakuError
from interpreter.records.history import conversations, history_folder
from interpreter.records.pairs import saved_glossary
from interpreter.sources.items import EndOfTurn, Notice, Pause, Revision, Word
from tests.interpreter.stand_ins import ScriptedEngine, ScriptedSource, new_session, said, spoken, until


async def test_speakers_times_revisions_and_pauses_reach_the_engine():
    session = new_session()
    script = [Word("red", 1, 2, "Ann"), Word("bus", 2, 3, "Ann"), Revision(1), Word("train", 2, 3.5, "Ann"), Pause(2)]
    await session.hear(ScriptedSource(*script, *spoken("late"), None))
    first = session.logbook.lines[0]
    assert said(session) == [("red train", "赤い電車"), ("late", "遅い")]
    assert (first.speaker, first.start, first.end, first.typed) == ("Ann", 1, 3.5, False)


async def test_a_line_is_on_disk_before_anyone_hears_of_it():
    session, saved = new_session(), []
    session.on_event = lambda event: event.type == "utterance" and saved.append(len(conversations()[0].read()))
    await session.hear(ScriptedSource(*spoken("bus. train."), None))
    assert saved == [1, 2]


async def test_without_history_nothing_is_written():
    session = new_session(history=False)
    await session.hear(ScriptedSource(*spoken("bus."), None))
    await session.close()
    assert said(session) and not history_folder().parent.exists()


async def test_closing_finishes_the_sentence_in_hand_and_the_lines_sent():
    session = new_session()
    hearing = asyncio.create_task(session.hear(ScriptedSource(*spoken("red bus"))))
    await until(lambda: len(session.heard.words) == 2)
    hearing.cancel()
    session.keyboard.send(["late"])
    await session.close()
    assert {line.english for line in conversations()[0].read()} == {"red bus", "late"}


async def test_a_failing_source_loses_no_word():
    session = new_session()
    with pytest.raises(TsuyakuError, match="unplugged"):
        await session.hear(ScriptedSource(*spoken("red bus"), TsuyakuError("unplugged")))
    assert said(session) == [("red bus", "赤いバス")]


async def test_an_engine_fault_keeps_the_english_and_the_talk_goes_on():
    session, notices = new_session(), []
    session.on_notice = notices.append
    await session.hear(ScriptedSource(Notice("hello"), *spoken("red bus boom train."), None))
    assert said(session) == [("red bus boom", "赤い"), ("train.", "電車")]
    assert session.logbook.lines[0].uncertain and session.faulted
    assert notices[0] == "hello" and "boom" in notices[1]


async def test_a_history_that_cannot_be_written_is_told_once_and_caught_up_later():
    history_folder().parent.mkdir(parents=True)
    history_folder().write_text("a file in the way")
    session, notices = new_session(), []
    session.on_notice = notices.append
    await session.hear(ScriptedSource(*spoken("bus. train."), None))
    assert len(said(session)) == 2 and len(notices) == 1
    history_folder().unlink()
    await session.close()
    assert [line.english for line in conversations()[0].read()] == ["bus.", "train."]


async def test_new_terms_reach_an_engine_that_is_already_listening():
    session, source = new_session(), ScriptedSource(*spoken("bus."))
    hearing = asyncio.create_task(session.hear(source))
    await until(lambda: said(session))
    saved_glossary().add(("bus", "乗合"))
    session.configure()
    source.put(*spoken("bus."), None)
    await hearing
    assert [japanese for _, japanese in said(session)] == ["バス", "乗合"]


async def test_typing_is_a_draft_until_it_is_sent_and_editing_leaves_no_trace():
    session, events = new_session(), []
    session.on_event = events.append
    session.keyboard.edit(["good.", "red", "bus", "late"])
    await session.keyboard.settled()
    assert (session.typed.committed, session.typed.draft, events) == ("", "良い赤いバス遅い", [])
    session.keyboard.edit(["red", "train"])
    session.keyboard.send(["red", "train"])
    await session.keyboard.settled()
    assert said(session) == [("red train", "赤い電車")]
    assert [event.text for event in events if event.type == "commit"] == ["赤い", "電車"]


async def test_typing_and_speech_do_not_mix():
    session, source = new_session(), ScriptedSource(*spoken("red"))
    hearing = asyncio.create_task(session.hear(source))
    await until(lambda: session.heard.words)
    session.keyboard.send(["good", "morning"])
    await session.keyboard.settled()
    source.put(*spoken("bus"), EndOfTurn(), None)
    await hearing
    assert said(session) == [("good morning", "良い朝"), ("red bus", "赤いバス")]


async def test_lines_sent_to_a_busy_engine_all_come_out_in_order(monkeypatch):
    monkeypatch.setattr(ScriptedEngine, "gate", gate := threading.Event())
    session = new_session()
    for number in range(20):
        session.keyboard.edit(["red"])
        await asyncio.sleep(0)
        session.keyboard.send(["bus", str(number)])
    gate.set()
    await session.keyboard.settled()
    assert [english for english, _ in said(session)] == [f"bus {number}" for number in range(20)]
