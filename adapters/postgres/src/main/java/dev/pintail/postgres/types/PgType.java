package dev.pintail.postgres.types;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scalar, an array, a composite, or else a type that is known only by its text. A domain has its own OID and name and
 * is otherwise its base type.
 *
 * @param name as SQL, with its modifier
 * @param modifier the server's typmod, or -1
 * @param baseOid that of a domain's base type, or else its own
 */
public record PgType(
        int oid,
        String name,
        int modifier,
        @Nullable Scalar scalar,
        @Nullable PgType element,
        List<Member> members,
        int baseOid) {
    /** The key of a field's metadata that holds the type's name, as in Apache's driver. */
    public static final String METADATA_KEY = "POSTGRESQL:type";

    /** The key of a field's metadata that holds the {@link #family}, where that is not the name. */
    public static final String FAMILY_KEY = "POSTGRESQL:family";

    private static final int MAX_DECIMAL_DIGITS = 38;
    private static final int MODIFIER_BIAS = 4;

    // The first and last OIDs of the built-in ranges and multiranges of timestamps and dates.
    private static final int TS_RANGE = 3908;
    private static final int DATE_RANGE = 3912;
    private static final int TS_MULTIRANGE = 4533;
    private static final int DATE_MULTIRANGE = 4535;

    /** A field of a composite. */
    public record Member(String name, PgType type) {}

    /** A type that is not a domain. */
    public PgType(
            int oid,
            String name,
            int modifier,
            @Nullable Scalar scalar,
            @Nullable PgType element,
            List<Member> members) {
        this(oid, name, modifier, scalar, element, members, oid);
    }

    public static PgType of(Scalar scalar) {
        return new PgType(scalar.oid, scalar.sqlName, -1, scalar, null, List.of());
    }

    static PgType numeric(int precision, int scale) {
        String name = "numeric(" + precision + "," + scale + ")";
        int modifier = (precision << 16 | (scale & 0x7FF)) + MODIFIER_BIAS;
        return new PgType(Scalar.NUMERIC.oid, name, modifier, Scalar.NUMERIC, null, List.of());
    }

    /** A type that needs no look at the catalog, or null. */
    static @Nullable PgType builtIn(int oid, int modifier) {
        for (Scalar scalar : Scalar.values()) {
            if (scalar.oid == oid || scalar.arrayOid == oid) {
                PgType type = new PgType(scalar.oid, scalar.sqlName, modifier, scalar, null, List.of());
                if (modifier >= 0 && scalar == Scalar.NUMERIC) {
                    type = numeric(type.precision(), type.scale());
                } else if (modifier >= 0 && scalar == Scalar.VARCHAR) {
                    type = type.named(scalar.oid, scalar.sqlName + "(" + type.maxLength() + ")");
                } else if (modifier >= 0) {
                    return null;
                }
                return scalar.oid == oid ? type : type.array();
            }
        }
        return null;
    }

    /** The array of a built-in scalar. */
    public PgType array() {
        return new PgType(Objects.requireNonNull(scalar).arrayOid, name + "[]", modifier, null, this, List.of());
    }

    PgType named(int newOid, String newName) {
        return new PgType(newOid, newName, modifier, scalar, element, members, baseOid);
    }

    /** The name, except that an enum is "enum" and a domain over a scalar is that scalar. */
    public String family() {
        if (scalar == null || scalar.oid == oid) {
            return name;
        }
        return scalar == Scalar.ENUM ? "enum" : scalar.sqlName;
    }

    /** Whether the driver knows its binary form, down to the last element. */
    public boolean isBinary() {
        return scalar != null
                || (element != null && element.isBinary())
                || (!members.isEmpty() && members.stream().allMatch(member -> member.type.isBinary()));
    }

    /** Whether it is read as the server's text, and that text has dates, which follow the session's DateStyle. */
    public boolean isTextWithDates() {
        return !isBinary() && hasDates();
    }

    private boolean hasDates() {
        return scalar == Scalar.DATE
                || scalar == Scalar.TIMESTAMP
                || scalar == Scalar.TIMESTAMPTZ
                || (baseOid >= TS_RANGE && baseOid <= DATE_RANGE)
                || (baseOid >= TS_MULTIRANGE && baseOid <= DATE_MULTIRANGE)
                || (element != null && element.hasDates())
                || members.stream().anyMatch(member -> member.type.hasDates());
    }

    /** Whether it is a {@code numeric(p,s)} that a 128-bit Arrow decimal holds, NaN aside. */
    public boolean isDecimal() {
        return scalar == Scalar.NUMERIC
                && modifier >= 0
                && precision() <= MAX_DECIMAL_DIGITS
                && scale() >= 0
                && scale() <= precision();
    }

    /** Of a numeric with a modifier. */
    public int precision() {
        return (modifier - MODIFIER_BIAS) >>> 16;
    }

    /** Of a numeric with a modifier. It may be negative. */
    public int scale() {
        return (((modifier - MODIFIER_BIAS) & 0x7FF) ^ 0x400) - 0x400;
    }

    /** Of a character type, in characters. */
    public int maxLength() {
        return modifier < 0 ? Integer.MAX_VALUE : modifier - MODIFIER_BIAS;
    }

    /** Of a time, timestamp or interval: the digits that it keeps after a second's point. */
    public int secondDigits() {
        return Math.min(6, modifier & 0xFFFF);
    }
}
