package dev.pintail.duckdb;

import dev.pintail.spi.Completer;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import java.util.List;

/** The functions, pragmas, keywords, types and settings that the database lists, loaded extensions' included. */
final class DuckDbWords {
    /** A built-in function's parameters have types but seldom names, and a macro's have names but seldom types. */
    private static final String QUERY = """
            select distinct * from (
                select if(function_type = 'pragma', 'PRAGMA', 'FUNCTION') as kind, function_name as name,
                    function_name || if(function_type = 'table', '(...) -> TABLE', '(' || array_to_string(
                        if(function_type like '%macro', parameters, parameter_types)
                            || if(varargs is null, [], [varargs || '...']), ', ')
                        || ')' || coalesce(' -> ' || return_type, ''))
                from system.main.duckdb_functions()
                where schema_name <> 'pg_catalog' and not starts_with(function_name, 'icu_collate_')
                union all select 'KEYWORD', keyword_name, '' from system.main.duckdb_keywords()
                union all select 'TYPE', type_name, logical_type from system.main.duckdb_types()
                union all select 'SETTING', name, description from system.main.duckdb_settings()
            ) where regexp_full_match(name, '[A-Za-z]\\w*') order by all""";

    private DuckDbWords() {}

    /** Offers the names of extensions after {@code INSTALL} and {@code LOAD}. */
    static Completer extensions(SystemTables system) throws DatabaseException {
        List<Completion> names =
                system.rows("select extension_name, description from system.main.duckdb_extensions()").stream()
                        .map(row ->
                                Completion.of(Completion.Kind.VALUE, row.get(0)).withDetail(row.get(1)))
                        .toList();
        List<List<String>> verbs = List.of(List.of("install"), List.of("force", "install"), List.of("load"));
        return request -> verbs.contains(request.before()) ? names : List.of();
    }

    static List<Completion> read(SystemTables system) throws DatabaseException {
        return system.rows(QUERY).stream()
                .map(row -> Completion.of(Completion.Kind.valueOf(row.get(0)), row.get(1))
                        .withDetail(row.get(2)))
                .toList();
    }
}
