package dev.pintail.testkit;

/** An optional part of the contract. The suite tests that one which is claimed works, and any other is refused. */
public enum Capability {
    /** A result's first rows arrive before the database has made its last, and closing the cursor stops it. */
    STREAMING,
    /** A change tells how many rows it touched. */
    AFFECTED_ROWS,
    /** The database has {@code insert ... returning}. */
    RETURNING,
    /** A query's parameters are bound. */
    PARAMETERS,
    /** {@code Connection.cancel} stops a running statement. */
    CANCEL,
    /** The database refuses writes on a read-only connection. Otherwise connecting fails, with "read-only" in the message. */
    READ_ONLY,
    /** {@code Connection.transactions}. */
    TRANSACTIONS,
    /** {@code Connection.parses}. */
    VALIDATION,
    /** {@code Connection.describe}. */
    DESCRIBE,
    /** Catalog columns say whether they allow null. */
    NULLABILITY,
    /** Primary and foreign keys. */
    KEYS,
    /** The keys include unique constraints. */
    UNIQUE_KEYS,
    /** Relations in the catalog carry their comments. */
    TABLE_COMMENTS,
    /** Columns in the catalog carry their comments. */
    COLUMN_COMMENTS,
    /** {@code Catalog.completions} includes functions. */
    COMPLETIONS,
    /** At least {@code CatalogAction.standard}. */
    ACTIONS,
    /** {@code Connection.ingest}, in all four modes. */
    INGEST,
    /** An append may have fewer columns than its table, or another order. */
    APPEND_BY_NAME,
    /** An ingest that fails leaves the table as it was. */
    ATOMIC_INGEST,
    /** {@code Connection.plan}, estimated. */
    PLANS,
    /** {@code Connection.plan}, measured. */
    MEASURED_PLANS
}
