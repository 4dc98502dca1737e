package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.text.Excerpts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the parts of declarations: decorators, functions, parameters, fields, variants and settings. */
final class MemberParser {
    private final Parser parser;
    private final TokenCursor tokens;

    MemberParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Members in braces. The commas between them may be left out, as the reference allows. */
    <T> List<T> inBraces(Supplier<T> member) {
        List<T> members = new ArrayList<>();
        eachInBraces(() -> members.add(member.get()));
        return List.copyOf(members);
    }

    void eachInBraces(Runnable member) {
        eachBefore(this::atDeclaration, member);
    }

    /** Parses members in braces, where some may be methods. */
    void eachWithMethods(Runnable member) {
        eachBefore(() -> atDeclaration() && !atFunction(afterPub()), member);
    }

    private void eachBefore(BooleanSupplier isOutside, Runnable member) {
        parser.recovery.inBraces(TokenRole.MEMBERS, isOutside, () -> {
            member.run();
            if (!tokens.accept(TokenKind.COMMA) && tokens.at(TokenKind.SEMICOLON)) {
                tokens.report(
                        tokens.next().range(),
                        "a `;` does not belong here",
                        "a field, a setting or a match arm ends with `,`");
            }
        });
    }

    private boolean atDeclaration() {
        return parser.items.opensItem(afterPub());
    }

    private int afterPub() {
        return tokens.at(TokenKind.PUB) ? 1 : 0;
    }

    boolean atFunction(int distance) {
        return (tokens.kind(distance) == TokenKind.FN || tokens.kind(distance) == TokenKind.ASYNC)
                && parser.items.opensItem(distance);
    }

    ItemPreamble preamble() {
        Range start = tokens.peek().range();
        String doc = tokens.doc();
        List<Item.Decorator> decorators = decorators(true);
        if (doc.isEmpty()) {
            doc = tokens.doc();
        }
        boolean isPublic = tokens.kind(1) != TokenKind.COLON
                && tokens.kind(1) != TokenKind.QUESTION
                && tokens.accept(TokenKind.PUB);
        return new ItemPreamble(decorators, isPublic, doc, start);
    }

    private List<Item.Decorator> decorators(boolean ofDeclaration) {
        List<Item.Decorator> decorators = new ArrayList<>();
        while (tokens.at(TokenKind.AT)) {
            tokens.mark(TokenRole.DECORATOR);
            Range start = tokens.next().range();
            Name name = tokens.name("a decorator's name");
            List<Expr.Argument> arguments = tokens.at(TokenKind.OPEN_PAREN) ? parser.postfixes.arguments() : List.of();
            decorators.add(new Item.Decorator(name, arguments, tokens.since(start)));
            if (ofDeclaration) {
                tokens.mark(TokenRole.DECORATED);
            }
        }
        return List.copyOf(decorators);
    }

    List<Item.Function> methods(boolean needBodies) {
        List<Item.Function> methods = new ArrayList<>();
        eachWithMethods(() -> methods.add(function(preamble(), needBodies)));
        return List.copyOf(methods);
    }

    Item.Function function(ItemPreamble preamble, boolean needsBody) {
        boolean isAsync = tokens.accept(TokenKind.ASYNC);
        tokens.expect(TokenKind.FN);
        boolean isMethod = tokens.kind(2) == TokenKind.SELF || tokens.kind(3) == TokenKind.SELF;
        Name name = isMethod || !needsBody
                ? tokens.word("a name for the function")
                : tokens.name("a name for the function");
        return afterName(preamble, name, isAsync, needsBody);
    }

