package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses types, and the type parameters of declarations. */
final class TypeParser {
    private final TokenCursor tokens;
    private final NestingLimits limits;

    TypeParser(TokenCursor tokens, NestingLimits limits) {
        this.tokens = tokens;
        this.limits = limits;
    }

    TypeExpr type() {
        return limits.nested(() -> switch (tokens.kind(0)) {
            case OPEN_PAREN -> tuple();
            case FN -> function();
            case STRING -> choice();
            case NAME, SELF -> named();
            case OPEN_BRACKET ->
                throw tokens.fail(
                        tokens.peek().range(), "expected a type, found `[`", "an array type is written `Array<T>`");
            default -> throw tokens.expected("a type");
        });
    }

    /** Parses the type after {@code as}, where a {@code <} without a matching {@code >} is a comparison. */
    TypeExpr castTarget() {
        if (tokens.at(TokenKind.NAME) && tokens.kind(1) == TokenKind.LESS && tokens.pastBrackets(1) == 1) {
            Name name = tokens.next().name();
            return new TypeExpr.Named(new NamePath(name), List.of(), name.range());
        }
        return type();
    }

    @Nullable
    TypeExpr after(TokenKind mark) {
        return tokens.accept(mark) ? type() : null;
    }

    TypeExpr.Named named() {
        NamePath path = tokens.path("a type");
        return new TypeExpr.Named(path, arguments(), tokens.since(path.range()));
    }

    /** Empty unless a {@code <} is next. */
    List<TypeExpr> arguments() {
        return tokens.accept(TokenKind.LESS) ? tokens.listUntil(TokenKind.GREATER, this::type) : List.of();
    }

    /** Empty unless a {@code <} is next. */
    List<Item.TypeParam> parameters() {
        return tokens.accept(TokenKind.LESS) ? tokens.listUntil(TokenKind.GREATER, this::parameter) : List.of();
    }

    private Item.TypeParam parameter() {
        Name name = tokens.name("a type parameter");
        List<NamePath> bounds = new ArrayList<>();
        if (tokens.accept(TokenKind.COLON)) {
            do {
                bounds.add(named().path());
            } while (tokens.accept(TokenKind.PLUS));
        }
        return new Item.TypeParam(name, List.copyOf(bounds));
    }

    private TypeExpr tuple() {
        Range start = tokens.next().range();
        List<TypeExpr> elements = tokens.listUntil(TokenKind.CLOSE_PAREN, this::type);
        boolean isGroup = elements.size() == 1 && tokens.kind(-2) != TokenKind.COMMA;
        return isGroup ? elements.getFirst() : new TypeExpr.Tuple(elements, tokens.since(start));
    }

    private TypeExpr function() {
        Range start = tokens.next().range();
        tokens.expect(TokenKind.OPEN_PAREN);
        List<TypeExpr> params = tokens.listUntil(TokenKind.CLOSE_PAREN, this::type);
        return new TypeExpr.Function(params, after(TokenKind.ARROW), tokens.since(start));
    }

    private TypeExpr choice() {
        Range start = tokens.peek().range();
        List<String> values = new ArrayList<>(List.of(tokens.next().text()));
        while (tokens.at(TokenKind.BAR) && tokens.kind(1) == TokenKind.STRING) {
            tokens.next();
            values.add(tokens.next().text());
        }
        return new TypeExpr.Choice(List.copyOf(values), tokens.since(start));
    }
}
