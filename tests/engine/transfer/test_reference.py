import pytest

from tests.engine.transfer.listening import japanese


@pytest.mark.parametrize("whole", [False, True])
@pytest.mark.parametrize(
    ("english", "wanted"),
    [
        ("I set the alarm but it never went off.", "鳴りませんでした"),
        ("I like these boots. Can I wear them in the rain?", "履いて"),
        ("I like this jacket. Can I wear it in the rain?", "着て"),
        ("The soup looks good but it is too hot.", "熱すぎ"),
        ("I bought a coat because it is cold.", "寒い"),
        ("We need a taxi. How long will it take?", "かかります"),
    ],
)
def test_the_noun_behind_a_pronoun_chooses_the_verb(english, wanted, whole):
    assert wanted in japanese(english, whole=whole)
