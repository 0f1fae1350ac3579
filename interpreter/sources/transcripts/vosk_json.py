"""Vosk's results: with or without word times, alternatives and partials, and as vosk-transcriber writes them."""

from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.json_values import Record, records, string, word_times

_KEYS = {"result", "partial", "alternatives", "monologues", "text", "word"}


def is_vosk(results: list[Record]) -> bool:
    return any(_KEYS & result.keys() for result in results)


def read_vosk(results: list[Record]) -> list[Cue]:
    if all("word" in result for result in results):  # the words of all results, gathered into one list
        return [_cue([word], "", opens_turn=False) for word in results]
    cues, unfinished = [], ""
    for result in results:
        if "partial" in result:
            unfinished = string(result["partial"]) or unfinished
        elif "monologues" in result:
            cues += [_cue(records(monologue.get("terms")), "") for monologue in records(result["monologues"])]
        elif _KEYS & result.keys():
            best = (records(result.get("alternatives")) or [result])[0]
            cues.append(_cue(records(best.get("result")), string(best.get("text"))))
            unfinished = ""
    # A run that was stopped before its final result still holds the last words, in a partial.
    return [*cues, Cue(unfinished, opens_turn=True)]


def _cue(words: list[Record], text: str, opens_turn: bool = True) -> Cue:
    """Vosk gives a result when the speaker stops, so each is a turn."""
    spoken = [string(word.get("word", word.get("text"))) for word in words]
    times = word_times([word for word, said in zip(words, spoken, strict=True) if said != "[unk]"])
    start, end = (times[0][0], times[-1][1]) if times else (None, None)
    return Cue(text.strip() or " ".join(spoken), start, end, word_times=times, opens_turn=opens_turn)
