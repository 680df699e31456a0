"""The pressure diagram under the map."""
