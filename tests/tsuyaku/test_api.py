import re
from pathlib import Path

import pytest

import tsuyaku
from interpreter.records.pairs import saved_glossary


def test_the_public_names():
    events = {"Commit", "Confirmed", "Draft", "Event", "Partial", "Repair", "Utterance", "Word"}
    assert set(tsuyaku.__all__) == events | {"Interpreter", "TsuyakuError", "explain", "parse", "translate"}


def test_translate_keeps_lines_and_obeys_only_the_terms_it_is_given():
    saved_glossary().add(("station", "停車場"))
    first, blank, last = tsuyaku.translate(
        "Where is the station?\n\nThe bus is late.", glossary={"bus": "送迎車"}
    ).split("\n")
    assert "駅" in first and not blank and "送迎車" in last


def test_a_stream_gives_the_same_japanese_with_speaker_and_times():
    interpreter = tsuyaku.Interpreter()
    events = interpreter.feed("the bus", start=1, end=2, speaker="Ann")
    events += interpreter.feed("is late", start=2, end=3, speaker="Ann") + interpreter.finish()
    commits = "".join(event.text for event in events if isinstance(event, tsuyaku.Commit))
    assert commits == events[-1].japanese == tsuyaku.translate("the bus is late")
    assert (events[-1].speaker, events[-1].start, events[-1].end) == ("Ann", 1, 3)


def test_parse_and_explain():
    assert "(NN bus)" in tsuyaku.parse("the bus is late")
    assert "バス" in tsuyaku.explain("the bus is late")


@pytest.mark.parametrize("options", [{"theta": 0}, {"glossary": {"bus": ""}}, {"examples": {"バス": "bus"}}])
def test_bad_options_are_refused(options):
    with pytest.raises(tsuyaku.TsuyakuError):
        tsuyaku.Interpreter(**options)


def test_the_manual_s_examples_run(capsys):
    manual = (Path(__file__).parents[2] / "docs/api.md").read_text("utf-8")
    exec("\n".join(re.findall(r"```python\n(.*?)```", manual, re.DOTALL)), {})
    assert "バス" in capsys.readouterr().out
