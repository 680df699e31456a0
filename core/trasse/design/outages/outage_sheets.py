"""An outage study in words and tables."""

from collections.abc import Iterator, Sequence

from trasse.design.outages.baseline import SET_FEEDS, is_ideal
from trasse.design.outages.sketch import outage_sketch
from trasse.design.outages.study import Outage, OutageStudy
from trasse.design.sheet import Block, Grid, Note, Sheet, Style, numbers, words
from trasse.model import units
from trasse.model.cases import LoadCase
from trasse.model.refs import PUMPED, Kind
from trasse.model.text import mark, tr

_MOST_NAMES = 12


def listed(names: Sequence[str], most: int = _MOST_NAMES) -> str:
    shown = ", ".join(names[:most])
    return tr("{some} and {n} more", some=shown, n=len(names) - most) if names[most:] else shown


def titled(title: str, case: LoadCase | None) -> str:
    return tr("{title}, load case {case}", title=title, case=case.name) if case else title


def name_of(outage: Outage) -> str:
    first, *others = outage.elements
    if outage.failure.pump:
        return tr("{place}: one pump {pump}", place=first.label, pump=outage.failure.pump)
    if others:
        return f"{first.kind.plural} {listed([ref.id for ref in outage.elements], 2)}"
    return first.label


def remark_of(outage: Outage) -> str:
    loss, remarks = outage.loss, []
    if loss.unsolved:
        return tr("No solution")
    if outage.failure.standby:
        remarks.append(tr("standby takes over"))
    if loss.lacking_w > 1:
        remarks.append(tr("output limit"))
    if loss.heat_w[~loss.is_cut_off].sum() > 1.001 * loss.lacking_w + 1:
        remarks.append(tr("too little pressure or temperature"))
    if loss.breach:
        remarks.append(tr("pressure unsafe at node {id}", id=loss.breach))
    text = "; ".join(remarks)
    return text[:1].upper() + text[1:]


def ranking(study: OutageStudy, outages: Sequence[Outage]) -> Grid:
    columns = (
        words(tr("Outage")),
        numbers(tr("Lost heat"), units.HEAT),
        numbers(tr("Share"), units.PERCENT),
        numbers(tr("Cut off"), units.COUNT),
        numbers(tr("Short"), units.COUNT),
        words(tr("Remarks")),
    )
    rows = [
        (
            name_of(outage),
            outage.lost_w,
            outage.lost_w / study.served_w if study.served_w else None,
            int(outage.loss.is_cut_off.sum()),
            None if outage.loss.unsolved else int((~outage.loss.is_cut_off).sum()),
            remark_of(outage),
        )
        for outage in outages
    ]
    marked = (row for row, one in enumerate(outages) if one.loss.unsolved or one.loss.breach)
    return Grid(tr("Ranking"), columns, rows, dict.fromkeys(marked, Style.MARKED))


def isolation_text(study: OutageStudy) -> str:
    if study.by_valves:
        return tr("Trenches are shut by the drawn shut-off valves, with all between them.")
    return tr("Each trench is shut at its own two ends, whether valves are drawn there or not.")


def warnings_of(study: OutageStudy) -> Iterator[str]:
    if study.missing_w > 0:
        text = mark("Even without an outage {heat} are missing, which the figures leave out.")
        yield tr(text, heat=units.HEAT.text(study.missing_w))
    if count := sum(bool(outage.loss.unsolved) for outage in study.outages):
        yield tr("Outages without a solution, whose lost heat is not known: {count}.", count=count)


def rules_of(study: OutageStudy) -> Iterator[str]:
    """Those that bear on this network."""
    project, setup = study.project, study.project.outage_setup
    yield isolation_text(study)
    yield tr(
        "Lost heat is what consumers get less than the {heat} of the whole network: all of it if "
        "they are cut off, and a part if they are short of pressure or output is lacking.",
        heat=units.HEAT.text(study.served_w),
    )
    if any(is_ideal(place) for kind in PUMPED for place in project.of(kind).values()):
        text = mark("A pump without a curve or a set head keeps its design head, plus {spare}.")
        yield tr(text, spare=units.PERCENT.short(setup.spare_head))
    if any(p.mode in SET_FEEDS and p.max_heat_w is None for p in project.plants.values()):
        yield tr("A plant with a set feed and no output limit gives no more than as designed.")
    if len(project.plants) > 1:
        yield tr("If the plant that holds the pressure fails, the largest other one takes over.")
        yield (
            tr("So it does in a part that is cut off.")
            if setup.runs_islands
            else tr("A part that is cut off from it goes cold, even if it has a plant.")
        )


