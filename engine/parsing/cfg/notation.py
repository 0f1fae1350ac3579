"""Reads a grammar file: `np -> det n | 'it'`, one left side a line, with `#` comments."""

import re
from collections.abc import Iterator

from engine.errors import TsuyakuError
from engine.parsing.cfg.grammar import Grammar, Rule, is_word
from engine.parsing.cfg.limits import MAX_RULES

# A quote closes only before a space, a bar or a comment, so 'don't' is one word.
_TOKEN = re.compile(
    r"""(?P<comment>\#.*)
      | (?P<quote>['"])(?P<words>.*?)(?P=quote)(?=[\s|\#]|$)
      | (?P<mark>->|→|\|)
      | (?P<category>(?:(?!->)[^\s|→\#])+)""",
    re.VERBOSE,
)
_ARROW, _BAR = "->", "|"
_FORM = "Write a rule as: np -> det n | 'it'"


def read_grammar(text: str, name: str) -> Grammar:
    """The grammar in `text`. A fault raises an error that gives `name` and the line."""
    lines: dict[Rule, int] = {}
    left = None
    for number, line in enumerate(text.removeprefix("\ufeff").splitlines(), 1):
        try:
            for rule in _rules(list(_tokens(line)), left):
                lines.setdefault(rule, number)
                left = rule.left
        except TsuyakuError as fault:
            raise TsuyakuError(f"{name}, line {number}: {fault.cause}", fault.remedy) from None
    if not lines:
        raise TsuyakuError(f"{name} has no rules.", _FORM)
    if (count := sum(not rule.is_lexical for rule in lines)) > MAX_RULES:
        raise TsuyakuError(f"{name} has {count:,} phrase rules; the limit is {MAX_RULES:,}.", "Use a smaller grammar.")
    _check_defined(lines, name)
    grammar = Grammar(list(lines))
    _check_productive(grammar, lines, name)
    return grammar


def _tokens(line: str) -> Iterator[str]:
    for token in _TOKEN.finditer(line):
        if token["quote"]:
            if not token["words"].split():
                raise TsuyakuError("the quotes hold no word.", "Put a word in them; empty rules are not supported.")
            yield from (f"'{word}'" for word in token["words"].split())
        elif token["mark"]:
            yield _BAR if token["mark"] == _BAR else _ARROW
        elif category := token["category"]:
            if category[0] in "'\"":
                raise TsuyakuError(f"the quote in {category} is not closed.", "Close it, and put a space after it.")
            if "(" in category or ")" in category:
                raise TsuyakuError(f"{category} has a bracket.", "Write each choice out in full, with | between them.")
            yield category


def _rules(tokens: list[str], previous_left: str | None) -> Iterator[Rule]:
    if not tokens:
        return
    if tokens[0] == _BAR and previous_left:
        tokens = [previous_left, _ARROW, *tokens[1:]]
    if tokens.count(_ARROW) != 1:
        raise TsuyakuError("a rule needs exactly one arrow (->).", _FORM)
    left, _, *rest = [*tokens, _BAR]
    if tokens.index(_ARROW) != 1 or left == _BAR or is_word(left):
        raise TsuyakuError("exactly one category must stand before the arrow.", _FORM)
    right: list[str] = []
    for token in rest:
        if token != _BAR:
            right.append(token)
        elif right:
            yield Rule(left, tuple(right))
            right = []
        else:
            raise TsuyakuError(
                f"a right side of {left} is empty.",
                "Empty rules are not supported: write the rules that use it with and without it.",
            )


def _check_defined(lines: dict[Rule, int], name: str) -> None:
    defined = {rule.left for rule in lines}
    for rule, number in lines.items():
        for symbol in rule.right:
            if symbol not in defined and not is_word(symbol):
                raise TsuyakuError(
                    f"{name}, line {number}: {symbol} has no rule.",
                    f"Give it one, or write '{symbol}' if it is a word.",
                )


def _check_productive(grammar: Grammar, lines: dict[Rule, int], name: str) -> None:
    endless = [rule for rule in lines if rule.left not in grammar.mel]
    if endless:
        # Blame a category that needs itself, not one that merely uses it.
        culprit = next((rule for rule in endless if rule.left in rule.right), endless[-1])
        raise TsuyakuError(
            f"{name}, line {lines[culprit]}: {culprit.left} never comes down to words.",
            "Give it a rule that ends the recursion.",
        )
