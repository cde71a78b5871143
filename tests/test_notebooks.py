"""The notebooks run from any folder on the public API, and their exercises have right answers."""

import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import codegen
import derive

NOTEBOOKS = sorted((Path(__file__).parents[1] / "notebooks").glob("*.ipynb"))
each = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


@each
def test_it_runs_and_its_answers_are_marked_right(path, tmp_path):
    notebook = nbformat.read(path, as_version=4)
    exercises = [i for i, cell in enumerate(notebook.cells) if cell.source.startswith("answer = 0")]
    assert 2 <= len(exercises) <= 3
    for i in exercises:
        cell = notebook.cells[i]
        assert "refuted" in cell.outputs[0].data["text/plain"]
        solution = re.search(r"`(answer = .*)`", notebook.cells[i + 1].source)[1]
        cell.source = solution + cell.source[cell.source.index("\n") :]
    NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    for i in exercises:
        assert notebook.cells[i].outputs[0].data["text/plain"] in ("'proved'", "'confirmed'")


@each
def test_it_is_stored_with_clean_outputs_and_uses_public_names(path):
    cells = [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == "code"]
    outputs = [output for cell in cells for output in cell.outputs]
    assert any("image/png" in output.get("data", {}) for output in outputs)
    assert not [o for o in outputs if o.output_type == "error" or o.get("name") == "stderr"]
    assert not any("execution" in cell.metadata for cell in cells)
    code = "\n".join(cell.source for cell in cells)
    assert not re.search(r"(from|import) (derive|codegen)\.", code)
    for package in (derive, codegen):
        assert set(re.findall(rf"\b{package.__name__}\.(\w+)", code)) <= set(package.__all__)
