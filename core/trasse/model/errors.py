"""Errors whose text is meant for the user."""

from collections.abc import Callable, Sequence

from trasse.model.findings import Finding

Progress = Callable[[float], None]
"""Told the share of long work that is done. It cancels the work by raising an exception."""


def no_progress(_share: float) -> None:
    """The `Progress` of a caller who does not watch."""


def staying_at(progress: Progress, share: float) -> Progress:
    """For one step of longer work: it can be cancelled, and does not move the bar."""
    return lambda _: progress(share)


class TrasseError(Exception):
    """A refusal in plain words. `findings` point to the elements at fault, if there are any."""

    findings: Sequence[Finding] = ()


class InputError(TrasseError, ValueError):
    """Bad input. Each of `faults` names a place and a cause."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults


class FieldError(InputError):
    """Values that their fields do not allow; `problems` holds the cause by field name."""

    def __init__(self, problems: dict[str, str], *faults: str) -> None:
        super().__init__(*faults)
        self.problems = problems


class IncompleteNetworkError(InputError):
    """The network lacks something that a calculation needs."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*(finding.sentence for finding in findings))
        self.findings = findings


class NoSolutionError(TrasseError):
    """The network has no steady state, or none was found."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__("\n".join(finding.sentence for finding in findings))
        self.findings = findings
