import pytest

from engine.japanese.predicate import Predicate, is_verb, predicate

KINDS = {
    "godan": "書く 泳ぐ 話す 待つ 死ぬ 遊ぶ 飲む 買う 帰る 切る 要る しゃべる 混じる サボる 冷ます こする おもう",
    "ichidan": "食べる 見る 寝る いる できる 出来る 起きる いきる 住んでいる 信じる",
    "suru": "する 予約する 何とかする 得する",
    "aisuru": "愛する 訳する",
    "zuru": "信ずる",
    "kuru": "来る 持ってくる",
    "iku": "行く 持っていく うまくいく",
    "aru": "ある 書いてある 読んである",
    "tou": "問う",
    "honorific": "なさる くださる いらっしゃる",
    "i": "高い 行きたい かわいい もったいない つまらない",
    "ii": "いい かっこいい",
    "nai": "ない かもしれない なければならない 仕方がない",
    "na": "静かな",
    "no": "本当の だ 学生だ",
    "onaji": "同じな",
    "dearu": "である",
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_ending_gives_the_class(kind):
    assert [predicate(text) for text in KINDS[kind].split()] == [(text, kind) for text in KINDS[kind].split()]


@pytest.mark.parametrize(
    "text", ["ください", "です", "します", "ません", "ましょう", "ですか", "ありがとう", "この", "駅", ""]
)
def test_other_text_does_not_conjugate(text):
    assert predicate(text) is None


def test_a_mark_overrules_the_ending():
    assert predicate("かえる/5") == Predicate("かえる", "godan")
    assert predicate("しめる/1") == Predicate("しめる", "ichidan")
    assert predicate("いく/5") == Predicate("いく", "iku")
    assert predicate("駅/5") is None


def test_adjectives_and_copulas_are_not_verbs():
    assert [is_verb(predicate(text)) for text in ("行く", "高い", "静かな", "だ")] == [True, False, False, False]
