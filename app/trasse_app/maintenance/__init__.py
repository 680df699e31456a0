"""The guided design of the pressure maintenance."""
