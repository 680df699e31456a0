"""The pressure diagram (Glück 1985, section 5.5): its numbers, and its chart."""

from trasse.design.diagram.diagram import Diagram, report_diagrams
from trasse.design.diagram.style import DiagramStyle

__all__ = ["Diagram", "DiagramStyle", "report_diagrams"]
