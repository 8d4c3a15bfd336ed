"""Telling a city model and GeoJSON from the lists that are tables."""

from pathlib import PurePath
from typing import TYPE_CHECKING

from takadai.places.bundles import Given, head_of, is_folder, name_of, open_bundle, zipped_endings
from takadai.screening.plan import Plan

if TYPE_CHECKING:
    from pyproj import CRS

    from takadai.places.sources import ShapedSource


def shaped_source(given: Given, plan: Plan, system: "CRS | None") -> "ShapedSource | None":
    """None for a table."""
    ending = PurePath(name_of(given)).suffix.lower()
    head = b"" if is_folder(given) else head_of(given)
    start = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    is_zip = ending == ".zip" or (head.startswith(b"PK") and ".gml" in zipped_endings(given))
    if is_folder(given) or is_zip or ending == ".gml" or b"CityModel" in start.partition(b",")[0]:
        from takadai.places.sources import CitySource

        return CitySource(open_bundle(given), plan)
    if ending in (".geojson", ".json") or (start[:1] == b"{" and start[1:].lstrip()[:1] == b'"'):
        from takadai.places.sources import GeoJsonSource

        return GeoJsonSource(open_bundle(given), system)
    return None
