"""Consumer types and plants, described and charted."""
