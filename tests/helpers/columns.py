"""Ways to save two columns of chips. Nothing here uses obzcp."""

SEPARATORS = [",", ";", "\t", " ", ", ", "; ", "   ", " | "]
HEADINGS = [
    None,
    ("a", "b"),
    ("x", "y"),
    ("Ga", "Gb"),
    ("up", "down"),
    ("V1", "V2"),
    ("I", "Q"),
    ("first", "second"),
    ("seq_1", "seq_2"),
    ("chan 1", "chan 2"),
    ("Folge A", "Folge B"),
    ("tx (V)", "rx (V)"),
    ("c[n]", "d[n]"),
    ("début", "suite"),
]
NUMBERS = [
    "{}",
    "{:+}",
    "{:.1f}",
    "{:.3f}",
    "{:.6e}",
    "comma {:.1f}",
    "comma {:.2f}",
    "comma {:.2E}",
]
COUNTERS = [None, None, ("", 0), ("", 1), ("index", 0), ("n", 1), (None, 1)]  # Heading, start.


def any_columns(a, b, draw):
    """The lines of a file, and the place among them of the first row."""
    separator, heading = draw.choice(SEPARATORS), draw.choice(HEADINGS)
    form, counter = draw.choice(NUMBERS), draw.choice(COUNTERS)
    quote_all, quote_heading = draw.random() < 0.2, draw.random() < 0.3

    def cell(text, quoted):
        needs = (separator.strip() or separator[0]) in text
        return f'"{text}"' if quoted or needs else text

    def number(chip):
        text = form.removeprefix("comma ").format(chip)
        return text.replace(".", ",") if "comma" in form else text

    rows = [[cell(number(chip), quote_all) for chip in row] for row in zip(a, b, strict=True)]
    top = [[cell(name, quote_heading) for name in heading]] if heading else []
    if counter:
        name, start = counter
        rows = [[cell(str(i), quote_all or name is None), *r] for i, r in enumerate(rows, start)]
        top = [[cell(name, quote_heading), *t] if name is not None else t for t in top]
    return [separator.join(row) for row in top + rows], len(top)
