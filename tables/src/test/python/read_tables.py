"""Reads each table in the working folder with other people's libraries.

What a library sees in FILE goes to FILE.LIBRARY, with a line for each column.
"""

import warnings
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import duckdb
import numpy
import pyarrow.parquet
from astropy.io import votable


def line(name: str, facts: Iterable[object], values: Iterable[object]) -> str:
    known = " ".join(ascii(str(fact))[1:-1] for fact in facts if fact)
    return f"{ascii(name)[1:-1]} ({known}): {', '.join(map(show, values))}\n"


def show(value: Any) -> str:
    """A NaN that still has its width is shown with its bits."""
    if not isinstance(value, numpy.generic | numpy.ndarray):
        return ascii(value)
    if isinstance(value, numpy.floating):
        bits = value.view(f"u{value.itemsize}")
        return f"nan:{int(bits):x}" if numpy.isnan(value) else str(value)
    return ascii(value.tolist())


def with_pyarrow(file: Path) -> Iterator[str]:
    table = pyarrow.parquet.read_table(file)
    table.validate(full=True)
    for field, column in zip(table.schema, table.columns, strict=True):
        values = column.to_pylist()
        if pyarrow.types.is_floating(field.type):
            exact = column.to_numpy()
            values = [None if value is None else exact[i] for i, value in enumerate(values)]
        notes = [(field.metadata or {}).get(key, b"").decode() for key in (b"unit", b"description")]
        yield line(field.name, [field.type, *notes], values)


def query(sql: str) -> duckdb.DuckDBPyRelation:
    result = duckdb.sql(sql)
    assert result is not None
    return result


def with_duckdb(file: Path) -> Iterator[str]:
    table = query(f"from '{file}'")
    rows = table.fetchall()
    notes = {}
    if file.suffix == ".parquet":
        pairs = f"select decode(key), decode(value) from parquet_kv_metadata('{file}')"
        notes = dict(query(pairs).fetchall())
    for i, (name, kind) in enumerate(zip(table.columns, table.types, strict=True)):
        facts = [kind, notes.get(f"unit:{name}"), notes.get(f"description:{name}")]
        yield line(name, facts, [row[i] for row in rows])


def with_astropy(file: Path) -> Iterator[str]:
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        # A name in quotes is how VOUnits spells a unit that it does not define.
        warnings.filterwarnings("ignore", ".*not supported by the VOUnit standard")
        table = votable.parse(str(file), verify="exception").get_first_table()
    for field in table.fields:
        column = table.array[field.ID]
        # astropy masks every NaN, and gives no way to tell it from a null.
        shown = column.dtype.kind == "f"
        cells = zip(column.data, numpy.ma.getmaskarray(column), strict=True)
        values = [None if masked and not shown else value for value, masked in cells]
        unit = None if field.unit is None else str(field.unit)
        yield line(field.name, [field.datatype, unit, field.description], values)


READERS: dict[str, tuple[Callable[[Path], Iterator[str]], list[str]]] = {
    "pyarrow": (with_pyarrow, [".parquet"]),
    "duckdb": (with_duckdb, [".parquet", ".csv", ".tsv", ".jsonl"]),
    "astropy": (with_astropy, [".vot"]),
}


def main() -> None:
    for file in sorted(Path().iterdir()):
        for library, (read, suffixes) in READERS.items():
            if file.suffix in suffixes:
                Path(f"{file}.{library}").write_text("".join(read(file)))


if __name__ == "__main__":
    main()
