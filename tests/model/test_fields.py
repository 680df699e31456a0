import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trasse import Consumer, InputError, Node, Plant, Trench
from trasse.model.fields import fields_of
from trasse.model.numbers import decimal_marks_in, parse_number


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Node("A", math.nan, 0), "x: “nan” is not allowed"),
        (lambda: Node("", 0, 0), "Name: a value is missing"),
        (lambda: Trench("T", "A", "B", length_m=-1.0), r"Length.*allowed: 0 to 1000000 m"),
        (lambda: Trench("T", "A", "A"), "ends at “A”, where it starts"),
        (lambda: Trench("T", "A", "B", 1.0, 0.01, 0.012), "closes a bore of 10 mm"),
        (lambda: Consumer("C", "A", heat_w="much"), "Load"),
        (lambda: Plant("P", "A", supply_c=201.0), "allowed: 1 to 200 °C"),
    ],
)
def test_elements_refuse_bad_values(make, words):
    with pytest.raises(InputError, match=words):
        make()


@settings(derandomize=True, database=None)
@given(st.decimals("0.002", "5", places=9))
def test_a_typed_value_comes_back_as_typed(metres):
    field, text = fields_of(Trench)["inner_diameter_m"], f"{(metres * 1000).normalize():f}"
    assert field.format(field.parse(text)) == text


@pytest.mark.parametrize("text", ["", "nan", "inf", "1_000", "1,2,3", "1.23,4", "12 kW", "٣"])
def test_these_are_not_numbers(text):
    with pytest.raises(InputError):
        parse_number(text)


def test_three_digits_after_a_mark_need_evidence():
    with pytest.raises(InputError, match="ambiguous"):
        parse_number("1.234", decimal_marks_in(["1.234", "2,5"], "."))
    assert parse_number("1.234", decimal_marks_in(["1.234", "2.5"], "")) == 1.234
    assert parse_number("0,123", "") == 0.123
