package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.work.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limit box, the guard, parameters and transactions. */
class RunTest {
    private static final String COUNT = "select 'n=' || count(*) from t";

    private static IdeDriver guarded() throws Exception {
        IdeDriver ide = new IdeDriver(new IdeOptions(
                Destination.of(IdeDriver.plan()), "", Settings.builder().build()));
        ide.run("create table t as from range(3) r(n)");
        return ide;
    }

    @Test
    void typingALimitTicksItAndEnterRuns() throws Exception {
        try (IdeDriver ide = IdeDriver.open("select 'r' || range from range(1000)")) {
            assertThat(ide.text()).contains("☐ Limit 500");
            assertThat(ide.press("<alt+l>2<enter>").text())
                    .contains("☑ Limit 2", "r1")
                    .doesNotContain("r2");
            assertThat(ide.press("<alt+l>x<escape>").text()).contains("☐ Limit x");
            assertThat(ide.press("<f2><ctrl+j>").text()).contains("1,000 rows");
            assertThat(ide.click("x ").press("0<enter>").text())
                    .contains("☑ Limit 0")
                    .doesNotContain("r0");
            assertThat(ide.click("☑").click("Run ^J").text()).contains("☐ Limit 0", "1,000 rows");
        }
    }

    @Test
    void theWholeTabRuns() throws Exception {
        try (IdeDriver ide = IdeDriver.open("create table t as select 1;\n" + COUNT)) {
            assertThat(ide.press("<alt+enter>").text()).contains("n=1");
        }
    }

    @Test
    void aNewRunCanTakeOverFromOneThatIsStillFetching() throws Exception {
        try (IdeDriver ide = IdeDriver.open("from range(1000000000000) where range % 20 = 0")) {
            ide.press("<ctrl+j>").await(screen -> screen.text().contains("so far"));
            ide.press("<f2><ctrl+a>select 6 * 7<ctrl+j>")
                    .await(screen -> screen.text().contains("Cancel it and run"));
            assertThat(ide.press("c").text()).contains("42");
        }
    }

    @Test
    void theGuardAsksBeforeAnyStatementRuns() throws Exception {
        try (IdeDriver ide = guarded()) {
            ide.run("insert into t values (9);\n-- all of it\ndelete from t;\ndrop table if exists u");
            ide.assertScreen("guard").press("from where").assertScreen("guard").press("<enter>");
            assertThat(ide.run(COUNT)).contains("n=3");
            assertThat(ide.run("delete from t where n = 0")).doesNotContain("Run this");
            ide.run("delete from t");
            ide.press("r").settled();
            assertThat(ide.run(COUNT)).contains("n=0");
        }
    }

    @Test
    void aConnectionWithoutTheGuardDoesNotAsk() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            assertThat(ide.run("create table t(n int); drop table t")).contains("DROP at line 1 ·");
        }
    }

    @Test
    void parametersAreBoundAndRemembered() throws Exception {
        try (IdeDriver ide = guarded()) {
            ide.run("select upper(:who) || (:low + max(n)) from t where n >= :low");
            ide.press("x'); drop table t; --<tab>1").assertScreen("parameters");
            assertThat(ide.press("<enter>").text()).contains("X'); DROP TABLE T; --3");
            ide.press("<f2><ctrl+j>").settled();
            assertThat(ide.press("<tab>2<enter>").text()).contains("X'); DROP TABLE T; --4");
            ide.press("<f2><ctrl+j>").settled();
            assertThat(ide.press("<escape>").text()).contains("--4");
        }
    }

    @Test
    void aParameterCanBeNullAndEnterSkipsNoEmptyOne() throws Exception {
        try (IdeDriver ide = guarded()) {
            ide.run("select concat_ws('/', 'got', :a, length(:b), 1 + :c)");
            assertThat(ide.press("x<enter><enter>").text()).contains("Parameters");
            assertThat(ide.press("<ctrl+n><enter>").text()).contains("got/x/0 ");
            assertThat(ide.press("<f2><ctrl+j>").text()).containsPattern(":c +∅ null");
            assertThat(ide.press("<ctrl+n><down><ctrl+n><down>4<enter>").text()).contains("got/5 ");
            ide.run("select :a, nope");
            assertThat(ide.press("<enter>").text()).contains("line 1, column 12");
        }
    }

    @Test
    void manualModeCommitsAndRollsBackByKeyAndMouse() throws Exception {
        try (IdeDriver ide = guarded()) {
            assertThat(ide.click("Tx: Auto").text()).contains("Tx: Manual").doesNotContain("Commit");
            ide.run("create table u(a int); delete from t where n = 0");
            ide.assertScreen("transaction");
            assertThat(ide.click("Rollback").text()).contains("Rolled back");
            assertThat(ide.run(COUNT)).contains("n=3");
            ide.run("delete from t where n = 0");
            assertThat(ide.press("<alt+c>").text()).contains("Committed");
            ide.run("delete from t where n = 1");
            ide.press("<alt+z>").settled();
            assertThat(ide.run(COUNT)).contains("n=2");
        }
    }

    @ParameterizedTest
    @CsvSource({"c, n=2", "r, n=3"})
    void leavingManualModeAsks(String key, String count) throws Exception {
        try (IdeDriver ide = guarded()) {
            ide.press("<alt+t>").settled();
            ide.run("delete from t where n = 0");
            assertThat(ide.press("<alt+t>").text()).contains("A transaction is open on memory");
            assertThat(ide.press(key).text()).contains("Tx: Auto");
            assertThat(ide.run(COUNT)).contains(count);
        }
    }

    @Test
    void aTransactionBegunInSqlHasTheButtonsToo() throws Exception {
        try (IdeDriver ide = guarded()) {
            assertThat(ide.run("begin; delete from t where n = 0")).contains("Tx: Open");
            assertThat(ide.click("Commit").text()).contains("Tx: Auto");
            assertThat(ide.run(COUNT)).contains("n=2");
        }
    }

    @Test
    void aCommitAfterAnErrorIsNotCalledCommitted() throws Exception {
        try (IdeDriver ide = guarded()) {
            ide.press("<alt+t>").settled();
            ide.run("delete from t where n = 0; select error('no')");
            assertThat(ide.press("<alt+c>").text())
                    .contains("The commit failed")
                    .doesNotContain("Committed");
            ide.press("<enter>");
            assertThat(ide.run(COUNT)).contains("n=3");
        }
    }
}
