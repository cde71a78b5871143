import codecs
import json
import math
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

import derive
from derive.checking.files import read_claims
from derive.checking.runner import run
from derive.kernels.file_kernels import generate_file, is_current

ROOT = Path(__file__).parents[2]
SYMBOLS = '[symbols]\nx = "(0, 10)"\nrate = "(0, 2)"\n'
CLAIM = '[[claim]]\nid = "c1"\nlhs = "x"\nrhs = "x"\n'


@pytest.fixture
def write(tmp_path):
    def written(content):
        path = tmp_path / "mine.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return written


def command(*words):
    return subprocess.run(
        [sys.executable, "-m", "derive", "verify", *map(str, words)], capture_output=True, text=True
    )


@pytest.mark.parametrize(
    "path",
    [ROOT / "tests/cases/claims.toml", *sorted(ROOT.glob("examples/*.toml"))],
    ids=lambda path: path.name,
)
def test_cases_and_examples_get_their_verdicts(path):
    report = derive.verify(read_claims(path).audit)
    assert report.claims
    assert [result for result in report.claims if not result.as_expected] == []


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.replace("\n", "\r").encode(),
    ],
)
def test_encodings_and_line_ends_change_nothing(write, saved):
    text = (ROOT / "examples/minimal_repair.toml").read_text("utf-8")
    assert read_claims(write(text)) == read_claims(write(saved(text)))


DOUBLING = "".join(f'"f{i + 1}(t)" = "f{i}(f{i}(t))"\n' for i in range(40))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SYMBOLS + CLAIM.replace('rhs = "x"', 'rhs = "2x"'), "claim c1: rhs: .*character 2"),
        (SYMBOLS + CLAIM.replace('lhs = "x"', 'lhs = "rat"'), "c1: lhs: .*did you mean rate"),
        (SYMBOLS + CLAIM + 'relaton = "<"', "c1: unknown key 'relaton'; did you mean relation"),
        (SYMBOLS + CLAIM + 'relation = "=<"', "c1: relation is one of"),
        (SYMBOLS + CLAIM + 'expect = "false"', "c1: expect is one of"),
        (SYMBOLS + CLAIM + 'steps = ["x", "x"]', "c1: lhs does not go with steps"),
        (SYMBOLS + CLAIM + 'corrects = "c2"', "c1: corrects: no other claim"),
        (SYMBOLS + CLAIM + 'given = "x > 11"', "c1: given: no point"),
        (SYMBOLS + CLAIM + 'given = "x + 1"', "c1: given: expected a condition"),
        (SYMBOLS + CLAIM + "where = { z = 1 }", "c1: where.z: undeclared"),
        (SYMBOLS + CLAIM + "note = “a”", "c1: not valid TOML.*line 8.*straight"),
        (SYMBOLS + CLAIM + CLAIM, "c1: the id is repeated"),
        (SYMBOLS + CLAIM.replace('rhs = "x"', ""), "c1: rhs is missing"),
        (SYMBOLS + CLAIM.replace('id = "c1"', ""), "claim number 1: id is missing"),
        (SYMBOLS + CLAIM.replace("[[claim]]", "[[claims]]"), "did you mean claim"),
        (SYMBOLS + CLAIM.replace("[[claim]]", "[claim]"), "double brackets"),
        (SYMBOLS + 'given = ["x < 1"]', "move it to the top"),
        (SYMBOLS + '[[claim]]\nid = "p"\nprinted = 1\nvalue = "x"', "p: x needs one value"),
        (SYMBOLS + '[[claim]]\nid = "p"\nprinted = "1,5"\nvalue = "1"', "p: printed: "),
        ('[symbols]\nx = "(5, 1)"', r"\[symbols\] x: the domain .* is empty"),
        ('[symbols]\nx = "[1, 1)"', "is empty"),
        ('[symbols]\nk = "integer (1, 2)"', "is empty"),
        ('[symbols]\nx = "positive"', "a domain is a number or an interval"),
        ('[symbols]\nalpha = 1\n"α" = 2', "alpha is declared twice"),
        ("[symbols]\nα = 1", "needs quotation marks"),
        ('[define]\na = "b + 1"\nb = "2*a"', r"refers to itself \(a -> b -> a\)"),
        ('[define]\n"f(t)" = "f(t - 1)"', "refers to itself"),
        ('[define]\n"f0(t)" = "exp(t) + t^2"\n' + DOUBLING, "written out|too long"),
        ("#" * 1_000_001, "at most 1,000,000 bytes"),
        ("a = " + "[" * 100_000, "nested too deeply"),
        ("a." * 100_000 + "a = 1", "nested too deeply"),
        ('title = "caf\xe9"'.encode("cp1252"), "line 1 is not UTF-8"),
    ],
    ids=lambda value: repr(value[-30:]),
)
def test_bad_input_names_the_file_and_the_place(write, content, message):
    with pytest.raises(ValueError, match=rf"mine\.toml: .*({message})"):
        read_claims(write(content))


