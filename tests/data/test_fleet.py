import csv

import numpy as np
import pytest
from openpyxl import load_workbook
from pytest import approx
from scipy import integrate, optimize, stats

import derive
from codegen.atomic import drafted

WEIBULL = {"life": "weibull", "shape": 3, "scale": 40, "cp": 1}


def best_age(law, cf):
    def rate(age):
        return (1 + (cf - 1) * law.cdf(age)) / integrate.quad(law.sf, 0, age)[0]

    found = optimize.minimize_scalar(rate, bounds=(1, 40))
    return approx([found.x, found.fun], rel=1e-5)


@pytest.fixture
def solve(tmp_path):
    def run(content, model="age", **shared):
        (tmp_path / "in.csv").write_text(content, "utf-8")
        summary = derive.optimize_table(model, tmp_path / "in.csv", tmp_path / "out.csv", **shared)
        with open(tmp_path / "out.csv", encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file)), summary

    return run


def answer(row, name="age"):
    return [float(row[name]), float(row["cost_rate"])]


def test_bad_rows_get_their_reasons_and_the_rest_are_solved(solve):
    rows, summary = solve("id,cf\n007,10\nb,-1\nc,0.5\n\nd,ten\ne,\nf,1,5\ng,25\n", **WEIBULL)
    assert list(rows[0]) == ["id", "cf", "age", "status", "cost_rate", "reason"]
    assert [row["id"] for row in rows] == ["007", *"bcdefg"]
    assert answer(rows[0]) == best_age(stats.weibull_min(3, scale=40), 10)
    assert answer(rows[6]) == best_age(stats.weibull_min(3, scale=40), 25)
    assert (rows[2]["age"], rows[2]["status"]) == ("inf", "infinite")
    causes = {1: "cf=-1", 3: "'ten'", 4: "needs cf", 5: "more cells"}
    for i, cause in causes.items():
        assert cause in rows[i]["reason"] and (rows[i]["age"], rows[i]["status"]) == ("", "invalid")
    assert list(summary.faults) == [3, 6, 7, 8]


def test_each_row_may_have_its_own_law(solve):
    content = "Life;Shape;Scale;MU;sigma\nWeibull;2,5;40;;\nlognormal;;;3;0,3\nnormal;1;1;;\n"
    rows, _ = solve(content, cp=1, cf=10)
    assert answer(rows[0]) == best_age(stats.weibull_min(2.5, scale=40), 10)
    assert answer(rows[1]) == best_age(stats.lognorm(0.3, scale=20.085536923), 10)
    assert rows[0]["Shape"] == "2.5" and "life='normal'" in rows[2]["reason"]


def test_a_model_with_a_search_takes_a_decision_from_the_rows_that_give_it(solve):
    shared = {"shape": 2, "scale": 10, "alpha": 0, "delay_repairs": 1, "repair_cost": 1}
    content = "replace_cost,failures\n4,inf\n9,inf\n4,inf\n"
    rows, _ = solve(content, "delayed-repair", **shared)
    # Periodic replacement with minimal repair: age = scale·sqrt(replace_cost/repair_cost).
    assert [float(row["age"]) for row in rows] == approx([20, 30, 20], rel=1e-5)


@pytest.mark.parametrize("varying", [("cf",), ("shape", "cf", "scale")])
def test_first_guesses_for_a_large_fleet_change_no_answer(varying):
    rng, ranges = np.random.default_rng(0), {"cf": (0.5, 50), "shape": (0.8, 6), "scale": (5, 80)}
    own = {name: rng.uniform(*ranges[name], 20_000) for name in varying}
    fleet = derive.optimize("age", **WEIBULL | own, backend="numpy")
    few = derive.optimize("age", **WEIBULL | {name: x[::20] for name, x in own.items()})
    assert fleet.decision["age"][::20] == approx(few.decision["age"], rel=1e-9)
    assert set(few.status) == {"interior", "infinite"}


