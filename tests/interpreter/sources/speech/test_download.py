"""The download and the choice of recogniser, against a server on this machine."""

import hashlib
import io
import random
import threading
import zipfile
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pocketsphinx
import pytest

from engine.errors import TsuyakuError
from interpreter.sources.items import Progress, Status
from interpreter.sources.speech import choice, vosk_model
from interpreter.sources.speech.download import Archive, fetch

NAME = "vosk-model-small-en-us-0.15"
WEIGHTS = random.Random(1).randbytes(300_000)
FILES = {f"{NAME}/am/final.mdl": WEIGHTS, f"{NAME}/graph/HCLr.fst": b"graph"}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server, wanted = self.server, self.headers["Range"]
        server.ranges.append(wanted)
        start = int(wanted[6:-1]) if wanted and server.resumes else 0
        self.send_response(server.status or (416 if start >= len(server.body) else 206 if start else 200))
        self.send_header("Content-Length", str(len(server.body[start:])))
        self.end_headers()
        self.wfile.write(server.body[start : server.breaks_at])

    def log_message(self, *_):
        pass


class Server(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.ranges, self.resumes, self.status, self.breaks_at = [], True, None, None
        self.offer(FILES)

    def offer(self, files):
        with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
            for name, data in files.items():
                archive.writestr(name, data)
        self.body = packed.getvalue()
        url = f"http://127.0.0.1:{self.server_port}/model.zip"
        self.archive = Archive(NAME, url, hashlib.sha256(self.body).hexdigest())


class FakeVosk:
    name = "vosk"

    def __init__(self, folder):
        self.folder = folder


@pytest.fixture
def server(monkeypatch):
    with Server() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setattr(vosk_model, "SMALL_ENGLISH", server.archive)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.delenv("TSUYAKU_OFFLINE")
        yield server
        server.shutdown()


@pytest.fixture
def load(heard):
    def run(engine=None, model=None, stopping=lambda: False):
        loading, found = choice.load_recogniser(engine, model, stopping), heard()
        try:
            while True:
                found.items.append(next(loading))
        except StopIteration as end:
            return end.value, found

    return run


@pytest.mark.parametrize("resumes", [True, False])
def test_a_broken_download_is_no_model_and_is_taken_up_again(server, tmp_path, resumes):
    server.breaks_at, server.resumes = 200_000, resumes
    with pytest.raises(TsuyakuError, match="could not be downloaded"):
        list(fetch(server.archive, tmp_path))
    assert vosk_model.model_in(tmp_path) is None
    server.breaks_at = None
    progress = list(fetch(server.archive, tmp_path))
    assert len(server.ranges) == 2 and int(server.ranges[1][6:-1]) > 100_000
    assert progress[-1] == Progress(len(server.body), len(server.body), download=True)
    assert (vosk_model.model_in(tmp_path) / "am/final.mdl").read_bytes() == WEIGHTS
    assert [path.name for path in tmp_path.iterdir()] == [NAME]


@pytest.mark.parametrize("size", [10, 400_000])
def test_a_spoilt_part_is_fetched_afresh(server, tmp_path, size):
    (tmp_path / f".{NAME}.part").write_bytes(bytes(size))
    list(fetch(server.archive, tmp_path))
    assert vosk_model.model_in(tmp_path) == tmp_path / NAME


def test_a_wrong_checksum_leaves_nothing(server, tmp_path):
    with pytest.raises(TsuyakuError, match="SHA-256"):
        list(fetch(replace(server.archive, sha256="0" * 64), tmp_path))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("stray", ["../outside", f"{NAME}/../../outside", "other/file"])
def test_an_archive_may_fill_only_its_own_folder(server, tmp_path, stray):
    server.offer(FILES | {stray: b"x"})
    with pytest.raises(TsuyakuError, match="not a safe archive"):
        list(fetch(server.archive, tmp_path / "models"))
    assert list(tmp_path.rglob("*")) == [tmp_path / "models"]


def test_the_first_use_downloads_and_the_second_does_not(server, load, monkeypatch):
    monkeypatch.setattr(choice, "VoskRecogniser", FakeVosk)
    (first, shown), (second, _) = load(), load()
    assert first.folder == second.folder == vosk_model.download_folder() / NAME
    assert shown.of(Progress) and shown.items[-1] == Status("vosk")
    assert len(server.ranges) == 1


def test_stopping_breaks_off_the_download(server, load):
    assert load(stopping=lambda: True)[0] is None
    assert vosk_model.find_model() is None


def test_without_the_server_pocketsphinx_stands_in_and_it_is_said_once(server, load):
    server.status = 503
    (recogniser, first), (_, second) = load(), load()
    assert recogniser.name == "pocketsphinx"
    assert len(first.notices) == 1 and "503" in first.notices[0]
    assert (second.notices, second.items[-1], len(server.ranges)) == ([], Status("pocketsphinx (no Vosk model)"), 1)


def test_offline_asks_no_server_and_insisting_on_vosk_is_an_error(server, load, monkeypatch):
    monkeypatch.setenv("TSUYAKU_OFFLINE", "1")
    with pytest.raises(TsuyakuError, match="TSUYAKU_OFFLINE"):
        load("vosk")
    assert server.ranges == []


def test_a_named_folder_is_used_or_refused_but_never_replaced(server, load, tmp_path, monkeypatch):
    with pytest.raises(TsuyakuError, match="holds no speech model"):
        load(model=tmp_path)
    monkeypatch.setenv("VOSK_MODEL_PATH", str(tmp_path))
    with pytest.raises(TsuyakuError, match="VOSK_MODEL_PATH"):
        load()
    list(fetch(server.archive, tmp_path))
    assert vosk_model.find_model() == tmp_path / NAME
    with pytest.raises(TsuyakuError, match="is damaged"):
        load(model=tmp_path)
    assert load(model=Path(pocketsphinx.get_model_path()) / "en-us")[0].name == "pocketsphinx"
