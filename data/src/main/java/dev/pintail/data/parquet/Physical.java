package dev.pintail.data.parquet;

/** The types in which Parquet stores values. */
enum Physical {
    BOOLEAN(0),
    INT32(1),
    INT64(2),
    FLOAT(4),
    DOUBLE(5),
    BYTE_ARRAY(6),
    FIXED_LEN_BYTE_ARRAY(7);

    final int code;

    Physical(int code) {
        this.code = code;
    }
}
