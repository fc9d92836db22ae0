package dev.pintail.sql.completion;

import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import java.util.List;
import java.util.Map;

/** The keywords and phrases that are likely at a place, likeliest first. A dialect gets those whose words it has. */
final class Phrases {
    private static final String STATEMENTS =
            "select,with,insert into,update,delete from,create table,create view,create index,"
                    + "create,drop table,drop,alter table,explain,describe,summarize,pragma,show,set,copy,begin,commit,rollback,"
                    + "attach,detach,use,call,truncate,merge into,values,vacuum,analyze,install,load";
    private static final String VALUES =
            "case,not,null,exists,true,false,interval,date,timestamp,current_date,current_timestamp";
    private static final String OPERATORS = "and,or,in,is null,is not null,is,not,like,ilike,between,not in,collate";
    private static final String JOINS = "join,left join,inner join,cross join,right join,full join,natural join";
    private static final String ENDINGS = "order by,limit,union all,union,except,intersect";
    private static final String AFTER_WHERE = "group by," + ENDINGS + ",having,qualify,window,returning";
    private static final String OBJECTS = "table,view,index,schema,sequence,trigger,function,macro,type,database";
    private static final Map<String, String> AFTER_WORD = Map.ofEntries(
            Map.entry("group", "by"),
            Map.entry("order", "by"),
            Map.entry("partition", "by"),
            Map.entry("left", "join,outer join"),
            Map.entry("right", "join,outer join"),
            Map.entry("full", "join,outer join"),
            Map.entry("inner", "join"),
            Map.entry("outer", "join"),
            Map.entry("cross", "join"),
            Map.entry("natural", "join,left join"),
            Map.entry("is", "null,not null,not,true,false,distinct from"),
            Map.entry("not", "null,in,like,ilike,between,exists"),
            Map.entry("nulls", "last,first"),
            Map.entry("insert", "into,or replace into,values"),
            Map.entry("delete", "from,cascade"),
            Map.entry("merge", "into"),
            Map.entry("create", OBJECTS + ",or replace,unique index,temporary"),
            Map.entry("replace", OBJECTS + ",into"),
            Map.entry("temp", OBJECTS),
            Map.entry("temporary", OBJECTS),
            Map.entry("drop", OBJECTS + ",column,constraint"),
            Map.entry("alter", OBJECTS + ",column"),
            Map.entry("primary", "key"),
            Map.entry("foreign", "key"),
            Map.entry("do", "nothing,update set"));

    private Phrases() {}

    static List<String> at(Site site) {
        String phrases = switch (site.expected) {
            case STATEMENT -> site.position.clause().keyword().equals("union") ? "select,all" : STATEMENTS;
            case VALUE -> beforeValue(site);
            case KEYWORD, COLUMN ->
                AFTER_WORD.getOrDefault(
                        site.spot.at(-1).word(), site.expected == Expected.COLUMN ? "" : afterValue(site));
            default -> "";
        };
        return phrases.isEmpty() ? List.of() : List.of(phrases.split(","));
    }

    private static String beforeValue(Site site) {
        Spot spot = site.spot;
        if (spot.at(-1).is("case")) {
            return "when";
        }
        if (spot.index() > 0) {
            return site.position.isIn(Clause.Kind.SELECT)
                            && !site.position.block().has(Clause.Kind.FROM)
                    ? VALUES + ",from"
                    : VALUES;
        }
        if (spot.around() == null) {
            return switch (site.position.clause().kind()) {
                case SELECT -> "distinct," + VALUES;
                case GROUP -> "all,rollup,cube,grouping sets," + VALUES;
                default -> VALUES;
            };
        }
        return switch (spot.caller().word()) {
            case "over" -> "partition by,order by,rows,range";
            case "filter" -> "where";
            case "extract" -> "year,month,day,hour,minute,second";
            default -> (spot.caller().endsValue() ? "distinct," : "select,") + VALUES;
        };
    }

    private static String afterValue(Site site) {
        Spot spot = site.spot;
        Clause clause = site.position.clause();
        String inCase = isInCase(spot) ? "then,when,else,end," : "";
        if (clause.kind() == Clause.Kind.HEAD) {
            return spot.around() == null ? "as,on," + ENDINGS : "not null,primary key,references,default,unique,check";
        }
        if (spot.around() != null) {
            return inCase + (spot.caller().is("over") ? "order by,desc,asc,rows,range," : "") + OPERATORS
                    + ",as,from,order by,desc,asc";
        }
        return inCase
                + switch (clause.kind()) {
                    case SELECT -> "from,as," + OPERATORS + ",over,filter,exclude,where," + ENDINGS;
                    case FROM ->
                        (clause.isJoin() ? "on,using," : "") + "where," + JOINS + "," + AFTER_WHERE + ",as,select";
                    case ON -> "and,where," + JOINS + "," + AFTER_WHERE + "," + OPERATORS;
                    case USING -> "where," + JOINS + "," + AFTER_WHERE;
                    case WHERE -> OPERATORS + "," + AFTER_WHERE;
                    case GROUP -> "having," + ENDINGS + ",qualify,window";
                    case HAVING -> "and," + ENDINGS + "," + OPERATORS;
                    case ORDER -> "desc,asc,limit,nulls last,nulls first,offset,collate";
                    case LIMIT -> "offset";
                    case SET -> "where,from,returning," + OPERATORS;
                    case VALUES -> "on conflict,returning";
                    case ACTION -> "do nothing,do update set,then,update set,insert,delete,where";
                    case TARGET -> afterTarget(clause.keyword());
                    default -> "as";
                };
    }

    private static String afterTarget(String verb) {
        return switch (verb) {
            case "insert" -> "values,select,default values,with";
            case "update" -> "set,as";
            case "delete" -> "where,using,returning,as";
            case "alter" -> "add column,drop column,rename to,rename column,alter column,add,set,type,to";
            case "copy" -> "to,from";
            default -> "using,where";
        };
    }

    private static boolean isInCase(Spot spot) {
        int open = 0;
        for (Term term : spot.terms().subList(0, spot.index())) {
            open += term.is("case") ? 1 : term.is("end") ? -1 : 0;
        }
        return open > 0;
    }
}
