"""What the menu offers."""

from trasse.model.text import mark
from trasse_app.window.command import Command
from trasse_app.year.tab import YearTab

COMMANDS: list[Command] = [
    Command(
        mark("The &year"),
        lambda workspace: YearTab.of(workspace).run(None),
        "Ctrl+Alt+Y",
        lambda workspace: workspace.document.result is not None,
    )
]