def story_of(study: OutageStudy, outage: Outage) -> Iterator[Note]:
    """How it is isolated, and what follows."""
    loss, first = outage.loss, outage.elements[0]
    names = listed([ref.id for ref in outage.elements])
    if first.kind is Kind.TRENCH and study.by_valves:
        text = mark("Close {valves}.") if outage.valves else mark("No valve needs closing.")
        yield Note(tr(text, valves=listed(outage.valves, 100)))
        if stopped := [e.id for e in outage.failure.changes if hasattr(e, "max_heat_w")]:
            yield Note(
                tr("No valve parts it from plant {id}, which must stop.", id=listed(stopped))
            )
        if outage.elements[1:]:
            yield Note(tr("These trenches go out together: {names}.", names=names))
    elif outage.elements[1:]:
        yield Note(tr("Any one of these in a row, shut at its ends: {names}.", names=names))
    elif first.kind is Kind.TRENCH:
        trench = study.project.trenches[first.id]
        yield Note(tr("Shut at its ends, nodes {a} and {b}.", a=trench.start, b=trench.end))
    if outage.failure.standby:
        yield Note(tr("The standby pump {pump} takes over.", pump=outage.failure.standby))
    if loss.unsolved:
        yield Note(f"{loss.unsolved.message} {tr('The lost heat is not known.')}", True)
    elif not len(loss.rows):
        yield Note(tr("Every consumer keeps its heat."))
    if loss.lacking_w > 1:
        text = mark("The remaining plants lack {heat}, which their consumers share.")
        yield Note(tr(text, heat=units.HEAT.text(loss.lacking_w)))
    if loss.breach:
        text = mark("At node {id} the pressure is above the rating, or the water boils.")
        yield Note(tr(text, id=loss.breach), True)


def losers(outage: Outage) -> Grid:
    rows = [
        (name, state, heat_w)
        for state, some in ((tr("Cut off"), outage.cut_off), (tr("Short"), outage.short))
        for name, heat_w in sorted(some.items(), key=lambda item: -item[1])
    ]
    columns = (words(tr("Consumer")), words(tr("State")), numbers(tr("Lost heat"), units.HEAT))
    return Grid(name_of(outage), columns, rows)


def outage_sheet(study: OutageStudy, most: int | None = None, has_map: bool = True) -> Sheet:
    """Of a whole study the `most` severe outages; of chosen trenches, each with its consumers."""
    blocks: list[Block] = [Note(" ".join(rules_of(study)))]
    blocks += (Note(text, True) for text in warnings_of(study))
    if has_map and study.project.trenches:
        blocks.append(outage_sketch(study))
    telling = [o for o in study.outages if not study.is_whole or o.lost_w or remark_of(o)]
    blocks.append(ranking(study, shown := telling[:most]))
    if rest := telling[len(shown) :]:
        most_w = units.HEAT.text(max(float(outage.loss.heat_w.sum()) for outage in rest))
        blocks.append(
            Note(tr("Further outages: {n}, with up to {heat}.", n=len(rest), heat=most_w))
        )
    if harmless := len(study.outages) - len(telling):
        blocks.append(Note(tr("Outages that cost no heat: {count}.", count=harmless)))
    if study.is_whole and study.by_valves:
        rows = [(name_of(one), ", ".join(one.valves)) for one in shown if one.valves]
        blocks += [Grid(tr("Valves to close"), (words(tr("Outage")), words(tr("Valves"))), rows)]
    for outage in () if study.is_whole else shown:
        story = list(story_of(study, outage))
        text = f"{name_of(outage)}: " + " ".join(note.text for note in story)
        blocks.append(Note(text, any(note.is_warning for note in story)))
        blocks.append(losers(outage))
    kept = [block for block in blocks if not isinstance(block, Grid) or block.rows]
    return Sheet(titled(tr("Outages"), study.case), kept)
