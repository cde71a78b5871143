"""The results of a verification, for a terminal, a web page or a notebook."""
