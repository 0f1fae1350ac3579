import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.english.token import Token
from engine.english.tokeniser import MOST_PIECES, ends_sentence, tokenise


@pytest.mark.parametrize(
    ("word", "texts"),
    [
        ("can't", "ca n't"),
        ("I’d’ve", "i 'd 've"),
        ("cannot", "can not"),
        ("gonna", "gon na"),
        ("o'clock", "o'clock"),
        ("$12.50.", "$12.50"),
        ("090-1234-5678", "090-1234-5678"),
        ("50%,", "50%"),
        ("-5°C", "-5°c"),
        ("10:30am", "10:30 am"),
        ("1,000-yen", "1,000 yen"),
        ("1.5x", "1.5x"),
        ("3rd", "3rd"),
        ("12B", "12b"),
        ("p.m?", "p.m."),
        ("Mr.", "mr"),
        ("&", "and"),
        ("AT&T", "at&t"),
        ("<ann@example.com>.", "ann@example.com"),
        ("well—I", "well i"),
        ("ＡＢＣ", "abc"),
        ("\x1b[31mcafé", "café"),
        ("...", ""),
    ],
)
def test_tokens(word, texts):
    assert [token.text for token in tokenise(word, 0)] == texts.split()


def test_a_token_keeps_its_case_place_and_punctuation():
    assert tokenise("\"Don't,", 3) == [Token("do", "Do", 3), Token("n't", "n't", 3, ",")]
    assert tokenise("check-in?", 0) == [Token("check", "check", 0, "-"), Token("in", "in", 0, "?")]


@pytest.mark.parametrize("word", ["here.", "why?", 'go!"', "5.", "p.m.?", "?", "please。"])
def test_ends_a_sentence(word):
    assert ends_sentence(word)


@pytest.mark.parametrize("word", ["a.m.", "Mr.", "U.S.", "J.", "so...", "here,", "3.5", ""])
def test_does_not_end_a_sentence(word):
    assert not ends_sentence(word)


@given(st.text() | st.text("a1-'.,$", max_size=400))
def test_any_text_gives_a_few_tokens_that_are_not_empty(word):
    tokens = tokenise(word, 7)
    assert len(tokens) <= 4 * MOST_PIECES
    assert all(token.text and token.written and token.word == 7 for token in tokens)
