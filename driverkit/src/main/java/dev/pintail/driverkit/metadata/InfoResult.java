package dev.pintail.driverkit.metadata;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.jspecify.annotations.Nullable;

/** The result of {@code getInfo}. */
public final class InfoResult {
    private static final byte TEXT = 0;
    private static final byte FLAG = 1;
    private static final byte NUMBER = 2;

    private InfoResult() {}

    /** What a bundled driver of a SQL database tells. */
    public static Map<AdbcInfoCode, Object> of(String vendorName, String vendorVersion, String driverName) {
        Map<AdbcInfoCode, Object> info = new EnumMap<>(AdbcInfoCode.class);
        info.put(AdbcInfoCode.VENDOR_NAME, vendorName);
        info.put(AdbcInfoCode.VENDOR_VERSION, vendorVersion);
        info.put(AdbcInfoCode.VENDOR_SQL, true);
        info.put(AdbcInfoCode.VENDOR_SUBSTRAIT, false);
        info.put(AdbcInfoCode.DRIVER_NAME, driverName);
        info.put(
                AdbcInfoCode.DRIVER_VERSION,
                Objects.requireNonNullElse(InfoResult.class.getPackage().getImplementationVersion(), "unreleased"));
        info.put(AdbcInfoCode.DRIVER_ADBC_VERSION, AdbcDriver.ADBC_VERSION_1_1_0);
        return info;
    }

    /** Writes the entries with the given codes, or with null all. Unknown codes are passed over. */
    public static void write(Map<AdbcInfoCode, Object> info, int @Nullable [] codes, VectorSchemaRoot batch) {
        Map<Integer, Object> byCode = new TreeMap<>();
        info.forEach((code, value) -> byCode.put(code.getValue(), value));
        DenseUnionVector values = (DenseUnionVector) batch.getVector(1);
        int[] used = new int[NUMBER + 1];
        int row = 0;
        for (int code :
                codes == null ? byCode.keySet() : Arrays.stream(codes).boxed().toList()) {
            Object value = byCode.get(code);
            if (value != null) {
                byte member = value instanceof Boolean ? FLAG : value instanceof Number ? NUMBER : TEXT;
                NestedRows.write(batch.getVector(0), row, code);
                values.setTypeId(row, member);
                values.setOffset(row++, used[member]);
                NestedRows.write(values.getVectorByType(member), used[member]++, value);
            }
        }
        batch.setRowCount(row);
    }
}
