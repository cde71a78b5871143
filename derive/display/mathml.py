"""LaTeX as MathML, which browsers typeset with no script and no network."""

import html
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

_LINKS = ("href", "src", "style", "class", "id")


def mathml(latex: str) -> Markup:
    """The converter leaves text unescaped, so its tree is written out here instead."""
    try:
        root = convert_to_element(latex)
    except Exception:  # it has a dozen exceptions of its own, with no common base
        return Markup("<code>{}</code>").format(latex)
    root.set("displaystyle", "true")
    root.attrib.pop("xmlns", None)
    for element in root.iter():
        element.text = element.text and html.unescape(element.text)
        for name in _LINKS:
            element.attrib.pop(name, None)
    return Markup(ElementTree.tostring(root, encoding="unicode", short_empty_elements=False))
