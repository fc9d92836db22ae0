package dev.pintail.sql.completion;

import dev.pintail.spi.Completer;
import dev.pintail.spi.Completion;
import dev.pintail.sql.Token;
import dev.pintail.sql.scope.Caret;
import dev.pintail.sql.vocabulary.Names;
import java.util.List;

/** What the adapter's own completers offer. Nothing else goes into a string. */
record AdapterWords(List<Completer> completers) implements Offerer {
    private record Question(Caret caret) implements Completer.Request {
        @Override
        public List<String> before() {
            return caret.before().stream()
                    .map(token -> token.kind() == Token.Kind.WORD
                            ? Names.fold(token.text(caret.text()))
                            : token.text(caret.text()))
                    .toList();
        }

        @Override
        public String typed() {
            return caret.typed();
        }

        @Override
        public boolean inString() {
            return caret.quotes() == Caret.Quotes.STRING;
        }
    }

    @Override
    public boolean offer(Site site, Offers offers) {
        for (Completer completer : completers) {
            for (Completion word : completer.complete(new Question(site.caret))) {
                String name = word.name();
                String insert = site.inString()
                        ? "'" + name.replace("'", "''") + "'"
                        : word.kind() == Completion.Kind.KEYWORD ? site.inTypedCase(name) : name;
                offers.add(
                        name,
                        Offers.Tier.FIRST,
                        0,
                        () -> Words.text(
                                word.kind(), name, insert, word.detail().orElse("")));
            }
        }
        return site.inString();
    }
}
