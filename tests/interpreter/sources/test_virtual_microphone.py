"""The real PortAudio, on a PulseAudio server of the test's own."""

import asyncio
import ctypes.util
import os
import shutil
import subprocess
import tempfile
import time

import pytest

from interpreter.sources import devices
from interpreter.sources.items import EndOfTurn, Level
from interpreter.sources.microphone import Microphone

BUS = "the bus goes to the station"


@pytest.fixture
def server(need, monkeypatch):
    need(shutil.which("pulseaudio") and shutil.which("paplay"), "pulseaudio, pulseaudio-utils and libasound2-plugins")
    need(ctypes.util.find_library("portaudio"), "libportaudio2")
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        monkeypatch.setenv("PULSE_SERVER", f"unix:{folder}/socket")
        modules = [f"module-native-protocol-unix socket={folder}/socket auth-anonymous=1"] + [
            f"module-null-sink sink_name={name} rate={rate} channels={channels} norewinds=1"
            for name, rate, channels in (("mic", 16000, 1), ("call", 48000, 2))
        ]
        command = ["pulseaudio", "-n", "--exit-idle-time=-1", "--disable-shm", *(f"--load={m}" for m in modules)]
        with subprocess.Popen(
            command, env=os.environ | {"XDG_RUNTIME_DIR": folder}, stderr=subprocess.DEVNULL
        ) as pulse:
            try:
                while subprocess.run(["pactl", "set-default-source", "mic.monitor"], capture_output=True).returncode:
                    assert pulse.poll() is None, "PulseAudio did not start"
                    time.sleep(0.05)
                yield pulse
            finally:
                pulse.kill()


async def until(condition, listening):
    async with asyncio.timeout(120):
        while not condition():
            assert not listening.done(), listening.result().error
            await asyncio.sleep(0.02)


async def test_speech_into_a_monitor_device_chosen_by_name(server, say, heard):
    microphone, found = Microphone("call.monitor"), heard()
    listening = asyncio.create_task(found.take(microphone))
    await until(lambda: found.of(Level), listening)
    assert "call.monitor  (Monitor of Null Output, 2 ch, 48000 Hz, system sound)" in devices.describe_devices()
    await asyncio.to_thread(subprocess.run, ["paplay", "-d", "call", say(0.5, BUS, 0.3)], check=True)
    await until(lambda: found.of(EndOfTurn), listening)
    microphone.controls.stopped = True
    await listening
    assert found.error is None
    assert "goes to the station" in found.texts[0]


async def test_the_default_source_is_heard_until_it_goes_away(server, say, heard):
    found = heard()
    listening = asyncio.create_task(found.take(Microphone("pulse")))
    await until(lambda: found.of(Level), listening)
    await asyncio.to_thread(subprocess.run, ["paplay", "-d", "mic", say(0.5, BUS, 0.6)], check=True)
    server.kill()
    await asyncio.wait_for(listening, 120)
    assert "was unplugged or stopped" in found.error.cause
    assert "goes to the station" in found.texts[0]
