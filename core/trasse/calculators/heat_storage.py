"""Storing heat in the network, by hand."""

from trasse.calculators import storage_bypasses, storage_feed, storage_peaks, storage_stations

CALCULATORS = (
    *storage_stations.CALCULATORS,
    storage_bypasses.BYPASS_SITES,
    *storage_feed.CALCULATORS,
    *storage_peaks.CALCULATORS,
)
