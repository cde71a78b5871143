"""The words of life data, in headers and in cells. A header is a set of words."""

import re
import unicodedata

from derive.tables.ages import MISSING, UNITS


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Databases run words together, as in INSTALLDATE and ASSETNUM.
_JOINED = re.compile(
    r"(install|remov[a-z]+?|start|end|fail|failure)(?=date\b)"
    r"|(asset|serial|item|unit|equipment)(?=(num|no|id)\b)"
)


def words_of(text: str) -> list[str]:
    """`TimeToFailure (h)` gives time, to, failure and h. Digits are dropped."""
    plain = re.sub(
        r"(?<=[a-z]{2})(?=[A-Z])|(?<=[a-z])(?=[A-Z][a-z]{2})",
        " ",
        unicodedata.normalize("NFKC", text),
    )
    return re.findall(r"[^\W\d_]+|[#%°]", _JOINED.sub(r"\g<0> ", plain.casefold()))


UNIT = frozenset(word for word in UNITS if len(word) > 1)
TIME = UNIT | _set(
    "time times lifetime lifetimes life lives duration age ages ttf tbf tsn tsi tso futime runtime "
    "distance odometer revolutions revs landings operations actuations usage uptime lifespan "
    "zeit lebensdauer laufzeit betriebsstunden durée tiempo"
)
# With one of these a header is about some other time than the item's age.
OTHER_TIME = _set(
    "repair repairs down downtime per rate lead delay build built manufacture manufactured model "
    "calendar warranty design rated expected remaining mean average avg log ln stamp zone shift "
    "labour labor duty cost wait waiting operator patient driver install installed installation "
    "purchase made date outage restore cure"
)
FILLER = _set("of in at to the is was has a an or and s h d y flag indicator ind value")
FAILURE = _set(
    "fail fails failed failure failures broken broke cracked cracks dead death deaths died event "
    "events defective defectives returns ausfall ausfälle ausgefallen"
)
WITHDRAWN = _set(
    "censored censor cens suspended suspension suspensions susp withdrawn withdrawals runout "
    "runouts"
)
SURVIVOR = WITHDRAWN - {"censor", "cens"} | _set(
    "survived survive survives survivor survivors surviving running working alive operating active "
    "operational functioning functional intact unfailed unbroken uncracked ok good healthy passed "
    "still ongoing serviceable inservice survival nonfailures"
)
PLANNED = _set("planned scheduled preventive preventative pm routine precautionary proactive")
AFTERMATH = _set("repair downtime fault defect damage breakdown claim")
SHARE = _set("% percent percentage pct fraction proportion probability reliability cdf survival")
NEGATION = _set("not non never without un")
STATUS = _set(
    "status state outcome event events result reason cause mode disposition fate censoring censor "
    "cens censored delta observed removal removed replaced"
)
COUNT = _set("count counts freq frequency qty quantity anzahl")
CUMULATIVE = _set("cumulative cum cumul accumulated")
NUMBER = _set("n no nr num number # total")
ITEMS = _set("state group units unit items item observations obs cases pieces parts failures")
SAMPLE = _set("inspected tested examined checked sampled trials")
IDENTITY = _set("id serial sn tag name index row rownames obs unnamed key code order ticket")
ITEM = _set(
    "unit item asset specimen system machine engine equipment device vehicle pump motor component "
    "part subject aircraft car truck sample position socket turbine compressor"
)
LOWER = _set("left lower l lo low lb xl from")
UPPER = _set("right upper r u hi high ub xr to")
BEGIN = _set("start begin beginning starting tstart min")
END = _set("end stop ending tstop max")
BOUND = _set("bound limit endpoint interval inspection t x censoring")
INSTALLED = _set(
    "install installed installation start started begin commissioned commissioning fitted birth "
    "born in on from entry deployed sold sale sales delivered delivery shipped"
)
ENDED = _set(
    "removal removed remove end ended stop stopped exit retired retirement replaced replacement "
    "out off to until decommissioned last as current return returned"
)
PLACE = _set("site plant location line station rig bench cell well building bay")
COVARIATE = PLACE | _set(
    "temp temperature celsius degrees degree deg kelvin ° % volt volts voltage kv load stress "
    "strain pressure psi kpa mpa bar humidity rh speed rpm hz power kw amps current torque force "
    "vibration flow size length diameter thickness width height mm kg mass capacity rating cost "
    "price region country city area zone factory customer batch lot group grp subset stratum "
    "supplier vendor manufacturer maker make brand model design version material grade colour "
    "color operator shift crew side sex gender race treatment treat trt rx arm dose drug stage "
    "score var covariate factor environment climate lubricant coating coated year age built fleet "
    "depot department application duty alloy amplitude ph starts oven chamber hall altitude depth "
    "hardness density fuel fluid medium team owner branch route cavity poles stages cylinders "
    "phase floor lab"
)
# These sort items into kinds, but are also what a column of events may be called.
CATEGORY = _set("type kind category class method level condition test sample position")
# A flag or a number under one of these is about how the item was observed.
OBSERVATION = re.compile(
    r"cens|trunc|^(left|before|interval|exact|found|inspect\w*|last|lower|upper|tl|tr|prev\w*)$"
)
ENTRY = re.compile("entr|enter|start|begin|trunc|initial|^tl$")
ENTRY_NAMES = _set(
    "entry entry_age entry_time age_at_entry late_entry start_age truncation left_truncation"
)
EVENT_NAMES = _set(
    "event events failed failure status state outcome observed censored is_censored right_censored "
    "suspended cens censor censoring is_failed has_failed fail death died dead event_observed "
    "failure_flag runout run_out survived suspension still_running"
)

