package dev.pintail.testkit;

/** An optional part of the contract. The suite tests that one which is claimed works, and any other is refused. */
public enum Capability {
    /** A result's first rows arrive before the database has made its last, and closing the cursor stops it. */
    STREAMING,
    AFFECTED_ROWS,
    /** The database has {@code insert ... returning}. */
    RETURNING,
    PARAMETERS,
    CANCEL,
    READ_ONLY,
    TRANSACTIONS,
    /** {@code Connection.parses}. */
    VALIDATION,
    DESCRIBE,
    /** Catalog columns say whether they allow null. */
    NULLABILITY,
    /** Primary and foreign keys. */
    KEYS,
    UNIQUE_KEYS,
    TABLE_COMMENTS,
    COLUMN_COMMENTS,
    COMPLETIONS,
    /** At least {@code CatalogAction.standard}. */
    ACTIONS,
    INGEST,
    /** An append may have fewer columns than its table, or another order. */
    APPEND_BY_NAME,
    /** An ingest that fails leaves the table as it was. */
    ATOMIC_INGEST,
    /** {@code Connection.plan}, estimated. */
    PLANS,
    MEASURED_PLANS
}
