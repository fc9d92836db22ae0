package dev.pintail.driverkit.metadata;

import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Constraint.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A table's keys, put together from a row for each of their columns. A key without a name has the name "". */
public final class KeyColumns {
    private record Identity(String type, String name, List<String> referencedTable) {}

    private record Member(String column, @Nullable Reference reference) {}

    private record Key(Identity identity, SortedMap<Integer, Member> members) {}

    private final List<Key> keys = new ArrayList<>();

    public void primary(String name, int place, String column) {
        add(new Identity("PRIMARY KEY", name, List.of()), place, new Member(column, null));
    }

    public void unique(String name, int place, String column) {
        add(new Identity("UNIQUE", name, List.of()), place, new Member(column, null));
    }

    public void foreign(String name, int place, String column, Reference to) {
        List<String> table = List.of(String.valueOf(to.catalog()), String.valueOf(to.dbSchema()), to.table());
        add(new Identity("FOREIGN KEY", name, table), place, new Member(column, to));
    }

    /** A place that is taken starts another key: unnamed keys to one table can be told apart in no other way. */
    private void add(Identity identity, int place, Member member) {
        for (Key key : keys) {
            if (key.identity.equals(identity) && key.members.putIfAbsent(place, member) == null) {
                return;
            }
        }
        keys.add(new Key(identity, new TreeMap<>()));
        keys.get(keys.size() - 1).members.put(place, member);
    }

    public List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        for (Key key : keys) {
            List<String> columns = new ArrayList<>();
            List<Reference> references = new ArrayList<>();
            for (Member member : key.members.values()) {
                columns.add(member.column);
                if (member.reference != null) {
                    references.add(member.reference);
                }
            }
            String name = key.identity.name;
            constraints.add(new Constraint(name.isEmpty() ? null : name, key.identity.type, columns, references));
        }
        return constraints;
    }
}
