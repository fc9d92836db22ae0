package dev.pintail.ide.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.ConnectRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsFoundAgainOnlyWhileItExists() throws Exception {
        Path file = Files.writeString(folder.resolve("a b.csv"), "n\n1\n");
        String relative = Path.of("").toAbsolutePath().relativize(file).toString();
        String address = Addresses.of(Directory.BARE.find(relative));
        assertThat(Path.of(address)).isAbsolute();
        assertThat(Addresses.find(Directory.BARE, address).name()).isEqualTo("a b.csv");
        Files.delete(file);
        assertThatThrownBy(() -> Addresses.find(Directory.BARE, address)).hasMessageContaining("no longer exists");
    }

    @ParameterizedTest
    @CsvSource({"md:pond?motherduck_token=hunter2&a=1, md:pond?a=1", "md://ann:hunter2@host/pond, md://ann@host/pond"})
    void aPasswordIsLeftOut(String target, String address) throws Exception {
        ConnectionPlan plan =
                new ConnectionPlan(ConnectionPlan.of(List.of()).adapter(), ConnectRequest.of(List.of(target)));
        assertThat(Addresses.of(Destination.of(plan))).isEqualTo(address);
    }
}
