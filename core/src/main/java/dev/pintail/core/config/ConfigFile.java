package dev.pintail.core.config;

import dev.pintail.data.output.OutputException;
import dev.pintail.sql.ScriptText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A file to read config from.
 *
 * @param program whose file it is, {@link #PINTAIL} or {@link #HARLEQUIN}
 * @param merelyFound whether it is read only because it lies in the working directory, where anyone may have put it
 */
public record ConfigFile(Path path, String program, boolean merelyFound) {
    static final String PINTAIL = "pintail";
    static final String HARLEQUIN = "harlequin";
    static final String PYPROJECT = "pyproject.toml";

    private static final int MAX_BYTES = 1 << 20;

    boolean isHarlequins() {
        return program.equals(HARLEQUIN);
    }

    /** The keys of the table that holds the config; none if that is the whole file. */
    List<String> section() {
        return path.endsWith(PYPROJECT) ? List.of("tool", program) : List.of();
    }

    /** Without the parser: whether the file may hold config at all. Most {@code pyproject.toml} files do not. */
    boolean mayHoldConfig() {
        if (section().isEmpty()) {
            return true;
        }
        try {
            String text = text();
            return text.contains("tool." + program)
                    || text.contains("tool.\"" + program)
                    || (text.contains("[tool]") && text.contains(program));
        } catch (ConfigException anotherProgramsTrouble) {
            return false;
        }
    }

    /** In any Unicode encoding, and with line feeds alone. */
    String text() throws ConfigException {
        try {
            return ScriptText.read(new ByteArrayInputStream(bytes()));
        } catch (IOException e) {
            String words = String.valueOf(e.getMessage());
            throw unreadable(words.replace("SQL text", "TOML").replace("the script", "the file"));
        }
    }

    /** The bytes that replace this file's: UTF-8, with the line ends that it has now. */
    byte[] encode(String text) throws ConfigException {
        boolean crlf = !text.contains("\r") && new String(bytes(), StandardCharsets.ISO_8859_1).contains("\r");
        return (crlf ? text.replace("\n", "\r\n") : text).getBytes(StandardCharsets.UTF_8);
    }

    private ConfigException unreadable(String reason) {
        return new ConfigException(new Origin(path, 0, ""), "cannot be read: " + reason);
    }

    private byte[] bytes() throws ConfigException {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("it is larger than the limit of 1 MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(OutputException.reason(e));
        }
    }
}
