from pathlib import Path

import pytest

from engine.errors import TsuyakuError
from interpreter.records.settings import Settings, load_settings, save_setting, settings_path

FIXTURE = (Path(__file__).parent / "fixtures/settings-1.toml").read_text()


def write(text):
    settings_path().parent.mkdir(parents=True, exist_ok=True)
    settings_path().write_text(text, "utf-8")


def test_version_1_is_read():
    write("\ufeff" + FIXTURE)
    wanted = Settings(0.9, True, "~/terms.csv", False, True, "light", True, True, "2", "vosk", "~/models/en")
    assert load_settings() == wanted


def test_saving_keeps_the_rest_and_the_comments():
    save_setting("romaji", True)
    assert load_settings() == Settings(romaji=True)
    write(FIXTURE)
    save_setting("theme", "dark")
    assert settings_path().read_text() == FIXTURE.replace("light", "dark")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("theta = 2", "at most 1"),
        ("theta = true", "at most 1"),
        ('whole = "yes"', "true or false"),
        ('theme = "pink"', "dark or light"),
        ("histroy = false", "not a setting"),
        ("theta =", "not TOML"),
        ("version = 2", "Upgrade"),
    ],
)
def test_a_fault_names_the_file_and_the_cause(text, cause):
    write(text)
    with pytest.raises(TsuyakuError, match=rf"settings\.toml.*{cause}"):
        load_settings()
