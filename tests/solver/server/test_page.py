from busweb.solver.base.monitor import SILENT
from busweb.solver.server.page import page


def test_all_that_goes_into_a_page_stays_text(tmp_path):
    parts = [
        {"kind": "warning", "text": "<i>駅"},
        {"kind": "link", "text": "a", "address": '"><i>'},
        {"kind": "table", "header": ["<i>", "n"], "rows": [["<i>", "1.5"]], "numeric": [False, True]},
    ]
    page({"out": str(tmp_path / "a.html"), "title": "<i>", "parts": parts}, SILENT)
    text = (tmp_path / "a.html").read_text("utf-8")
    assert "<i>" not in text and '<p class="warning">&lt;i&gt;駅</p>' in text
    assert '<tr><td>&lt;i&gt;</td><td class="number">1.5</td></tr>' in text and "border-collapse" in text
