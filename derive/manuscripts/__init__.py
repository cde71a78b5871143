"""The equations of a manuscript as claims. See docs/manuscripts.md."""
