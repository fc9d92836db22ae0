package dev.pintail.driverkit.metadata;

import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import java.sql.SQLException;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;

/** What a database holds, asked for only as deep as a call needs. A level that it lacks has one entry, named "". */
public interface ObjectSource {
    List<String> catalogs() throws SQLException, AdbcException;

    List<String> dbSchemas(String catalog) throws SQLException, AdbcException;

    /**
     * The tables and views of a schema. The filter is applied to the answer, so it is here only to save work.
     *
     * @param detailed whether their columns and constraints are wanted
     */
    List<Table> tables(String catalog, String dbSchema, ObjectFilter filter, boolean detailed)
            throws SQLException, AdbcException;

    List<String> tableTypes() throws SQLException, AdbcException;
}
