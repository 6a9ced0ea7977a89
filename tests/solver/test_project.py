"""Rules that hold for the whole source: what may import what, and that nothing goes untranslated."""

import ast
import re
import string
import subprocess
import sys
from pathlib import Path

import pytest

from scripts import make_docs, translations

ROOT = Path(__file__).resolve().parents[2]
SHOWN = {
    "InputError",
    "OutputError",
    "NoPlanExists",
    "NoPlanFound",
    "Cancelled",
    "QgsProcessingException",
    "info",
    "warn",
    "progress",
    "tick",
    "pushInfo",
    "pushWarning",
    "setText",
    "setToolTip",
    "setWindowTitle",
    "setPlaceholderText",
    "QLabel",
    "QPushButton",
    "QCheckBox",
    "QAction",
    "option",
    "Option",
    "Command",
    "Entry",
    "chart",
    "set_xlabel",
    "set_ylabel",
}


def trees(folder):
    return [
        (path, ast.parse(path.read_text(encoding="utf-8"))) for path in sorted((ROOT / folder).rglob("*.py"))
    ]


def imports(path, tree):
    """Each imported module by its full name."""
    package = ("busweb", *path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield ".".join(filter(None, (*base, node.module)))


def test_the_solver_never_imports_qgis():
    banned = re.compile(r"qgis|PyQt|processing$|busweb\.plugin")
    assert [
        (path, name) for path, tree in trees("solver") for name in imports(path, tree) if banned.match(name)
    ] == []


def test_the_plugin_needs_only_qgis_and_the_standard_library():
    names = {name for path, tree in trees("plugin") for name in imports(path, tree)}
    assert {name.split(".")[0] for name in names} - sys.stdlib_module_names <= {
        "qgis",
        "processing",
        "busweb",
    }
    borrowed = sorted(name for name in names if name.startswith("busweb.solver"))
    # Without site-packages, any of these that needs an installed package fails to import.
    loading = (
        f"import importlib, runpy; runpy.run_path({str(ROOT / 'solver/worker.py')!r}, run_name='__mp_main__')"
    )
    subprocess.run(
        [sys.executable, "-S", "-c", f"{loading}; list(map(importlib.import_module, {borrowed}))"], check=True
    )


def test_every_marked_string_has_japanese_with_the_same_places():
    def places(text):
        return {field for _, field, _, _ in string.Formatter().parse(text) if field}

    japanese = translations.translations()
    assert set(japanese) == translations.sources(), "run scripts/translations.py"
    assert [source for source, text in japanese.items() if not text or places(text) != places(source)] == []


def test_no_string_is_put_together_before_it_is_translated():
    glued = [
        (path, text.lineno)
        for path, text in translations.marked()
        if isinstance(text, (ast.JoinedStr, ast.BinOp))
    ]
    assert glued == []


@pytest.mark.parametrize("folder", ["plugin", "solver"])
def test_no_sentence_is_shown_without_being_marked(folder):
    bare = [
        (path.name, part.value)
        for path, tree in trees(folder)
        for call in ast.walk(tree)
        if isinstance(call, ast.Call) and getattr(call.func, "attr", getattr(call.func, "id", "")) in SHOWN
        for argument in call.args
        for part in getattr(argument, "values", [argument])
        if isinstance(getattr(part, "value", None), str)
        and re.search(r"[a-z]{2} [a-z]{2}|^[A-Z][a-z]+$", part.value)
    ]
    assert bare == []


def test_generated_pages_are_current():
    for name, text in (("reference", make_docs.reference()), ("figures", make_docs.figures())):
        assert (ROOT / f"docs/{name}.md").read_text(encoding="utf-8") == text, (
            "run python -m scripts.make_docs"
        )


def test_links_in_the_manual_lead_somewhere():
    pages = [*ROOT.glob("README*.md"), *(ROOT / "docs").glob("*.md")]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert links and [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
