"""One test for each kind of file: it reads as the clean one does, or is refused with the cause."""

import warnings
import zipfile

import pytest
import xlsxwriter
from openpyxl import Workbook

import derive
from derive.fitting.lives.layout import Options
from derive.fitting.lives.reading import read_lifetimes
from derive.fitting.observations import read_history, read_paths

CLEAN = "time,event,entry,name\n1234.5,1,0,Pümpe\n45.125,0,4.5,B\n3,1,1,C\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
EXPECTED = [[1234.5, 45.125, 3], [True, False, True], [0, 4.5, 1]]


def events(header, yes, no):
    return f"time,{header},entry\n1234.5,{yes},0\n45.125,{no},4.5\n3,{yes},1\n"


def read(path, content=None, time=None, event=None, decimal=None):
    if content is not None:
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    data = read_lifetimes(path, Options(time=time, event=event, decimal=decimal))
    return [data.time.tolist(), data.failed.tolist(), data.entry.tolist()]


SAME = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": SEMICOLONS,
    "quoted decimal commas": 'time,event,entry\n"1234,5",1,0\n"45,125",0,"4,5"\n3,1,1\n',
    "tabs": CLEAN.replace(",", "\t"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "mac line ends": CLEAN.replace("\n", "\r"),
    "header case and spaces": CLEAN.replace("time,event,entry", " TIME (h),Event , Entry Age [h]"),
    "title": 'Lifetimes, "all" pumps; 2020\nTime,12:00\n\n' + SEMICOLONS,
    "separator line": "sep=;\n" + SEMICOLONS,
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "spaces": CLEAN.replace(",", " , "),
    "thousands commas": CLEAN.replace("1234.5", '"1,234.5"'),
    "thousands points": SEMICOLONS.replace("1234", "1.234"),
    "thousands spaces": SEMICOLONS.replace("1234", "1\u202f234"),
    "empty entry": CLEAN.replace(",0,P", ",,P"),
    "true and false": events("event", "TRUE", "False"),
    "yes and no": events("failed", "yes", "No"),
    "failed and censored": events("status", "Failed", "censored"),
    "f and s": events("state", "F", "S"),
    "t and f": events("event", "T", "F"),
    "flags with a point": events("event", "1.0", "0.0"),
    "censored flags": events("Censored", 0, 1),
    "censored words": events("censored", "failed", "censored"),
}


@pytest.mark.parametrize("kind", SAME)
def test_reads_as_the_clean_file(kind, tmp_path):
    with warnings.catch_warnings(action="error"):
        assert read(tmp_path / "a.csv", SAME[kind]) == EXPECTED


def test_a_windows_code_page_is_read_with_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="Windows-1252"):
        content = CLEAN.replace("time", "Durée").encode("cp1252")
        assert read(tmp_path / "a.csv", content, time="durée") == EXPECTED


