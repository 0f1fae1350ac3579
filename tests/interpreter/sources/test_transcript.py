import asyncio
import threading

import pytest

from engine.errors import TsuyakuError
from interpreter.sources import pacing
from interpreter.sources.files import open_file
from interpreter.sources.items import EndOfTurn, Progress, Word
from interpreter.sources.source import Controls


class Clock:
    """Time that passes only by sleeping."""

    def __init__(self):
        self.now, self.on_sleep = 0.0, lambda: None

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds
        self.on_sleep()


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(pacing, "time", Clock())
    return pacing.time


@pytest.fixture
def talk(tmp_path):
    (tmp_path / "talk").write_text("[01:00] Hello there.\n[01:04] Yes.\n[50:00] Bye.")
    return tmp_path / "talk"


def word_times(source, clock):
    return [round(clock.now, 2) for item in source.produce() if isinstance(item, Word)]


@pytest.mark.parametrize(("speed", "times"), [(1, [0, 0.35, 4, 14]), (5, [0, 0.07, 0.8, 2.8]), (0, [0, 0, 0, 0])])
def test_a_replay_keeps_its_own_pace_and_shortens_long_silences(talk, clock, speed, times):
    assert word_times(open_file(talk, controls=Controls(speed=speed)), clock) == times


def test_pause_and_speed_take_hold_in_mid_wait(talk, clock):
    controls = Controls()

    def steer():
        controls.paused, controls.speed = 2 <= clock.now < 102, 1 if clock.now < 2 else 2

    clock.on_sleep = steer
    assert word_times(open_file(talk, controls=controls), clock)[2] == pytest.approx(103, abs=0.1)


def test_progress_runs_to_the_end(talk, replay):
    progress = replay(talk).of(Progress)
    assert [step.done for step in progress] == [60, 64, 3000, 3000]
    assert {step.total for step in progress} == {3000}


def test_a_guessed_code_page_is_owned_up_to_where_letters_depend_on_it(talk, replay):
    talk.write_bytes("I’m here.".encode("cp1252"))
    assert replay(talk).notices == []
    talk.write_bytes("I’m José.".encode("cp1252"))
    assert "If “José” is wrong, save it as UTF-8" in replay(talk).notices[0]


def test_stopping_ends_the_turn_in_hand(talk):
    source = open_file(talk, controls=Controls(speed=0))
    items = source.produce()
    next(item for item in items if isinstance(item, Word))
    source.controls.stopped = True
    assert list(items) == [EndOfTurn()]


async def test_cancelling_a_paused_replay_leaves_no_thread(talk, heard):
    task = asyncio.create_task(heard().take(open_file(talk, controls=Controls(paused=True))))
    await asyncio.sleep(0)
    assert "talk" in [thread.name for thread in threading.enumerate()]
    task.cancel()
    await asyncio.wait([task])
    assert "talk" not in [thread.name for thread in threading.enumerate()]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b"\x89PNG\r\n\x1a\n" + bytes(99), "has no sound|is binary"),
        (bytes(range(256)), "is binary"),
        (b"RIFF\0\0\0\0WAVE", "is cut off"),
        (b"%PDF-1.4", "is a PDF"),
    ],
)
def test_what_cannot_be_replayed_is_refused_at_once(tmp_path, data, cause):
    (tmp_path / "talk.srt").write_bytes(data)
    with pytest.raises(TsuyakuError, match=f"talk.srt ({cause})"):
        open_file(tmp_path / "talk.srt")
