"""Search, verify and construct binary Z-complementary pairs.

The names in `__all__` are the whole public interface. Numba is loaded only to compile a search.
"""

from obzcp import _pickles, constructions
from obzcp._auditing.audit import audit
from obzcp._auditing.result import AuditResult
from obzcp._catalogue.store import catalogue, census
from obzcp._choosing.queries import best, lowest, tradeoff, widest
from obzcp._choosing.results import BestPair, LowestPair, WidestPair
from obzcp._curating.rebuild import rebuild
from obzcp._curating.record import record
from obzcp._errors import Error, InputError, NoPairError, SearchError
from obzcp._explaining.explain import ExplainedPair, explain
from obzcp._formats.reading.read import read
from obzcp._formats.records import to_dicts
from obzcp._formats.writing import write
from obzcp._measuring.response import Response
from obzcp._measuring.stimulus import Stimulus, response, stimulus
from obzcp._pair.correlation import autocorrelation, crosscorrelation
from obzcp._pair.pair import Pair
from obzcp._paper.reproduce import Comparison, reproduce
from obzcp._plotting import plot
from obzcp._runs.driver import Progress
from obzcp._runs.estimate import Estimate, estimate
from obzcp._runs.result import SearchResult
from obzcp._runs.search import find, merge, search, status
from obzcp._selftest import Check, selftest
from obzcp._version import __version__

__all__ = [
    "AuditResult",
    "BestPair",
    "Check",
    "Comparison",
    "Error",
    "Estimate",
    "ExplainedPair",
    "InputError",
    "LowestPair",
    "NoPairError",
    "Pair",
    "Progress",
    "Response",
    "SearchError",
    "SearchResult",
    "Stimulus",
    "WidestPair",
    "__version__",
    "audit",
    "autocorrelation",
    "best",
    "catalogue",
    "census",
    "constructions",
    "crosscorrelation",
    "estimate",
    "explain",
    "find",
    "lowest",
    "merge",
    "plot",
    "read",
    "rebuild",
    "record",
    "reproduce",
    "response",
    "search",
    "selftest",
    "status",
    "stimulus",
    "to_dicts",
    "tradeoff",
    "widest",
    "write",
]

_pickles.set_up(globals()[name] for name in __all__)
