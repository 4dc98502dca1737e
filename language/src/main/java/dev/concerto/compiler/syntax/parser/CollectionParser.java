package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Parses tuple, array, map and struct literals, and distinguishes the last two from blocks. */
final class CollectionParser {
    private final Parser parser;
    private final TokenCursor tokens;

    CollectionParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr parenthesized() {
        Range start = tokens.next().range();
        if (tokens.accept(TokenKind.CLOSE_PAREN)) {
            return new Expr.Literal(null, tokens.since(start));
        }
        Expr first = parser.expressions.expression();
        if (!tokens.accept(TokenKind.COMMA)) {
            tokens.expect(TokenKind.CLOSE_PAREN);
            return new Expr.Group(first, tokens.since(start));
        }
        List<Expr> elements = new ArrayList<>(List.of(first));
        elements.addAll(tokens.listUntil(TokenKind.CLOSE_PAREN, parser.expressions::expression));
        return new Expr.TupleOf(List.copyOf(elements), tokens.since(start));
    }

    Expr array() {
        Range start = tokens.next().range();
        return new Expr.ArrayOf(
                tokens.listUntil(TokenKind.CLOSE_BRACKET, parser.expressions::expression), tokens.since(start));
    }

    /** Whether this brace is followed by a key and a colon, which cannot start a statement. */
    boolean atMapWithEntries() {
        if (tokens.isLabelled(1)) {
            return true;
        }
        if (tokens.kind(1) == TokenKind.NAME && tokens.kind(2) == TokenKind.NAME) {
            return false;
        }
        int distance = 1;
        while (true) {
            switch (tokens.kind(distance)) {
                case NAME, SELF, NUMBER, STRING, INVALID, DOT, PATH, PLUS, MINUS, STAR, SLASH, PERCENT, QUESTION, AS ->
                    distance++;
                case OPEN_PAREN, OPEN_BRACKET, TEMPLATE_START -> {
                    if (tokens.pastBrackets(distance) == distance) {
                        return false;
                    }
                    distance = tokens.pastBrackets(distance);
                }
                default -> {
                    return tokens.kind(distance) == TokenKind.COLON;
                }
            }
        }
    }

    Expr map() {
        Range start = tokens.next().range();
        return new Expr.MapOf(tokens.listUntil(TokenKind.CLOSE_BRACE, this::entry), tokens.since(start));
    }

    private Expr.Entry entry() {
        Expr key;
        if (tokens.isLabelled(0) && !tokens.kind(0).isLiteral()) {
            Name name = tokens.next().name();
            key = new Expr.Reference(new NamePath(name), name.range());
        } else {
            key = parser.expressions.expression();
        }
        tokens.expect(TokenKind.COLON);
        return new Expr.Entry(key, parser.expressions.expression());
    }

    /**
     * Whether the brace after a path opens a struct literal. Where a block is expected, it does only if a field and a
     * colon follow.
     */
    boolean atStructFields() {
        if (!tokens.at(TokenKind.OPEN_BRACE)) {
            return false;
        }
        if (parser.expressions.isBeforeBlock()) {
            return tokens.previous().isCapitalized() && tokens.isLabelled(1);
        }
        return tokens.isLabelled(1)
                || switch (tokens.kind(1)) {
                    case CLOSE_BRACE, RANGE -> true;
                    case NAME ->
                        tokens.previous().isCapitalized()
                                || tokens.kind(2) == TokenKind.COMMA
                                || tokens.kind(2) == TokenKind.CLOSE_BRACE;
                    default -> false;
                };
    }

    Expr struct(NamePath path) {
        tokens.next();
        List<Item.Setting> fields = new ArrayList<>();
        Expr base = null;
        while (base == null && !tokens.at(TokenKind.CLOSE_BRACE)) {
            if (tokens.accept(TokenKind.RANGE)) {
                base = parser.expressions.expression();
            } else {
                fields.add(field());
            }
            if (!tokens.at(TokenKind.CLOSE_BRACE) && !tokens.accept(TokenKind.COMMA)) {
                throw tokens.expected("`,` or `}`");
            }
        }
        tokens.expect(TokenKind.CLOSE_BRACE);
        return new Expr.StructOf(path, List.copyOf(fields), base, tokens.since(path.range()));
    }

    private Item.Setting field() {
        if (tokens.isLabelled(0)) {
            return parser.members.setting();
        }
        Name name = tokens.name("a field");
        return new Item.Setting(name, new Expr.Reference(new NamePath(name), name.range()));
    }
}
