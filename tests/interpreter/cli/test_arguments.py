import shlex
import tomllib

import pytest

from interpreter.cli.arguments import EXAMPLES, parse_arguments
from interpreter.cli.options import chosen_settings
from interpreter.records.settings import Settings, load_settings, save_setting, settings_path


@pytest.mark.parametrize(
    "line",
    [
        "nonsense",
        "translate --theta 1.5",
        "translate --theta nan",
        "translate --tokens",
        "parse --method robust",
        "replay",
        "replay a --speed -1",
        "listen --plain --events",
        "listen --engine whisper",
        "teach hello",
        "history delete",
        "export --format doc",
    ],
)
def test_wrong_usage_exits_2(tsuyaku, line):
    status, out, err = tsuyaku(*line.split())
    assert (status, out) == (2, "") and "usage:" in err


@pytest.mark.parametrize("line", ["translate", "parse", "replay", "translate --glossary", "parse --grammar"])
def test_a_missing_file_gets_one_line_that_names_it(tsuyaku, tmp_path, line):
    status, out, err = tsuyaku(*line.split(), tmp_path / "gone.txt")
    assert (status, out, err.count("\n")) == (1, "", 1) and "gone.txt" in err


def test_each_example_in_the_help_is_right_usage(tsuyaku):
    assert "tsuyaku replay --sample" in tsuyaku("--help").out
    examples = [example for each in EXAMPLES.values() for example in each if "COMMAND" not in example]
    assert all(parse_arguments(shlex.split(example.split(" <")[0].split(" >")[0])).run for example in examples)


def test_options_before_or_after_the_command_win_over_the_settings():
    save_setting("whole", True)
    save_setting("romaji", True)
    arguments = parse_arguments(["--theta", "0.5", "listen", "--no-whole", "--no-history"])
    assert chosen_settings(arguments) == Settings(theta=0.5, history=False, romaji=True)


def test_settings_prints_a_file_that_can_be_kept(tsuyaku):
    save_setting("theme", "light")
    printed = tsuyaku("settings").out
    assert str(settings_path()) in printed and tomllib.loads(printed)["theta"] == 0.8
    settings_path().write_text(printed, "utf-8")
    assert load_settings() == Settings(theme="light")


def test_version(tsuyaku):
    assert tsuyaku("--version").out.startswith("tsuyaku 0.")


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish", "tcsh", "powershell"])
def test_completion_knows_commands_and_options(tsuyaku, shell):
    script = tsuyaku("completion", shell).out
    assert "replay" in script and "theta" in script
