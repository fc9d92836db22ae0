package dev.pintail.sql.completion;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Completer;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import dev.pintail.sql.Dialects;
import dev.pintail.sql.vocabulary.Lookups;
import dev.pintail.sql.vocabulary.Snapshot;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Two catalogs, each laid out as DuckDB, PostgreSQL and SQLite would have it, and a few files. */
final class Fixtures implements Lookups {
    static final List<String> DIALECTS = List.of("duckdb", "postgres", "sqlite");

    private static final String SHOP = """
            customers: id int; name text; email text; city text; created_at timestamp
            orders: id int; customer_id int; status text; total decimal(9,2); ordered_on date
            order_items: order_id int; line_no int; product_id int; quantity int; price decimal(9,2)
            products: id int; name text; category text; price decimal(9,2)
            shipments: id int; order_id int; line_no int; carrier text
            employees: id int; name text; manager_id int
            reviews: product_id int; stars int
            note: id int; body text; q3 int
            audit_log:
            archive/orders: id int; archived_on date
            archive/invoices: number int; due date
            my schema/my table: a_b int""";
    private static final String ODD = """
            Orders: id int; placed date
            items: sku text
            LineItem: UnitPrice double
            select: a int
            penguins: Body_Mass_(g) int; order int; say_"hi" text; 名前 text
            people: home place; address STRUCT(street VARCHAR, geo STRUCT(lat DECIMAL(9,6), lon DOUBLE), "zip code" INTEGER); visits STRUCT("day" DATE)[]""";
    private static final Set<String> WITH_SPACES = Set.of("a_b", "Body_Mass_(g)", "say_\"hi\"");
    private static final List<String> FOREIGN_KEYS = List.of(
            "orders customer_id customers id",
            "order_items order_id orders id",
            "order_items product_id products id",
            "shipments order_id,line_no order_items order_id,line_no",
            "employees manager_id employees id");
    private static final Map<String, String> FOLDERS = Map.of(
            "", "sales.csv it's.csv data/ .hidden",
            "data/", "2024/ trips.parquet",
            "data/2024/", "jan.csv",
            "/", "etc/",
            "~/", "notes.csv");
    private static final List<Completion> WORDS = List.of(
            Completion.of(Completion.Kind.FUNCTION, "regexp_replace").withDetail("regexp_replace(text, pattern, by)"),
            Completion.of(Completion.Kind.FUNCTION, "read_csv").withDetail("read_csv(...) -> TABLE"),
            Completion.of(Completion.Kind.FUNCTION, "MyFunction"),
            Completion.of(Completion.Kind.TYPE, "place").withDetail("ROW(city text, \"zip code\" integer)"),
            Completion.of(Completion.Kind.PRAGMA, "table_info"),
            Completion.of(Completion.Kind.SETTING, "search_path"),
            Completion.of(Completion.Kind.SETTING, "TimeZone"));

    private Fixtures() {}

    static CompletionEngine engine(String catalog, String dialect) {
        List<String> home = switch (dialect) {
            case "duckdb" -> List.of("shop", "main");
            case "postgres" -> List.of("shop", "public");
            default -> List.of("main");
        };
        Set<CatalogNode> nodes = new LinkedHashSet<>();
        (catalog.equals("shop") ? SHOP : ODD).lines().forEach(line -> addRelation(line, home, nodes));
        if (dialect.equals("duckdb")) {
            addRelation("events: kind text", List.of("lake", "main"), nodes);
        }
        List<Key> keys = FOREIGN_KEYS.stream()
                .map(key -> key.split(" "))
                .map(key -> Key.foreign(
                        below(home, key[0]),
                        List.of(key[1].split(",")),
                        below(home, key[2]),
                        List.of(key[3].split(","))))
                .toList();
        List<List<String>> searchPath = dialect.equals("sqlite") ? List.of(home, List.of("archive")) : List.of(home);
        Completer extensions = request -> request.before().equals(List.of("load"))
                ? List.of(Completion.of(Completion.Kind.VALUE, "spatial"))
                : List.of();
        Snapshot snapshot = new Snapshot(List.copyOf(nodes), keys, WORDS, searchPath);
        return new CompletionEngine(new Vocabulary(dialect(dialect), snapshot), new Fixtures(), List.of(extensions));
    }

    private static Dialect dialect(String name) {
        return switch (name) {
            case "duckdb" ->
                Dialects.DUCKDB.with(Dialect.Feature.QUERIES_FILES).withReservedWords(List.of("qualify", "lateral"));
            case "postgres" -> Dialects.POSTGRES.withReservedWords(List.of("lateral"));
            default -> Dialects.SQLITE;
        };
    }

    private static void addRelation(String line, List<String> home, Set<CatalogNode> nodes) {
        String[] halves = line.split(":", 2);
        List<String> names = List.of(halves[0].split("/"));
        List<String> path = new ArrayList<>(home.subList(0, home.size() - names.size() + 1));
        path.addAll(names);
        for (int length = 1; length <= path.size(); length++) {
            Kind kind = length == path.size() ? Kind.RELATION : length == 1 ? Kind.DATABASE : Kind.SCHEMA;
            nodes.add(CatalogNode.of(kind, path.subList(0, length), "", kind.name(), "t"));
        }
        nodes.addAll(columns(path, halves[1]));
    }

    private static List<CatalogNode> columns(List<String> relation, String list) {
        return Stream.of(list.split(";"))
                .filter(column -> !column.isBlank())
                .map(column -> column.strip().split(" ", 2))
                .map(column -> CatalogNode.of(
                        Kind.COLUMN,
                        below(relation, WITH_SPACES.contains(column[0]) ? column[0].replace('_', ' ') : column[0]),
                        "",
                        column[1],
                        column[1].substring(0, 1)))
                .toList();
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    @Override
    public List<FolderItem> folder(String path) {
        return Stream.of(FOLDERS.getOrDefault(path.replaceFirst("^\\.[/\\\\]", ""), "")
                        .split(" "))
                .filter(name -> !name.isEmpty())
                .map(name -> new FolderItem(name.replace("/", ""), name.endsWith("/")))
                .toList();
    }

    @Override
    public List<CatalogNode> columns(CatalogNode relation) {
        return columns(relation.path(), "actor text; happened_at timestamp");
    }

    @Override
    public List<CatalogNode> columnsOf(String source) {
        return columns(List.of(), source.contains("'sales.csv'") ? "region text; amount double" : "");
    }
}
