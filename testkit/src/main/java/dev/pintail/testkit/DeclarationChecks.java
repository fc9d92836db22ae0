package dev.pintail.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

/** What an adapter says before it connects. */
interface DeclarationChecks {
    @Test
    default void isRegisteredUnderALowerCaseName(Subject db) {
        Adapter adapter = db.suite.adapter();
        assertThat(adapter.name()).matches("[a-z][a-z0-9_-]*");
        List<Class<?>> registered = new ArrayList<>();
        ServiceLoader.load(Adapter.class, adapter.getClass().getClassLoader()).stream()
                .forEach(provider -> registered.add(provider.type()));
        assertThat(registered).as("META-INF/services/dev.pintail.spi.Adapter").contains(adapter.getClass());
    }

    @Test
    default void optionsAreSpelledOnceAndDescribed(Subject db) {
        List<String> spellings = new ArrayList<>();
        for (Option option : db.suite.adapter().options()) {
            assertThat(option.description()).as(option.name()).isNotBlank();
            spellings.add("--" + option.name());
            spellings.addAll(option.aliases());
        }
        assertThat(spellings).doesNotHaveDuplicates().allMatch(spelling -> spelling.matches("--?[A-Za-z0-9][\\w.-]*"));
    }

    @Test
    default void leavesStrangeTargetsToOthers(Subject db) {
        for (String target : List.of("no such target", "\0", "%zz:[")) {
            assertThat(db.suite.adapter().recognizes(target)).as(target).isFalse();
        }
    }

    @Test
    default void connectionIdIsStableAndHoldsNoSecret(Subject db) throws Exception {
        Adapter adapter = db.suite.adapter();
        Optional<String> id = adapter.connectionId(db.request());
        assertThat(id).isPresent();
        db.createDucks();
        ConnectRequest withOtherSecrets = db.request().withReadOnly(true);
        for (Option option : adapter.options()) {
            if (option.isSecret()) {
                withOtherSecrets = withOtherSecrets.withOption(option.name(), List.of("a-secret-value"));
            }
        }
        assertThat(adapter.connectionId(withOtherSecrets)).isEqualTo(id);
    }
}
