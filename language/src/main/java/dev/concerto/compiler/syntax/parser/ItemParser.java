package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Parses declarations. */
final class ItemParser {
    static final List<String> OPENING_NAMES = List.of(
            "model",
            "agent",
            "tool",
            "mcp",
            "connect",
            "schema",
            "pipeline",
            "type",
            "hashmap",
            "db",
            "ledger",
            "memory");

    private final Parser parser;
    private final TokenCursor tokens;

    ItemParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    boolean atItem() {
        return tokens.at(TokenKind.AT) || tokens.at(TokenKind.PUB) || opensItem(0);
    }

    /** Whether the token {@code distance} ahead starts a declaration. */
    boolean opensItem(int distance) {
        TokenKind second = tokens.kind(distance + 1);
        return switch (tokens.kind(distance)) {
            case STRUCT, ENUM, TRAIT, IMPL, USE, MOD, CONST, ASYNC ->
                second != TokenKind.COLON && second != TokenKind.QUESTION;
            case FN -> second != TokenKind.OPEN_PAREN && second != TokenKind.COLON && second != TokenKind.QUESTION;
            case NAME ->
                second == TokenKind.NAME
                        && OPENING_NAMES.contains(tokens.peek(distance).text());
            default -> false;
        };
    }

    Item item() {
        Item item = afterPreamble(parser.members.preamble());
        tokens.markPrevious(TokenRole.DECLARATION_END);
        return item;
    }

    private Item afterPreamble(ItemPreamble preamble) {
        return switch (tokens.kind(0).isWord() ? tokens.peek().text() : "") {
            case "fn", "async" -> parser.members.function(preamble, true);
            case "struct", "schema" -> struct(preamble);
            case "enum" -> enumeration(preamble);
            case "trait" -> trait(preamble);
            case "impl" -> implementation(preamble);
            case "type" -> alias(preamble);
            case "const" -> constant(preamble);
            case "use" -> use(preamble);
            case "mod" -> module(preamble);
            case "model" -> parser.services.service(preamble, Item.ObjectKind.MODEL);
            case "agent" -> parser.services.service(preamble, Item.ObjectKind.AGENT);
            case "tool" -> parser.services.service(preamble, Item.ObjectKind.TOOL);
            case "mcp" -> parser.services.service(preamble, Item.ObjectKind.MCP);
            case "connect" -> parser.services.service(preamble, Item.ObjectKind.CONNECT);
            case "hashmap", "db" -> parser.services.store(preamble, Item.StoreKind.HASHMAP);
            case "ledger" -> parser.services.store(preamble, Item.StoreKind.LEDGER);
            case "memory" -> parser.services.store(preamble, Item.StoreKind.MEMORY);
            case "pipeline" -> parser.services.pipeline(preamble);
            default -> throw tokens.expected("a declaration");
        };
    }

    /** Skips a declaration's keyword, and parses its name. */
    Name declaredName() {
        return tokens.name("a name for the " + tokens.next().text());
    }

    private Item struct(ItemPreamble preamble) {
        boolean isSchema = tokens.peek().isName("schema");
        Name name = declaredName();
        List<Item.TypeParam> typeParams = parser.types.parameters();
        List<Item.Field> fields =
                tokens.accept(TokenKind.SEMICOLON) ? (isSchema ? null : List.of()) : parser.members.fields();
        return new Item.Struct(preamble.head(tokens), name, isSchema, typeParams, fields);
    }

    private Item enumeration(ItemPreamble preamble) {
        Name name = declaredName();
        List<Item.TypeParam> typeParams = parser.types.parameters();
        List<Item.Variant> variants = parser.members.inBraces(parser.members::variant);
        return new Item.Enum(preamble.head(tokens), name, typeParams, variants);
    }

    private Item trait(ItemPreamble preamble) {
        Name name = declaredName();
        List<Item.TypeParam> typeParams = parser.types.parameters();
        List<Item.Function> methods = parser.members.methods(false);
        return new Item.Trait(preamble.head(tokens), name, typeParams, methods);
    }

    private Item implementation(ItemPreamble preamble) {
        tokens.next();
        List<Item.TypeParam> typeParams = parser.types.parameters();
        TypeExpr target = parser.types.type();
        TypeExpr.Named trait = null;
        if (target instanceof TypeExpr.Named named && tokens.accept(TokenKind.FOR)) {
            trait = named;
            target = parser.types.type();
        }
        List<Item.Function> methods = parser.members.methods(true);
        return new Item.Impl(preamble.head(tokens), typeParams, trait, target, methods);
    }

    private Item alias(ItemPreamble preamble) {
        Name name = declaredName();
        List<Item.TypeParam> typeParams = parser.types.parameters();
        tokens.expect(TokenKind.ASSIGN);
        TypeExpr type = parser.types.type();
        tokens.endStatement();
        return new Item.Alias(preamble.head(tokens), name, typeParams, type);
    }

    private Item constant(ItemPreamble preamble) {
        Name name = declaredName();
        TypeExpr type = parser.members.typeOf(name);
        Expr value = initializer();
        return new Item.Const(preamble.head(tokens), name, type, value);
    }

    /** {@code = value;} */
    Expr initializer() {
        tokens.expect(TokenKind.ASSIGN);
        Expr value = parser.expressions.expression();
        tokens.endStatement();
        return value;
    }

    private Item use(ItemPreamble preamble) {
        tokens.next();
        List<Item.Import> imports = new ImportParser(tokens, parser.limits).imports();
        tokens.endStatement();
        return new Item.Use(preamble.head(tokens), imports);
    }

    private Item module(ItemPreamble preamble) {
        Name name = declaredName();
        if (!tokens.at(TokenKind.OPEN_BRACE)) {
            tokens.endStatement();
            return new Item.Module(preamble.head(tokens), name, null);
        }
        List<Item> items = new ArrayList<>();
        parser.recovery.inBraces(TokenRole.BLOCK, () -> false, () -> {
            if (!tokens.accept(TokenKind.SEMICOLON)) {
                items.add(parser.limits.nested(this::item));
            }
        });
        return new Item.Module(preamble.head(tokens), name, List.copyOf(items));
    }
}
