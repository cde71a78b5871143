"""Run the prover alone, without the numbers, on true claims and on false ones.

    python benchmarks/proofs.py [PAPER | FILE.toml ...]

For a paper, the false claims are those that it refutes and the alterations of mutations.py. For a
claims file, they are those with `expect = "refuted"`. An alteration may leave the value as it was,
so each one that is proved is evaluated. The exit status is 1 if a false claim was proved.
"""

import sys
import time
from pathlib import Path

from mutations import changes_value, identities, mutants

from derive.checking.claims import Chain, Claim
from derive.checking.files import read_claims
from derive.checking.problem import prepare
from derive.papers import PAPERS, audit
from derive.proving.prover import Premises, prove


def attempt(claim: Claim | Chain, failures: list[float]) -> bool:
    """Whether it is proved. The CPU time of a failure is added to `failures`."""
    problem, start = prepare(claim), time.process_time()
    setting = Premises(problem.domains, problem.given, problem.kinds)
    if not (proof := prove(problem.steps, problem.relation, setting)):
        failures.append(time.process_time() - start)
    return bool(proof)


def main() -> int:
    wrong = 0
    for source in sys.argv[1:] or PAPERS:
        found = audit(source) if source in PAPERS else read_claims(Path(source)).audit
        claims = [claim for claim in found.claims if isinstance(claim, Claim | Chain)]
        true, false = ([c for c in claims if c.expect == word] for word in ("holds", "refuted"))
        altered = [m for c in identities(source) for _, m in mutants(c)] if source in PAPERS else []
        failures: list[float] = []
        proved = [claim for claim in true if attempt(claim, failures)]
        suspects = [claim for claim in altered if attempt(claim, failures)]
        faults = [claim for claim in false if attempt(claim, failures)]
        faults += [claim for claim in suspects if changes_value(claim) is not False]
        print(
            f"{found.name}: {len(proved)} of {len(true)} true claims proved "
            f"({sum(not claim.own for claim in proved)} of them the source's); "
            f"{len(faults)} of {len(false)} false claims and {len(altered)} alterations proved "
            f"wrongly, and {sum(claim not in faults for claim in suspects)} that keep the value; "
            f"the longest failure took {max(failures, default=0):.2f} s",
            *(f"\n  wrongly proved: {claim.id}" for claim in faults),
            flush=True,
        )
        wrong += len(faults)
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
