"""Why a translation came out as it did: the patterns, nearest examples and distances."""

from collections.abc import Sequence

from engine.english.token import Token
from engine.transfer.generation import Step
from engine.transfer.rendering import Rendering

_RIVALS = 2


def explanation(tokens: Sequence[Token], rendering: Rendering) -> str:
    lines = []
    for step in rendering.steps:
        lines += _step(tokens, step)
    lines += [f'"{tokens[arc.start].written}" fits no pattern' for arc in rendering.arcs if arc.level == "stray"]
    lines.append(f"total distance {sum(arc.cost for arc in rendering.arcs):.2f}")
    return "\n".join(lines)


def _step(tokens: Sequence[Token], step: Step) -> list[str]:
    arc, indent = step.arc, "  " * (step.depth - 1)
    assert arc.pattern
    chosen, *rivals = step.choices
    english = " ".join(token.written for token in tokens[arc.start : arc.end])
    lines = [f'{indent}"{english}"  {arc.pattern.source} [{arc.level}]  {arc.pattern.origin}']
    for sign, choice in [("→", chosen)] + [("×", rival) for rival in rivals[:_RIVALS] if rival.distance < 1.5]:
        if choice.example:
            heard = (step.heads[name].head if name in step.heads else "…" for name, _ in choice.example)
            reason = f"({', '.join(heard)}) is near ({', '.join(word for _, word in choice.example)})"
        else:
            reason = "by its conditions" if choice.target.conditions else "by default"
        lines.append(f"{indent}  {sign} {choice.target.text}  {reason}, distance {choice.distance:.2f}")
    if any(rival.distance < chosen.distance for rival in rivals):
        lines.append(f"{indent}  the farther target reads better by the language model, or fits what was already said")
    return lines
