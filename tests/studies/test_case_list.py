import pytest

from orbpack import InputError
from orbpack.studies.case_list import load_cases

PLAIN = "name,spacecraft.thrust [N],final.e\nlow,1500.5,0.25\nhigh,20000,\n"
GERMAN = PLAIN.replace(",", ";").replace("0.5", "0,5").replace("0.25", "0,25")


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "c.csv").write_bytes(text.encode(encoding))
        return load_cases(tmp_path / "c.csv")

    return read


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8"),
        (PLAIN.replace("\n", "\r\n"), "utf-8-sig"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        (GERMAN, "cp1252"),
        ("sep=;\n" + GERMAN.replace("1500,5", "1.500,5").replace("20000", "20.000"), "utf-8"),
        (GERMAN.replace("20000", "20\N{NARROW NO-BREAK SPACE}000"), "utf-8"),
        (PLAIN.replace("0.25", '"0,25"').replace("1500.5", '"1500,5"'), "utf-8"),
        (PLAIN.replace("20000", '"20,000"'), "utf-8"),
        ("Engines, 2030,\n,,\n# a comment\n" + PLAIN.replace("\n", ",,\n\n,,\n"), "utf-8"),
        (PLAIN.replace("spacecraft.thrust [N]", " Spacecraft Thrust (N) "), "utf-8"),
        (PLAIN.replace(" [N]", "_N"), "utf-8"),
        (PLAIN.replace(" [N],final.e", ",final.e\n,[N],-"), "utf-8"),
        (f"```csv\n{PLAIN}```", "utf-8"),
        (PLAIN.replace("0.25", "'0.25").replace("20000", '"=""20000"""'), "utf-8"),
    ],
)
def test_every_way_of_saving_reads_the_same(read, text, encoding):
    axis = read(text, encoding)
    assert (axis.labels, axis.keys) == (("name",), ("spacecraft.thrust", "final.e"))
    assert axis.rows == [("low", "1500.5 N", "0.25"), ("high", "20000 N", "")]


def test_one_column_may_have_decimal_commas(read):
    assert read("final.e\n0,5\n0,125\n").rows == [("0.5",), ("0.125",)]


def test_a_cells_own_unit_or_word_overrides_the_heading(read):
    assert read("final.a [km]\n2 AU\nfree\n7000\n").rows == [("2 AU",), ("free",), ("7000 km",)]


@pytest.mark.parametrize(
    "dates",
    [
        "1/31/2030|2/1/2030 2:30 PM",
        "31/01/2030 00:00|01/02/2030 14:30:00",
        "2030-01-31|01.02.2030 14:30",
        "2030/01/31 12:00 AM|2030/2/1 14:30",
        '31-Jan-2030|"February 1, 2030 14:30"',
    ],
)
def test_dates_are_read_in_the_order_that_their_column_shows(read, dates):
    axis = read("burns,epoch\n2,{}\n3,{}\n".format(*dates.split("|")))
    assert axis.rows == [("2", "2030-01-31"), ("3", "2030-02-01T14:30:00")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "c.csv: no header is found"),
        ("burns\n", "c.csv: expected from 1"),
        ("\nburns,thrust\n2,3\n", "c.csv:2: 'thrust' is not a key of a problem file. Did you mean"),
        ("brns,finl.a\n2,3\n", "c.csv:1: 'brns' is not a key"),
        ("2,3\n4,5\n", "c.csv:1: '2,3' is not a key"),
        ("name\nx\n", "names no key"),
        ("name,burns\na,2\nTotal,2\n", "c.csv:3: a row of totals"),
        ("burns,Burns\n2,3\n", "heads two columns"),
        ("burns,final.e\n2,0,5\n", "c.csv:2: '5' is in column 3, which has no heading"),
        ("burns;final.a\n2;1.500\n", "c.csv:2: '1.500' may mean 1.500 or 1500"),
        ('burns,final.a\n2,"1,500"\n', "c.csv:2: '1,500' may mean 1500 or 1.500"),
        ("epoch\n1/1/2030\n1/2/2030\n", "c.csv:3: '1/2/2030' may mean 2030-02-01 or 2030-01-02"),
        ("epoch\n1/31/2030\n31/1/2030\n1/2/2030\n", "c.csv:4: '1/2/2030' may mean"),
        ('burns,final.a\n2,"7\n3,8\n', "c.csv:2: a quotation mark"),
        ('name,burns\n"a,2\nb,3\n', "c.csv:2: a quotation mark"),
    ],
)
def test_faults_name_their_line(read, text, words):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert words in str(refusal.value)