def test_columns_named_like_results_pass_through(solve):
    rows, _ = solve("age,status,cf\n12,running,10\n", **WEIBULL)
    assert [rows[0][name] for name in ("age", "status", "optimal_status")] == [
        "12",
        "running",
        "interior",
    ]
    assert answer(rows[0], "optimal_age") == best_age(stats.weibull_min(3, scale=40), 10)


def test_text_stays_text_in_a_spreadsheet(solve, tmp_path):
    rows, _ = solve('=id,cf\n=A1,10\n@x,10\n-2.5,10\n"a,\nb",10\n007,10\n', **WEIBULL)
    assert [row["'=id"] for row in rows] == ["'=A1", "'@x", "-2.5", "a,\nb", "007"]
    derive.optimize_table("age", tmp_path / "in.csv", tmp_path / "out.xlsx", **WEIBULL)
    sheet = load_workbook(tmp_path / "out.xlsx").active
    assert [cell.value for cell in sheet["A"]] == ["=id", "=A1", "@x", -2.5, "a,\nb", "007"]
    assert sheet["A2"].data_type == "s" and sheet["C2"].value == approx(float(rows[0]["age"]))


@pytest.mark.parametrize(
    ("content", "shared", "cause"),
    [
        ("cf,cp\n10,1\n", WEIBULL, "cp is given twice"),
        ("cf\n10\n", WEIBULL | {"cp": -1}, "cp=-1"),
        ("cf\n10\n", {"life": "weibull", "cp": 1}, "needs shape"),
        ("beta,eta\n3,40\n", {"life": "weibull", "cp": 1, "cf": 9}, "beta is called shape"),
        ("cf\n10\n", {"life": "gompertz", "shape": 1, "scale": 1}, "needs cp"),
        ("cf,discount (%)\n10,5\n", WEIBULL, "percent"),
        ("cost\n10\n", WEIBULL, "none is a parameter of age"),
    ],
)
def test_what_would_spoil_every_row_is_refused_at_once(solve, tmp_path, content, shared, cause):
    with pytest.raises(ValueError, match=cause):
        solve(content, **shared)
    assert not (tmp_path / "out.csv").exists()


@pytest.mark.parametrize(
    ("column", "advice"),
    [
        ("Discount rate,0.05", "call it discount"),
        ("law,lognormal", "call it life and leave out life="),
        ("fitted,Log-normal", "call it life"),
        ("beta,2", "call it shape and leave out shape="),
        ("cp_eur,2", "call it cp"),
        ("sigma,0.3", "no parameter with life=weibull"),
    ],
)
def test_a_column_that_looks_like_an_input_is_pointed_out(solve, column, advice):
    header, cell = column.split(",")
    with pytest.warns(UserWarning, match=f"'{header}' is passed through unread.*{advice}"):
        solve(f"cf,{header}\n10,{cell}\n", **WEIBULL)


@pytest.mark.filterwarnings("error")
def test_an_asset_register_passes_without_a_word(solve):
    headers = "id,age,site,cpu,service life,distribution centre,cf"
    rows, _ = solve(f"{headers}\n7,12,north,x86,30,Leeds,10\n", **WEIBULL)
    assert rows[0]["status"] == "interior"


def test_the_input_is_never_overwritten(tmp_path):
    (table := tmp_path / "in.csv").write_text("cf\n10\n")
    (tmp_path / "link.csv").hardlink_to(table)
    for output in (table, tmp_path / "link.csv"):
        with pytest.raises(ValueError, match="is the input"):
            derive.optimize_table("age", table, output, **WEIBULL)


def test_an_interrupted_write_leaves_the_old_output_and_nothing_else(tmp_path):
    (output := tmp_path / "out.csv").write_text("old")
    with pytest.raises(KeyboardInterrupt), drafted(output) as draft:
        draft.write_text("half")
        raise KeyboardInterrupt
    assert output.read_text() == "old" and list(tmp_path.iterdir()) == [output]
