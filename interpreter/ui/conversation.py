"""The finished lines. Only those in sight are drawn, so a long talk stays quick."""

from collections.abc import Mapping, Sequence

from rich.table import Table
from rich.text import Text
from textual.css.styles import RulesMap
from textual.visual import RichVisual
from textual.widgets import OptionList

from interpreter.records.line import Line, one_line

MARGIN = 5  # cells, for the time


def beside_margin(*rows: tuple[Text | str, Text | str]) -> Table:
    table = Table.grid(expand=True, padding=(0, 1))
    table.add_column(width=MARGIN, justify="right", no_wrap=True)
    table.add_column(ratio=1, overflow="fold")
    for row in rows:
        table.add_row(*row)
    return table


class Entry(RichVisual):
    """Remembers its height: the list measures every entry again whenever the live line below it comes or goes."""

    _measured = (0, 0)

    def get_height(self, rules: RulesMap, width: int) -> int:
        if self._measured[0] != width:
            self._measured = (width, super().get_height(rules, width))
        return self._measured[1]


class Conversation(OptionList, can_focus=False):
    DEFAULT_CSS = """
    Conversation {
        height: 1fr; border: none; padding: 0; background: transparent; scrollbar-size-vertical: 1;
        scrollbar-gutter: stable;
        & > .option-list--option-highlighted { background: $primary 25%; text-style: none; }
        &:nocolor > .option-list--option-highlighted { text-style: reverse; }
        & > .option-list--option-hover { background: transparent; }
    }
    """

    def __init__(self) -> None:
        super().__init__(markup=False)
        self._shown: list[Line] = []
        self._look: object = None

    def on_mount(self) -> None:
        self.follow()

    @property
    def selected(self) -> Line | None:
        return None if self.highlighted is None else self._shown[self.highlighted]

    def select(self, step: int) -> None:
        """Stepping past the newest line selects none."""
        place = (len(self._shown) if self.highlighted is None else self.highlighted) + step
        if place >= len(self._shown) or not self._shown:
            self.follow()
        else:
            self.release_anchor()
            self.highlighted = max(place, 0)

    def follow(self) -> None:
        self.highlighted = None
        self.anchor()

    def show(self, lines: Sequence[Line], romaji: Mapping[str, str] | None) -> None:
        look = (self.app.theme, romaji is None)
        for index, (old, new) in enumerate(zip(self._shown, lines, strict=False)):
            if old is not new or look != self._look:
                self.replace_option_prompt_at_index(index, self._entry(new, romaji))
        if fresh := lines[len(self._shown) :]:
            self.add_options(self._entry(line, romaji) for line in fresh)
        self._shown, self._look = list(lines), look

    def _entry(self, line: Line, romaji: Mapping[str, str] | None) -> Entry:
        theme = self.app.current_theme
        speaker = f"{one_line(line.speaker)}: " if line.speaker else ""
        english = Text.assemble((speaker, theme.primary), line.english, style="italic" if line.notice else "")
        bright = f"bold {theme.warning if line.notice else theme.accent}"
        doubt = line.uncertain and not line.correction and not line.withdrawn
        rows: list[tuple[Text | str, Text | str]] = [(Text(f"{line.time:%H:%M}", "dim"), english)]
        if line.withdrawn:
            english.stylize("dim strike")
            rows.append((Text("✗", theme.error or ""), Text(line.final_japanese, "dim strike")))
        elif line.correction:
            rows += [("", Text(line.japanese, "dim strike")), ("✎", Text(line.correction, bright))]
        elif doubt:
            rows.append((Text("?", f"bold reverse {theme.warning}"), Text(line.japanese, f"bold {theme.warning}")))
        elif line.japanese:
            rows.append(("", Text(line.japanese, bright)))
        if romaji and romaji.get(line.final_japanese) and not line.withdrawn:
            rows.append(("", Text(romaji[line.final_japanese], "dim italic")))
        return Entry(self, beside_margin(*rows, ("", "")))
