"""The load cases of a project, solved and side by side."""

from collections.abc import Collection, Iterable

from trasse.design.sheet import Block, Grid, Note, Style, numbers, words
from trasse.model import units
from trasse.model.cases import LoadCase
from trasse.model.errors import InputError, NoSolutionError, Progress, TrasseError, no_progress
from trasse.model.findings import Finding, Rule, Severity
from trasse.model.project import Project
from trasse.model.text import mark, tr
from trasse.steady.results import Result
from trasse.steady.solve import solve

_MOST_FINDINGS = 10
_FAILED = Rule("load-case", Severity.ERROR, None, mark("Load case {id} has no result:"), "{why}")


def solve_cases(
    project: Project, names: Collection[str] | None = None, progress: Progress = no_progress
) -> dict[str, Result]:
    """Of all cases, or of those named. A refusal names its case."""
    results = {}
    for case in project.cases:
        if names is None or case.name in names:
            try:
                results[case.name] = solve(project, case.name, progress=progress)
            except NoSolutionError as error:
                raise NoSolutionError(_FAILED.at(case.name, why=error)) from None
            except InputError as error:
                raise InputError(_FAILED.at(case.name, why=error).sentence) from None
    return results


def described(case: LoadCase) -> str:
    """What differs from the design."""
    celsius = units.TEMPERATURE.short
    parts = [tr("{percent:g} % load", percent=units.PERCENT.from_si(case.load_factor))]
    for text, value in (
        (mark("supply {value}"), case.supply_c),
        (mark("return {value}"), case.return_c),
        (mark("ground {value}"), case.ambient_c),
    ):
        if value is not None:
            parts.append(tr(text, value=celsius(value)))
    for state in case.valves:
        parts.append(tr(mark("{id} closed") if state.closed else mark("{id} open"), id=state.valve))
    return ", ".join(parts)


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
        blocks += (Note(f"{case.name}: {f.sentence}", True) for f in errors[:_MOST_FINDINGS])
    return blocks
