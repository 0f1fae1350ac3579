import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import TsuyakuError
from interpreter.records.glossary_file import read_glossary

TERMS = (("front desk", "フロント"), ("Acme, Inc.", "アクメ社"), ("iPhone", "iPhone"), ("check; bill", "会計"))


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("glossary") / "terms.csv"

    def read(content):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_glossary(path)

    return read


@given(
    delimiter=st.sampled_from(",;\t"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp932"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    header=st.sampled_from([None, ("English", "Japanese"), ("英語", "日本語"), ("Source term", "Target term")]),
    swapped=st.booleans(),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    extra=st.sampled_from([(), ("",), ("note",)]),
)
def test_any_way_a_spreadsheet_saves_it(read, delimiter, encoding, ending, header, swapped, quoting, extra):
    text = io.StringIO()
    rows = [(*(row[::-1] if swapped else row), *extra) for row in ([header] if header else []) + list(TERMS)]
    csv.writer(text, delimiter=delimiter, lineterminator=ending, quoting=quoting).writerows([*rows, ("", "")])
    assert read(text.getvalue().encode(encoding)) == TERMS


@pytest.mark.parametrize(
    "text",
    [
        "Hotel terms,\n\nEnglish,Japanese\nkey,鍵\n",
        "sep=;\nkey;鍵\n",
        "# my terms, 2026\nkey , 鍵\n",
        "No.,Notes,Japanese,English\n1,メモ,鍵,key\n",
        "1,key,鍵\n",
        "source,target\n鍵,key\n",
        "key,キー\nKey,鍵\nkey,鍵",
    ],
)
def test_titles_remarks_other_columns_and_repeats(read, text):
    assert read(text) == (("key", "鍵"),)


def test_terms_that_look_like_a_header_are_kept(read):
    assert read("English,英語\nJapanese,日本語\n") == (("English", "英語"), ("Japanese", "日本語"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no terms"),
        ("English,Japanese\n", "no terms"),
        ("key,鍵\nmap\n", "line 2.*no Japanese"),
        ("key,鍵\nmap,地図\nAcme, Inc.,アクメ\n", "line 3.*quotes"),
        ('key,鍵\nmap,"地図\nbus,バス\n', "quote"),
        (b"PK\x03\x04", "Office"),
    ],
)
def test_a_fault_names_the_file_and_the_cause(read, content, cause):
    with pytest.raises(TsuyakuError, match=rf"terms\.csv.*{cause}"):
        read(content)


@given(st.binary(max_size=80) | st.text('a鍵,;\t"\n #', max_size=40))
def test_anything_gives_terms_or_a_clear_error(read, content):
    try:
        assert all(english and japanese for english, japanese in read(content))
    except TsuyakuError as error:
        assert "terms.csv" in str(error)
