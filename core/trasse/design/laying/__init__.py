"""Heat loss from the laying, and cooling at standstill, as sheets and drawings."""
