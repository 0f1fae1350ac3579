"""Time stamps, as loosely as people and tools write them."""

import re

# 1:02, 0:0:1.5, 00:00:01,000, and 00:00:01:000 with a colon before the fraction.
STAMP = r"\d{1,4}:\d{1,2}(?::\d{1,2}(?::\d{1,3})?)?(?:[.,]\d{1,9})?"
ARROW = r"(?:-{1,3} ?>|[–—]+>|→|--&gt;)"


def seconds(stamp: str) -> float:
    whole, _, fraction = re.sub(r"\s", "", stamp).replace(",", ".").partition(".")
    fields = whole.split(":")
    if len(fields) == 4:
        fraction = fields.pop()
    total = sum(int(field) * 60**place for place, field in enumerate(reversed(fields)))
    return round(total + float(f"0.{fraction}"), 3)
