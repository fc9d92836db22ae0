package dev.pintail.postgres.run;

import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.Inbox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;

/** What the server says about a statement without running it. */
public record Description(List<TypeCatalog.Use> parameters, List<String> names, List<TypeCatalog.Use> columns) {
    /** Leaves the exchange open, and with it the locks that keep the answer true. */
    static Description ask(Backend backend, String sql, int... parameterTypes) throws AdbcException {
        backend.outbox().parse(sql, parameterTypes);
        backend.outbox().describeStatement();
        backend.flush();
        List<TypeCatalog.Use> parameters = new ArrayList<>();
        while (true) {
            int type = backend.receive(Inbox.NEVER);
            if (type == 't') {
                for (int count = backend.inbox().readShort(); count > 0; count--) {
                    parameters.add(new TypeCatalog.Use(backend.inbox().readInt(), -1));
                }
            } else if (type == 'T') {
                return read(backend.inbox(), parameters);
            } else if (type == 'n') {
                return new Description(parameters, List.of(), List.of());
            }
        }
    }

    /** As a whole exchange that leaves an open transaction as it was. */
    public static Description of(Session session, String sql, int... parameterTypes) throws AdbcException {
        return session.guarded(backend -> {
            Description description = ask(backend, sql, parameterTypes);
            backend.finish();
            return description;
        });
    }

    /** Reads a RowDescription. */
    static Description read(Inbox inbox, List<TypeCatalog.Use> parameters) {
        List<String> names = new ArrayList<>();
        List<TypeCatalog.Use> columns = new ArrayList<>();
        for (int count = inbox.readShort(); count > 0; count--) {
            names.add(inbox.readString());
            inbox.skip(Integer.BYTES + Short.BYTES);
            int oid = inbox.readInt();
            inbox.skip(Short.BYTES);
            columns.add(new TypeCatalog.Use(oid, inbox.readInt()));
            inbox.skip(Short.BYTES);
        }
        return new Description(parameters, names, columns);
    }

    public List<Form> forms(TypeCatalog catalog) throws AdbcException {
        List<PgType> types = catalog.resolve(columns);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Form(names.get(i), types.get(i)))
                .toList();
    }

    /**
     * The types to declare for parameters. A text parameter is given as 0, so that the server reads it as it would a
     * quoted literal; where the server then finds no type, it is {@code text}.
     */
    public static int[] settleTypes(Session session, String sql, int[] given) throws AdbcException {
        int[] types = given.clone();
        while (Arrays.stream(types).anyMatch(type -> type == 0)) {
            try {
                of(session, sql, types);
                break;
            } catch (AdbcException e) {
                Matcher number = Pattern.compile("\\$(\\d{1,5})").matcher(String.valueOf(e.getMessage()));
                boolean untyped = "42P18".equals(e.getSqlState()) || "42P08".equals(e.getSqlState());
                int index = untyped && number.find() ? Integer.parseInt(number.group(1)) - 1 : -1;
                if (index < 0 || index >= types.length || types[index] != 0) {
                    throw e;
                }
                types[index] = PgType.of(Scalar.TEXT).oid();
            }
        }
        return types;
    }
}
