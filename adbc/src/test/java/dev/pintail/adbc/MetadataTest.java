package dev.pintail.adbc;

import static dev.pintail.adbc.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.adbc.metadata.Catalog;
import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.adbc.metadata.TableField;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MetadataTest extends OnDuckDb {
    private Metadata metadata;

    @BeforeEach
    void createTables() throws Exception {
        update(connection, """
                create table a_b (id int primary key);
                create table axb (name text not null, parent int references a_b (id));
                create view v as select 1""");
        metadata = Metadata.of(connection);
    }

    @Test
    void infoHasTheCodesAskedFor() throws Exception {
        assertThat(metadata.info().vendorName()).isEqualTo("duckdb");
        assertThat(metadata.info(AdbcInfoCode.DRIVER_ADBC_VERSION.getValue()).values())
                .containsOnlyKeys(103)
                .containsValue(1_001_000L);
    }

    @Test
    void listsBelowTheDepthAreEmpty() throws Exception {
        assertThat(metadata.objects(GetObjectsDepth.CATALOGS, ObjectFilter.ALL.withCatalog("mem%")))
                .containsExactly(new Catalog("memory", List.of()));
        Catalog catalog = metadata.objects(
                        GetObjectsDepth.TABLES,
                        ObjectFilter.ALL
                                .withCatalog("memory")
                                .withDbSchema("main")
                                .withTableTypes("VIEW"))
                .get(0);
        assertThat(catalog.dbSchemas().get(0).tables())
                .containsExactly(new Table("memory", "main", "v", "VIEW", List.of(), List.of()));
    }

    @Test
    void anExactNameIsNotAPattern() throws Exception {
        assertThat(metadata.tablesNamed(null, null, "a_b"))
                .extracting(Table::name)
                .containsExactly("a_b");
    }

    @Test
    void tablesHaveColumnsAndKeys() throws Exception {
        Table table = metadata.tablesNamed("memory", "main", "axb").get(0);
        assertThat(table.columns())
                .extracting(Column::name, Column::position)
                .containsExactly(tuple("name", 1), tuple("parent", 2));
        assertThat(table.constraints())
                .flatExtracting(Constraint::references)
                .containsExactly(new Constraint.Reference("memory", "main", "a_b", "id"));
        assertThat(metadata.tableSchema(null, null, "axb"))
                .extracting(TableField::type)
                .containsExactly(ArrowType.Utf8.INSTANCE, new ArrowType.Int(32, true));
        assertThat(metadata.tableTypes()).contains("BASE TABLE", "VIEW");
    }
}
