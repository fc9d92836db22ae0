package dev.pintail.core.state;

import dev.pintail.core.connect.MaskedSql;
import java.io.IOException;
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
    private record Written(String text, MaskedSql saved) {}

    /** By id: what the file holds, so that a moved cursor does not write its text again. */
    private Map<String, Written> written = Map.of();

    static List<SavedBuffer> adopt(Transaction file, Seats seats) throws SQLException, IOException {
        List<SavedBuffer> adopted = new ArrayList<>();
        for (long seat :
                file.query("select seat from buffers group by seat order by min(rowid)", row -> row.getLong(1))) {
            if (seats.isVacant(seat)) {
                adopted.addAll(file.query(
                        "select id, active, target, file, modified, text, anchor, cursor, masked"
                                + " from buffers join buffer_texts using (id) where seat = ? order by position",
                        row -> new SavedBuffer(
                                row.getString(1),
                                row.getBoolean(2),
                                row.getString(3),
                                row.getString(4),
                                row.getBoolean(5),
                                row.getString(6),
                                row.getInt(7),
                                row.getInt(8),
                                row.getBoolean(9)),
                        seat));
                file.update("update buffers set seat = ? where seat = ?", seats.mine(), seat);
            }
        }
        return adopted;
    }

    /** Makes these the seat's tabs. */
    void replace(StateFile state, long seat, List<SavedBuffer> buffers) throws IOException {
        Map<String, Written> next = new HashMap<>();
        for (SavedBuffer buffer : buffers) {
            Written before = written.get(buffer.id());
            next.put(
                    buffer.id(),
                    before != null && before.text().equals(buffer.text())
                            ? before
                            : new Written(buffer.text(), MaskedSql.of(buffer.text())));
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
                        "insert or replace into buffers values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        buffer.id(),
                        seat,
                        position,
                        buffer.active(),
                        buffer.target(),
                        buffer.file(),
                        buffer.modified(),
                        saved.offsetOf(buffer.anchor()),
                        saved.offsetOf(buffer.cursor()));
            }
            for (String id : stale) {
                file.update("delete from buffers where id = ?", id);
                file.update("delete from buffer_texts where id = ?", id);
            }
            return true;
        });
        written = next;
    }
}
