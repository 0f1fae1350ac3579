import asyncio
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from engine.errors import TsuyakuError
from interpreter.session.loudspeaker import Loudspeaker
from interpreter.sources.items import EndOfTurn
from tests.interpreter.stand_ins import ScriptedPlayer, ScriptedSource, new_session, spoken, until


async def listening(*script, microphone=True, **settings):
    player, source = ScriptedPlayer(), ScriptedSource(*script)
    session = new_session(player=player, **settings)
    session.task = asyncio.create_task(session.hear(source, microphone=microphone))
    await until(lambda: len(session.heard.words) == len(script))
    return session, source, player


@pytest.mark.parametrize("how", [{"microphone": False}, {"headphones": True}])
async def test_commits_are_spoken_while_the_sentence_goes_on(how):
    session, source, player = await listening(*spoken("red bus"), **how)
    await until(lambda: player.spoken == ["赤い"])
    assert not source.controls.muted
    await session.close()


async def test_the_voice_waits_for_the_speaker_and_the_microphone_does_not_hear_it():
    session, source, player = await listening(*spoken("red bus late"))
    player.may_finish.clear()
    assert not player.spoken and not source.controls.muted
    source.put(EndOfTurn())
    await until(lambda: player.spoken)
    assert player.spoken == ["赤いバス遅い"] and source.controls.muted and not session.reception.muted
    player.may_finish.set()
    await session.voice.finished()
    assert not source.controls.muted
    await session.close()


async def test_muting_while_the_voice_talks_outlasts_it():
    session, source, player = await listening(*spoken("bus"))
    player.may_finish.clear()
    source.put(EndOfTurn())
    await until(lambda: player.spoken)
    session.reception.muted = True
    player.may_finish.set()
    await session.voice.finished()
    assert source.controls.muted
    await session.close()


def test_without_the_extra_the_error_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyopenjtalk", None)
    with pytest.raises(TsuyakuError, match=r"tsuyaku\[speak\]"):
        Loudspeaker()


def test_open_jtalk_makes_sound(monkeypatch):
    pytest.importorskip("pyopenjtalk")
    blocks = []

    class Stream(SimpleNamespace):
        def __enter__(self):
            return SimpleNamespace(write=blocks.append)

        def __exit__(self, *fault):
            pass

    device = SimpleNamespace(query_devices=lambda kind: {}, OutputStream=lambda rate, **details: Stream())
    monkeypatch.setitem(sys.modules, "sounddevice", device)
    speaker = Loudspeaker()
    speaker.play("。")
    assert not blocks
    speaker.play("駅はどこですか。")
    assert len(blocks) > 5 and np.abs(np.concatenate(blocks).astype(int)).max() > 3000
