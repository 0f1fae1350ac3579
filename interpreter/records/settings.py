"""The settings file. An option on the command line wins over it."""

from dataclasses import dataclass, fields
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.records.folders import config_folder
from interpreter.records.storage import check_version, editing, reason, replace_file

VERSION = 1
DEFAULT_THETA = 0.8
CHOICES = {"engine": ("vosk", "pocketsphinx"), "theme": ("dark", "light")}


@dataclass(frozen=True, slots=True)
class Settings:
    theta: float = DEFAULT_THETA
    whole: bool = False
    glossary: str = ""
    history: bool = True
    romaji: bool = False
    theme: str = "dark"
    speak: bool = False
    headphones: bool = False
    device: str = ""
    engine: str = ""
    model: str = ""


def settings_path() -> Path:
    return config_folder() / "settings.toml"


def load_settings() -> Settings:
    path = settings_path()
    if not path.exists():
        return Settings()
    import tomllib

    try:
        values = tomllib.loads(path.read_text("utf-8-sig"))
    except OSError as error:
        raise TsuyakuError(f"Cannot read {path}: {reason(error)}.") from error
    except ValueError as error:
        raise TsuyakuError(f"{path} is not TOML in UTF-8: {error}.", "Mend it or delete it.") from error
    check_version(values.pop("version", VERSION), VERSION, path)
    if type(values.get("device")) is int:
        values["device"] = str(values["device"])
    for name, value in values.items():
        if fault := _fault(name, value):
            raise TsuyakuError(f"In {path}, {fault}.")
    return Settings(**values)


def save_setting(name: str, value: str | bool) -> None:
    """Change one setting, and keep the rest of the file with its comments."""
    import tomlkit

    path = settings_path()
    with editing(path):
        load_settings()  # a file spoiled since the start is reported, not overwritten
        document = tomlkit.parse(path.read_text("utf-8-sig") if path.exists() else f"version = {VERSION}\n")
        document[name] = value
        replace_file(path, tomlkit.dumps(document))


def _fault(name: str, value: object) -> str | None:
    kinds = {field.name: field.type for field in fields(Settings)}
    if name not in kinds:
        return f"{name!r} is not a setting; the settings are {', '.join(kinds)}"
    if name == "theta":
        sound = isinstance(value, int | float) and not isinstance(value, bool) and 0 < value <= 1
        return None if sound else "theta must be a number above 0 and at most 1"
    if type(value) is not kinds[name]:
        return f"{name} must be {'true or false' if kinds[name] is bool else 'text in quotes'}"
    if name in CHOICES and value not in (getattr(Settings(), name), *CHOICES[name]):
        return f"{name} must be {' or '.join(CHOICES[name])}"
    return None
