"""Whether a sum or an integral converges, from the order of its terms at each end."""

from dataclasses import replace

from derive.proving.facts import AT_LEAST_0, POSITIVE
from derive.proving.forms import ZERO, Form, collected
from derive.proving.growth import Tending
from derive.proving.ranges import Range, put
from derive.proving.scales import is_integrable
from derive.proving.signs import between, known, length


def ends_of(span: Range) -> list[Tending]:
    x, low, high, facts = span.x, span.low, span.high, span.facts
    if not span.ordered:
        return [Tending(x, end, facts, span.inner, span.inner) for end in (low, high)]
    # If the range may shrink to nothing, what holds near one end must hold at the other too.
    other = POSITIVE if known(length(span.head, low, high), POSITIVE, facts) else AT_LEAST_0
    return [
        Tending(x, end, facts, span.inner, between(x, low, high, facts, sides))
        for end, sides in ((low, (AT_LEAST_0, other)), (high, (other, AT_LEAST_0)))
    ]


def _by_orders(body: Form, span: Range) -> bool:
    series = span.head == "Sum"
    with span.facts.attempt():
        return all(
            is_integrable(end.order(part), span.facts, end.point.infinite, series)
            for part in collected(body, span.x)
            for end in ends_of(span)
            if end.point.infinite or not series
        )
    return False


def converges(body: Form, span: Range) -> bool:
    """Absolutely, and each term by itself."""
    if not span.ordered or _by_orders(body, span):
        return True
    if span.head == "Integral" and known(span.low, AT_LEAST_0, span.facts):
        # An end that may or may not be 0 has no order, but a wider range has.
        high = span.high if span.high.infinite else span.high + 1
        wider = replace(span, low=ZERO, high=high, inner=between(span.x, ZERO, high, span.facts))
        with span.facts.attempt(), span.facts.quietly():
            return _by_orders(put(body, {span.x: span.x.form}, wider.inner), wider)
    return False
