package dev.pintail.spi.internal;

import dev.pintail.spi.HomeFolder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/** What kind of database a file is, by its first bytes. */
public enum DatabaseFile {
    DUCKDB,
    SQLITE,
    /** Any other file, or one that is missing, unreadable or a pipe. */
    NONE;

    private static final int HEAD_BYTES = 16;
    private static final int DUCKDB_MAGIC_OFFSET = 8;

    /**
     * The databases that were looked at, by their file key. They stay open for good: on Unix, closing any descriptor of
     * a file drops all of the process's locks on it, and another program could then write under an open connection.
     */
    private static final Map<Object, RandomAccessFile> HELD = new HashMap<>();

    /** The path may start with {@code ~}. */
    public static synchronized DatabaseFile of(String target) {
        try {
            Path path = Path.of(HomeFolder.expand(target));
            BasicFileAttributes about = Files.readAttributes(path, BasicFileAttributes.class);
            if (!about.isRegularFile() || about.size() < HEAD_BYTES) {
                return NONE;
            }
            Object key = about.fileKey();
            RandomAccessFile held = HELD.get(key);
            if (held != null) {
                return read(held);
            }
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
            DatabaseFile kind = NONE;
            try {
                kind = read(file);
                return kind;
            } finally {
                if (kind == NONE || key == null) {
                    file.close();
                } else {
                    HELD.put(key, file);
                }
            }
        } catch (IOException | InvalidPathException e) {
            return NONE;
        }
    }

    private static DatabaseFile read(RandomAccessFile file) throws IOException {
        byte[] bytes = new byte[HEAD_BYTES];
        file.seek(0);
        file.readFully(bytes);
        String head = new String(bytes, StandardCharsets.ISO_8859_1);
        return head.startsWith("DUCK", DUCKDB_MAGIC_OFFSET) ? DUCKDB : head.equals("SQLite format 3\0") ? SQLITE : NONE;
    }
}
