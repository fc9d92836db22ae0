package dev.pintail.core.state;

import dev.pintail.core.connect.MaskedSql;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The editor's tabs. A process changes only the rows of its own seat, and takes over those of vacant seats. */
final class BufferTable {
    private record Written(Object text, MaskedSql saved) {
        boolean isOf(Object other) {
            return text.equals(other);
        }
    }

    /** By id: what the file holds, so that a moved cursor does not write its text again. */
    private Map<String, Written> written = Map.of();

    static List<SavedBuffer> adopt(Transaction file, Seats seats) throws SQLException, IOException {
        List<SavedBuffer> adopted = new ArrayList<>();
        for (long seat :
                file.query("select seat from buffers group by seat order by min(rowid)", row -> row.getLong(1))) {
            if (seats.isVacant(seat)) {
                adopted.addAll(file.query(
                        "select id, active, name, target, file, checksum, modified, text, anchor, cursor, masked"
                                + " from buffers join buffer_texts using (id) where seat = ? order by position",
                        BufferTable::read,
                        seat));
                file.update("update buffers set seat = ? where seat = ?", seats.mine(), seat);
            }
        }
        return adopted;
    }

    private static SavedBuffer read(ResultSet row) throws SQLException {
        return new SavedBuffer(
                row.getString(1),
                row.getBoolean(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getLong(6),
                row.getBoolean(7),
                row.getString(8),
                row.getInt(9),
                row.getInt(10),
                row.getBoolean(11));
    }

    /** Writes the tabs in place of those last written and, with {@code dropAdopted}, of all that the seat has. */
    void replace(StateFile state, long seat, List<SavedBuffer> buffers, boolean dropAdopted) throws IOException {
        Map<String, Written> next = new HashMap<>();
        for (SavedBuffer buffer : buffers) {
            Written before = written.get(buffer.id());
            next.put(
                    buffer.id(),
                    before != null && before.isOf(buffer.text())
                            ? before
                            : new Written(
                                    buffer.text(), MaskedSql.of(buffer.text().toString())));
        }
        state.transact(file -> {
            Set<String> stale =
                    new HashSet<>(file.query("select id from buffers where seat = ?", row -> row.getString(1), seat));
            for (int position = 0; position < buffers.size(); position++) {
                SavedBuffer buffer = buffers.get(position);
                Written now = Objects.requireNonNull(next.get(buffer.id()));
                MaskedSql saved = now.saved();
                if (!stale.remove(buffer.id()) || !now.equals(written.get(buffer.id()))) {
                    file.update(
                            "insert or replace into buffer_texts values (?, ?, ?)",
                            buffer.id(),
                            saved.hidesAnything(),
                            saved.text());
                }
                file.update(
                        "insert or replace into buffers values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        buffer.id(),
                        seat,
                        position,
                        buffer.active(),
                        buffer.name(),
                        buffer.target(),
                        buffer.file(),
                        buffer.checksum(),
                        buffer.modified(),
                        saved.offsetOf(buffer.anchor()),
                        saved.offsetOf(buffer.cursor()));
            }
            for (String id : stale) {
                if (dropAdopted || written.containsKey(id)) {
                    file.update("delete from buffers where id = ?", id);
                    file.update("delete from buffer_texts where id = ?", id);
                }
            }
            return true;
        });
        written = next;
    }
}
