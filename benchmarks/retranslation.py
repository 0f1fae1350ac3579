"""What live-caption tools do: translate the sentence so far again at each word.

T5-small has about the size of an OPUS-MT model, and stands in for its cost only.
It knows no Japanese, so it writes German.
"""

import time
from collections.abc import Iterable, Sequence

MODEL = "google-t5/t5-small"
_MOST_TOKENS = 64


def seconds_a_word(sentences: Iterable[Sequence[str]]) -> list[float]:
    # Imported here, so that the processes started before this do not inherit PyTorch's peak memory.
    from transformers import AutoModelForSeq2SeqLM, AutoTokenizer, logging

    logging.set_verbosity_error()
    logging.disable_progress_bar()
    tokeniser, model = AutoTokenizer.from_pretrained(MODEL), AutoModelForSeq2SeqLM.from_pretrained(MODEL)

    def timed(words: Sequence[str]) -> float:
        began = time.perf_counter()
        source = tokeniser(f"translate English to German: {' '.join(words)}", return_tensors="pt")
        tokeniser.decode(model.generate(**source, num_beams=1, do_sample=False, max_new_tokens=_MOST_TOKENS)[0])
        return time.perf_counter() - began

    timed(["good", "morning"])  # pays for lazy loading
    return [timed(words[:count]) for words in sentences for count in range(1, len(words) + 1)]
