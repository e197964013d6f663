"""The commands `claims boring` and `claims map`."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from claims.base.disks import is_clutter
from claims.base.errors import InputError, refusal
from claims.base.messages import _, language
from claims.cli.common import Files, JsonOption, LangOption, Offices, command, emit, expanded, say, warn

if TYPE_CHECKING:
    from claims.reports.maps_district import District


def _shown(value: float | None, spec: str) -> str:
    return "-" if value is None else format(value, spec)


def _log_lines(log: Mapping[str, Any]) -> Iterator[object]:
    """Yields a boring log as text: its water table, its layers, its tests and any warnings."""
    yield _(
        "{file}: {name} (version {version})",
        file=log["file"],
        name=log["name"] or "-",
        version=log["version"],
    )
    level = _("unknown") if log["water_table_m"] is None else f"{log['water_table_m']:.2f} m"
    yield _("Water table: {level}. {note}", level=level, note=log["water_note"])
    if log["layers"]:
        yield _("  bottom m  layer")
    for layer in log["layers"]:
        yield f"{layer['bottom_m']:10.2f}  {layer['name'] or '-'}"
    if log["spt"]:
        yield _("   depth m     blows   over mm         N")
    for test in log["spt"]:
        columns = (("depth_m", ".2f"), ("blows", "d"), ("penetration_mm", "g"), ("n", ".1f"))
        yield "".join(_shown(test[key], spec).rjust(10) for key, spec in columns)
    for text in log["warnings"]:
        yield _("Warning: {text}", text=text)
    yield ""


def boring(files: Files, as_json: JsonOption = False, lang: LangOption = None) -> None:
    """Read boring logs in the national XML format: layers, N values and water table."""
    import orjson

    from claims.intake.boring import MAX_BORING_BYTES, read_boring
    from claims.intake.text import read_bytes

    with command() as status:
        for path in expanded(files):
            with status.guard(path):
                # A name unpacked from a Shift_JIS archive may not be valid Unicode.
                name = str(path).encode(errors="replace").decode()
                log: dict[str, Any] = {"file": name, **read_boring(read_bytes(path, MAX_BORING_BYTES))}
                log["water_note"] = log["water_note"][language()]
                log["warnings"] = [words[language()] for words in log["warnings"]]
                if as_json:
                    emit(orjson.dumps(log, option=orjson.OPT_APPEND_NEWLINE))
                else:
                    say("\n".join(map(str, _log_lines(log))))


def _record_files(paths: list[Path]) -> Iterator[Path]:
    """Yields the records named, and those directly in the folders named, apart from an earlier map."""
    from claims.intake.text import unreadable
    from claims.reports.maps import PDF_NAME

    for path in expanded(paths):
        try:
            found = sorted(path.iterdir()) if path.is_dir() else None
        except OSError as error:
            raise refusal(unreadable(error), file=path) from None
        if found is None:
            yield path
            continue
        for each in found:
            if each.suffix.lower() in (".json", ".pdf") and each.name != PDF_NAME and not is_clutter(each):
                yield each


def _holds_a_record(path: Path) -> bool:
    from claims.records.record import read_record

    try:
        read_record(path)
    except InputError:
        return False
    return True


def _warn_of_omissions(district: "District") -> None:
    for entries, cause in (
        (district.unlocated(), _("Left out, with no location")),
        (district.replaced(), _("Left out, replaced by a later survey")),
        (district.of_other_kinds(), _("Left out, of a kind that is not mapped")),
        (district.repeated(), _("Plotted more than once, from differing records")),
    ):
        if entries:
            warn(f"{cause} ({len(entries)}): {', '.join(entry.name for entry in entries)}")


def district_map(
    records: Annotated[list[Path] | None, typer.Argument(metavar="[RECORD_OR_FOLDER]...")] = None,
    ledger: Annotated[Path | None, typer.Option(help="Also map the current cases of this ledger.")] = None,
    out: Annotated[Path, typer.Option("--out", help="Folder for map.pdf and map.geojson.")] = Path("out"),
    office: Annotated[Path | None, typer.Option("--office", help="Office settings, for their fonts.")] = None,
    lang: LangOption = None,
) -> None:
    """Draw the five district maps from records (JSON or PDF), as a PDF and as GeoJSON."""
    from claims.base.output import write_files
    from claims.ledger.store import opened
    from claims.records.record import read_record
    from claims.reports.maps import GEOJSON_NAME, PDF_NAME, map_files
    from claims.reports.maps_district import District

    with command() as status:
        fonts = Offices(office, None).of(None).fonts
        if _holds_a_record(out / PDF_NAME):
            raise refusal(
                _("is a case's document, which the map would overwrite; choose another --out"),
                file=out / PDF_NAME,
            )
        district = District()
        for path in _record_files(records or []):
            with status.guard(path):
                try:
                    district.add(read_record(path))
                except InputError:
                    district.refused += 1
                    raise
        if ledger:
            with opened(ledger) as book:
                for entry in book.entries():
                    district.add(book.record(entry, images=False))
        _warn_of_omissions(district)
        write_files({out / name: content for name, content in map_files(district, fonts).items()})
        say(
            _(
                "Records plotted: {count}. Wrote {pdf} and {geojson}",
                count=len(district.places()),
                pdf=out / PDF_NAME,
                geojson=out / GEOJSON_NAME,
            )
        )
