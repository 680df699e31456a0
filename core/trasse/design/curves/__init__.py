"""The cost-optimal supply temperature over the load, and the curves that are run instead."""
