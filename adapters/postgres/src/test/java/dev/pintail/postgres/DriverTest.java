package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The driver as a library's user meets it. */
class DriverTest extends OnPostgres {
    private ManagedDatabase database;
    private ManagedConnection driver;

    @BeforeEach
    void openThroughTheManager() throws Exception {
        database = DriverManager.create(allocator).open(Server.URI.replace("postgresql:", "postgres:"));
        driver = database.connect();
        run("create table t (n int primary key, s text default 'x')", "insert into t values (1, 'a'), (2, 'b')");
    }

    @AfterEach
    void closeTheDatabase() throws AdbcException {
        database.close();
    }

    private ManagedStatement statement(String sql) throws AdbcException {
        ManagedStatement statement = driver.createStatement();
        statement.setSqlQuery(sql);
        return statement;
    }

    private VectorSchemaRoot numbers(int... values) {
        IntVector vector = new IntVector("n", allocator);
        for (int i = 0; i < values.length; i++) {
            vector.setSafe(i, values[i]);
        }
        vector.setValueCount(values.length);
        return VectorSchemaRoot.of(vector);
    }

    private static List<String> read(ManagedStatement statement) throws Exception {
        ArrowReader reader = statement.executeQuery().getReader();
        List<String> rows = new ArrayList<>();
        while (reader.loadNextBatch()) {
            rows.addAll(print(reader));
        }
        return rows;
    }

    @Test
    void aQueryRunsForEachRowOfParameters() throws Exception {
        ManagedStatement query = statement("select s from t where n = $1");
        query.prepare();
        assertThat(query.getParameterSchema().getFields())
                .extracting(Field::getType)
                .containsExactly(new ArrowType.Int(32, true));
        assertThat(query.executeSchema().getFields()).extracting(Field::getName).containsExactly("s");
        try (VectorSchemaRoot some = numbers(2, 7, 1);
                VectorSchemaRoot none = numbers()) {
            query.bind(some);
            query.executeQuery().close();
            assertThat(read(query)).containsExactly("b", "a");
            query.bind(none);
            assertThat(read(query)).isEmpty();
        }
    }

    @Test
    void rowsOfParametersTakeEffectTogether() throws Exception {
        ManagedStatement insert = statement("insert into t values ($1)");
        try (VectorSchemaRoot clashing = numbers(3, 4, 1);
                VectorSchemaRoot fresh = numbers(5, 6)) {
            insert.bind(clashing);
            assertThat(catchThrowableOfType(AdbcException.class, insert::executeUpdate)
                            .getStatus())
                    .isEqualTo(AdbcStatusCode.INTEGRITY);
            insert.bind(fresh);
            assertThat(insert.executeUpdate().getAffectedRows()).isEqualTo(2);
        }
        assertThat(rows("select n from t order by n")).containsExactly("1", "2", "5", "6");
    }

    @Test
    void parametersKeepTheirTypes() throws Exception {
        String values =
                "select 1.50::numeric(4,2), '\\x00ff'::bytea, array['a,b', null], timestamptz '0044-03-15 12:00+00 BC',"
                        + " interval '-1 day 2 us', '-0'::float8, null::date";
        try (Cursor source = connection.execute(Query.of(values))) {
            ManagedStatement echo = statement("select $1::numeric(4,2), $2, $3, $4, $5, $6, $7");
            echo.bindStream(source.reader());
            assertThat(read(echo)).isEqualTo(rows(open(request()), Query.of(values)));
        }
    }

    @Test
    void describesTablesAndConstraints() throws Exception {
        run("create table child (a int references t, b int check (b > 0), unique (b, a))");
        Table child = Metadata.of(driver).tablesNamed(null, "public", "child").get(0);
        assertThat(child.constraints())
                .extracting(Constraint::type)
                .containsExactlyInAnyOrder("FOREIGN KEY", "CHECK", "UNIQUE");
        assertThat(child.constraints())
                .flatExtracting(Constraint::references)
                .containsExactly(new Constraint.Reference("postgres", "public", "t", "n"));
        assertThat(Metadata.of(driver)
                        .tablesNamed(null, "public", "t")
                        .get(0)
                        .columns()
                        .get(1)
                        .defaultValue())
                .isEqualTo("'x'::text");
        assertThat(driver.getTableSchema(null, null, "t").toString())
                .isEqualTo("Schema<n: Int(32, true) not null, s: Utf8>");
    }

    @Test
    void aResultThatAnotherStatementCutShortSaysSo() throws Exception {
        ArrowReader first =
                statement("select generate_series(1, 100000000)").executeQuery().getReader();
        assertThat(read(statement("select 7"))).containsExactly("7");
        assertThatThrownBy(first::loadNextBatch).hasMessageContaining("given up");
    }

    @Test
    void noticesReachTheirReceiver() throws Exception {
        Consumer<String> receiver = notes::add;
        driver = database.connect(Map.of("adbc.postgresql.on_notice", receiver));
        statement("drop table if exists nope; delete from t").executeUpdate();
        assertThat(notes).containsExactly("NOTICE: table \"nope\" does not exist, skipping");
        assertThat(rows("select * from t")).isEmpty();
    }

    @Test
    void setsTheIsolationLevel() throws Exception {
        driver.setIsolationLevel(IsolationLevel.SERIALIZABLE);
        driver.setAutoCommit(false);
        assertThat(read(statement("show transaction_isolation"))).containsExactly("serializable");
    }

    @Test
    void refusesAnUnknownOption() {
        assertThatThrownBy(() -> DriverManager.create(allocator).open(Map.of("driver", "postgresql", "hots", "x")))
                .hasMessageContaining("no option hots");
    }
}
