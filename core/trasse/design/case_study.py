"""The load cases of a project, solved and side by side."""

from collections.abc import Collection, Iterable

from trasse.design.sheet import Block, Grid, Note, Style, numbers, words
from trasse.model import units
from trasse.model.cases import LoadCase, Override
from trasse.model.errors import Progress, TrasseError, no_progress
from trasse.model.fields import fields_of
from trasse.model.findings import Finding, Severity
from trasse.model.project import Project
from trasse.model.text import mark, tr
from trasse.steady.results import Result
from trasse.steady.solve import solve

_MOST_FINDINGS = 10


Outcome = Result | TrasseError


def outcome_of(
    project: Project, case: LoadCase | None, progress: Progress = no_progress
) -> Outcome:
    """The result, or why there is none."""
    try:
        return solve(project, case, progress=progress)
    except TrasseError as error:
        return error


def solve_cases(
    project: Project, names: Collection[str] | None = None, progress: Progress = no_progress
) -> dict[str, Result]:
    """Of all cases, or of those named. A refusal names its case."""
    chosen = (case for case in project.cases if names is None or case.name in names)
    return {case.name: solve(project, case, progress=progress) for case in chosen}


def described(case: LoadCase) -> str:
    """What differs from the design."""
    celsius, percent = units.TEMPERATURE.short, units.PERCENT.short
    parts = [tr("at rest")] if case.at_rest else []
    if not case.at_rest and (case.outdoor_c is None or case.load_factor != 1):
        parts.append(tr("{share} load", share=percent(case.load_factor)))
    for text, name in (
        (mark("{value} outside"), "outdoor_c"),
        (mark("supply {value}"), "supply_c"),
        (mark("return {value}"), "return_c"),
        (mark("ground {value}"), "ambient_c"),
        (mark("to arrive at {value}"), "min_supply_c"),
    ):
        if (value := getattr(case, name)) is not None and fields_of(LoadCase)[name].counts_for(
            case
        ):
            parts.append(tr(text, value=celsius(value)))
    if case.hot_water_factor != 1 and not case.at_rest:
        parts.append(tr("{share} of the hot-water peaks", share=percent(case.hot_water_factor)))
    return ", ".join([*parts, *map(_overriding, case.overrides)])


def _overriding(override: Override) -> str:
    name, field, value = override.element, override.declared, override.parsed
    if field.name == "closed":
        return tr(mark("{id} closed") if value else mark("{id} open"), id=name)
    if field.name == "in_service":
        return tr(mark("{id} in service") if value else mark("{id} out of service"), id=name)
    shown = tr(field.blank) if value is None else f"{field.show(value)} {field.unit}".strip()
    return f"{name}: {tr(field.label)} {shown}"


def comparison(results: Iterable[tuple[str, Result | TrasseError | None]]) -> Grid:
    """A row for each name. None stands for a calculation that is under way."""
    columns = (
        words(tr("Load case")),
        numbers(tr("Heat sold"), units.HEAT),
        numbers(tr("Heat lost"), units.HEAT),
        numbers(tr("Flow"), units.MASS_FLOW),
        numbers(tr("Pump head"), units.DIFFERENTIAL),
        words(tr("Critical consumer")),
        words(tr("Findings")),
    )
    rows: list[tuple[object, ...]] = []
    styles = {}
    for name, result in results:
        if isinstance(result, Result):
            got = result.summary
            figures = (got.heat_sold_w, got.heat_loss_w, got.mass_flow_kg_s, got.pump_head_pa)
            rows.append((name, *figures, result.critical_consumer, verdict(result.findings)))
        else:
            rows.append((name, *[None] * 5, tr("No result") if result else tr("Calculating…")))
        if result and (not isinstance(result, Result) or result.count(Severity.ERROR)):
            styles[len(rows) - 1] = Style.MARKED
    return Grid("", columns, rows, styles)


def verdict(findings: Collection[Finding]) -> str:
    severities = [finding.severity for finding in findings]
    if errors := severities.count(Severity.ERROR):
        return tr("Errors: {count}", count=errors)
    warnings = severities.count(Severity.WARNING)
    return tr("Warnings: {count}", count=warnings) if warnings else tr("No findings")


def case_blocks(result: Result) -> list[Block]:
    """For the report; empty without load cases."""
    project = result.project
    if not project.cases:
        return []
    results = solve_cases(project)
    blocks: list[Block] = [comparison([(tr("Design"), result), *results.items()])]
    for case in project.cases:
        blocks.append(Note(f"{case.name}: {described(case)}."))
        errors = [f for f in results[case.name].findings if f.severity is Severity.ERROR]
        blocks += (Note(f.sentence, True) for f in errors[:_MOST_FINDINGS])
    return blocks
