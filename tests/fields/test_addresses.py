import pytest

from claims.fields.addresses import same_address, street_order


@pytest.mark.parametrize(
    "other",
    [
        "見本市栄町３－４－５",
        "見本市栄町3丁目4-5",
        "栄町三丁目４番地の５",
        "〒000-0000 見本県見本市 栄町3ー4ー5",
        "見本市榮町3-4-5",
    ],
)
def test_spellings_of_one_house(other):
    assert same_address("見本市栄町三丁目4番5号", other)


@pytest.mark.parametrize(
    "other",
    [
        "見本市栄町3-45",
        "見本市栄町34-5",
        "見本市北栄町3-4-5",
        "例示市栄町3-4-5",
        "見本市栄町3-4-5-201",
        "見本市栄町十三丁目4番5号",
    ],
)
def test_other_houses(other):
    assert not same_address("見本市栄町三丁目4番5号", other)


def test_a_street_is_walked_in_order():
    addresses = ["栄町二丁目2番", "栄町2-10", "栄町十丁目1番"]
    assert sorted([addresses[2], addresses[1], addresses[0]], key=street_order) == addresses
