from engine.errors import TsuyakuError
from interpreter.sources.items import Level, Progress
from tests.interpreter.stand_ins import ScriptedSource, said, spoken, until


async def test_the_microphone_is_switched_metered_and_muted(chat):
    async with chat() as ui:
        await ui.press("ctrl+n")
        await ui.sees("The microphone is off")
        await ui.press("ctrl+t")
        await ui.sees("● listening", "vosk")
        microphone = ui.session.reception.source
        microphone.put(Level(0.5), *spoken("red bus"))
        await ui.sees("▁▂▃·", "赤いバス")
        await ui.press("ctrl+n")
        await ui.sees("◌ muted")
        assert microphone.controls.muted
        await ui.press("ctrl+n")
        assert not microphone.controls.muted
        await ui.press("ctrl+t")
        await ui.sees("○ microphone off")
        assert said(ui.session) == [("red bus", "赤いバス")]


async def test_one_turn_at_a_key_press(chat):
    async with chat() as ui:
        await ui.press("ctrl+o")
        await ui.sees("● one turn")
        await ui.press("ctrl+o")
        await ui.sees("Ctrl+O for a turn")
        await ui.press("ctrl+o")
        controls = ui.session.reception.controls
        assert controls.one_turn and not controls.muted


async def test_after_a_source_fails_typing_still_works(chat):
    async with chat(source=ScriptedSource(*spoken("red"), TsuyakuError("It was [b]unplugged."))) as ui:
        await ui.sees("It was [b]unplugged.")
        await ui.fill("bus")
        await until(lambda: said(ui.session) == [("red", "赤い"), ("bus", "バス")])


async def test_a_replay_pauses_changes_speed_and_shows_progress(chat):
    source = ScriptedSource(Progress(20e6, 40e6, download=True))
    async with chat(source=source) as ui:
        await ui.sees("↓ model ━━━━━───── 20 MB")
        source.put(Progress(30, 150))
        await ui.sees("▶ ×1 ━━──────── 0:30/2:30", "Pause")
        await ui.press("f6")
        await ui.sees("paused")
        assert source.controls.paused
        await ui.press("f6", "f7")
        await ui.sees("▶ ×0.75")
        await ui.press(*["f8"] * 7)
        await ui.sees("▶ ×max")
        assert source.controls.speed == 0
        source.put(None)
        await ui.sees("has ended", "Mic")


async def test_under_load_frames_are_dropped_but_no_word(chat):
    talk = [f"red bus {number}." for number in range(150)]
    async with chat(source=ScriptedSource(*spoken(" ".join(talk)), None), history=False) as ui:
        await ui.sees("red bus 149.")
        assert [english for english, _ in said(ui.session)] == talk
        assert ui.app.screen.query_one("Conversation").option_count == len(talk)
