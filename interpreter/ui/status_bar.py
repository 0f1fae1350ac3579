"""The top line: what the source is doing, and the settings in force."""

from rich.table import Table
from rich.text import Text
from textual.widgets import Static

from interpreter.records.line import one_line
from interpreter.session.reception import Reception
from interpreter.session.session import Session
from interpreter.sources.items import Progress

METER = "▁▂▃▅▆█"
BAR_CELLS = 10


class StatusBar(Static):
    DEFAULT_CSS = "StatusBar { height: 1; padding: 0 1; background: $panel; }"

    def show(self, session: Session) -> None:
        theme, reception, settings = self.app.current_theme, session.reception, session.settings
        recorder = session.logbook.recorder
        flags = [
            Text("no history", "dim")
            if not recorder
            else Text("NOT SAVED" * bool(recorder.unsaved), theme.error or ""),
            Text("♪" * bool(session.voice)),
            Text("whole" * settings.whole),
            Text(f"θ {settings.theta:g}"),
        ]
        row = Table.grid(expand=True, padding=(0, 2))
        row.add_column(no_wrap=True)
        row.add_column(ratio=1, no_wrap=True, justify="right")
        row.add_column(no_wrap=True)
        row.add_row(
            Text.assemble(("tsuyaku  ", f"bold {theme.primary}"), self._source(reception)),
            Text(one_line(reception.status) if reception.source else "", "dim"),
            Text("  ").join(flag for flag in flags if flag),
        )
        self.update(row, layout=False)

    def _source(self, reception: Reception) -> Text:
        controls, progress, theme = reception.controls, reception.progress, self.app.current_theme
        if not reception.source:
            return Text("○ microphone off", "dim")
        if progress and progress.download:
            return Text.assemble("↓ model ", _bar(progress), f"{progress.done / 1e6:.0f} MB")
        if not reception.microphone:
            speed = f"×{controls.speed:g}" if controls.speed else "×max"
            return Text.assemble("‖ paused " if controls.paused else f"▶ {speed} ", _bar(progress), _clocks(progress))
        if reception.muted:
            return Text("◌ Ctrl+O for a turn" if controls.one_turn else "◌ muted", theme.warning or "")
        if reception.talking:
            return Text("♪ speaking, please wait", theme.warning or "")
        if not reception.status:
            return Text("◌ starting", "dim")
        lit = round(reception.level * len(METER))
        state = "● one turn " if controls.one_turn else "● listening "
        return Text.assemble((state, f"bold {theme.error}"), (METER[:lit].ljust(len(METER), "·"), theme.success or ""))


def _bar(progress: Progress | None) -> Text:
    if not progress or not progress.total:
        return Text()
    full = round(BAR_CELLS * min(progress.done / progress.total, 1))
    return Text.assemble("━" * full, ("─" * (BAR_CELLS - full), "dim"), " ")


def _clocks(progress: Progress | None) -> str:
    times = [progress.done, progress.total] if progress else []
    return "/".join(f"{int(time) // 60}:{int(time) % 60:02}" for time in times if time is not None)
