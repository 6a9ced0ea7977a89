"""Dates as people type them."""

from datetime import date

import pytest

from busweb.solver.base.errors import InputError
from busweb.solver.options.clock import read_day


@pytest.mark.parametrize(
    "text",
    [
        *(
            "2026-04-13",
            "20260413",
            "2026/4/13 0:00",
            "2026.4.13",
            "２０２６年４月１３日",
            "2026-04-13T23:00+09:00",
        ),
        *("令和8年4月13日（月）", "令和 8年 4月13日 月曜日", "R8.4.13", "r08/04/13", "㋿8年4月13日"),
        *("13/04/2026", "4/13/2026", "13 April 2026", "Mon, Apr 13, 2026", "13-Apr-26", "46125"),
    ],
)
def test_spellings_of_a_date(text):
    assert read_day(text, "") == date(2026, 4, 13)


def test_the_year_first_settles_the_order_and_eras_begin_with_one():
    assert {read_day(text, "") for text in ("20190506", "2019/5/6", "令和元年5月6日", "H31.5.6")} == {
        date(2019, 5, 6)
    }


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("01/04/2027", "any of 2027-01-04, 2027-04-01"),
        ("8.4.1", "any of"),
        *(
            (text, "takes a date")
            for text in ("2026-04", "4月1日", "2026-02-30", "2026/13/4", "Monday", "", "260401")
        ),
    ],
)
def test_what_is_not_one_date_is_refused(text, said):
    with pytest.raises(InputError, match=said):
        read_day(text, "")
