"""Conditions, and the formulas that hold them: cases and indicators."""

import re

from derive.notation.latex.naming import Naming
from derive.notation.latex.pieces import RELATIONS
from derive.notation.latex.trees import all_of, builtin, joined, node, number
from derive.notation.syntax import Syntax

_TYPED = dict(zip(RELATIONS, ("==", "<", ">", "<=", ">=", "!="), strict=True))
_LEADS = re.compile(r"[,;]?\s*(if|for|when|where|for all|for any|for every|with)", re.IGNORECASE)
_OTHERWISE = re.compile(r"[,;]?\s*(otherwise|else|elsewhere|o\.?w)\s*[.,;]?", re.IGNORECASE)


def _compare(left: Syntax, sign: str, right: Syntax) -> Syntax:
    return joined("compare", left, (sign, right))


def _is_whole(value: Syntax) -> Syntax:
    return _compare(builtin("floor", value.token.at, value), "==", value)


class Conditions(Naming):
    def _word(self, pattern: re.Pattern[str] | str) -> bool:
        found = self.here.kind == "word" and re.fullmatch(pattern, self.here.text)
        return bool(found and self.next())

    def condition(self) -> Syntax:
        """Comparisons, joined by commas, "and" and "or"."""
        choices = [[self._comparison()]]
        while True:
            comma = self.sees(",", ";") and self._goes_on() and self.next()
            if self._word("or"):
                choices.append([self._comparison()])
            elif self._word("and") or comma:
                choices[-1].append(self._comparison())
            else:
                return all_of([all_of(choice) for choice in choices], "or")

    def _goes_on(self) -> bool:
        after = self.ahead()
        return after.kind not in ("end", "close") and after.text not in ("\\\\", "&")

    def _comparison(self) -> Syntax:
        self._word(_LEADS)
        self.take(r"\forall")
        subjects = [self.expression()]
        while self.take(","):  # a, b > 0
            subjects.append(self.expression())
        if self.take(r"\in"):
            start = self.index
            found = []
            for subject in subjects:
                self.index = start
                found.append(self.membership(subject))
            return all_of(found)
        if self.sees("=") and self._sees_a_list():
            self.next()
            return self._listed(subjects)
        found = []
        while sign := self.take(*RELATIONS):
            objects = [self.expression()]
            while self.sees(",") and (more := self.attempt(self._further_subject)):  # 0 < p, q < 1
                objects.append(more)
            found += [_compare(a, _TYPED[sign.text], b) for a in subjects for b in objects]
            subjects = objects
        if not found:
            raise self.unexpected("a comparison")
        return all_of(found)

    def _further_subject(self) -> Syntax | None:
        """The q of "0 < p, q < 1", but not of "p > 0, q < 1"."""
        starts_with_a_number = self.pieces[max(self.index - 3, 0)].kind == "digit"
        between = self.pieces[self.index - 2].text in ("<", r"\le") and starts_with_a_number
        self.next()
        found = self.variable()
        return found if between and self.sees("<", r"\le") else None

    def _sees_a_list(self) -> bool:
        for piece in self.pieces[self.index + 1 :]:
            if piece.text in (*RELATIONS, "\\\\", r"\dots"):
                return piece.text == r"\dots"
        return False

    def _listed(self, subjects: list[Syntax]) -> Syntax:
        """n = 1, 2, ... or n = 1, ..., m: the whole numbers from the first."""
        at, values = self.here.at, [self.expression()]
        while self.take(",") and not self.sees(r"\dots"):
            values.append(self.expression())
        self.expect(r"\dots")
        numbers = [v.token.text for v in values if v.kind == "number"]
        if numbers[1:] and numbers[:2] != [numbers[0], str(int(float(numbers[0])) + 1)]:
            raise self.refusal("only a list of consecutive whole numbers is read", at)
        last = self.attempt(self._last_of_a_list)
        found = [part for s in subjects for part in (_is_whole(s), _compare(s, ">=", values[0]))]
        return all_of(found + [_compare(s, "<=", last) for s in subjects if last])

    def _last_of_a_list(self) -> Syntax | None:
        self.take(",")
        last = self.expression()
        return None if self.sees(*RELATIONS, r"\in") else last

    def membership(self, subject: Syntax) -> Syntax:
        at = self.here.at
        if self.here.kind == "set":
            kind, marks = self.next().text, ""
            while self.take("_", "^"):
                stop = self.closing() + 1
                marks += "".join(piece.text for piece in self.pieces[self.index : stop])
                self.index = stop
            found = [_is_whole(subject)] * (kind != "R")
            if kind == "N" or marks:
                from_zero = "0" in marks and ">" not in marks
                found.append(_compare(subject, ">=" if from_zero else ">", number(0, at)))
            lowest = node("prefix", "-", at, node("name", "oo", at))
            return all_of(found or [_compare(subject, ">", lowest)])
        if self.take(r"\{"):
            listed = self._listed([subject])
            self.expect(r"\}")
            return listed
        if not (opening := self.take("(", "[", "]")):
            raise self.unexpected("an interval")
        low = self.expression()
        if not self.take(",", ";"):
            raise self.unexpected("a comma")
        high = self.expression()
        if not (closing := self.take(")", "]")):
            raise self.unexpected("the end of the interval")
        above = _compare(subject, ">=" if opening.text == "[" else ">", low)
        return all_of([above, _compare(subject, "<=" if closing.text == "]" else "<", high)])

    def sees_an_indicator(self) -> bool:
        if self.here.kind == "indicator":
            return True
        start = self.index + 1 + (self.ahead().text == "_")
        opens = start < len(self.pieces) and self.pieces[start].text in ("(", "[", r"\{", "{")
        inner = self.pieces[start : self.closing(start)] if opens else []
        is_event = any(piece.text in (*RELATIONS, r"\in") for piece in inner)
        is_interval = self.here.text == "1" and start > self.index + 1
        return is_interval or (self.here.text in ("I", "1", "chi") and is_event)

    def indicator(self) -> Syntax:
        at = self.next().at
        if self.take("_"):
            start, stop = self.index, self.closing()
            if any(piece.text in (*RELATIONS, r"\in") for piece in self.pieces[start:stop]):
                found = self.braced(self._event)
            else:  # the interval is below, and the variable follows
                self.index = stop + 1
                if not self.sees("("):
                    raise self.unexpected("the indicator's argument")
                subject, after = self.bracketed(self.expression)[0], self.index
                self.index = start
                found = self.braced(lambda: self.membership(subject))
                self.index = after
        else:
            found = self._event()
        otherwise = node("tuple", "(", at, number(0, at), node("name", "True", at))
        return builtin("Piecewise", at, node("tuple", "(", at, number(1, at), found), otherwise)

    def _event(self) -> Syntax:
        if self.sees("(", "[", r"\{") and (found := self.attempt(self._bracketed_event)):
            return found
        return self.condition()

    def _bracketed_event(self) -> Syntax:
        return self.bracketed(self.condition)[0]

    def cases(self) -> Syntax:
        """Rows of `value & condition`, up to the end of the environment that starts here."""
        at, rows = self.next().at, []
        with self.enclosed():
            while self.here.kind != "close":
                self.take("&")
                value = self.expression()
                self.take(",", ";")
                if self.here.gap < 3 and self.here.kind != "word":
                    self.expect("&")
                while self.take("&", ",", ":") or self._word(_LEADS):
                    pass
                condition = node("name", "True", at) if self._word(_OTHERWISE) else self._event()
                rows.append(node("tuple", "(", at, value, condition))
                self.take(",", ";", ".")
                if self.here.kind != "close":
                    self.expect("\\\\")
                    self.index = self.closing() + 1 if self._sees_a_height() else self.index
        self.next()
        if not rows:
            raise self.refusal("there are no cases", at)
        return builtin("Piecewise", at, *rows)

    def _sees_a_height(self) -> bool:
        return bool(re.match(r"\[[-\d.]+ ?(pt|mm|cm|em|ex)\]", self.text[self.here.at :]))
