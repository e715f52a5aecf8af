"""Every text that a user sees is marked, and translated into every language."""

import ast
import re
from html.parser import HTMLParser
from string import Formatter
from xml.etree import ElementTree

import jinja2
import pytest
from changescope.engine.language import language, tr, use_locale
from texts import LANGUAGES, ROOT, is_marker, marked_texts, sources, templates

# Calls whose text arguments reach the user.
SHOWN = re.compile(
    r"InputError|WorkerError|print|stage|warn|note|say|complain|Finding|Fold|text_label|add_argument_group|drawText"
    r"|set(Text|PlainText|ToolTip|StatusTip|Title|WindowTitle|PlaceholderText|SpecialValueText|AccessibleName|Suffix)"
    r"|add(Action|Row|Tab|Menu|Group)|push(Info|Warning|Message)|question|get(Open|Save)FileName"
    r"|Q(Label|PushButton|CheckBox|RadioButton|GroupBox|Action|Menu|DockWidget|TableWidgetItem)"
)
SAME_EVERYWHERE = re.compile(r"(?i)changescope:?|python|numpy|gdal|pytorch|iou|nm|ha|mb|gb|px|gpkg|tif|cpu|csv|html")


def words_in(text):
    return [word for word in re.findall(r"[A-Za-z]{2,}", text) if not SAME_EVERYWHERE.fullmatch(word)]


def literals(node):
    """The fixed texts that an expression can come to, other than through `tr`."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [node.value]
    parts = []
    if isinstance(node, (ast.JoinedStr, ast.BoolOp)):
        parts = node.values
    elif isinstance(node, ast.IfExp):
        parts = [node.body, node.orelse]
    elif isinstance(node, ast.BinOp):
        parts = [node.left, node.right]
    elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "format":
        parts = [node.func.value]
    return [text for part in parts for text in literals(part)]


def shown_arguments(call):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    arguments = [keyword.value for keyword in call.keywords if keyword.arg in ("help", "description", "toolTip")]
    if SHOWN.fullmatch(name):
        arguments += call.args[:2] if name == "Finding" else call.args
    elif name.startswith(("QgsProcessingParameter", "QgsProcessingOutput")):
        arguments += call.args[1:2]
    return arguments


def faults(node, in_function=False):
    if is_marker(node):
        text = node.args[0]
        if literals(text) and not isinstance(text, ast.Constant):
            yield node.lineno, "is not one literal"
        if node.func.id == "tr" and not in_function:
            yield node.lineno, "is translated on import, before the language is known"
        return
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.keyword) and node.arg == "citation":
        return
    if isinstance(node, ast.Call):
        yield from ((node.lineno, t) for part in shown_arguments(node) for t in literals(part) if words_in(t))
    if isinstance(node, ast.Constant) and re.fullmatch(r"[A-Z][a-z]*( \S+){2,}[a-z}\"][.?]", str(node.value)):
        yield node.lineno, node.value
    for child in ast.iter_child_nodes(node):
        yield from faults(child, in_function or isinstance(node, (ast.FunctionDef, ast.Lambda)))


class PageText(HTMLParser):
    def __init__(self, template):
        super().__init__()
        self.words = []
        pieces = jinja2.Environment().parse(template).find_all(jinja2.nodes.TemplateData)
        self.feed(" ".join(piece.data for piece in pieces))

    def handle_data(self, data):
        if self.cdata_elem is None:  # not a style or a script
            self.words += words_in(data)

    def handle_starttag(self, tag, attrs):
        self.words += [w for name, value in attrs if name in ("alt", "title", "aria-label") for w in words_in(value)]


def places(text):
    return sorted({part[1:] for part in Formatter().parse(text) if part[1] is not None}, key=str)


def catalogue(code):
    messages = ElementTree.parse(ROOT / "i18n" / f"changescope_{code}.ts").iter("message")
    return {message.findtext("source"): message.find("translation") for message in messages}


@pytest.mark.parametrize(
    "code",
    [
        'def f(): raise InputError(f"{path} is missing")',
        'def f(): label.setText("Run" if ready else tr("Wait"))',
        'def f(): return tr(f"{count} samples")',
        'def f(): parser.add_argument("--out", help="the folder")',
        'def f(): return "Draw two more polygons."',
        'TITLE = tr("Run")',
    ],
)
def test_the_search_finds_a_text_that_bypasses_translation(code):
    assert list(faults(ast.parse(code)))


@pytest.mark.slow
def test_no_text_in_the_code_bypasses_translation():
    found = {
        f"{path.relative_to(ROOT)}:{line}: {fault}"
        for path in sources()
        for line, fault in faults(ast.parse(path.read_text("utf-8")))
    }
    assert not found, "\n".join(sorted(found))


def test_no_text_in_a_template_bypasses_translation():
    assert PageText('<p title="Map">{{ tr("Area") }} in all</p>').words == ["Map", "in", "all"]
    assert templates()
    assert {path.name: words for path in templates() if (words := PageText(path.read_text("utf-8")).words)} == {}


@pytest.mark.slow
def test_every_place_in_a_text_is_named():
    assert [text for text in marked_texts() if not all(place[0].isidentifier() for place in places(text))] == []


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_every_text_is_translated_with_the_same_places(code):
    translations = catalogue(code)
    assert set(translations) == set(marked_texts()), "run scripts/translate"
    assert [text for text, found in translations.items() if not found.text or "type" in found.attrib] == []
    assert [text for text, found in translations.items() if places(text) != places(found.text)] == []
    # A whole sentence that is the same in another language was copied, and not translated.
    assert [text for text, found in translations.items() if text == found.text and len(text.split()) > 5] == []


@pytest.mark.slow
def test_the_variable_chooses_the_language_before_the_host_s_locale(monkeypatch):
    monkeypatch.delenv("CHANGESCOPE_LANGUAGE", raising=False)
    try:
        use_locale("de_AT")
        assert (language(), tr("Cancel")) == ("de", "Abbrechen")
        monkeypatch.setenv("CHANGESCOPE_LANGUAGE", "zh-Hans")
        assert (language(), tr("Cancel")) == ("zh", "取消")
        monkeypatch.setenv("CHANGESCOPE_LANGUAGE", "fi")
        assert (language(), tr("Cancel")) == ("en", "Cancel")
    finally:
        use_locale("")
