"""The work that rules and pairs are credited to."""

from typing import NamedTuple


class Source(NamedTuple):
    authors: str
    title: str
    link: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, self))


def _arxiv(authors: str, title: str, number: str) -> Source:
    return Source(authors, title, f"https://arxiv.org/abs/{number}")


class Credit(NamedTuple):
    what: str
    source: Source

    def __str__(self) -> str:
        return f"{self.what} ({self.source})"


TURYN = Source(
    "Turyn",
    "Hadamard matrices, Baumert-Hall units, four-symbol sequences, pulse compression, and surface "
    "wave encodings",
    "https://doi.org/10.1016/0097-3165(74)90056-9",
)
KAZAKOV_LIU = _arxiv(
    "Kazakov and Liu", "A Computer Search of New OBZCPs of Lengths up to 49", "2402.06081"
)
LIU_PARAMPALLI_GUAN = Source(
    "Liu, Parampalli and Guan",
    "Optimal Odd-Length Binary Z-Complementary Pairs",
    "https://doi.org/10.1109/TIT.2014.2335731",
)
GU_ET_AL = _arxiv(
    "Gu, Zhou, Wang and Fan",
    "New Construction of Optimal Type-II Binary Z-Complementary Pairs",
    "2004.05351",
)
ADHIKARY_SARKAR_MAJHI = _arxiv(
    "Adhikary, Sarkar and Majhi",
    "A Direct Construction of Z-Complementary Pairs Using Generalized Boolean Functions",
    "1907.13530",
)
ADHIKARY_MAJHI_LIU_GUAN = _arxiv(
    "Adhikary, Majhi, Liu and Guan",
    "New Sets of Optimal Odd-length Binary Z-Complementary Pairs",
    "1909.10204",
)
ADHIKARY_ET_AL = _arxiv(
    "Adhikary, Zhou, Yang and Fan",
    "Constructions of Cross Z-Complementary Pairs With New Lengths",
    "2002.06529",
)
LARGE_CZC_RATIO = _arxiv(
    "Hui Zhang and others",
    "Constructions of Binary Cross Z-Complementary Pairs With Large CZC Ratio",
    "2109.04934",
)
IEICE_CROSS_PAIRS = Source(
    "Jihui Liu, Hui Zhang, Wei Su and Rong Luo",
    "A Construction of Binary Cross Z-Complementary Pairs with Large CZC Ratio, "
    "IEICE Transactions on Fundamentals E108-A (2025), 634-638",
    "https://doi.org/10.1587/transfun.2024EAL2076",
)
