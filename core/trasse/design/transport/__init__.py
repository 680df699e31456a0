"""Transport times and the estimate of the return temperature, as charts and sheets."""