def test_printed_numbers_keep_their_digits(write):
    rows = {"3.14": "rounds", "3.1415": "truncates", "3.1416": "rounds", "3.10": "neither"}
    rows |= {"3.15": "neither", "-3.14": "neither", '"31.4 × 10^-1"': "rounds"}
    text = "".join(f"[[claim]]\nid = '{p}'\nvalue = 'pi'\nprinted = {p}\n" for p in rows)
    for verdict, word in zip(
        run(read_claims(write(text)).audit.claims), rows.values(), strict=True
    ):
        assert f"which {word}" in verdict.evidence
        assert verdict.holds == (word != "neither")


def test_a_limit_is_taken_from_inside_the_domain(write):
    text = '[symbols]\nq = "(0, 1)"\ny = "(-1, 1)"\n'
    for id, lhs in (("end", "Limit(sign(1 - q), q, 1)"), ("inside", "Limit(sign(y), y, 0)")):
        text += f'[[claim]]\nid = "{id}"\nlhs = "{lhs}"\nrhs = 1\n'
    end, inside = run(read_claims(write(text)).audit.claims)
    assert end.holds
    assert "from above and below differ" in inside.evidence


def test_command_reports_by_status_and_json(write):
    wrong = SYMBOLS + CLAIM.replace('rhs = "x"', 'rhs = "2*x"')
    done = command(write(wrong), "--json")
    (claim,) = json.loads(done.stdout)["claims"]
    assert (done.returncode, claim["paper"], claim["id"]) == (1, "mine.toml", "c1")
    assert (claim["verdict"], claim["expected"]) == ("refuted", "holds")

    done = command(write(wrong + 'expect = "refuted"\nnote = "[bold]a\\u001b[31m"'))
    assert done.returncode == 0
    assert "[bold]a\\x1b[31m" in done.stdout

    done = command(write(wrong + "nonsense"))
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (2, "", 1)


def test_a_report_never_replaces_the_claims(write):
    path = write(SYMBOLS + CLAIM)
    with pytest.raises(ValueError, match="overwrite"):
        derive.verify(path, report=path)
    assert path.read_text() == SYMBOLS + CLAIM


def test_kernels_are_written_and_measured(write, tmp_path):
    source = write(
        """title = '''\"\"\"\nraise SystemExit # \\'''
        [symbols]
        "λ" = "(0, 2)"
        unused = "(0, 1)"
        T = "(0, inf)"
        [kernels]
        length = "Integral(exp(-λ*t), (t, 0, T))"
        """
    )
    output = tmp_path / "kernels.py"
    assert not is_current(source, output, "numpy")
    assert generate_file(source, output, "numpy")["length"].error < 1e-10
    assert is_current(source, output, "numpy")
    length = runpy.run_path(str(output))["length"]
    assert length(lambda_=0.5, T=3) == length(0.5, 3) == pytest.approx(2 * (1 - math.exp(-1.5)))


def test_kernels_replace_only_generated_files(write, tmp_path):
    source, mine = write(SYMBOLS + '[kernels]\nf = "x"'), tmp_path / "mine.py"
    mine.write_text("precious = 1")
    for output in (source, mine):
        before = output.read_text()
        with pytest.raises(ValueError, match="another name"):
            generate_file(source, output, "numpy")
        assert output.read_text() == before


def test_a_kernel_name_cannot_carry_code(write, tmp_path):
    source = write(SYMBOLS + '[kernels]\n"f(): pass\\nimport os\\ndef g" = "x"')
    with pytest.raises(ValueError, match="cannot name a kernel"):
        generate_file(source, tmp_path / "kernels.py", "numpy")


def test_only_picks_claims_by_the_start_of_their_ids_with_their_corrections(write):
    ids = ("eq-2", "eq-2-a", "eq-21", "mended")
    path = write(SYMBOLS + "".join(CLAIM.replace("c1", id) for id in ids) + 'corrects = "eq-2"\n')
    assert [r.id for r in derive.verify(path, only="eq-2").claims] == ["eq-2", "eq-2-a", "mended"]
    done = command(path, "--only", "eq-22")
    assert done.returncode == 2
    assert "no claim has the id 'eq-22'; did you mean eq-2" in done.stderr
