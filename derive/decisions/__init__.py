"""A request, and what can be done with it: evaluate, optimise, simulate, show, a fleet."""
