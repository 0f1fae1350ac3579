import pytest

from engine.japanese.conjugation import FORMS, conjugate, derive, predicate


@pytest.mark.parametrize(
    ("text", "negative", "expected"),
    [
        ("行く", False, "行きます 行く 行く 行く 行って 行かないで 行き 行ったら 行けば 行こう 行って"),
        ("泳ぐ", False, "泳ぎます 泳ぐ 泳ぐ 泳ぐ 泳いで 泳がないで 泳ぎ 泳いだら 泳げば 泳ごう 泳いで"),
        ("くる", False, "きます くる くる くる きて こないで き きたら くれば こよう きて"),
        ("いい", False, "いいです いい いい いい よくて よくなくて よ よかったら よければ いいだろう よく"),
        (
            "静かな",
            False,
            "静かです 静かだ 静かな 静か 静かで 静かではなくて 静か 静かだったら 静かなら 静かだろう 静かに",
        ),
        ("ある", True, "ありません ない ない ない なくて なくて なく なかったら なければ ないだろう なく"),
    ],
)
def test_every_form(text, negative, expected):
    assert [conjugate(predicate(text), form, negative) for form in FORMS] == expected.split()


@pytest.mark.parametrize(
    ("text", "form", "expected"),
    [
        ("買う", "plain", "買う 買った 買わない 買わなかった"),
        ("問う", "plain", "問う 問うた 問わない 問わなかった"),
        ("愛する", "plain", "愛する 愛した 愛さない 愛さなかった"),
        ("信ずる", "polite", "信じます 信じました 信じません 信じませんでした"),
        ("なさる", "polite", "なさいます なさいました なさいません なさいませんでした"),
        ("知っている", "polite", "知っています 知っていました 知りません 知りませんでした"),
        ("高い", "polite", "高いです 高かったです 高くないです 高くなかったです"),
        ("だ", "polite", "です でした ではありません ではありませんでした"),
        ("本当の", "attr", "本当の 本当だった 本当ではない 本当ではなかった"),
        ("同じな", "attr", "同じ 同じだった 同じではない 同じではなかった"),
        ("問題がない", "polite", "問題がありません 問題がありませんでした 問題があります 問題がありました"),
    ],
)
def test_tense_and_negation(text, form, expected):
    found = [conjugate(predicate(text), form, negative, past) for negative in (False, True) for past in (False, True)]
    assert found == expected.split()


def test_modal_endings_are_polite_as_verbs():
    texts = ("かもしれない", "なければならない", "てはいけない")
    assert [conjugate(predicate(text), "polite") for text in texts] == [
        "かもしれません",
        "なければなりません",
        "てはいけません",
    ]


@pytest.mark.parametrize(
    ("voice", "pairs"),
    [
        ("passive", "書く:書かれる 見る:見られる する:される 来る:来られる 知っている:知られている 高い:高い"),
        ("causative", "待つ:待たせる 食べる:食べさせる する:させる 静かな:静かにする"),
        ("potential", "読む:読める 電話をする:電話ができる 知る:分かる 見える:見える 間に合う:間に合う ある:ある"),
        ("prog", "読む:読んでいる 用いる:用いている いる:いる 住んでいる:住んでいる 要る:要る できる:できる"),
        ("become", "いい:よくなる 静かな:静かになる 医者だ:医者になる 行く:行く"),
    ],
)
def test_voices(voice, pairs):
    for pair in pairs.split():
        text, expected = pair.split(":")
        assert derive(predicate(text), voice) == predicate(expected)


def test_an_unknown_form_or_voice_is_refused():
    with pytest.raises(ValueError, match="form"):
        conjugate(predicate("行く"), "perfect")
    with pytest.raises(ValueError, match="voice"):
        derive(predicate("行く"), "middle")
