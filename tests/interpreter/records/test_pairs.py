from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from engine.errors import TsuyakuError
from interpreter.records.knowledge import user_knowledge
from interpreter.records.pairs import PairStore, saved_glossary


def test_version_1_is_read():
    assert PairStore(Path(__file__).parent / "fixtures/pairs-1.json").read() == (("front desk", "フロント"),)


def test_the_same_english_replaces_and_is_removed_in_any_case():
    store = saved_glossary()
    store.add(("Front  desk", "受付"), ("key", "鍵"))
    store.add(("front desk", "フロント\x1b[2J"))
    assert store.read() == (("front desk", "フロント"), ("key", "鍵"))
    store.remove("KEY.")
    assert store.read() == (("front desk", "フロント"),)
    with pytest.raises(TsuyakuError, match="Nothing is saved"):
        store.remove("key")


@pytest.mark.parametrize("pair", [("鍵", "key"), ("key", " "), ("", "鍵"), ("key", "鍵" * 1001)])
def test_a_bad_pair_is_refused(pair):
    with pytest.raises(TsuyakuError):
        saved_glossary().add(pair)


@pytest.mark.parametrize("text", ["{", "[]", '{"version": 1, "pairs": [1]}', '{"version": 2, "pairs": []}'])
def test_a_damaged_or_newer_file_is_never_overwritten(tmp_path, text):
    store = PairStore(tmp_path / "pairs.json")
    store.path.write_text(text)
    with pytest.raises(TsuyakuError, match=r"pairs\.json"):
        store.add(("key", "鍵"))
    assert store.path.read_text() == text


def test_writers_at_once_lose_nothing():
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: saved_glossary().add((f"term {n}", "語")), range(16)))
    assert len(saved_glossary().read()) == 16


def test_terms_for_this_run_win_over_the_saved_ones():
    saved_glossary().add(("key", "鍵"), ("map", "地図"))
    assert user_knowledge([("Key", "キー")]).glossary == (("Key", "キー"), ("map", "地図"))
