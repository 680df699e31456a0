"""Storing heat in the network: from its capacity to the schedule that shaves a peak."""
