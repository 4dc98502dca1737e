package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Parses the paths of one {@code use} declaration. */
final class ImportParser {
    private final TokenCursor tokens;
    private final NestingLimits limits;

    ImportParser(TokenCursor tokens, NestingLimits limits) {
        this.tokens = tokens;
        this.limits = limits;
    }

    List<Item.Import> imports() {
        return below(List.of());
    }

    private List<Item.Import> below(List<Name> prefix) {
        List<Name> segments = new ArrayList<>(prefix);
        do {
            // A group repeats its prefix in every import, so a long one would take quadratic space.
            limits.pathOf(segments.size());
            if (!segments.isEmpty() && tokens.accept(TokenKind.STAR)) {
                return List.of(new Item.Import(new NamePath(List.copyOf(segments)), null, true));
            }
            if (tokens.accept(TokenKind.OPEN_BRACE)) {
                return tokens.listUntil(TokenKind.CLOSE_BRACE, () -> limits.nested(() -> below(segments))).stream()
                        .flatMap(List::stream)
                        .toList();
            }
            if (segments.isEmpty() || !tokens.accept(TokenKind.SELF)) {
                segments.add(tokens.word("a name to import"));
            }
        } while (tokens.accept(TokenKind.PATH));
        Name alias = tokens.accept(TokenKind.AS) ? tokens.name("a new name") : null;
        return List.of(new Item.Import(new NamePath(List.copyOf(segments)), alias, false));
    }
}
