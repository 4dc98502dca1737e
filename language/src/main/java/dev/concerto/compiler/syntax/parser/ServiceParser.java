package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the declarations of models, agents, tools, servers, stores and pipelines. */
final class ServiceParser {
    private final Parser parser;
    private final TokenCursor tokens;

    ServiceParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Item service(ItemPreamble preamble, Item.ObjectKind kind) {
        Name name = parser.items.declaredName();
        List<NamePath> traits = kind == Item.ObjectKind.TOOL ? traits() : List.of();
        List<Item.Setting> settings = new ArrayList<>();
        List<Item.Field> fields = new ArrayList<>();
        List<Item.Function> methods = new ArrayList<>();
        parser.members.eachWithMethods(() -> {
            ItemPreamble member = parser.members.preamble();
            if (parser.members.atFunction(0)) {
                methods.add(parser.members.function(member, false));
            } else if (kind == Item.ObjectKind.TOOL && !atToolSetting()) {
                fields.add(parser.members.field(member));
            } else {
                settings.add(parser.members.setting());
                if (!member.decorators().isEmpty()) {
                    tokens.report(member.start(), "a setting takes no decorator", "put it before the declaration");
                }
            }
        });
        if (!methods.isEmpty() && kind != Item.ObjectKind.TOOL && kind != Item.ObjectKind.MCP) {
            tokens.report(
                    methods.getFirst().name().range(),
                    "`" + name.text() + "` can hold only settings",
                    "close it with `}`; its methods go into `impl " + name.text() + " { … }`");
            methods.clear();
        }
        return new Item.Service(
                preamble.head(tokens),
                kind,
                name,
                traits,
                List.copyOf(settings),
                List.copyOf(fields),
                List.copyOf(methods));
    }

    private List<NamePath> traits() {
        List<NamePath> traits = new ArrayList<>();
        if (tokens.accept(TokenKind.IMPL)) {
            do {
                traits.add(tokens.path("a trait"));
            } while (tokens.accept(TokenKind.PLUS) || tokens.accept(TokenKind.COMMA));
        }
        return List.copyOf(traits);
    }

    /**
     * Whether a tool's member is a setting and not a field. The reference allows any setting, so it is one if its right
     * side cannot be a type.
     */
    private boolean atToolSetting() {
        return tokens.peek().isName("description")
                || (tokens.isLabelled(0)
                        && switch (tokens.kind(2)) {
                            case NUMBER, TRUE, FALSE, TEMPLATE_START, OPEN_BRACKET, OPEN_BRACE -> true;
                            case STRING -> tokens.kind(3) != TokenKind.BAR && tokens.kind(3) != TokenKind.ASSIGN;
                            default -> false;
                        });
    }

    Item store(ItemPreamble preamble, Item.StoreKind kind) {
        Name name = parser.items.declaredName();
        TypeExpr type = parser.members.typeOf(name);
        Expr value = parser.items.initializer();
        return new Item.Store(preamble.head(tokens), kind, name, type, value);
    }

    Item pipeline(ItemPreamble preamble) {
        Name name = parser.items.declaredName();
        Item.Param input = input();
        TypeExpr output = parser.types.after(TokenKind.ARROW);
        List<Item.Function> stages = new ArrayList<>();
        parser.members.eachInBraces(() -> stages.add(stage(input, stages)));
        return new Item.Pipeline(preamble.head(tokens), name, input, output, List.copyOf(stages));
    }

    private Item.@Nullable Param input() {
        if (!tokens.accept(TokenKind.OPEN_PAREN)) {
            return null;
        }
        List<Item.Param> params = tokens.listUntil(TokenKind.CLOSE_PAREN, parser.members::param);
        if (params.size() > 1) {
            tokens.report(
                    params.get(1).name().range(),
                    "a pipeline takes one input",
                    "put the values into a struct or a tuple");
        }
        return params.isEmpty() ? null : params.getFirst();
    }

    private Item.Function stage(Item.@Nullable Param input, List<Item.Function> before) {
        ItemPreamble preamble = parser.members.preamble();
        boolean isAsync = tokens.accept(TokenKind.ASYNC);
        if (!tokens.peek().isName("stage")) {
            throw tokens.expected("`stage`");
        }
        tokens.next();
        Name name = tokens.word("a name for the stage");
        if (!tokens.accept(TokenKind.ASSIGN)) {
            return parser.members.afterName(preamble, name, isAsync, true);
        }
        Expr value = parser.expressions.expression();
        if (!tokens.accept(TokenKind.SEMICOLON) && tokens.previous().kind() != TokenKind.CLOSE_BRACE) {
            tokens.endStatement();
        }
        tokens.markPrevious(TokenRole.DECLARATION_END);
        Item.Param param = input != null && before.isEmpty()
                ? input
                : new Item.Param(
                        List.of(),
                        new Name(
                                before.isEmpty()
                                        ? "input"
                                        : before.getLast().name().text(),
                                name.range()),
                        false,
                        any(name),
                        null);
        var body = new Expr.Block(List.of(), value, value.range());
        return new Item.Function(
                preamble.head(tokens), name, isAsync, List.of(), Item.Self.NONE, List.of(param), any(name), body);
    }

    private static TypeExpr any(Name place) {
        return new TypeExpr.Named(new NamePath(new Name("Any", place.range())), List.of(), place.range());
    }
}
