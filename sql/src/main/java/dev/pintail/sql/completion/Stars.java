package dev.pintail.sql.completion;

import dev.pintail.sql.completion.Resolver.Bound;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Expands the star before the cursor to its columns, when the user asks. */
final class Stars {
    private static final Set<String> MODIFIERS = Term.wordSet("exclude replace rename like ilike glob similar");

    private Stars() {}

    static boolean offer(Site site, Offers offers) {
        Term star = site.spot.at(-1);
        boolean inList = site.position.isIn(Clause.Kind.SELECT) || site.position.isIn(Clause.Kind.RETURNING);
        if (!site.asked
                || star.kind() != Term.Kind.STAR
                || star.end() != site.caret.cursor()
                || !inList
                || site.spot.around() != null
                || !site.spot.followsValue()
                || site.spot.at(1).isAny(MODIFIERS)) {
            return false;
        }
        Block block = site.position.block();
        List<Bound> columns = site.resolver.star(star.names(), block);
        List<Source> sources = block.view().visible();
        boolean qualified = !star.names().isEmpty() || sources.size() > 1;
        Set<String> names = new LinkedHashSet<>();
        for (Bound column : columns) {
            Field field = column.field();
            boolean merged =
                    star.names().isEmpty() && sources.stream().anyMatch(source -> joinsOn(site, source, field));
            String name = qualified && !merged ? site.spell(column.source(), field.name()) : site.spell(field.name());
            if (field.name().isEmpty() || !names.add(name)) {
                return true;
            }
        }
        String list = String.join(", ", names);
        String count = names.size() + (names.size() == 1 ? " column" : " columns");
        offers.replace(star.start(), star.end(), "");
        offers.add(
                list,
                Offers.Tier.FIRST,
                0,
                () -> new Offers.Text(list, list, Candidate.Kind.EXPANSION, "*", "", count));
        return true;
    }

    /** Whether the source's join merges its column of this name with another source's. */
    private static boolean joinsOn(Site site, Source source, Field field) {
        return Resolver.merges(source, field)
                && site.resolver.columns(source, site.position.block()).stream()
                        .anyMatch(own -> own.name().equalsIgnoreCase(field.name()));
    }

    /** A star's columns after the {@code EXCLUDE} and {@code RENAME} that follow it in its item. */
    static List<Field> modified(List<Field> columns, List<Term> item) {
        List<Field> fields = new ArrayList<>(columns.isEmpty() ? List.of(Field.UNKNOWN) : columns);
        for (int i = 1; i + 1 < item.size(); i++) {
            Term operand = item.get(i + 1);
            List<Term> list = operand.is("(") ? operand.children() : item.subList(i + 1, item.size());
            if (item.get(i).is("exclude")) {
                Term.items(list)
                        .forEach(name -> fields.removeIf(field ->
                                field.name().equalsIgnoreCase(name.get(0).name())));
            } else if (item.get(i).is("rename")) {
                for (List<Term> pair : Term.items(list)) {
                    String alias = SelectItem.of(pair).alias();
                    fields.replaceAll(
                            field -> field.name().equalsIgnoreCase(pair.get(0).name()) ? field.renamed(alias) : field);
                }
            }
        }
        return fields;
    }
}
