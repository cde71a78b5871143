"""Mathematics as people write it: formulas, domains and the TOML document."""
