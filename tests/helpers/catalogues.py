"""A shipped catalogue that lacks a length, so that its pair can be a record."""

from pathlib import Path

from obzcp._catalogue import fronts, index, store
from obzcp._catalogue.known import shipped
from obzcp._choosing.offers.wide import widest
from obzcp._pair.zones import TYPE_I, TYPE_II


def forget(length, monkeypatch, front=()):
    others = [entry for entry in store.all_entries() if entry["length"] != length]
    offers_at = fronts.offers_at
    monkeypatch.setattr(
        fronts, "offers_at", lambda own, n: [*front] if n == length else offers_at(own, n)
    )
    Path("shipped").symlink_to(store.FOLDER)
    monkeypatch.setattr(store, "all_entries", lambda: others)
    monkeypatch.setattr(store, "FOLDER", Path("shipped").absolute())


def forgotten_pair(length, monkeypatch):
    """The catalogue's wide pair of this length, with the catalogue made to forget the length."""
    (pair,) = store.load(length, index.ZONE)
    quietest = min(shipped().front(length), key=lambda offer: offer.peak)
    forget(length, monkeypatch, front := [quietest])  # With none, each new folder starts a search.
    front[:0] = fronts.measured(widest(length, kind, shipped()) for kind in (TYPE_I, TYPE_II))
    return pair
