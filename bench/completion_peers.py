"""Pintail's, Harlequin's and pgcli's completers behind one call: texts cut at the cursor in, timed top fives out.

Each peer gets the whole catalog. Harlequin also gets its adapter's words and the buffer's symbols, whose scan is not timed
because its editor does that on a worker; pgcli also gets the foreign keys.
"""

import re
import sqlite3
import subprocess
import time
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import duckdb
from harlequin.autocomplete import completer_factory, find_symbols
from harlequin.catalog import Catalog, CatalogItem
from harlequin_duckdb import DuckDbAdapter
from harlequin_sqlite import HarlequinSqliteAdapter
from pgcli.packages.parseutils.meta import ForeignKey
from pgcli.pgcompleter import PGCompleter
from prompt_toolkit.document import Document

import fixtures

Keystroke = tuple[str, str]
"""The text left and right of the cursor."""


@dataclass(frozen=True)
class Answer:
    seconds: float
    top: list[str]


@dataclass(frozen=True)
class Database:
    path: Path
    tables: dict[str, list[tuple[str, str]]]
    foreign_keys: list[tuple[str, str, str, str]]
    """The table and column referred to, then those that refer."""

    @staticmethod
    def read(path: Path) -> "Database":
        keys = []
        if path.suffix == ".sqlite":
            with closing(sqlite3.connect(path)) as db:
                each = "from sqlite_schema t, pragma_{}(t.name) p where t.type = 'table'"
                columns = db.execute("select t.name, p.name, p.type " + each.format("table_info")).fetchall()
                keys = db.execute('select p."table", p."to", t.name, p."from" ' + each.format("foreign_key_list")).fetchall()
        else:
            with duckdb.connect(path) as db:
                columns = db.sql("select table_name, column_name, data_type from duckdb_columns() where not internal").fetchall()
        tables = {}
        for table, column, kind in columns:
            tables.setdefault(table, []).append((column, kind))
        return Database(path, tables, keys)


def pintail(database: Database, keystrokes: list[Keystroke]) -> list[Answer]:
    texts = "\0".join(f"{left}\1{right}" for left, right in keystrokes)
    printed = subprocess.check_output([*fixtures.java("CompletionReplay"), database.path], input=texts, text=True)
    return [Answer(int(nanos) / 1e9, top) for nanos, *top in (line.split("\t") for line in printed.splitlines())]


def harlequin(database: Database, keystrokes: list[Keystroke]) -> list[Answer]:
    def item(name, label, children=()):
        return CatalogItem(name, name, name, label, children=list(children))

    tables = [item(table, "t", (item(name, kind) for name, kind in columns)) for table, columns in database.tables.items()]
    adapter = HarlequinSqliteAdapter if database.path.suffix == ".sqlite" else DuckDbAdapter
    own_words = adapter([":memory:"], no_init=True).connect().get_completions()
    words, members = completer_factory(Catalog([item(database.path.stem, "db", [item("main", "sch", tables)])]), own_words)
    answers = []
    for left, right in keystrokes:
        prefix = re.search(r"[\w.]*$", left).group()
        completer = members if "." in prefix else words
        completer.update_buffer_symbols(find_symbols(left + right))
        start = time.perf_counter()
        offers = completer(prefix)
        answers.append(Answer(time.perf_counter() - start, [value for _, value in offers[:5]]))
    return answers


def pgcli(database: Database, keystrokes: list[Keystroke]) -> list[Answer]:
    """Names are in lower case, as PostgreSQL would keep them."""
    completer = PGCompleter(smart_completion=True)
    completer.extend_schemata(["public"])
    completer.set_search_path(["public"])
    completer.extend_relations([("public", table.lower()) for table in database.tables], "tables")
    for table, columns in database.tables.items():
        completer.extend_columns([("public", table.lower(), name.lower(), kind, False, None) for name, kind in columns], "tables")
    keys = [[name.lower() for name in key] for key in database.foreign_keys]
    completer.extend_foreignkeys([ForeignKey("public", *key[:2], "public", *key[2:]) for key in keys])
    answers = []
    for left, right in keystrokes:
        start = time.perf_counter()
        offers = completer.get_completions(Document(left + right, len(left)), None)
        answers.append(Answer(time.perf_counter() - start, [offer.text for offer in offers[:5]]))
    return answers
