package dev.pintail.sql.format;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words whose case the formatter may lower, by what must surround them for them to be no name. */
final class Keywords {
    /** No common database takes these for a name without quotes. */
    static final Set<String> ALWAYS =
            words("select from where and or not in is as on case when then else null true false"
                    + " distinct all union intersect except having join using into table create default check unique references"
                    + " constraint collate to cast lateral current_date current_time current_timestamp with for");

    /** Keywords when they follow a value. */
    static final Set<String> AFTER_OPERAND = words("end asc desc like ilike glob regexp between escape over filter"
            + " preceding following cascade restrict isnull notnull exclude tablesample autoincrement auto_increment");

    /** Keywords when a parenthesis follows. */
    static final Set<String> BEFORE_PARENTHESIS = words("exists any some rollup cube materialized");

    /** A value or a name comes next. */
    static final Set<String> LEADING =
            words("select from where and or not in is as on case when then else distinct union"
                    + " intersect except having join using into table default references constraint collate to lateral with like ilike"
                    + " glob regexp between escape by set update values limit offset returning qualify view exists index recursive"
                    + " column window");

    /** A name comes next, even if it is spelled like a function. */
    static final Set<String> NAMING =
            words("as into table references view exists index with recursive macro function update type");

    /** A parenthesis after these is no call. */
    static final Set<String> APART =
            words("select from where and or not in as on when then else distinct all union intersect"
                    + " except having join using check unique lateral over filter exists by key group conflict materialized between"
                    + " exclude sets default");

    static final Set<String> STATEMENTS =
            words("select with from values table insert update delete merge replace create alter"
                    + " drop truncate explain describe summarize pivot unpivot begin commit rollback");

    static final Set<String> FUNCTIONS =
            words("abs any_value arg_max arg_min array_agg avg bool_and bool_or ceil ceiling"
                    + " char_length coalesce concat concat_ws corr count count_if cume_dist date date_add date_diff date_part"
                    + " date_trunc dateadd datediff datetime dense_rank exp extract first first_value floor generate_series greatest"
                    + " group_concat grouping if iff ifnull iif initcap instr json_extract lag last last_value lead least left length"
                    + " list listagg ln log lower lpad ltrim max median min mod now nth_value ntile nullif nvl percent_rank"
                    + " percentile_cont percentile_disc position pow power random range rank read_csv read_json read_parquet"
                    + " regexp_extract regexp_matches regexp_replace replace reverse right round row_number rpad rtrim sign split_part"
                    + " sqrt stddev strftime string_agg strptime substr substring sum to_char to_date to_timestamp trim trunc try_cast"
                    + " typeof unnest upper variance year month day");

    static final Set<String> TYPES =
            words("bigint bigserial binary bit blob bool boolean bytea char character date datetime"
                    + " decimal double float hugeint int integer interval json jsonb numeric nvarchar real serial smallint text time"
                    + " timestamp timestamptz tinyint uuid varchar");

    static final Set<String> UNITS =
            words("year quarter month week day hour minute second years months weeks days hours minutes"
                    + " seconds epoch dow doy");

    /** The heads of clauses, by their first word, the longest first. */
    static final Map<String, List<List<String>>> HEADS =
            phrases("select, select distinct, select all, from, where, group by,"
                    + " having, window, qualify, order by, limit, offset, fetch first, fetch next, for update, for share, union,"
                    + " union all, union distinct, union by name, union all by name, intersect, intersect all, except, except all,"
                    + " join, inner join, cross join, left join, right join, full join, left outer join, right outer join,"
                    + " full outer join, natural join, natural inner join, natural left join, natural right join, natural full join,"
                    + " asof join, asof left join, semi join, anti join, left semi join, left anti join, positional join,"
                    + " cross apply, outer apply, lateral view, with, with recursive, values, set, returning, on conflict,"
                    + " on duplicate key update, when matched, when not matched, partition by, rows between, range between,"
                    + " groups between, rows unbounded, range unbounded, insert into, insert or replace into, insert or ignore into,"
                    + " delete from, merge into, update, using, using sample, connect by, start with");

    /** Words that are keywords where they stand together. */
    static final Map<String, List<List<String>>> PHRASES = phrases("primary key, foreign key, nulls first, nulls last,"
            + " if exists, if not exists, current row, unbounded preceding, unbounded following, within group, at time zone,"
            + " with time zone, without time zone, double precision, character varying, similar to, not like, not ilike,"
            + " not between, is distinct from, is not distinct from, do nothing, do update, then update, then insert,"
            + " then delete, on delete, on update, set null, set default, no action, add column, add constraint, drop column,"
            + " drop constraint, alter column, rename to, rename column, grouping sets, ignore nulls, respect nulls,"
            + " rows only, with ordinality, default values, generated always, as identity, explain analyze,"
            + " explain query plan, begin transaction, by source, by target");

    /** What may stand between CREATE, ALTER or DROP and a name, up to the kind of object. */
    static final Set<String> MODIFIERS =
            words("or replace temp temporary unique materialized recursive unlogged virtual global local");

    static final Set<String> OBJECTS = words("table view index schema sequence macro type");

    private Keywords() {}

    private static Set<String> words(String all) {
        return Set.of(all.split(" "));
    }

    private static Map<String, List<List<String>>> phrases(String all) {
        return Stream.of(all.split(", "))
                .map(phrase -> List.of(phrase.split(" ")))
                .sorted(Comparator.comparingInt(phrase -> -phrase.size()))
                .collect(Collectors.groupingBy(phrase -> phrase.get(0)));
    }
}
