package dev.pintail.adbc.internal.search;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads manifests and profiles. An error gives the file and the position, and never quotes a value. */
final class TomlFile {
    static final String SUFFIX = ".toml";
    private static final int MAX_BYTES = 1 << 20;

    private TomlFile() {}

    static TomlTable read(Path file) throws AdbcException {
        TomlParseResult result;
        try {
            result = Toml.parse(text(file));
        } catch (StackOverflowError e) {
            throw invalid(file, "is nested too deeply");
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw invalid(file, "not valid TOML at " + error.position() + hint(String.valueOf(error.getMessage())));
        }
        return result;
    }

    /** The part of the parser's message that does not come from the file's values. */
    private static String hint(String message) {
        int expected = message.lastIndexOf(", expected ");
        if (expected >= 0) {
            return ":" + message.substring(expected + 1);
        }
        return message.contains(" previously defined at ") ? ": " + message : "";
    }

    private static String text(Path file) throws AdbcException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw invalid(file, "is larger than 1 MiB");
            }
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw invalid(file, "is not UTF-8");
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw AdbcException.io(file + ": cannot be read: " + reason).withCause(e);
        }
    }

    /** A name without its {@code .toml}. */
    static String stem(String name) {
        return name.substring(0, name.length() - SUFFIX.length());
    }

    static Path path(String text, String what) throws AdbcException {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw AdbcException.invalidArgument(what + " is not a valid name or path: " + e.getReason());
        }
    }

    static AdbcException invalid(Object origin, String flaw) {
        return AdbcException.invalidArgument(origin + ": " + flaw);
    }

    static AdbcException notFound(String message) {
        return new AdbcException(message, null, AdbcStatusCode.NOT_FOUND, null, 0);
    }
}
