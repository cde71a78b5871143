"""Tables as people save them: read with no silent guess, and written whole or not at all."""
