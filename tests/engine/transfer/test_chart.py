import pytest

BUS = "the/DT bus/NN goes/VBZ to/IN chinatown/NNP at/IN ten/CD a.m./RB"


def applied(rendering):
    return [(step.arc.pattern.source, step.arc.level, step.arc.head) for step in rendering.steps]


def test_the_nearer_example_attaches_the_time_to_the_verb(chart_for):
    rendering = chart_for(BUS).render()
    assert rendering.text() == "バスは午前10時にチャイナタウンに行きます。"
    assert ("X at Y", "vp", "go") in applied(rendering)
    assert ("X <noun-verb> Y:finite", "s", "go") in applied(rendering)


def test_one_structure_is_kept_for_a_span_with_two(chart_for):
    assert len([arc for arc in chart_for(BUS).chart.arcs(2, 8) if arc.level == "vp" and "gap" not in arc.features]) == 1


def test_a_confirmed_phrase_binds_the_chart(chart_for):
    rendering = chart_for(BUS, confirmed=[("NP", 4, 8), ("PP", 3, 8)]).render()
    assert rendering.text() == "バスは午前10時のチャイナタウンに行きます。"


def test_no_arc_of_the_result_crosses_a_phrase_that_was_said(chart_for):
    segment = chart_for("the/DT")
    segment.chart.settle(4, 8)
    assert "午前10時のチャイナタウン" in chart_for(BUS, segment=segment).render().text()


def test_a_marker_needs_its_bigram(chart_for):
    assert not [arc for arc in chart_for("the/DT bus/NN goes/NNS").chart.arcs(0, 3) if arc.level == "s"]


def test_a_new_word_rebuilds_only_the_last_column(chart_for):
    segment = chart_for("the/DT bus/NN goes/VBZ to/IN")
    before = list(segment.chart.columns)
    chart_for("the/DT bus/NN goes/VBZ to/IN chinatown/NNP", segment=segment)
    assert segment.chart.columns[:3] == before[:3]


@pytest.mark.parametrize(
    ("noun", "japanese"), [("tram", "路面電車に乗ります"), ("pill", "錠剤を飲みます"), ("book", "本を取ります")]
)
def test_the_thesaurus_picks_the_target_for_a_word_in_no_example(chart_for, noun, japanese):
    assert chart_for(f"he/PRP takes/VBZ the/DT {noun}/NN").render().text() == f"彼は{japanese}。"


def test_an_object_that_moved_away_still_picks_its_verb(chart_for):
    assert chart_for("the/DT pill/NN that/WDT he/PRP took/VBD").render().text() == "彼が飲んだ錠剤。"


def test_what_no_structure_covers_is_given_in_order_and_marked(chart_for):
    rendering = chart_for("the/DT book/NN he/PRP goes/VBZ").render()
    assert rendering.text() == "本、彼は行きます。"
    assert rendering.uncertain


def test_an_unknown_word_stays_as_it_was_said(chart_for):
    rendering = chart_for("he/PRP takes/VBZ the/DT qwxz/VBG").render()
    assert "qwxz" in rendering.text()
    assert rendering.uncertain


def test_an_earlier_layer_wins_and_a_later_one_adds_examples(chart_for, knowledge_of):
    knowledge = knowledge_of(
        written="[noun]\nbank = 銀行\nriver = 川\n[np]\nX of Y = Y の X\n[sentence]\nX = X",
        mined="[noun]\nbank = バンク ; 岸 (S=bank)",
        dictionary="[noun]\nbank = 土手",
    )
    assert [target.text for target in knowledge.patterns("bank")[0].targets] == ["銀行", "岸"]
    assert chart_for("bank/NN", knowledge=knowledge).render().text() == "銀行。"
