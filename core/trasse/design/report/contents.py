"""The chapters of a report, in their order."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from trasse.design.bypasses import cold_consumers, propose_bypasses
from trasse.design.case_study import case_blocks, solve_cases
from trasse.design.cost_sheets import cost_chapter
from trasse.design.curves.chapter import curve_blocks
from trasse.design.diagram import Diagram, DiagramStyle, report_diagrams
from trasse.design.heat_storage.chapter import storage_blocks
from trasse.design.laying.chapter import laying_blocks
from trasse.design.limit_sheets import limit_blocks
from trasse.design.loads.chapter import load_blocks
from trasse.design.maintenance.chapter import maintenance_blocks
from trasse.design.materials import priced_materials
from trasse.design.optimum.sheets import optimum_blocks
from trasse.design.outages.chapter import outage_blocks
from trasse.design.readings.chapter import reading_blocks
from trasse.design.report import tables
from trasse.design.report.assumptions import assumption_blocks
from trasse.design.report.pumps import pump_blocks
from trasse.design.report.summary import Verdict, summary_blocks, verdict_of
from trasse.design.rest_pressure import keepers_of
from trasse.design.sheet import Block, Note
from trasse.design.simulation.chapter import simulation_blocks
from trasse.design.stations.chapter import plant_blocks, type_blocks
from trasse.design.transport.chapter import transport_blocks
from trasse.design.variants.chapter import variant_blocks
from trasse.design.year.chapter import year_blocks
from trasse.model.errors import InputError, Progress, TrasseError, no_progress, staying_at
from trasse.model.fields import fields_of
from trasse.model.findings import Finding, Severity
from trasse.model.report import SECTIONS, ReportSetup
from trasse.model.settings import Settings
from trasse.model.text import tr
from trasse.steady.results import Result


@dataclass(frozen=True)
class Chapter:
    """That of the plan has no content of its own: it is drawn from the result."""

    title: str
    blocks: Sequence[Block] = ()
    diagrams: Sequence[Diagram] = ()


@dataclass(frozen=True)
class Report:
    """`findings` are those of the design and of its load cases, whichever sections are chosen."""

    result: Result
    findings: Sequence[Finding]
    sections: Mapping[str, Sequence[Chapter]]

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.findings, bool(self.result.project.cases))


def retitled(result: Result, settings: Settings, setup: ReportSetup) -> Result:
    """The result under another title, client, planner and setup, on which no number depends."""
    names = {name: getattr(settings, name) for name in ("title", "client", "planner")}
    project = replace(result.project.with_settings(**names), report=setup)
    return replace(result, network=replace(result.network, project=project))


def compose(
    result: Result,
    style: DiagramStyle,
    progress: Progress = no_progress,
    earlier: Report | None = None,
) -> Report:
    """With the sections that the project's setup asks for. What can be is taken from an `earlier`
    report of the same result, even if that was `retitled` since."""
    findings = earlier.findings if earlier else _all_findings(result, staying_at(progress, 0))
    known = dict(earlier.sections) if earlier else {}
    if earlier and earlier.result.project.settings != result.project.settings:
        known.pop("diagrams", None)  # they carry a title block
    chosen, sections = [name for name in SECTIONS if getattr(result.project.report, name)], {}
    for number, name in enumerate(chosen):
        title = tr(fields_of(ReportSetup)[name].label)
        progress(share := number / len(chosen))
        try:
            sections[name] = known.get(name) or _chapters(
                name, title, result, findings, style, staying_at(progress, share)
            )
        except InputError as error:
            place = tr("The section “{title}” cannot be made:", title=title)
            raise InputError(f"{place} {error}") from None
    return Report(result, findings, sections)


def _all_findings(result: Result, progress: Progress) -> list[Finding]:
    """The most severe first. Of a load case, the errors and warnings count."""
    findings = list(result.findings)
    for solved in solve_cases(result.project, progress=progress).values():
        findings += (finding for finding in solved.findings if finding.severity > Severity.INFO)
    return sorted(findings, key=lambda finding: -finding.severity)


def _case_blocks(result: Result, progress: Progress) -> list[Block]:
    """With the bypasses that would help each case whose water arrives too cold."""
    project = result.project
    if not project.cases:
        return []
    solved = list(zip(project.cases, solve_cases(project, progress=progress).values(), strict=True))
    blocks = case_blocks(project, [(None, result), *solved])
    for case in (case for case, got in solved if cold_consumers(got)):
        try:
            blocks += propose_bypasses(project, case, progress=progress).blocks()
        except TrasseError as error:
            blocks.append(Note(tr("No bypasses can be proposed. {why}", why=error), True))
    return blocks


def _chapters(
    name: str,
    title: str,
    result: Result,
    findings: Sequence[Finding],
    style: DiagramStyle,
    progress: Progress,
) -> list[Chapter]:
    """Of one section; none if it has nothing to say."""
    if name == "plan":
        return [Chapter(title)]
    if name == "diagrams":
        diagrams = report_diagrams(result, style)
        return [Chapter(title, diagrams=diagrams)] if diagrams else []
    if name == "maintenance":
        return [
            Chapter(f"{title}: {ref.id}", maintenance_blocks(result, ref))
            for ref in keepers_of(result)
        ]
    makers: dict[str, Callable[[Result], list[Block]]] = {
        "summary": lambda result: summary_blocks(result, findings),
        "methods": assumption_blocks,
        "limits": limit_blocks,
        "cases": lambda result: _case_blocks(result, progress),
        "loads": lambda result: load_blocks(result, progress),
        "stations": lambda result: type_blocks(result, progress),
        "plants": lambda result: plant_blocks(result, progress),
        "variants": lambda result: variant_blocks(result, progress),
        "outages": lambda result: outage_blocks(result, progress),
        "readings": lambda result: reading_blocks(result, progress),
        "heat_loss": lambda result: laying_blocks(result, progress),
        "transport": lambda result: transport_blocks(result, progress),
        "simulation": lambda result: simulation_blocks(result, progress),
        "year": lambda result: year_blocks(result, progress),
        "storage": lambda result: storage_blocks(result, progress),
        "curves": lambda result: curve_blocks(result, progress),
        "trenches": tables.trench_blocks,
        "consumers": tables.consumer_blocks,
        "valves": tables.valve_blocks,
        "pumps": lambda result: pump_blocks(result, progress),
        "findings": lambda _: tables.finding_blocks(findings),
        "costs": cost_chapter,
        "optimum": lambda result: optimum_blocks(result, progress),
        "materials": priced_materials,
    }
    blocks = makers[name](result)
    return [Chapter(title, blocks)] if blocks else []
