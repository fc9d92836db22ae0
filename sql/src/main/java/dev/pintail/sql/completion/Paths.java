package dev.pintail.sql.completion;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.scope.Caret;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Lookups.FolderItem;
import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Files and folders: after a slash or a backslash, and in a string where the statement wants a file. */
final class Paths {
    private static final String NOT_IN_BARE_PATH = "(),;='\"";
    private static final Set<String> BEFORE_FILE = Term.wordSet("attach database");
    private static final Pattern READER = Pattern.compile("read_\\w+|\\w+_scan|glob|sniff_csv|parquet_\\w+");

    private Paths() {}

    static boolean offer(Site site, Offers offers) {
        Caret caret = site.caret;
        boolean bare = caret.quotes() == Caret.Quotes.NONE;
        int start = bare ? startOfBarePath(caret) : caret.start() + 1;
        String written = caret.text().substring(start, caret.cursor());
        int cut = Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1;
        if (cut == 0 ? !(site.inString() && wantsFile(site)) : bare && divides(site, start)) {
            return false;
        }
        String mark = bare ? "'" : caret.text().substring(caret.start(), start);
        String folder = written.substring(0, cut).replace(mark + mark, mark);
        String typed = written.substring(cut).replace(mark + mark, mark);
        String separator = cut == 0 ? "/" : written.substring(cut - 1, cut);
        List<FolderItem> items = site.lookups.folder(folder).stream()
                .filter(item -> !item.name().startsWith(".") || typed.startsWith("."))
                .filter(item -> Match.of(Names.fold(typed), item.name()) != null)
                .sorted(Comparator.comparing(FolderItem::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        if (items.isEmpty()) {
            return false;
        }
        offers.replace(bare ? start : start + cut, caret.cursor(), typed);
        for (FolderItem item : items) {
            String label = item.name() + (item.isFolder() ? separator : "");
            String insert = (bare ? folder + label : label).replace(mark, mark + mark);
            String quoted = bare ? mark + insert + (item.isFolder() ? "" : mark) : insert;
            Candidate.Kind kind = item.isFolder() ? Candidate.Kind.FOLDER : Candidate.Kind.FILE;
            offers.add(
                    label,
                    Offers.Tier.LIKELY,
                    0,
                    () -> new Offers.Text(label, quoted, kind, item.isFolder() ? "dir" : "file", "", ""));
        }
        return true;
    }

    private static int startOfBarePath(Caret caret) {
        int start = caret.cursor();
        while (start > 0
                && !Character.isWhitespace(caret.text().charAt(start - 1))
                && NOT_IN_BARE_PATH.indexOf(caret.text().charAt(start - 1)) < 0) {
            start--;
        }
        return start;
    }

    /** Whether the slash is a division: it follows a value in an expression. */
    private static boolean divides(Site site, int start) {
        Spot first = site.spot;
        while (first.index() > 0 && first.at(-1).start() >= start) {
            first = first.moved(-1);
        }
        if (first.term().isName()) {
            return site.resolver.field(first.term().names(), site.position.view()) != null;
        }
        boolean expression = site.expected == Expected.VALUE || site.expected == Expected.KEYWORD;
        return first.term().is("/")
                && first.followsValue()
                && expression
                && !site.position.isIn(Clause.Kind.HEAD)
                && !site.position.isIn(Clause.Kind.TARGET);
    }

    private static boolean wantsFile(Site site) {
        Spot spot = site.spot;
        Spot around = spot.around();
        Spot argument = around != null && around.term().is("[") ? around : spot;
        if (argument.index() == 0 && READER.matcher(argument.caller().word()).matches()) {
            return true;
        }
        if (site.position.clause().keyword().equals("copy")) {
            return spot.at(-1).is("to") || spot.at(-1).is("from");
        }
        return site.expected == Expected.RELATION
                ? site.dialect.has(Dialect.Feature.QUERIES_FILES)
                : site.position.isIn(Clause.Kind.HEAD) && spot.at(-1).isAny(BEFORE_FILE);
    }
}
