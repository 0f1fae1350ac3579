from transfer_knowledge.build.dictionary.ejdict import EJDict


def terms(definition):
    found = sorted(EJDict([f"word\t{definition}"]).terms["word"], key=lambda term: -term.fit)
    return [(term.particle, term.japanese) for term in found]


def test_asides_go_and_the_core_sense_leads():
    assert terms("(壁の)割れ目《+『in』+『名』》 / 〈C〉『家賃』,部屋代") == [
        ("", "家賃"),
        ("", "割れ目"),
        ("", "部屋代"),
    ]


def test_an_object_s_particle_carries_along_its_sense_only():
    assert terms("〈人〉に似る,近づく / 走る") == [("に", "似る"), ("に", "近づく"), ("", "走る")]


def test_slang_and_notes_on_inflection_are_no_terms():
    assert terms("《俗》ちび / runの過去形") == []


def test_a_variant_points_to_its_usual_spelling():
    assert EJDict(["colour\t=color"]).variants == {"colour": "color"}
