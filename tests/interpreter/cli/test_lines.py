import json
import re

import pytest

from interpreter.records.history import history_folder
from interpreter.records.settings import save_setting

JAPANESE = re.compile("[ぁ-んァ-ン一-龥]")


def test_a_line_of_japanese_for_each_line_and_a_blank_for_a_blank(tsuyaku, tmp_path):
    text = "Good morning. Thank you.\n \nwhere is the station"
    (tmp_path / "notes.txt").write_text(text, "utf-16")
    piped = tsuyaku("translate", stdin=text)
    assert [bool(JAPANESE.search(line)) for line in piped.out.splitlines()] == [True, False, True]
    assert piped == tsuyaku("translate", tmp_path / "notes.txt") == tsuyaku(stdin=text) == (0, piped.out, "")
    assert not history_folder().exists()


def test_events_carry_their_line_and_the_words_read(tsuyaku):
    text = "thank you\n\nthe bus is late\n"
    events = [json.loads(row) for row in tsuyaku("translate", "--events", stdin=text).out.splitlines()]
    places = [(event["line"], event["read"]) for event in events if event["type"] == "word"]
    assert places == [(1, 1), (1, 2), (3, 1), (3, 2), (3, 3), (3, 4)]
    commits = "".join(event["text"] for event in events if event["type"] == "commit")
    assert commits == tsuyaku("translate", stdin=text).out.replace("\n", "")


def test_parse_gives_one_tree_a_line(tsuyaku):
    assert re.findall(r"([^ ()]+)\)", tsuyaku("parse", "--tokens", stdin="i do n't know").out) == [
        "i",
        "do",
        "n't",
        "know",
    ]
    two = tsuyaku("parse", stdin="I know. You know.\n").out
    assert two.startswith("(ROOT (S ") and two.count("\n") == 1


def test_parse_with_a_grammar(tsuyaku, tmp_path):
    (tmp_path / "g.cfg").write_text("s -> n v\nn -> 'dogs'\nv -> 'bark'\n")
    assert tsuyaku("parse", "--grammar", tmp_path / "g.cfg", stdin="dogs bark\n").out == "(s (n dogs) (v bark))\n"


def test_a_glossary_wins_and_the_option_wins_over_the_settings(tsuyaku, tmp_path):
    for name, term in (("a.csv", "シャトル号"), ("b.csv", "送迎車")):
        (tmp_path / name).write_text(f"bus;{term}\n", "cp932")
    save_setting("glossary", str(tmp_path / "a.csv"))
    assert "シャトル号" in tsuyaku("translate", stdin="The Buses are late.").out
    assert "送迎車" in tsuyaku("translate", "--glossary", tmp_path / "b.csv", stdin="The bus is late.").out


def test_what_is_taught_is_used_generalised_listed_and_removed(tsuyaku):
    english, japanese = "Please validate my parking ticket", "駐車券に認証をお願いします。"
    assert tsuyaku("teach", english, japanese).status == 0
    assert tsuyaku("teach", "--list").out == f"{english}\t{japanese}\n"
    assert tsuyaku("translate", stdin=english).out == japanese + "\n"
    assert "クーポンに認証" in tsuyaku("translate", stdin="Please validate my coupon").out
    assert tsuyaku("teach", "--remove", english.lower()).status == 0
    assert tsuyaku("teach").out == ""


def test_the_saved_glossary_is_imported_and_listed(tsuyaku, tmp_path):
    (tmp_path / "terms.tsv").write_text("key\t鍵\n", "utf-8")
    tsuyaku("glossary", "--import", tmp_path / "terms.tsv")
    tsuyaku("glossary", "front desk", "フロント")
    assert tsuyaku("glossary").out == "key\t鍵\nfront desk\tフロント\n"


def test_explain_shows_the_translation(tsuyaku):
    japanese = tsuyaku("translate", stdin="Where is the station?").out.strip()
    assert japanese and japanese in tsuyaku("explain", "Where is", "the station?").out


@pytest.mark.parametrize("command", [["translate"], ["parse"], ["translate", "--events"]])
def test_terminal_escapes_are_inert(tsuyaku, command):
    assert tsuyaku(*command, stdin="the \x1b]0;x\x07\x1b[2Jbus\x07\n") == tsuyaku(*command, stdin="the bus\n")