    /** Parses the rest of a function or a stage, starting at its type parameters. */
    Item.Function afterName(ItemPreamble preamble, Name name, boolean isAsync, boolean needsBody) {
        List<Item.TypeParam> typeParams = parser.types.parameters();
        tokens.expect(TokenKind.OPEN_PAREN);
        Item.Self self = self();
        List<Item.Param> params = tokens.listUntil(TokenKind.CLOSE_PAREN, this::param);
        if (tokens.at(TokenKind.COLON)) {
            throw tokens.fail(
                    tokens.peek().range(), "expected `->`, found `:`", "a result type is written `fn name() -> Type`");
        }
        TypeExpr result = parser.types.after(TokenKind.ARROW);
        Expr.Block body = null;
        if (needsBody || tokens.at(TokenKind.OPEN_BRACE)) {
            tokens.mark(TokenRole.BODY);
            body = parser.statements.block();
        } else {
            tokens.endStatement();
        }
        tokens.markPrevious(TokenRole.DECLARATION_END);
        return new Item.Function(preamble.head(tokens), name, isAsync, typeParams, self, params, result, body);
    }

    private Item.Self self() {
        boolean mutable = tokens.kind(1) == TokenKind.SELF && tokens.accept(TokenKind.MUT);
        if (!tokens.accept(TokenKind.SELF)) {
            return Item.Self.NONE;
        }
        if (!tokens.at(TokenKind.CLOSE_PAREN)) {
            tokens.expect(TokenKind.COMMA);
        }
        return mutable ? Item.Self.MUTABLE : Item.Self.VALUE;
    }

    Item.Param param() {
        List<Item.Decorator> decorators = decorators(false);
        boolean mutable = tokens.accept(TokenKind.MUT);
        Name name = tokens.name("a parameter");
        return new Item.Param(decorators, name, mutable, typeOf(name), defaultValue());
    }

    /** The {@code : Type} that must follow a name. */
    TypeExpr typeOf(Name name) {
        if (!tokens.accept(TokenKind.COLON)) {
            String shown = Excerpts.shorten(name.text(), 40);
            throw tokens.at(TokenKind.INVALID)
                    ? new ParseAbort()
                    : tokens.fail(name.range(), "`" + shown + "` needs a type", "write `" + shown + ": Type`");
        }
        return parser.types.type();
    }

    private @Nullable Expr defaultValue() {
        return tokens.accept(TokenKind.ASSIGN) ? parser.expressions.expression() : null;
    }

    List<Item.Field> fields() {
        return inBraces(() -> field(preamble()));
    }

    Item.Field field(ItemPreamble preamble) {
        Name name = tokens.word("a field");
        boolean optional = tokens.accept(TokenKind.QUESTION);
        TypeExpr type = typeOf(name);
        if (tokens.at(TokenKind.QUESTION)) {
            throw tokens.fail(
                    tokens.peek().range(), "the `?` of an optional field follows its name", "write `name?: Type`");
        }
        Expr defaultValue = defaultValue();
        return new Item.Field(preamble.head(tokens), name, optional, type, defaultValue);
    }

    Item.Variant variant() {
        ItemPreamble preamble = preamble();
        Name name = tokens.name("a variant");
        boolean positional = !tokens.at(TokenKind.OPEN_BRACE);
        if (!positional) {
            tokens.mark(TokenRole.VARIANT);
        }
        List<Item.Field> fields = positional ? positionalFields() : fields();
        return new Item.Variant(preamble.head(tokens), name, positional, fields);
    }

    private List<Item.Field> positionalFields() {
        List<Item.Field> fields = new ArrayList<>();
        if (tokens.accept(TokenKind.OPEN_PAREN)) {
            for (TypeExpr type : tokens.listUntil(TokenKind.CLOSE_PAREN, parser.types::type)) {
                var head = new Item.Head(List.of(), true, "", type.range());
                fields.add(new Item.Field(head, new Name("_" + fields.size(), type.range()), false, type, null));
            }
        }
        return List.copyOf(fields);
    }

    Item.Setting setting() {
        Name name = tokens.word("a setting");
        tokens.expect(TokenKind.COLON);
        return new Item.Setting(name, parser.expressions.expression());
    }
}