_CELLS = {
    "yes": "1 true yes y t wahr vrai ja oui",
    "no": "0 false no n falsch faux nein non",
    "failed": "failed failure fail broken dead death died event uncensored exact cracked "
    "observed ausfall ausgefallen exact_failure not_censored",
    "survived": "censored right_censored suspended suspension survived running working alive "
    "in_service operating ok s c right runout run_out susp survivor unfailed not_failed no_failure "
    "still_running still_in_service still_working still_operating intact right_censoring",
    "left": "left left_censored left_censoring",
    "interval": "interval interval_censored interval_censoring",
}
_MEANINGS = {word: meaning for meaning, words in _CELLS.items() for word in words.split()}
_DAMAGE = re.compile(
    r"^(fail|broke|break|crack|seiz|leak|worn|wear|burn|fractur|ruptur|fatigue|corro|fault|damag|"
    r"defect|dead|died|death|short|unplanned|unscheduled|corrective)"
)


def plain(cell: str) -> str:
    """A cell without its case and spacing; `1.0` gives `1`, and a missing value nothing."""
    if cell.strip().casefold() in MISSING:
        return ""
    if whole := re.fullmatch(r"\+?([−-]?\d+)([.,]0*)?(e\+?0+)?", cell.strip(), re.IGNORECASE):
        return whole[1].replace("−", "-")
    text = unicodedata.normalize("NFKC", cell).casefold()
    return "_".join(re.findall(r"(?:\d[.,]\d|[^\W_])+", text)) or text.strip()


def meaning(cell: str) -> str | None:
    """yes, no, failed, survived, left or interval, if the cell says so beyond doubt."""
    return _MEANINGS.get(plain(cell))


def hint(cell: str) -> str | None:
    """What a phrase such as `scheduled overhaul` suggests. It only ever prompts a question."""
    words = words_of(cell)
    if (known := meaning(cell)) not in (None, "yes", "no") and len(cell) > 1:
        return known
    if any(map(_DAMAGE.match, words)):
        return "failed" if (NEGATION | {"no"}).isdisjoint(words) else "survived"
    spared = SURVIVOR | PLANNED | _set("overhaul upgrade sold retired nff")
    return "survived" if spared & set(words) or _in_use(set(words)) else None


def _in_use(words: set[str]) -> bool:
    return "in" in words and bool(words & {"service", "use", "operation"})


def means_survival(header: str) -> bool:
    """Whether a 1 under this header says that the item did not fail."""
    words = set(words_of(header))
    spared = bool(words & (SURVIVOR | PLANNED)) or _in_use(words) or {"run", "out"} <= words
    spared = spared and not (words & FAILURE and not words & WITHDRAWN)
    denied = words & NEGATION or plain(header) in ("no_failure", "no_fail", "no_event")  # or No.
    negated = bool(denied) and (spared or bool(words & FAILURE))
    return spared != negated
