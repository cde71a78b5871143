"""From the graph to Python source, with the helpers that it calls."""
