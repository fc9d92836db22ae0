package dev.pintail.adbc.internal.search;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.DuckDbLibrary;
import dev.pintail.adbc.InstalledDriver;
import dev.pintail.adbc.LoadFlag;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchOrderTest {
    @TempDir
    Path root;

    private final Map<String, String> registry = new HashMap<>();

    private Host host(String tuple, String separator, boolean xdg) {
        Map<String, String> environment = Map.of(
                "ADBC_DRIVER_PATH", root + "/e1" + separator + separator + root + "/e2",
                "VIRTUAL_ENV", root + "/venv",
                "CONDA_PREFIX", root + "/conda",
                "HOME", root + "/home",
                "LOCALAPPDATA", root + "/local",
                "XDG_CONFIG_HOME", xdg ? root + "/xdg" : "");
        return new Host(tuple, environment, root, new Registry() {
            @Override
            public List<String> subkeys(String key) {
                return registry.containsKey(key + "\\X") ? List.of("X") : List.of();
            }

            @Override
            public String value(String key, String name) {
                return name.equals("driver")
                        ? registry.get(key)
                        : name.equals("entrypoint") ? DuckDbLibrary.ENTRYPOINT : null;
            }
        });
    }

    private DriverSearch search(Host host) {
        JavaDrivers none = new JavaDrivers(List.of(), ClassLoader.getPlatformClassLoader());
        return new DriverSearch(
                host, EnumSet.allOf(LoadFlag.class), List.of(root.resolve("added")), none, warning -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linux_amd64   | : | true  | /xdg/adbc/drivers,/etc/adbc/drivers (system                                                              | libx.so    | /xdg/adbc/profiles
            linux_amd64   | : | false | /home/.config/adbc/drivers,/etc/adbc/drivers (system                                                     | libx.so    | /home/.config/adbc/profiles
            macos_arm64   | : | true  | /home/Library/Application Support/ADBC/Drivers,/Library/Application Support/ADBC/Drivers (system         | libx.dylib | /home/Library/Application Support/ADBC/Profiles
            windows_amd64 | ; | true  | HKEY_CURRENT_USER\\SOFTWARE\\ADBC\\Drivers,/local/ADBC/Drivers,HKEY_LOCAL_MACHINE\\SOFTWARE\\ADBC\\Drivers | x.dll      | /local/ADBC/Profiles
            """)
    void eachPlatformHasItsOrder(
            String tuple, String separator, boolean xdg, String places, String library, String profiles) {
        Host host = host(tuple, separator, xdg);
        String order = "/e1 (,/e2 (,/added,/venv/etc/adbc/drivers,/conda/etc/adbc/drivers," + places
                + ",Java drivers,packages in," + library;
        assertThat(failure(() -> search(host).find("x", null, "")).getMessage())
                .containsSubsequence(order.split(",", -1));
        assertThat(failure(() -> new ProfileSearch(host, List.of(), List.of(), warning -> {}).find("x", "", Set.of()))
                        .getMessage())
                .contains(root + profiles + " (user");
    }

    @Test
    void aLibraryThatDoesNotLoadSkipsTheRestOfItsGroup() throws Exception {
        write(root.resolve("e1/x.toml"), "Driver.shared = '/nowhere/libx.so'");
        write(root.resolve("e2/x.toml"), "not read");
        write(root.resolve("etc/adbc/drivers/x.toml"), DuckDbLibrary.manifest());
        assertThat(search(host("linux_amd64", ":", true)).find("x", null, "")).isNotNull();
    }

    @Test
    void theRegistryNamesALibrary() throws Exception {
        registry.put("HKEY_LOCAL_MACHINE\\SOFTWARE\\ADBC\\Drivers\\X", DuckDbLibrary.PATH.toString());
        DriverSearch search = search(host("windows_amd64", ";", false));
        assertThat(search.find("x", null, "")).isNotNull();
        assertThat(search.list()).extracting(InstalledDriver::kind).containsExactly(InstalledDriver.Kind.REGISTRY);
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, false, linux_amd64",
        "Linux, aarch64, true, linux_arm64_musl",
        "Mac OS X, x86_64, false, macos_amd64",
        "Windows 11, x86, false, windows_x86",
        "FreeBSD, ppc64le, false, freebsd_powerpc64le"
    })
    void platformTuples(String os, String arch, boolean musl, String tuple) {
        assertThat(Host.tuple(os, arch, musl)).isEqualTo(tuple);
    }
}
