package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.input.KeyScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static IdeDriver ide;

    @BeforeAll
    static void open() throws Exception {
        ide = IdeDriver.open("");
        ide.run("create table ponds(q3 int, \"water depth\" int); create table ponds_old(x int)");
    }

    @AfterAll
    static void close() throws Exception {
        ide.close();
    }

    /** At each {@code …} the user waits for the list. In the text, {@code ¶} is a line end and {@code ·} a space. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            from pon…<tab>                    => from ponds
            from pon…<enter>                  => from ponds
            from pon…<down><enter>            => from ponds_old
            from pon<tab> p                   => from ponds p
            from pon<enter>                   => from pon¶
            from pon…<escape><enter>          => from pon¶
            from pon<escape>…<enter>          => from pon¶
            from ponds…<enter>                => from ponds¶
            from ponds p…<enter>              => from ponds p¶
            from ponds_x…<backspace>…<tab>    => from ponds_old
            from pon…<left><right>…<enter>    => from pon¶
            from pon…<tab><ctrl+z>            => from pon
            from <ctrl+space>…<enter>         => from ponds
            from ponds a join ponds b on …<tab>   => from ponds a join ponds b on b.q3 = a.q3
            from ponds a join ponds b on …<enter> => from ponds a join ponds b on·¶
            from ponds p where p.…<enter>     => from ponds p where p.q3
            insert into ponds(…<down><tab>    => insert into ponds("water depth")
            from ponds select *<ctrl+space>…<enter> => from ponds select q3, "water depth"
            from ponds group…<enter>          => from ponds group¶
            from ponds <tab>                  => from ponds··
            SEL…<tab>                         => SELECT
            select wat…<tab>                  => select "water depth"
            select 3…<enter>                  => select 3¶
            select 3<tab>                     => select 3····
            select 'pon…<enter>               => select 'pon¶'
            -- pon<tab>                       => -- pon··
            """)
    void completes(String script, String expected) {
        ide.press("<ctrl+a><delete>");
        for (String burst : script.split("…", -1)) {
            ide.press(burst).settled();
        }
        assertThat(ide.buffer()).isEqualTo(expected.replace('¶', '\n').replace('·', ' '));
    }

    @Test
    void aFolderLeadsToItsFilesAndAFileToItsColumns(@TempDir Path folder) throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("birds.csv"), "wingspan,mass\n1,2\n");
        ide.press("<ctrl+a><delete>").paste("from '" + folder).press("/").settled();
        ide.press("<tab>").settled();
        ide.press("<tab>' b where b.").settled();
        assertThat(ide.press("<tab>").buffer()).endsWith("/data/birds.csv' b where b.wingspan");
    }

    @Test
    void followsTheCatalogAndTheSearchPath() throws Exception {
        try (IdeDriver own = IdeDriver.open("")) {
            own.run("create schema far; create table far.lakes(x int)");
            assertThat(own.press("<f2><ctrl+a>from lak<tab>").buffer()).isEqualTo("from far.lakes");
            own.run("use far");
            assertThat(own.press("<f2><ctrl+a>from lak<tab>").buffer()).isEqualTo("from lakes");
        }
    }

    @Test
    void theCachedCatalogServesWhileTheDatabaseIsOpening(@TempDir Path folder) throws Exception {
        ConnectionPlan plan = IdeDriver.plan(folder.resolve("kept.duckdb").toString());
        try (IdeDriver first = new IdeDriver(plan, "", -1)) {
            first.run("create table marshes(reeds int)");
        }
        CompletableFuture<Boolean> mayConnect = new CompletableFuture<>();

        try (IdeDriver second = IdeDriver.starting(SlowToConnect.of(plan, request -> mayConnect.join()), "")) {
            try {
                second.press("from mars").await(screen -> screen.text().contains("marshes"));
                second.press("<tab>").await(screen -> screen.text().contains("from marshes"));
            } finally {
                mayConnect.complete(true);
            }
            assertThat(second.buffer()).isEqualTo("from marshes");
        }
    }

    @Test
    void keysThatWaitForAnOfferGoOnWhenSomethingElseClosesTheList() throws Exception {
        try (IdeDriver other = IdeDriver.open("")) {
            other.settled();
            other.onUiThread(workspace -> {
                KeyScript.parse("sel<tab>1").forEach(workspace::handle);
                workspace.parts.station().runner.runText("select 1");
            });
            assertThat(other.press("<f2>2").buffer()).isEqualTo("sel12");
        }
    }
}
