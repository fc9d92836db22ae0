package dev.pintail.adbc.internal.cdriver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apache.arrow.memory.util.MemoryUtil.getByte;
import static org.apache.arrow.memory.util.MemoryUtil.getInt;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putInt;

import com.sun.jna.Platform;
import com.sun.jna.Structure;
import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CFunction;
import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.ErrorDetail;
import org.jspecify.annotations.Nullable;

/** Turns struct AdbcError and a stream's errno into exceptions. */
public final class Errors {
    static final int NOT_IMPLEMENTED = 2;

    private static final int SIZE = 48;
    private static final int VENDOR_CODE = 8;
    private static final int SQLSTATE = 12;
    private static final int RELEASE = 24;
    private static final int PRIVATE_DATA = 32;
    private static final int HAS_DETAILS = Integer.MIN_VALUE;

    /** Struct AdbcErrorDetail. It is returned by value, which JNA can do only with a Structure. */
    @Structure.FieldOrder({"key", "value", "length"})
    public static final class Detail extends Structure implements Structure.ByValue {
        public long key;
        public long value;
        public long length;
    }

    private Errors() {}

    /** An empty error that asks for details. */
    static long allocate(Arena arena) {
        long error = arena.allocate(SIZE);
        putInt(error + VENDOR_CODE, HAS_DETAILS);
        return error;
    }

    static void release(long error) {
        CStruct.release(error, RELEASE);
    }

    /** Copies an error. {@code silent} is the message if the driver gave none. */
    static AdbcException read(int status, long error, @Nullable DriverTable driver, String silent) {
        int vendorCode = getInt(error + VENDOR_CODE);
        String message = CMemory.text(getLong(error), "");
        String sqlState = new String(CMemory.bytes(error + SQLSTATE, 5), US_ASCII).replace("\0", "");
        boolean detailed = vendorCode == HAS_DETAILS && getLong(error + PRIVATE_DATA) != 0;
        return new AdbcException(
                message.isEmpty() ? silent + ": " + status(status) : message,
                null,
                status(status),
                sqlState.isEmpty() ? null : sqlState,
                vendorCode == HAS_DETAILS ? 0 : vendorCode,
                detailed && driver != null ? details(error, driver) : List.of());
    }

    private static List<ErrorDetail> details(long error, DriverTable driver) {
        CFunction count = driver.optional(Slot.ERROR_GET_DETAIL_COUNT);
        CFunction get = driver.optional(Slot.ERROR_GET_DETAIL);
        List<ErrorDetail> details = new ArrayList<>();
        if (count != null && get != null) {
            for (int i = 0, n = count.callInt(error); i < n; i++) {
                Detail detail = get.callStruct(Detail.class, error, i);
                if (detail.key != 0) {
                    byte[] value = CMemory.bytes(detail.value, detail.value == 0 ? 0 : detail.length);
                    details.add(new ErrorDetail(CMemory.text(detail.key, ""), value));
                }
            }
        }
        return details;
    }

    /** The error behind a stream's last failed call. */
    static AdbcException ofStream(int errno, long stream, DriverTable driver) {
        long getLastError = getLong(stream + CStruct.STREAM_GET_LAST_ERROR);
        String words = getLastError == 0 ? "" : CMemory.text(new CFunction(getLastError).callPointer(stream), "");
        String message = words.isEmpty() ? "reading the result failed with errno " + errno : words;
        CFunction fromStream = driver.optional(Slot.ERROR_FROM_ARRAY_STREAM);
        if (fromStream != null) {
            try (Arena arena = new Arena()) {
                long status = arena.allocate(1);
                long error = fromStream.callPointer(stream, status);
                if (error != 0 && getByte(status) != 0 && getLong(error) != 0) {
                    return read(getByte(status), error, driver, message);
                }
            }
        }
        return new AdbcException(message, null, statusOfErrno(errno), null, 0);
    }

    private static AdbcStatusCode statusOfErrno(int errno) {
        if (errno == errno(125, 89, 105)) {
            return AdbcStatusCode.CANCELLED;
        } else if (errno == errno(110, 60, 138)) {
            return AdbcStatusCode.TIMEOUT;
        } else if (errno == errno(38, 78, 40) || errno == errno(95, 45, 129)) {
            return AdbcStatusCode.NOT_IMPLEMENTED;
        }
        return switch (errno) {
            case 2 -> AdbcStatusCode.NOT_FOUND;
            case 5 -> AdbcStatusCode.IO;
            case 13 -> AdbcStatusCode.UNAUTHORIZED;
            case 17 -> AdbcStatusCode.ALREADY_EXISTS;
            case 22 -> AdbcStatusCode.INVALID_ARGUMENT;
            default -> AdbcStatusCode.UNKNOWN;
        };
    }

    private static int errno(int linux, int mac, int windows) {
        return Platform.isWindows() ? windows : Platform.isMac() ? mac : linux;
    }

    /** The Java constants are declared in the order of the C codes, which start at 1. */
    private static AdbcStatusCode status(int code) {
        AdbcStatusCode[] statuses = AdbcStatusCode.values();
        return code >= 1 && code <= statuses.length ? statuses[code - 1] : AdbcStatusCode.UNKNOWN;
    }

    static AdbcException internal(String message) {
        return new AdbcException(message, null, AdbcStatusCode.INTERNAL, null, 0);
    }
}
