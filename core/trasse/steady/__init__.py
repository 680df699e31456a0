"""The steady state: model, arrays, flows, pressures and temperatures, results."""
