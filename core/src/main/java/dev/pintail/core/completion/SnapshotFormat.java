package dev.pintail.core.completion;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Key;
import dev.pintail.sql.vocabulary.Snapshot;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A snapshot as bytes. {@code docs/completion.md} describes them. */
final class SnapshotFormat {
    private static final String MAGIC = "pintail catalog";
    private static final int VERSION = 1;

    private final ByteBuffer in;
    private final List<String> texts = new ArrayList<>();

    private SnapshotFormat(ByteBuffer in) {
        this.in = in;
    }

    static void write(Snapshot snapshot, OutputStream stream) throws IOException {
        try (DataOutputStream data = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(stream)))) {
            Writer out = new Writer(data, new HashMap<>());
            out.text(MAGIC);
            data.writeInt(VERSION);
            data.writeInt(snapshot.nodes().size());
            for (CatalogNode node : snapshot.nodes()) {
                out.text(node.kind().name());
                out.list(node.path());
                out.text(
                        node.sqlName(),
                        node.type(),
                        node.typeLabel(),
                        node.comment().orElse(""));
            }
            data.writeInt(snapshot.keys().size());
            for (Key key : snapshot.keys()) {
                out.text(key.kind().name());
                for (List<String> names :
                        List.of(key.relation(), key.columns(), key.referencedRelation(), key.referencedColumns())) {
                    out.list(names);
                }
            }
            data.writeInt(snapshot.words().size());
            for (Completion word : snapshot.words()) {
                out.text(word.kind().name(), word.name(), word.detail().orElse(""));
            }
            data.writeInt(snapshot.searchPath().size());
            for (List<String> place : snapshot.searchPath()) {
                out.list(place);
            }
        }
    }

    private record Writer(DataOutputStream data, Map<String, Integer> written) {
        void text(String... values) throws IOException {
            for (String value : values) {
                Integer earlier = written.putIfAbsent(value, written.size());
                if (earlier == null) {
                    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
                    data.writeInt(bytes.length);
                    data.write(bytes);
                } else {
                    data.writeInt(-1 - earlier);
                }
            }
        }

        void list(List<String> values) throws IOException {
            data.writeInt(values.size());
            text(values.toArray(String[]::new));
        }
    }

    /** Fails if the bytes are damaged or of another version. */
    static Snapshot read(InputStream stream) throws IOException {
        try (InputStream plain = new GZIPInputStream(stream)) {
            return new SnapshotFormat(ByteBuffer.wrap(plain.readAllBytes())).snapshot();
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("a damaged catalog", e);
        }
    }

    private Snapshot snapshot() throws IOException {
        if (!text().equals(MAGIC) || in.getInt() != VERSION) {
            throw new IOException("a catalog in another format");
        }
        return new Snapshot(
                list(() -> CatalogNode.of(CatalogNode.Kind.valueOf(text()), names(), text(), text(), text())
                        .withComment(text())),
                list(this::key),
                list(() ->
                        Completion.of(Completion.Kind.valueOf(text()), text()).withDetail(text())),
                list(this::names));
    }

    private Key key() {
        Key.Kind kind = Key.Kind.valueOf(text());
        List<String> relation = names();
        List<String> columns = names();
        List<String> referencedRelation = names();
        List<String> referencedColumns = names();
        return switch (kind) {
            case PRIMARY -> Key.primary(relation, columns);
            case UNIQUE -> Key.unique(relation, columns);
            case FOREIGN -> Key.foreign(relation, columns, referencedRelation, referencedColumns);
        };
    }

    private List<String> names() {
        return list(this::text);
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private String text() {
        int number = in.getInt();
        if (number < 0) {
            return texts.get(-1 - number);
        }
        String text =
                StandardCharsets.UTF_8.decode(in.slice(in.position(), number)).toString();
        in.position(in.position() + number);
        texts.add(text);
        return text;
    }
}
