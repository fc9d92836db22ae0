package dev.pintail.postgres.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** Messages for the server, gathered until {@link Backend} sends them. They use the unnamed statement and portal. */
public final class Outbox {
    private static final int MAX_KEPT_BYTES = 1 << 20;

    private Bytes out = new Bytes();
    private int lengthAt;

    /** A parameter's type of 0 leaves it to the server. */
    public void parse(String sql, int... parameterTypes) throws AdbcException {
        byte[] text = encode(sql);
        begin('P');
        out.addByte(0);
        addString(text);
        out.addShort(parameterTypes.length);
        for (int type : parameterTypes) {
            out.addInt(type);
        }
        end();
    }

    /** Parameters are sent as text. With no formats, every column comes as text. */
    public void bind(List<? extends @Nullable String> parameters, boolean... binaryColumns) {
        begin('B');
        out.addShort(0);
        out.addShort(0);
        out.addShort(parameters.size());
        for (String parameter : parameters) {
            int at = out.length();
            out.addInt(-1);
            if (parameter != null) {
                out.addText(parameter);
                out.setLengthAt(at);
            }
        }
        out.addShort(binaryColumns.length);
        for (boolean binary : binaryColumns) {
            out.addShort(binary ? 1 : 0);
        }
        end();
    }

    public void describeStatement() {
        unnamed('D', 'S');
    }

    public void describePortal() {
        unnamed('D', 'P');
    }

    public void closePortal() {
        unnamed('C', 'P');
    }

    /** Asks for up to {@code rows} more rows, or with 0 for all. */
    public void execute(int rows) {
        execute("", rows);
    }

    /** Makes the server fail, and so undo what it has not committed. */
    public void provokeError() {
        execute("stopped by the client", 0);
    }

    public void failCopy(String reason) {
        begin('f');
        addString(reason.getBytes(UTF_8));
        end();
    }

    void query(String sql) throws AdbcException {
        byte[] text = encode(sql);
        begin('Q');
        addString(text);
        end();
    }

    void empty(char type) {
        begin(type);
        end();
    }

    void sendTo(OutputStream stream) throws IOException {
        stream.write(out.array(), 0, out.length());
        out.truncate(0);
        if (out.array().length > MAX_KEPT_BYTES) {
            out = new Bytes();
        }
    }

    private void execute(String portal, int rows) {
        begin('E');
        addString(portal.getBytes(UTF_8));
        out.addInt(rows);
        end();
    }

    private void unnamed(char type, char object) {
        begin(type);
        out.addByte(object);
        out.addByte(0);
        end();
    }

    private static byte[] encode(String sql) throws AdbcException {
        if (sql.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw AdbcException.invalidArgument("the SQL holds a NUL character or half a surrogate pair");
        }
        return sql.getBytes(UTF_8);
    }

    private void addString(byte[] text) {
        out.add(text);
        out.addByte(0);
    }

    private void begin(char type) {
        out.addByte(type);
        lengthAt = out.extend(Integer.BYTES);
    }

    private void end() {
        out.setInt(lengthAt, out.length() - lengthAt);
    }
}
