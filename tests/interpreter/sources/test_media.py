import wave

import av
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import TsuyakuError
from interpreter.sources import media
from interpreter.sources.files import open_file
from interpreter.sources.media import BLOCK_BYTES, Media
from interpreter.sources.recording import Recording

KINDS = {
    "wav": ("wav", "pcm_s16le"),
    "float wav": ("wav", "pcm_f32le"),
    "mu-law wav": ("wav", "pcm_mulaw"),
    "flac": ("flac", "flac"),
    "mp3": ("mp3", "libmp3lame"),
    "m4a": ("ipod", "aac"),
    "ogg": ("ogg", "libopus"),
    "mp4 video": ("mp4", "aac"),
    "mkv video": ("matroska", "libopus"),
}


def tone(rate, seconds):
    return 0.5 * np.sin(2 * np.pi * 440 * np.arange(int(rate * seconds)) / rate)


def encode(path, kind, seconds=3):
    container_format, codec = KINDS[kind]
    with av.open(str(path), "w", format=container_format) as container:
        video = container.add_stream("mpeg4", rate=5, width=32, height=32) if "video" in kind else None
        sound = container.add_stream(codec, rate=48000, layout="stereo")
        frame = av.AudioFrame.from_ndarray(np.tile(tone(48000, seconds), (2, 1)).astype("f"), "fltp", "stereo")
        frame.sample_rate, frame.pts = 48000, 0
        container.mux(sound.encode(frame) + sound.encode(None))
        if video:  # it outlasts the sound, which is no sign of damage
            picture = np.zeros((32, 32, 3), np.uint8)
            for _ in range(5 * (seconds + 2)):
                container.mux(video.encode(av.VideoFrame.from_ndarray(picture)))
            container.mux(video.encode(None))
    return path


def assert_is_the_tone(path, seconds):
    blocks = list(Media(path).blocks())
    samples = np.frombuffer(b"".join(blocks), np.int16) / 32768
    assert max(map(len, blocks)) <= BLOCK_BYTES
    assert len(samples) / 16000 == pytest.approx(seconds, abs=0.06)
    assert np.abs(np.fft.rfft(samples, 16000)).argmax() == pytest.approx(440, abs=2)
    assert samples.std() == pytest.approx(0.35, abs=0.04)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("media")
    return {kind: encode(folder / f"{kind}.txt", kind) for kind in KINDS}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_is_found_by_content_and_decoded(files, kind):
    assert isinstance(open_file(files[kind]), Recording)
    assert_is_the_tone(files[kind], 3)


@given(rate=st.sampled_from([8000, 11025, 16000, 44100, 96000]), width=st.integers(1, 4), channels=st.integers(1, 12))
def test_wav_of_any_rate_depth_and_channel_count_with_one_live_channel(files, rate, width, channels):
    samples = np.zeros((rate // 2, channels), "<i4")
    samples[:, -1] = tone(rate, 0.5) * 2**31
    top_bytes = samples.view(np.uint8).reshape(-1, 4)[:, 4 - width :]
    path = files["wav"].with_name("any")
    with wave.open(str(path), "wb") as file:
        file.setparams((channels, width, rate, 0, "NONE", ""))
        file.writeframes((top_bytes ^ 0x80 if width == 1 else top_bytes).tobytes())
    assert_is_the_tone(path, 0.5)


def test_a_wav_written_to_a_pipe_states_no_size_and_is_whole(files, tmp_path):
    data = files["wav"].read_bytes()
    at = data.index(b"data") + 4
    (tmp_path / "piped").write_bytes(data[:at] + b"\xff" * 4 + data[at + 4 :])
    assert_is_the_tone(tmp_path / "piped", 3)


@pytest.mark.parametrize("kind", KINDS)
def test_a_cut_off_file_is_named(files, kind, tmp_path):
    data = files[kind].read_bytes()
    (tmp_path / "half").write_bytes(data[: len(data) // 2])
    with pytest.raises(TsuyakuError, match="half is cut off"):
        list(Media(tmp_path / "half").blocks())


@settings(max_examples=80)
@given(kind=st.sampled_from(list(KINDS)), at=st.integers(0, 600), junk=st.binary(min_size=1, max_size=8))
def test_damage_gives_sound_or_a_clear_error(files, kind, at, junk):
    data, path = files[kind].read_bytes()[:60_000], files[kind].with_name("damaged")
    path.write_bytes(data[:at] + junk + data[at + len(junk) :])
    try:
        assert all(0 < len(block) <= BLOCK_BYTES for block in Media(path).blocks())
    except TsuyakuError as error:
        assert str(path) in error.cause


def test_a_playlist_does_not_open_other_files(files):
    playlist = files["wav"].with_name("list")
    playlist.write_text("ffconcat version 1.0\nfile wav.txt\n")
    with pytest.raises(TsuyakuError):
        Media(playlist)


def test_too_long_a_recording_is_refused_before_decoding(files, monkeypatch):
    monkeypatch.setattr(media, "MAX_HOURS", 1 / 3600)
    with pytest.raises(TsuyakuError, match="over the limit"):
        Media(files["wav"])
