"""Consumer types and their stations; the plants' heating curves."""
