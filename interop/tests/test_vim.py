"""Vim mode against real Vim: the same keys must leave the same text and the same cursor."""

import pytest
from vim_scripts import TEXTS, differences, random_script

# Each runs from every fifth place of every text.
KEYS = r"""
    5w 10l 99j 2$ 50% 3G 9| d2f, ct)§ dT( 2d3w y$P yyp3. ddkP xp dw.. dwuu<ctrl+r> cwab<escape>w. A;<escape>j. 3ia<escape>
    "ayywdd"aP "ayw"Ayw"ap yw"_dwP ywdw"0p ci(§ ca'§ d2i( yi[P di< dip dap g~iw gUU guu gUaw r<enter> 3r<enter> r<tab>
    VJ. Vjcx<escape>j.u y0Pu vjd vjy$p Vjd VjJ Vj> V2> vjU ved. Vd. vey<escape>gvd viwiwd vawawd vi(i(d vipipd vbbiwd vbawd Vkipd vjo$d vey$vbp yyVp
    VIx<escape> i<delete><escape> A<delete><escape> <delete> o<escape> o<enter><enter>x<escape>
    /\<a\><enter> /^\s*\w<enter> /[0-9]\+<enter>n /s.l<enter> /A<enter> /a\|b<enter>2n /d$<enter> /\v(o|e){2}<enter>
    /e<enter>/<enter> ?a<enter>N /nowhere<enter> d/n<enter> *N 2# /ab<backspace><enter>
    :3<enter> :$<enter> :%s/a/X/g<enter> :s/e/[&]/<enter> :%s/\(\w\)e/\1\1/<enter>u :%s/,/,\r/g<enter> :2d<enter>
    :1,2y<enter>P Vj:s/o/0/g<enter> :%s/A/_/gi<enter> :%s/$/;/<enter> :%s/^/--/<enter>
    Rxy<escape> 2Rab<escape> Rx<enter>y<escape> Rxyz<backspace><backspace><escape> Rxy<escape>w. Rabcdefgh<escape>u
""".split()


def table():
    starts = [
        text[:at] + "▮" + text[at:]
        for text in TEXTS[:4]
        for at in range(0, len(text), 5)
        if text[at] not in "\n\u0301"
    ]
    empty = [("▮", [keys]) for keys in "x dd J w b G ia<escape>u oa<escape> Oa<escape> cwa<escape> vd >> ~".split()]
    return [(text, [keys]) for keys in KEYS for text in starts] + empty


@pytest.fixture(scope="module")
def class_path(pintail, root):
    """The jars that the launcher has built."""
    return root / ".build" / "pintail" / "lib" / "*"


def test_the_table(class_path, tmp_path):
    assert differences(table(), class_path, tmp_path) == []


def test_random_commands(class_path, tmp_path):
    assert differences([random_script(seed) for seed in range(4000)], class_path, tmp_path) == []
