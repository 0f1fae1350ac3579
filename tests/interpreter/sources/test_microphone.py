"""The microphone's logic, on a stand-in for PortAudio that plays blocks on demand."""

import sys
import wave
from types import SimpleNamespace

import numpy as np
import pytest

from engine.errors import TsuyakuError
from interpreter.sources import devices
from interpreter.sources.items import EndOfTurn, Level
from interpreter.sources.microphone import Microphone
from interpreter.sources.source import Controls

BUS = "the bus goes to the station"


class PortAudio:
    """Has a microphone that takes only 48 kHz stereo, with its sound on the right."""

    class PortAudioError(Exception):
        pass

    def __init__(self):
        self.default = SimpleNamespace(device=(1, 0))
        self.inputs = {"Speakers": 0, "USB Mic": 2, "USB Mic Pro": 2, "Stereo Mix": 2}
        self.active = False
        self._terminate = self._initialize = lambda: None

    def query_devices(self):
        return [{"name": n, "max_input_channels": c, "default_samplerate": 44100.0} for n, c in self.inputs.items()]

    def InputStream(self, samplerate, channels, callback, **_):
        if (samplerate, channels) != (48000, 2):
            raise self.PortAudioError("Invalid sample rate")
        self.samplerate, self.channels, self.callback = samplerate, channels, callback
        return self

    def start(self):
        self.active = True

    def close(self, ignore_errors):
        self.active = False

    def play(self, path):
        with wave.open(str(path)) as file:
            mono = np.repeat(np.frombuffer(file.readframes(file.getnframes()), np.int16) / 32768, 3)
        stereo = np.stack([0 * mono, mono], axis=1).astype(np.float32)
        for at in range(0, len(stereo), 4800):
            self.callback(stereo[at : at + 4800], 4800, None, SimpleNamespace(input_overflow=False))


@pytest.fixture
def portaudio(monkeypatch):
    monkeypatch.setitem(sys.modules, "sounddevice", PortAudio())
    return sys.modules["sounddevice"]


def switch_on(controls):
    items = Microphone(controls=controls, engine="pocketsphinx").produce()
    next(items)  # the device is open, and the recogniser still to load
    return items


def test_unplugging_in_mid_speech_loses_no_word(portaudio, say, heard):
    items, found = switch_on(Controls()), heard()
    portaudio.play(say(0.3, BUS))
    portaudio.active = False
    with pytest.raises(TsuyakuError, match="“USB Mic” was unplugged"):
        found.items.extend(items)
    assert found.texts == [BUS]
    assert max(level.value for level in found.of(Level)) > 0.5


def test_what_is_said_while_muted_is_not_heard_and_stopping_keeps_the_rest(portaudio, say, heard):
    items = switch_on(controls := Controls())
    for controls.muted, text in ((False, "thank you very much"), (True, "this is private"), (False, BUS)):
        portaudio.play(say(0.3, text))
    controls.stopped = True
    assert heard(items).texts == ["thank you very much", BUS]
    assert not portaudio.active


def test_one_turn_mutes_itself(portaudio, say, heard):
    items = switch_on(controls := Controls(one_turn=True))
    portaudio.play(say(0.3, BUS, 2.0, "this is private"))
    controls.stopped = True
    found = heard(items)
    assert (found.texts, controls.muted) == ([BUS], True)
    assert set(found.items[found.items.index(EndOfTurn()) + 1 :]) == {Level(0)}


def test_a_silent_device_is_reported_once(portaudio, say, heard):
    items = switch_on(controls := Controls())
    portaudio.play(say(12.0))
    controls.stopped = True
    [notice] = heard(items).notices
    assert "“USB Mic” is silent" in notice


@pytest.mark.parametrize(("wanted", "number"), [(None, 1), ("3", 3), ("usb mic", 1), ("pro", 2)])
def test_a_device_is_found_by_number_or_name(portaudio, wanted, number):
    assert devices.find_device(wanted).number == number


@pytest.mark.parametrize(("wanted", "cause"), [("0", "no input device"), ("webcam", "no input"), ("usb", "several")])
async def test_a_wrong_device_is_one_error(portaudio, heard, wanted, cause):
    assert cause in (await heard().take(Microphone(wanted))).error.cause


def test_the_list_marks_the_default_and_system_sound(portaudio):
    lines = devices.describe_devices().splitlines()
    assert (lines[0], lines[2]) == (
        "  1  USB Mic  (2 ch, 44100 Hz, default)",
        "  3  Stereo Mix  (2 ch, 44100 Hz, system sound)",
    )


async def test_no_device_and_no_portaudio(portaudio, heard, monkeypatch, tmp_path):
    portaudio.inputs.clear()
    assert "No microphone" in (await heard().take(Microphone())).error.cause
    (tmp_path / "sounddevice.py").write_text("raise OSError('PortAudio library not found')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "sounddevice")
    assert "libportaudio2" in (await heard().take(Microphone())).error.remedy
