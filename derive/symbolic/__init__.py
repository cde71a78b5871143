"""The language that a policy is stated in: laws, processes, events, cycles and derivations."""