REFUSED = {
    "1,234": ('time\n"1,234"\n980\n', "row 2: '1,234' under 'time' is ambiguous"),
    "1,234 beside 9.5": ('time\n"1,234"\n9.5\n', "ambiguous"),
    "1.234 with semicolons": ("time;event\n1.234;1\n980;1\n", "ambiguous"),
    "unquoted decimal comma": ("time,event\n12,1\n12,1,0\n", "row 3: the row has more cells"),
    "cens": (events("cens", 1, 0), "1 may mean a failure or the opposite"),
    "legend": (events("status (1=running)", 0, 1), "1 may mean a failure or the opposite"),
    "one and two": (events("status", 2, 1), "row 2: '2' under 'status'"),
    "minus one": (events("event", 1, -1), "row 3: '-1'"),
    "unknown event header": (events("Ausfall", 1, 0), "'Ausfall' may say which items failed"),
    "unknown event header, no failures": (events("Ausfall", 0, 0), "'Ausfall' may say which"),
    "unknown entry header": (CLEAN.replace("entry", "start"), "'start' may be the age at which"),
    "two event columns": ("time,failed,censored\n1,1,0\n2,1,1\n", "'censored' may change what"),
    "two units": ("time (years),entry (days)\n9,1\n", "different units"),
    "total": ("name,time\na,1\nb,2\nTotal,3\n", "row 4: 'Total' marks a summary"),
    "text": ("Title\n\n" + CLEAN.replace("45.125", "n/a"), "row 5: 'n/a' under 'time' is not a"),
    "nan": (CLEAN.replace("45.125", "NaN"), "row 3: 'NaN'"),
    "superscript": (CLEAN.replace("45.125", "10³"), "not a number"),
    "empty cell": (CLEAN.replace("45.125", ""), "row 3: the cell under 'time' is empty"),
    "late entry": (CLEAN.replace("3,1,1", "3,1,4"), "row 4: the entry 4 is after the end"),
    "open quote": (CLEAN.replace("B", '"B'), "row 3: a quotation mark"),
    "no header": ("1,1\n2,0\n", "has no header"),
    "header alone": ("time,event\n", "no rows"),
    "empty": ("", "empty"),
    "old workbook": (b"\xd0\xcf\x11\xe0" + bytes(99), "save it as .xlsx"),
    "broken workbook": (b"PK\x03\x04" + bytes(99), "damaged"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_refuses_with_the_cause(kind, tmp_path):
    content, cause = REFUSED[kind]
    with pytest.raises(ValueError, match=cause.replace("(", r"\(")):
        read(tmp_path / "a.csv", content)


def test_options_settle_what_the_file_leaves_open(tmp_path):
    path, content = tmp_path / "a.csv", "time;site\n1,234;a\n2;a\n3;b\n"
    assert read(path, content, event="none", decimal="comma")[0] == [1.234, 2, 3]
    assert read(path, content, event="none", decimal="point")[0] == [1234, 2, 3]
    assert read(path, events("still running", "no", "yes"), event="still running") == EXPECTED
    assert read(path, events("not censored", 1, 0), event="not censored") == EXPECTED


def test_a_workbook_with_a_title_a_formula_and_a_number_stored_as_text(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet().write(0, 0, "Notes on these data")
        sheet = book.add_worksheet()
        rows = [["Pumps"], [], ["Time", "Event", "Entry"], [1234.5, True], [45.125, False, "4,5"]]
        for i, row in enumerate([*rows, [], [None, True, 1]]):
            sheet.write_row(i, 1, row)
        sheet.write_formula(6, 1, "=1+2", None, 3)
    assert read(tmp_path / "a.xlsx") == EXPECTED


def test_a_formula_that_was_never_calculated_is_not_an_empty_cell(tmp_path):
    book = Workbook()
    for row in (["time", "entry"], [5, "=1+2"]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(ValueError, match="row 2: '=1.2' under 'entry' is a formula that was never"):
        read(tmp_path / "a.xlsx")


def with_formula(path, headers, cells, formula):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, headers)
        sheet.write_row(1, 0, [*cells, formula])
    return path


@pytest.mark.parametrize("header", ["entry", "event", "count", "anything"])
def test_the_zero_that_a_program_saves_for_a_formula_is_refused(header, tmp_path):
    with pytest.raises(ValueError, match="row 2: '=2-1' under .* never calculated"):
        read(with_formula(tmp_path / "a.xlsx", ["time", header], [5], "=2-1"))


def test_so_it_is_in_a_fleet_and_in_wear(tmp_path):
    path = with_formula(tmp_path / "a.xlsx", ["cf", "discount"], [10], "=5/100")
    done = derive.optimize_table("age", path, tmp_path / "b.csv", life="exponential", scale=9, cp=1)
    assert "'=5/100' under 'discount' is a formula" in done.faults[2]
    with pytest.raises(ValueError, match="never calculated"):
        read_paths(with_formula(path, ["time", "level"], [1], "=1/2"), None, None, None, None)


def test_a_zero_that_a_spreadsheet_calculated_is_read(tmp_path):
    written = with_formula(tmp_path / "a.xlsx", ["time", "entry"], [5], "=1-1")
    with zipfile.ZipFile(written) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b' fullCalcOnLoad="1"', b""))
    assert read(tmp_path / "b.xlsx") == [[5], [True], [0]]


def test_wear_and_readings_name_the_row_at_fault(tmp_path):
    (path := tmp_path / "a.csv").write_text("unit,time,level\na,0,0\nb,0,0\na,1,2\nb,1,3\na,2,1\n")
    with pytest.raises(ValueError, match="row 6: the wear falls from 2 to 1"):
        read_paths(path, None, None, None, None).increments()
    with pytest.raises(ValueError, match="row 3.*out of time order"):
        read_history(path, None, None, None)
